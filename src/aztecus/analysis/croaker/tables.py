"""The paper's Tables 5 and 6, from the years that are averaged."""

import pandas as pd

from aztecus.analysis.croaker.outputs import averages
from aztecus.forcing.shelf.settings import SEVERITIES

SCENARIOS = ["baseline", *SEVERITIES, "series"]


def outputs_table(years: pd.DataFrame, ages: pd.DataFrame) -> pd.DataFrame:
    """Table 5's outputs as rows, and the scenarios as columns."""
    means = averages(years, ages)
    means.insert(1, "age2plus_percent_of_baseline", 100 * means.age2plus / means.age2plus["baseline"])
    return means.loc[SCENARIOS].T.rename_axis(index="output", columns=None)


def eggs_table(ages: pd.DataFrame) -> pd.DataFrame:
    """Table 6, for every scenario."""
    columns = ["eggs_percent", "eggs_per_batch_per_g", "eggs_per_batch"]
    return ages[ages.age > 0].groupby(["scenario", "age"])[columns].mean().loc[SCENARIOS].reset_index()
