"""The forecast that is issued for each survey in the latest year, and what is driving it."""

import numpy as np
import pandas as pd

from aztecus.analysis.forecast.catches import Catches
from aztecus.analysis.forecast.settings import PREFERRED
from aztecus.analysis.forecast.situation import Situation

ISSUED, NO_SKILL, UNTESTED = "issued", "no skill", "too few years"
NUMBERS = ["forecast", "low", "high", "chance_above_average", "coefficient"]
COLUMNS = [
    "survey",
    "year",
    "issued",
    "status",
    "method",
    *NUMBERS,
    "average",
    "observed",
    "skill",
    "skill_low",
    "last_index",
]


def has_skill(score: pd.Series) -> bool:
    """A score that is not clear of chance counts only if the forecasts also told one year from another.

    Otherwise a level that merely follows a slow decline would pass for a forecast.
    """
    return bool(score.skill_low > 0 or min(score.skill, score.r2) > 0)


def as_issued(forecasts: pd.DataFrame, survey: str, issued: str) -> pd.DataFrame:
    """[year] The first of PREFERRED that each year has."""
    own = forecasts[(forecasts.survey == survey) & (forecasts.issued == issued)]
    rows = pd.concat(own[own.method == method] for method in PREFERRED)
    return rows.drop_duplicates("year").set_index("year").sort_index()


def _last_usable(forecasts: pd.DataFrame, own: pd.Series) -> int:
    """The last year before `own` with both the index and the method's predictor."""
    alike = ["survey", "method", "issued"]
    scored = forecasts[(forecasts[alike] == own[alike]).all(axis=1) & forecasts.observed.notna()]
    return scored.year[scored.year < own.name].max()


def latest(forecasts: pd.DataFrame, skill: pd.DataFrame, catches: Catches, now: Situation) -> pd.DataFrame:
    """COLUMNS, a row a survey. Only a method that has shown skill for that survey gives NUMBERS."""
    scores, rows = skill.set_index(["survey", "method", "issued"]), []
    for survey, index in catches.indices.items():
        past, record = (
            index.loc[now.first_year : now.year - 1].dropna(),
            as_issued(forecasts, survey, now.issued),
        )
        row = {"survey": survey, "year": now.year, "issued": now.issued, "status": UNTESTED}
        row |= {
            "average": np.exp(np.log(past).mean()),
            "observed": index.get(now.year),
            "last_index": past.index.max(),
        }
        if now.year in record.index:
            own = record.loc[now.year]
            score = scores.loc[survey, own.method, now.issued]
            if pd.notna(score.skill):
                row |= {"method": own.method, **score[["skill", "skill_low"]], "status": NO_SKILL}
                row["last_index"] = _last_usable(forecasts, own)
                row |= {**own[NUMBERS], "status": ISSUED} if has_skill(score) else {}
        rows.append(row)
    return pd.DataFrame(rows, columns=COLUMNS)


def vintage_of(predictors: pd.DataFrame, year: int, issued: str) -> pd.DataFrame:
    """[year] The predictors behind one forecast."""
    return predictors[(predictors.as_of == year) & (predictors.issued == issued)].set_index("year")


def drivers(row: pd.Series, vintage: pd.DataFrame, catches: Catches) -> dict[str, float]:
    """The factors that take the earlier years' average to the forecast. `row` is an issued one of `latest`."""
    parts = pd.DataFrame({"Modelled nursery": vintage.log_model})
    if row.method == PREFERRED[0]:
        parts["Spring seines"] = catches.log_seines(row.issued)
    fitted = parts.dropna().reindex(catches.indices[row.survey].loc[: row.year - 1].dropna().index)
    factors = np.exp(row.coefficient * (parts.loc[row.year] - fitted.mean()))
    return {"Recent years' level": row.forecast / row.average / factors.prod(), **factors}
