"""The study's scores and findings."""

from dataclasses import dataclass

import numpy as np
import pandas as pd

from aztecus.analysis.croaker import unstated
from aztecus.analysis.croaker.tables import SCENARIOS
from aztecus.analysis.croaker.temperature_check import HAULS
from aztecus.analysis.published import published
from aztecus.analysis.robustness import how_often, influence, spread
from aztecus.analysis.summary import Score
from aztecus.forcing.shelf.settings import SEVERITIES
from aztecus.forcing.shelf.sources import Sources

_CALIBRATED_WITHIN_PERCENT = 10


@dataclass(frozen=True)
class Evidence:
    """The result tables that findings are drawn from."""

    outputs: pd.DataFrame
    years: pd.DataFrame
    """Those that are averaged."""
    first_summer_change: float
    calibration: pd.DataFrame
    checks: pd.DataFrame
    robustness: pd.DataFrame
    temperature_check: pd.DataFrame
    sources: Sources

    def percent(self, output: str = "age2plus") -> pd.Series:
        """Each scenario as a percentage of the baseline."""
        return 100 * self.outputs.loc[output] / self.outputs.loc[output, "baseline"]


def first_summer_change(years: pd.DataFrame, spin_up_years: int) -> float:
    """The percentage by which the first severe summer changes age 1. Up to then the runs are the same."""
    recruits = years[years.year == spin_up_years + 1].groupby("scenario").age1.mean()
    return float(100 * (recruits["severe"] / recruits["baseline"] - 1))


def _over_draws(robustness: pd.DataFrame, scenario: str) -> str:
    if robustness.empty or scenario not in SEVERITIES:
        return ""
    return (
        f"Over the inputs that the paper leaves unstated it is {spread(robustness[f'{scenario}_percent'], '.0f')}"
        f", and agrees in {how_often(robustness[f'{scenario}_agrees'])}."
    )


def scores(found: Evidence) -> list[Score]:
    baseline, severe = found.outputs["baseline"], found.outputs["severe"]
    in_view = "The temperature correction and the oxygen map's fringe were chosen with this number known."
    rows = {
        "baseline_adults": (baseline["age2plus"], ""),
        "length_age2": (baseline["length_age2_mm"], ""),
        "length_age7": (baseline["length_age7_mm"], ""),
        "eggs": (baseline["eggs"], "Follows closely from the fitted abundance and lengths."),
        **{
            name: (found.percent()[name], f"{in_view} {_over_draws(found.robustness, name)}")
            for name in SCENARIOS[1:]
        },
        "eggs_per_gram_age2": (found.percent("eggs_per_gram_age2")["severe"] - 100, ""),
        "eggs_per_gram_age3": (
            found.percent("eggs_per_gram_age3")["severe"] - 100,
            "Follows closely from age 2, by which the fringe was chosen.",
        ),
        "eggs_severe": (found.percent("eggs")["severe"] - 100, "Follows closely from the severe abundance."),
        **{f"exposed_age{age}": (severe[f"exposed_age{age}_percent"], in_view) for age in range(3)},
    }
    shelf = "On the idealised shelf. " if found.sources.idealised else ""
    return [
        Score(id=name, value=value, note=f"{shelf}{note}".strip())
        if np.isfinite(value)
        else Score(id=name, value=None, note="No fish survived to give it.")
        for name, (value, note) in rows.items()
    ]


