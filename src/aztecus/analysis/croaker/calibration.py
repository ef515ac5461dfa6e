"""The paper's calibration, to stage durations, lengths at age and baseline abundance. Every run is normoxic.

It starts from the paper's own values, whatever the config holds. Movement, the paper's third step, keeps
Table 3: the paper states no number that it was fitted to.
"""

import numpy as np
import pandas as pd

from aztecus.analysis.croaker.outputs import by_age, by_year, last_years
from aztecus.analysis.croaker.runs import Plan, Result, Runner
from aztecus.analysis.published import fitted_targets
from aztecus.errors import InputError
from aztecus.job import tick
from aztecus.models.croaker.calendar import day_of
from aztecus.models.croaker.larvae import warmth_sum
from aztecus.models.croaker.parameters import Design, Fitted, Model
from aztecus.models.croaker.population import NORMOXIC
from aztecus.models.croaker.submodels import LENGTH_AT_AGE_MM, STAGE_DAYS
from aztecus.models.croaker.world import Cells, World

PAPER_CROWDING_PER_KM2 = 1803.0
PEAK_SPAWNING_DAY = day_of(10, 1)

# The first cohort that the model spawns is 7 after seven years; three more years average out chance.
_GROWTH_YEARS, _GROWTH_AVERAGED = 10, 3
_GROWTH_STEPS, _NUDGE, _LONGEST_STEP, _DAMPING = 6, 0.06, 0.3, 0.02
_CROWDING_STEPS = 3


def targets() -> pd.Series:
    """Stage durations, lengths at age and the baseline's adults. This is all that the calibration sees."""
    rows = fitted_targets("rose2018")
    values = {f"{stage}_days": days for stage, days in STAGE_DAYS.items()}
    values |= {f"length_age{age}": mm for age, mm in enumerate(LENGTH_AT_AGE_MM, start=1)}
    normoxic = ("length_age2", "length_age7", "baseline_adults")
    return pd.Series(values | {name: rows[name].published for name in normoxic})


def achieved(years: pd.DataFrame, ages: pd.DataFrame) -> pd.Series:
    """The model's values for `targets`, from the years to average."""
    values = {f"{stage}_days": years[f"{stage}_days"].mean() for stage in STAGE_DAYS}
    lengths = ages.groupby("age").end_length_mm.mean()
    values |= {f"length_age{age + 1}": lengths[age] for age in range(len(LENGTH_AT_AGE_MM))}
    return pd.Series(values | {"baseline_adults": years.age2plus.mean()})


def _measure(result: Result, averaged_years: int) -> pd.Series:
    values = achieved(last_years(by_year(result), averaged_years), last_years(by_age(result), averaged_years))
    if not (values > 0).all():
        raise InputError(
            f"With these croaker settings no fish gives a value for {values.index[~(values > 0)][0]}, so "
            "they cannot be calibrated. Bring growth and mortality nearer their defaults."
        )
    return values


def _rounded(values: np.ndarray) -> tuple[float, ...]:
    return tuple(float(f"{value:.3g}") for value in values)


def fit_development(mean_temperature_c: np.ndarray) -> tuple[float, ...]:
    """Step 1: Eq. 1's coefficients, so that eggs spawned at the peak take the paper's days."""
    ends = PEAK_SPAWNING_DAY + 0.5 + np.cumsum([0, *list(STAGE_DAYS.values())[:4]])
    sums = [warmth_sum(mean_temperature_c, stage) for stage in range(4)]
    needed = [np.diff(np.interp(ends, np.arange(len(each)), each))[stage] for stage, each in enumerate(sums)]
    return _rounded(1 / np.array(needed))


def _with_growth(fitted: Fitted, logs: np.ndarray) -> Fitted:
    *feeding, respiration = _rounded(np.exp(logs))
    return fitted.model_copy(update={"feeding": tuple(feeding), "adult_respiration": respiration})


def fit_growth(cells: Cells, model: Model, fitted: Fitted, runner: Runner) -> Fitted:
    """Steps 2 and 4: least squares on the relative errors of juvenile durations and lengths, on the grid.

    Any change sends each fish along another path, so the errors are rough. The differences are therefore
    wide, the Gauss-Newton steps are damped, and the answer is the best trial of all.
    """
    wanted = targets().filter(regex="juvenile|length")
    logs = np.zeros(4)
    tried: dict[Fitted, float] = {}
    for step in range(_GROWTH_STEPS):
        trials = [logs, *(logs + _NUDGE * np.eye(4))]
        worlds = [World(cells, model, _with_growth(fitted, trial)) for trial in trials]
        results = runner.run([Plan(world, "baseline", 1, (NORMOXIC,) * _GROWTH_YEARS) for world in worlds])
        errors = np.log([_measure(each, _GROWTH_AVERAGED)[wanted.index] / wanted for each in results])
        tried |= {world.fitted: np.sum(each**2) for world, each in zip(worlds, errors, strict=True)}
        slopes = (errors[1:] - errors[0]) / _NUDGE
        change = np.linalg.solve(slopes @ slopes.T + _DAMPING * np.eye(4), -slopes @ errors[0])
        logs = logs + change * min(1, _LONGEST_STEP / np.abs(change).max())
        tick("croaker growth, step %d: worst error %.1f%%", step + 1, 100 * np.abs(errors[0]).max())
    return min(tried, key=tried.__getitem__)


def fit_crowding(
    cells: Cells, model: Model, fitted: Fitted, design: Design, runner: Runner
) -> tuple[Fitted, pd.Series]:
    """Step 5. Abundance enters only over the normaliser, so at equilibrium the two are in proportion."""
    wanted = targets()["baseline_adults"]
    for step in range(_CROWDING_STEPS + 1):
        plan = Plan(World(cells, model, fitted), "baseline", 1, (NORMOXIC,) * design.years)
        values = _measure(runner.run([plan])[0], design.averaged_years)
        tick("croaker crowding, step %d: %.3g adults", step + 1, values["baseline_adults"])
        scale = wanted / values["baseline_adults"]
        if abs(scale - 1) < 0.01 or step == _CROWDING_STEPS:
            break
        normaliser = _rounded(np.array([fitted.crowding_per_km2 * np.clip(scale, 0.01, 100)]))[0]
        fitted = fitted.model_copy(update={"crowding_per_km2": normaliser})
    return fitted, values


def compare(values: pd.Series) -> pd.DataFrame:
    table = pd.DataFrame({"target": targets(), "model": values}).loc[targets().index]
    return table.assign(error_percent=100 * (table.model / table.target - 1)).reset_index(names="quantity")


def calibrate(cells: Cells, model: Model, design: Design, runner: Runner) -> tuple[Fitted, pd.DataFrame]:
    """The fitted values, and how near a full baseline run with them comes to each target."""
    start = {
        "development": fit_development(cells.mean_temperature_c),
        "crowding_per_km2": PAPER_CROWDING_PER_KM2,
    }
    fitted = fit_growth(cells, model, Fitted.model_validate(start), runner)
    fitted, values = fit_crowding(cells, model, fitted, design, runner)
    return fitted, compare(values)
