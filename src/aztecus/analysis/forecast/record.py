"""Every method's forecast of every survey in every year, each from earlier years alone."""

from typing import Any

import numpy as np
import pandas as pd

from aztecus.analysis.forecast import methods
from aztecus.analysis.forecast.catches import Catches
from aztecus.analysis.forecast.settings import ISSUES, LEAST_YEARS, METHODS

COLUMNS = ["survey", "method", "issued", "year", "forecast", "low", "high", "observed"]
COLUMNS += ["chance_above_average", "coefficient"]


def predictors_of(vintage: pd.DataFrame, log_seines: pd.Series) -> dict[str, tuple[pd.Series, float]]:
    """Each method's predictor by year, and its uncertainty in the last. `vintage` is indexed by year."""
    last = vintage.iloc[-1]
    return {
        "level_air": (vintage.air_c.dropna(), last.air_c_sd),
        "level_model": (vintage.log_model.dropna(), last.log_model_sd),
        "level_seine": (log_seines, 0.0),
        "level_seine_model": ((vintage.log_model + log_seines).dropna(), last.log_model_sd),
    }


def _year(
    past: pd.Series, year: int, predictors: dict[str, dict[str, tuple[pd.Series, float]]]
) -> dict[tuple[str, str], methods.Prediction]:
    plain = {
        "mean": methods.mean(past),
        "persistence": methods.persistence(past, year),
        "trend": methods.trend(past, year),
        "level": methods.level(past, year),
    }
    found = {(method, issued): each for method, each in plain.items() for issued in predictors}
    for issued, by_method in predictors.items():
        for method, (predictor, sd) in by_method.items():
            paired = past[past.index.isin(predictor.index)]
            if year in predictor.index and len(paired) >= LEAST_YEARS:
                found[method, issued] = methods.level(paired, year, predictor, sd)
    return found


def forecasts(catches: Catches, vintages: pd.DataFrame) -> pd.DataFrame:
    """COLUMNS, on each survey's own scale. `vintages` is from Vintages.predictors."""
    log_seines = {issued: catches.log_seines(issued) for issued in ISSUES}
    rows: list[tuple[Any, ...]] = []
    for year, vintage in vintages.groupby("as_of"):
        predictors = {
            issued: predictors_of(own.set_index("year"), log_seines[issued])
            for issued, own in vintage.groupby("issued")
        }
        for survey, index in catches.indices.items():
            past = np.log(index.loc[vintage.year.min() : year - 1].dropna())
            if len(past) >= LEAST_YEARS:
                rows += [
                    (
                        *(survey, method, issued, year),
                        *np.exp([each.centre, *each.bounds]),
                        *(index.get(year, np.nan), each.chance_above(past.mean()), each.slope),
                    )
                    for (method, issued), each in _year(past, year, predictors).items()
                ]
    surveys, names = list(catches.indices), list(METHODS)
    rows.sort(key=lambda row: (surveys.index(row[0]), row[2], names.index(row[1]), row[3]))
    return pd.DataFrame(rows, columns=COLUMNS)