def _abundance(found: Evidence) -> list[str]:
    percent, paper, years = found.percent(), published("rose2018"), found.years
    adults = found.outputs.loc["age2plus", "baseline"]
    series = 100 * years[years.scenario == "series"].groupby("replicate").age2plus.mean() / adults
    ours = "{:.0f}%, {:.0f}% and {:.0f}%".format(*percent[list(SEVERITIES)])
    theirs = "{:g}%, {:g}% and {:g}%".format(*(paper[name].published for name in SEVERITIES))
    said = [
        f"{'On an idealised shelf, mild' if found.sources.idealised else 'Mild'}, intermediate and severe "
        f"hypoxia every summer leave {ours} of the adult croaker (the paper: {theirs}).",
        f"Random series of the three leave {percent['series']:.0f}% (the paper: {paper['series'].published:g}%), "
        f"from {series.min():.0f}% to {series.max():.0f}% over {len(series)} series. All are of the "
        f"{adults / 1e6:.1f} million of age 2 and older without hypoxia, in years "
        f"{years.year.min()}-{years.year.max()}.",
    ]
    if differing := [name for name in SCENARIOS[1:] if not paper[name].agrees_with(percent[name])]:
        said.append(f"The paper's result is not reproduced for {', '.join(differing)}.")
    worst = found.calibration.error_percent.abs().max()
    if worst > _CALIBRATED_WITHIN_PERCENT:
        said.append(
            f"The baseline misses a calibration target by {worst:.0f}%. If the fitted values are from other "
            "inputs or settings, run calibrate_croaker."
        )
    return said


def _firmness(found: Evidence) -> list[str]:
    table = found.robustness
    if table.empty:
        return [
            "These figures rest on inputs that the paper leaves unstated, and this run did not vary them."
        ]
    ranges = "; ".join(f"{name} {spread(table[f'{name}_percent'], '.0f')}" for name in SEVERITIES)
    strongest, correlation = influence(table, unstated.ranges_in(table), "severe_percent")[0]
    counts = found.checks[found.checks.varied.isin(["nothing", "super_individuals"])]
    return [
        f"In the paper {unstated.FINDING}. That holds in {how_often(table.finding_holds)} over the inputs that "
        f"it leaves unstated. The percentages left are: {ranges}. The input that moves the severe result most is "
        f"'{strongest.label}' (rank correlation {correlation:+.2f}).",
        f"With {', '.join(map(str, counts.super_individuals))} super-individuals an age class, severe hypoxia "
        f"leaves {', '.join(f'{each:.0f}%' for each in counts.severe_percent)}.",
    ]


def _causes(found: Evidence) -> list[str]:
    per_gram = found.percent("eggs_per_gram_age2") - 100
    changes = ", ".join(f"{per_gram[name]:+.1f}% after {name} summers" for name in SEVERITIES)
    return [
        f"Eggs a gram at age 2 change by {changes}. In a severe one "
        f"{found.outputs.loc['exposed_age1_percent', 'severe']:.0f}% of the surviving age-1 fish meet oxygen low "
        f"enough to impair reproduction, and in the long run the population lays "
        f"{found.percent('eggs')['severe']:.0f}% of the baseline's eggs.",
        f"The first severe summer changes the number that reach age 1 by {found.first_summer_change:+.0f}%, "
        "through low oxygen and through crowding in the cells that avoidance sends juveniles to. "
        "In the paper the mortality of age 0 hardly changes, and the decline comes mostly from lower fecundity.",
    ]


def _temperature(found: Evidence) -> list[str]:
    if not any(each.input == "temperature_correction" for each in found.sources.inputs):
        return [
            "Bottom temperatures are used as given. Summer water that is too warm raises the losses greatly."
        ]
    said = "Bottom temperatures are corrected by their error against SEAMAP's hauls."
    halves = found.temperature_check[found.temperature_check.evidence == HAULS]
    for row in halves.itertuples():
        said += (
            f" In {row.period}, if left out of the estimate, the mean error goes from {row.bias_before_c:+.1f} to "
            f"{row.bias_after_c:+.1f} °C, and the root mean square from {row.rmse_before_c:.1f} to "
            f"{row.rmse_after_c:.1f} °C."
        )
    return [said]


def findings(found: Evidence) -> list[str]:
    if not found.outputs.loc["age2plus", "baseline"] >= 1:
        return ["The population dies out even without hypoxia. Run calibrate_croaker."]
    answer, *abundance = _abundance(found)
    firmness, *counts = _firmness(found)
    return [answer, firmness, *abundance, *_causes(found), *_temperature(found), *counts]
