"""The track record: each method's skill, and its lead over each rival."""

import numpy as np
import pandas as pd

from aztecus.analysis.forecast.settings import CANDIDATES, METHODS
from aztecus.analysis.skill import LEAST_FORECASTS, forecast_skill, skill_difference
from aztecus.streams import stream

SKILL = ["survey", "method", "issued", "n", "skill", "skill_low", "skill_high", "coverage"]
SKILL += ["r2", "r2_own_scale", "first_year", "last_year"]
DIFFERENCES = ["survey", "issued", "method", "rival", "n", "difference", "difference_low", "difference_high"]


def _r2(observed: pd.Series, forecast: pd.Series) -> float:
    """Against the scored years' own mean, which no forecaster knew."""
    return 1 - ((observed - forecast) ** 2).mean() / (observed.var(ddof=0) or np.nan)


def _errors(scored: pd.DataFrame) -> pd.DataFrame:
    """[year, method] In logs."""
    errors = scored.assign(error=np.log(scored.observed / scored.forecast))
    return errors.pivot(index="year", columns="method", values="error")


def skill(forecasts: pd.DataFrame, seed: int) -> pd.DataFrame:
    """SKILL. A method is compared with the running mean in the years that it forecast; too few give n alone."""
    rows = []
    for (survey, issued), every in forecasts.groupby(["survey", "issued"], sort=False):
        errors = _errors(every)
        for method, own in every.groupby("method", sort=False):
            own = own.dropna(subset="observed")
            row = {"survey": survey, "method": method, "issued": issued, "n": len(own)}
            ours, plain = (errors[name][own.year].to_numpy() for name in (method, "mean"))
            if len(own) >= LEAST_FORECASTS and np.abs(plain).max() > 1e-9:
                found = forecast_skill(ours, plain, stream(seed, "forecast"))
                row |= {
                    "skill": found["r2"],
                    "skill_low": found["r2_low"],
                    "skill_high": found["r2_high"],
                    "coverage": own.observed.between(own.low, own.high).mean(),
                    "r2": _r2(np.log(own.observed), np.log(own.forecast)),
                    "r2_own_scale": _r2(own.observed, own.forecast),
                    "first_year": own.year.min(),
                    "last_year": own.year.max(),
                }
            rows.append(row)
    return pd.DataFrame(rows, columns=SKILL)


def differences(forecasts: pd.DataFrame, seed: int) -> pd.DataFrame:
    """DIFFERENCES: each candidate's skill less that of each simpler method, in the years that both forecast."""
    rows, names = [], list(METHODS)
    for (survey, issued), every in forecasts.groupby(["survey", "issued"], sort=False):
        errors = _errors(every).reindex(columns=names)
        for method in CANDIDATES:
            for rival in names[: names.index(method)]:
                ours, theirs, plain = errors[[method, rival, "mean"]].dropna().to_numpy().T
                if len(ours) >= LEAST_FORECASTS and np.abs(plain).max() > 1e-9:
                    found = skill_difference(ours, theirs, plain, stream(seed, "forecast"))
                    rows.append((survey, issued, method, rival, len(ours), *found))
    return pd.DataFrame(rows, columns=DIFFERENCES)
