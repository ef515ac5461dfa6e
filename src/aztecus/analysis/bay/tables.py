"""The bay model's runs, reduced to the paper's tables."""

import pandas as pd

from aztecus.analysis.bay.settings import BASELINE, PAPER, TIMINGS, Scenario
from aztecus.analysis.bay.words import in_words
from aztecus.analysis.published import published

PREDICTORS = {"august": "production_kg_ha", "may": "production_may_kg_ha"}
FACTORS = {"temperature": ("water_c", "marsh_c"), "flooding": ("flooded",), "salinity": ("cells", "zone_psu")}
"""What a year's anomaly is split among, and the drivers that each stands for."""


def annual_means(runs: pd.DataFrame) -> pd.DataFrame:
    """[year, predictor] The baseline's mean production through August and through May."""
    means = runs[runs.scenario == BASELINE].groupby("year")[list(PREDICTORS.values())].mean()
    return means.set_axis(list(PREDICTORS), axis=1)


def percent_changes(runs: pd.DataFrame) -> pd.DataFrame:
    """[year, scenario] Each year against its own baseline."""
    means = runs.pivot_table("production_kg_ha", "year", "scenario", sort=False)
    return 100 * (means.drop(columns=BASELINE).div(means[BASELINE].where(means[BASELINE] > 0), axis=0) - 1)


def timing_ratio(production: pd.DataFrame) -> float:
    """The worst timing of recruitment over the best, as a mean over years. `production` is [year, scenario]."""
    timings = production[[BASELINE, *TIMINGS]]
    return float((timings.min(axis=1) / timings.max(axis=1)).mean())


def sensitivity(runs: pd.DataFrame, scenarios: dict[str, Scenario], as_published: list[str]) -> pd.DataFrame:
    """Table 1, for every scenario. Those in `as_published` have the paper's figures beside theirs."""
    changes, rows = percent_changes(runs), published(PAPER)
    columns = {
        "change": pd.Series({name: in_words(scenarios[name]) for name in changes}, dtype=str),
        "production_kg_ha": runs.groupby("scenario").production_kg_ha.mean()[changes.columns],
    }
    for column, ours, ending in [
        ("change_percent", changes.mean(), ""),
        ("lowest_year_percent", changes.min(), "_lowest_year"),
        ("highest_year_percent", changes.max(), "_highest_year"),
    ]:
        papers = {name: rows[name + ending].published for name in as_published if name + ending in rows}
        columns |= {column: ours, f"published_{column}": pd.Series(papers, dtype=float)}
    columns |= {"years_gaining": (changes > 0).sum(), "years": changes.count()}
    return pd.DataFrame(columns, changes.columns).round(2).rename_axis("scenario").reset_index()


def annual_surveys(surveys: pd.DataFrame) -> pd.DataFrame:
    """[year, survey] The rows of forcing/surveys.csv that are for a whole year."""
    rows = surveys[surveys.month.isna()]
    return rows.pivot(index="year", columns="survey", values="value")[rows.survey.unique()]
