"""The ways to forecast a log index from its earlier years. Each takes `past`, indexed by year, without gaps' rows."""

from dataclasses import dataclass

import numpy as np
import pandas as pd
from scipy import special
from statsmodels.tsa.statespace.kalman_filter import KalmanFilter

from aztecus.analysis.forecast.settings import RANGE

_DRIFT_SHARES = np.linspace(0, 1, 21) ** 2
"""The level's yearly variance, as a share of that plus the noise's. The likeliest of these is used."""


@dataclass(frozen=True)
class Prediction:
    """A Student's t distribution, in logs."""

    centre: float
    scale: float
    freedom: int
    slope: float = 0.0

    @property
    def bounds(self) -> tuple[float, float]:
        half = self.scale * special.stdtrit(self.freedom, (1 + RANGE) / 2)
        return self.centre - half, self.centre + half

    def chance_above(self, value: float) -> float:
        return float(special.stdtr(self.freedom, (self.centre - value) / max(self.scale, 1e-12)))


def mean(past: pd.Series) -> Prediction:
    return Prediction(past.mean(), past.std() * np.sqrt(1 + 1 / len(past)), len(past) - 1)


def persistence(past: pd.Series, year: int) -> Prediction:
    yearly_variance = np.mean(np.diff(past) ** 2 / np.diff(past.index))
    return Prediction(past.iloc[-1], np.sqrt(yearly_variance * (year - past.index[-1])), len(past) - 1)


def trend(past: pd.Series, year: int) -> Prediction:
    ago, n = past.index.to_numpy(float) - year, len(past)
    slope, now = np.polyfit(ago, past, 1)
    variance = np.sum((past.to_numpy() - now - slope * ago) ** 2) / (n - 2)
    return Prediction(now, np.sqrt(variance * (1 + (1 + ago.mean() ** 2 / ago.var()) / n)), n - 2)


def level(
    past: pd.Series, year: int, predictor: pd.Series | None = None, predictor_sd: float = 0.0
) -> Prediction:
    """A level that drifts as a random walk, plus a coefficient times the predictor, plus noise.

    The coefficient is a second state, so the range counts its uncertainty. `predictor` covers `past` and
    `year`, and `predictor_sd` is the uncertainty of that year's.
    """
    years = np.append(past.index, year)
    design = [np.ones(years.size)]
    if predictor is not None:
        values = predictor[years].to_numpy()
        design.append(values - values[:-1].mean())
    states, average = len(design), past.mean()
    if np.ptp(past) == 0:
        return Prediction(average, 0.0, len(past) - states)
    model = KalmanFilter(1, states, 1, filter_concentrated=True, loglikelihood_burn=states)
    model.bind(np.append(past - average, np.nan))
    model["design"], model["transition"] = np.array([design]), np.eye(states)
    model["selection"] = np.eye(states, 1)
    model.initialize_approximate_diffuse()
    years_to_next = np.diff(years, append=year).astype(float)[None, None]

    def log_likelihood(share: float) -> float:
        model["state_cov"], model["obs_cov"] = share * years_to_next, [[1 - share]]
        return model.loglike()

    likelihoods = np.array([log_likelihood(share) for share in _DRIFT_SHARES])
    share = _DRIFT_SHARES[likelihoods.argmax()]
    # A short series often puts the likeliest drift at nothing, which would make an old index as good as a new one.
    plausible = max(share, np.average(_DRIFT_SHARES, weights=np.exp(likelihoods - likelihoods.max())))
    drift = share * years_to_next
    drift[0, 0, -2] = share + plausible * (year - past.index[-1] - 1)
    model["state_cov"], model["obs_cov"] = drift, [[1 - share]]
    fit = model.filter()
    slope = fit.predicted_state[1, -1] if predictor is not None else 0.0
    variance = fit.forecasts_error_cov[0, 0, -1] + (slope * predictor_sd) ** 2
    return Prediction(average + fit.forecasts[0, -1], np.sqrt(variance), len(past) - states, slope)
