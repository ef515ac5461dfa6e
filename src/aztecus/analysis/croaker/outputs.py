"""The outputs of the paper's Table 5, year by year, from a run's tallies."""

import numpy as np
import pandas as pd

from aztecus.analysis.croaker.runs import Result
from aztecus.forcing.shelf.settings import SEVERITIES
from aztecus.models.croaker.calendar import DAYS
from aztecus.models.croaker.population import NORMOXIC
from aztecus.models.croaker.submodels import AGES, EARLY, LATE, STAGE_DAYS
from aztecus.models.croaker.world import World

# A column of ages.csv, its name in the table, and the ages that the paper reports. An `end_` column of
# age 0 is the paper's value on entering age 1.
_BY_AGE = (
    ("end_length_mm", "length_age{entering}_mm", range(7)),
    ("end_weight_g", "weight_age{entering}_g", range(7)),
    ("end_mature_percent", "mature_age{entering}_percent", range(1)),
    ("end_exposed_percent", "exposed_age{age}_percent", range(3)),
    ("end_reproduction_vitality", "reproduction_vitality_age{age}", range(3)),
    ("mortality_per_day", "mortality_age{age}_per_day", range(3)),
    ("survival", "survival_age{age}", range(3)),
    ("eggs_per_batch_per_g", "eggs_per_gram_age{age}", range(2, 4)),
)


def _ratio(above: np.ndarray, below: np.ndarray) -> np.ndarray:
    """NaN where there were no fish to measure."""
    return np.asarray(np.divide(above, below, out=np.full(above.shape, np.nan), where=below > 0))


def _daily_rate(survival: np.ndarray, days: np.ndarray | float) -> np.ndarray:
    return np.asarray(-np.log(np.where(survival > 0, survival, np.nan)) / days)


def _stage_days(tallies: np.ndarray, world: World) -> dict[str, np.ndarray]:
    """Weighted by the worth that ends each stage."""
    texas = np.mean(world.cells.nursery % world.constants.columns < world.constants.texas_km)
    survival = world.larvae.survival @ np.array([1 - texas, texas])
    eggs = tallies["eggs_by_day"]
    larval = _ratio(eggs @ (survival * world.larvae.duration_days), eggs @ survival)
    days = np.column_stack([larval, _ratio(tallies["worth_days"], tallies["left"])])
    return {f"{stage}_days": days[:, number] for number, stage in enumerate(STAGE_DAYS)}


def by_year(result: Result) -> pd.DataFrame:
    """Abundances are on the 1 September that ends the year, just after the birthday."""
    plan, tallies = result.plan, result.tallies
    eggs, days = tallies["eggs"].sum(axis=1), _stage_days(tallies, plan.world)
    late_survival = _ratio(tallies["left"][:, LATE], tallies["entered"][:, LATE])
    return pd.DataFrame(
        {
            "scenario": plan.scenario,
            "replicate": plan.replicate,
            "year": np.arange(1, len(tallies) + 1),
            "age2plus": tallies["surviving"][:, 1:-1].sum(axis=1),
            "hypoxia": ["none" if each == NORMOXIC else SEVERITIES[each] for each in plan.severities],
            "age1": tallies["surviving"][:, 0],
            "eggs": eggs,
            "early_juveniles": tallies["entered"][:, EARLY],
            **days,
            "late_juvenile_survival": late_survival,
            "late_juvenile_mortality_per_day": _daily_rate(late_survival, days["late_juvenile_days"]),
            "starved": tallies["starved"],
        }
    )


def by_age(result: Result) -> pd.DataFrame:
    """`age` is the age during the year. Columns that start with `end_` are of its survivors."""
    plan, tallies = result.plan, result.tallies
    surviving, eggs = tallies["surviving"], tallies["eggs"]
    survival = _ratio(surviving, np.column_stack([eggs.sum(axis=1), tallies["starting"][:, 1:]]))
    columns = {
        "end_abundance": surviving,
        "end_length_mm": _ratio(tallies["length_mm"], surviving),
        "end_weight_g": _ratio(tallies["weight_g"], surviving),
        "end_mature_percent": 100 * _ratio(tallies["mature"], surviving),
        "end_exposed_percent": 100 * _ratio(tallies["exposed"], surviving),
        "end_reproduction_vitality": _ratio(tallies["fecundity_vitality"], surviving),
        "survival": survival,
        "mortality_per_day": _daily_rate(survival, DAYS),
        "eggs": eggs,
        "eggs_percent": 100 * _ratio(eggs, eggs.sum(axis=1, keepdims=True)),
        "eggs_per_batch_per_g": _ratio(eggs, tallies["spawner_g"]),
        "eggs_per_batch": _ratio(eggs, tallies["spawners"]),
    }
    year, age = np.divmod(np.arange(len(tallies) * AGES), AGES)
    keys = {"scenario": plan.scenario, "replicate": plan.replicate, "year": year + 1, "age": age}
    return pd.DataFrame(keys | {name: values.ravel() for name, values in columns.items()})


def last_years(table: pd.DataFrame, count: int) -> pd.DataFrame:
    return table[table.year > table.year.max() - count]


def averages(years: pd.DataFrame, ages: pd.DataFrame) -> pd.DataFrame:
    """A row for each scenario: the means of its years, and of the ages that the paper reports."""
    means = years.drop(columns=["replicate", "year"]).groupby("scenario").mean(numeric_only=True)
    of_age = ages.groupby(["age", "scenario"]).mean(numeric_only=True)
    for column, name, reported in _BY_AGE:
        for age in reported:
            means[name.format(age=age, entering=age + 1)] = of_age.loc[age][column]
    return means
