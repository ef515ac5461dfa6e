"""How well a predictor tracks a survey, under tests that a shared trend cannot pass. See docs/validation.md."""

from collections.abc import Callable

import numpy as np
import pandas as pd
from numpy.typing import NDArray
from scipy import special, stats

from aztecus.analysis.regression import paired
from aztecus.streams import stream

Floats = NDArray[np.float64]

TESTS = ("in_sample", "detrended", "leave_one_out", "forward")
COLUMNS = ["survey", "predictor", "test", "n", "r2", "rmse", "r2_low", "r2_high", "r", "p"]
LEAST_YEARS = 8
TRAINING_YEARS = 10
"""The forward test's first forecast rests on this many."""
LEAST_FORECASTS = 5
_RESAMPLES = 2000
_NEARLY_1 = 1 - 1e-9


def line(x: Floats, y: Floats, at: Floats | float) -> Floats:
    """The least-squares line of y on x, at `at`. A constant x predicts the mean."""
    spread = np.var(x)
    slope = np.mean((x - x.mean()) * y) / spread if spread > 1e-18 else 0.0
    return y.mean() + slope * (np.asarray(at) - x.mean())


def _lag_one(values: Floats) -> float:
    centred = values - values.mean()
    return float(centred[1:] @ centred[:-1] / (centred @ centred)) if centred.any() else 0.0


def interval(
    statistic: Callable[[NDArray[np.intp]], Floats], series: Floats, rng: np.random.Generator
) -> Floats:
    """A 95% interval for a statistic of [..., year] rows, which should be on a scale where it is near normal.

    Its standard error is from a circular block bootstrap, with blocks as long as the persistence of `series`
    asks (Carlstein). A few blocks understate it, and make it uncertain, so percentiles would be too narrow:
    it is scaled up, and multiplied by Student's t. benchmarks/intervals.py measures the coverage.
    """
    n, rho = series.size, min(max(_lag_one(series), 0.0), 0.9)
    length = int(np.clip(np.ceil(n ** (1 / 3) * (2 * rho / (1 - rho**2)) ** (2 / 3)), 2, max(n // 3, 2)))
    starts = rng.integers(n, size=(_RESAMPLES, -(-n // length), 1))
    rows = ((starts + np.arange(length)) % n).reshape(_RESAMPLES, -1)[:, :n]
    error = statistic(rows).std() * np.sqrt(n / (n - length))
    return statistic(np.arange(n)) + np.array([-1, 1]) * error * special.stdtrit(n / length - 1, 0.975)


def _correlation(x: Floats, y: Floats) -> Floats:
    x, y = x - x.mean(axis=-1, keepdims=True), y - y.mean(axis=-1, keepdims=True)
    scale = np.sqrt((x**2).sum(axis=-1) * (y**2).sum(axis=-1))
    return np.divide((x * y).sum(axis=-1), scale, out=np.zeros(np.shape(scale)), where=scale > 0)


def _fitted(x: Floats, y: Floats, lost: int, rng: np.random.Generator) -> dict[str, float]:
    """`lost` is the degrees of freedom already spent on these series."""
    r = float(_correlation(x, y))
    low, high = np.tanh(interval(lambda rows: np.arctanh(_correlation(x[rows], y[rows]) * _NEARLY_1), y, rng))
    shared = max(_lag_one(x) * _lag_one(y), 0)
    freedom = max(x.size * (1 - shared) / (1 + shared) - 2 - lost, 1)
    return {
        "n": x.size,
        "r2": r**2,
        "rmse": np.sqrt(np.mean((y - line(x, y, x)) ** 2)),
        "r2_low": 0.0 if low <= 0 <= high else min(low**2, high**2),
        "r2_high": max(low**2, high**2),
        "r": r,
        "p": 2 * stats.t.sf(abs(r) * np.sqrt(freedom / max(1 - r**2, 1e-12)), freedom),
    }


def _squares(errors: Floats) -> Floats:
    return np.maximum((errors**2).sum(axis=-1), 1e-100)


def forecast_skill(errors: Floats, plain_errors: Floats, rng: np.random.Generator) -> dict[str, float]:
    """1 is perfect, 0 is no better than the plain forecast, and below 0 is worse."""
    log_ratio = interval(
        lambda rows: np.log(_squares(errors[rows]) / _squares(plain_errors[rows])), errors, rng
    )
    high, low = 1 - np.exp(log_ratio.clip(max=100))
    r2 = 1 - (errors**2).sum() / (plain_errors**2).sum()
    return {"n": errors.size, "r2": r2, "rmse": np.sqrt(np.mean(errors**2)), "r2_low": low, "r2_high": high}


def skill_difference(
    errors: Floats, rival_errors: Floats, plain_errors: Floats, rng: np.random.Generator
) -> tuple[float, float, float]:
    """How far one forecast's skill is above a rival's in the same years, and the 95% interval."""

    def lead(rows: NDArray[np.intp]) -> Floats:
        return (_squares(rival_errors[rows]) - _squares(errors[rows])) / _squares(plain_errors[rows])

    low, high = interval(lead, rival_errors**2 - errors**2, rng)
    return float(lead(np.arange(errors.size))), low, high


def _tests(pairs: pd.DataFrame, seed: int) -> dict[str, dict[str, float]]:
    year, x, y = pairs.index.to_numpy(float), pairs.x.to_numpy(float), pairs.y.to_numpy(float)
    found: dict[str, dict[str, float]] = {test: {"n": x.size} for test in TESTS}
    later = range(TRAINING_YEARS, x.size)
    found["forward"] = {"n": len(later)}
    if x.size < LEAST_YEARS or np.ptp(y) == 0:
        return found
    rng = stream(seed, "skill")
    found["in_sample"] = _fitted(x, y, 0, rng)
    # Rounding leaves the year, once detrended, as exactly nothing.
    found["detrended"] = _fitted((x - line(year, x, year)).round(9), y - line(year, y, year), 1, rng)
    left_out = np.array([y[i] - line(np.delete(x, i), np.delete(y, i), x[i]) for i in range(x.size)])
    found["leave_one_out"] = forecast_skill(left_out, y - y.mean(), rng)
    if len(later) >= LEAST_FORECASTS:
        errors = np.array([(y[i] - line(x[:i], y[:i], x[i]), y[i] - y[:i].mean()) for i in later])
        found["forward"] = forecast_skill(errors[:, 0], errors[:, 1], rng)
    return found


def skill(predictors: pd.DataFrame, surveys: pd.DataFrame, seed: int) -> pd.DataFrame:
    """Every survey, predictor and test. A test with too few years gives n alone."""
    rows = [
        {"survey": survey, "predictor": predictor, "test": test, **scores}
        for survey in surveys
        for predictor in predictors
        for test, scores in _tests(paired(predictors[predictor], surveys[survey]), seed).items()
    ]
    return pd.DataFrame(rows, columns=COLUMNS)
