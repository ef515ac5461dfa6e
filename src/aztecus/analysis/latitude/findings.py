"""The latitude study's parameter table, scores and findings."""

import calendar

import pandas as pd

from aztecus.analysis.latitude import strategies
from aztecus.analysis.latitude.survey_fit import DIES_OUT, Fit
from aztecus.analysis.summary import Score
from aztecus.models.latitude.parameters import READINGS, STRATEGIES, LifeCycle
from aztecus.provenance import Input
from aztecus.settings import described

RATES = Input(
    input="vital_rates",
    kind="assumed",
    source="Table 1 of van de Kerk et al. 2016, or the config; the model uses no records",
)
_NAMES = {"pulse": "one pulse", "double": "two pulses", "continuous": "continuous breeding"}
_PLACED = {"start": "that starts in", "centre": "centred on"}
_READ = {"printed": "as printed", "swapped": "swapped"}


def parameter_table(life: LifeCycle) -> pd.DataFrame:
    rows = [tuple(row.values()) for row in described(life)]
    for season, value in zip(("summer", "winter"), life.density_summer_winter, strict=True):
        rows.append(
            (f"density_{season}", value, "1/settler", f"Table 1, {life.reading}", f"b1 as used in {season}")
        )
    return pd.DataFrame(rows, columns=["parameter", "value", "unit", "origin", "description"])


def life_cycle_rates(life: LifeCycle) -> pd.DataFrame:
    """The symbols of Fig. 1."""
    rates = {
        "a_1": life.settler_survival,
        "v_r": life.recruit_survival,
        "v_a": life.adult_survival,
        "alpha_s_summer": life.settler_growth_summer_mm / life.settler_range_mm,
        "alpha_s_winter": life.settler_growth_winter_mm / life.settler_range_mm,
        "alpha_r": life.recruit_growth_mm / life.recruit_range_mm,
        "sigma": life.fertility,
    }
    return pd.DataFrame(rates.items(), columns=["symbol", "value"])


def _seasons(months: list[int]) -> str:
    unbroken = len(months) > 2 and months == list(range(months[0], months[-1] + 1))
    return f"{months[0]} to {months[-1]}" if unbroken else " and ".join(map(str, months))


def scores(adults: pd.DataFrame) -> list[Score]:
    best = strategies.best_strategy(adults)
    double = list(best.index[best == "double"])
    notes = {"first_viable_months": "Viable: some strategy increases when rare."}
    if double:
        share = adults.mean_adults[adults.season_months.isin(double)].max() / adults.mean_adults.max()
        notes["seasons_double_best"] = (
            f"Two pulses are best at {_seasons(double)} months, with at most {share:.2%} of the largest "
            "population."
        )
    return [
        Score(
            id=name,
            value=value,
            note="It happens at no season length." if value is None else notes.get(name, ""),
            never_happens=value is None,
        )
        for name, value in strategies.outcomes(adults).items()
    ]


def strategy_findings(life: LifeCycle, adults: pd.DataFrame, readings: pd.DataFrame) -> list[str]:
    best = strategies.best_strategy(adults)
    wins = [
        f"{_NAMES[strategy]} at {_seasons(list(best.index[best == strategy]))} months"
        for strategy in STRATEGIES
        if (best == strategy).any()
    ]
    summer = f"{_PLACED[life.summer_anchor]} {calendar.month_name[life.summer_month]}"
    answer = f"The way of breeding that gives most adults depends on the growing season: {'; '.join(wins)}"
    if len(wins) < 2:
        answer = f"Most adults come from {wins[0]} of growing season" if wins else "Every population dies out"
    counts = readings.groupby("reading").last_pulse_best_months.count()
    return [
        f"{answer} (with the paper's two density values {_READ[life.reading]}).",
        f"That is for a summer {summer}. "
        f"Of {len(readings) // len(READINGS)} placements of summer, one pulse is best at some season length "
        f"in {counts['printed']} with Table 1 as printed, and in {counts['swapped']} with its two density "
        "values swapped.",
    ]


def fit_finding(fit: Fit) -> str:
    density = fit.estimates.set_index("parameter").loc["density_summer"]
    if density.status == DIES_OUT:
        return (
            "The survey is not fitted: with the way of breeding and the season chosen for it, shrimp die out."
        )
    if density.status == "not identified":
        return (
            "The survey cannot identify density dependence: within the bounds, a larger population that is "
            "harder to catch fits as well as a smaller one. Telling them apart takes a known "
            "catchability or starting abundance."
        )
    return (
        f"The survey puts summer density dependence at {density.estimate:.3g} per settler (95% interval "
        f"{density.lower_95:.3g} to {density.upper_95:.3g}; {density.status})."
    )
