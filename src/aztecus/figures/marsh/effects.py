"""Figs. 7-10: the effects of inundation and fragmentation, and how firm they are."""

from collections.abc import Sequence
from itertools import combinations
from string import ascii_lowercase

import numpy as np
import pandas as pd
from matplotlib.axes import Axes

from aztecus.analysis.marsh.headlines import headlines
from aztecus.analysis.marsh.selection import ALPHA, REGIMES, extreme_cases, with_inundation
from aztecus.analysis.marsh.unstated import STUDY
from aztecus.analysis.published import published
from aztecus.analysis.robustness import how_often
from aztecus.figures import style
from aztecus.figures.marsh.common import (
    DISTANCE_LABEL,
    MEASURE_LABELS,
    MEASURE_UNITS,
    STAGE_STYLES,
    Drawn,
    Results,
)
from aztecus.figures.robustness import Headline, draw_robustness
from aztecus.models.marsh.parameters import STAGES


def group_letters(levels: Sequence[str], pairs: pd.DataFrame) -> dict[str, str]:
    """Letters that two levels share exactly when Tukey's test does not tell them apart."""
    differ = [{row.first, row.second} for row in pairs.itertuples() if row.p < ALPHA]
    groups: list[set[str]] = []
    for size in range(len(levels), 0, -1):
        for group in map(set, combinations(levels, size)):
            if not any(pair <= group for pair in differ) and not any(group <= larger for larger in groups):
                groups.append(group)
    groups.sort(key=lambda group: sorted(map(list(levels).index, group)))
    return {
        level: "".join(ascii_lowercase[n] for n, group in enumerate(groups) if level in group)
        for level in levels
    }


def _boxes(results: Results, factor: str, levels: Sequence[str], label: str) -> Drawn:
    runs, tukey = with_inundation(results.tables["production"]), results.tables["table03_tukey"]
    figure, panels = style.new_figure(1, 3, height=2.9)
    for letter, axes, measure in zip("abc", panels, MEASURE_LABELS, strict=True):
        values = [runs.loc[runs[factor] == level, measure] / MEASURE_UNITS[measure] for level in levels]
        box = {"boxprops": {"facecolor": "#DCEEF9"}, "medianprops": {"color": "black"}}
        axes.boxplot(values, tick_labels=levels, whis=(0, 100), widths=0.6, patch_artist=True, **box)
        letters = group_letters(levels, tukey[(tukey["measure"] == measure) & (tukey["factor"] == factor)])
        for x, (level, each) in enumerate(zip(levels, values, strict=True), 1):
            axes.plot(x + np.linspace(-0.2, 0.2, len(each)), each, "o", ms=2, color=style.BLUE, zorder=3)
            axes.annotate(
                letters[level].upper(), (x, each.max()), (0, 3), textcoords="offset points", ha="center"
            )
        axes.margins(y=0.1)
        axes.set(title=letter, xlabel=label, ylabel=MEASURE_LABELS[measure])
    note = f"Dots are runs. Levels that share a letter do not differ (Tukey's HSD, p ≥ {ALPHA})."
    return Drawn(figure, runs[["inundation", "stage", "map_location", *MEASURE_LABELS]], note)


def by_inundation(results: Results) -> Drawn:
    return _boxes(results, "inundation", REGIMES, "Water levels / profile")


def by_stage(results: Results) -> Drawn:
    return _boxes(results, "stage", STAGES, "Fragmentation stage")


def _bars(axes: Axes, cases: pd.DataFrame, values: pd.Series, letter: str, label: str) -> None:
    colours = [STAGE_STYLES[stage]["color"] for stage in cases["stage"]]
    bars = axes.bar(cases["case"].str.replace(", ", "\n"), values, color=colours)
    axes.bar_label(bars, [f"{value:,.0f}" if value >= 100 else f"{value:#.3g}" for value in values], size=7)
    axes.margins(y=0.1)
    axes.set(title=letter, ylabel=label, xlabel="Inundation and stage")


def extreme_production(results: Results) -> Drawn:
    cases = extreme_cases(results.tables["production"])
    shown = {
        **{name: (label, 1 / MEASURE_UNITS[name]) for name, label in MEASURE_LABELS.items()},
        "survivor_marsh_share": ("Survivors' hours in marsh (%)", 100),
        "dead_count": ("Deaths (millions)", 1e-6),
        "weight_at_death_g": ("Mean weight at death (g)", 1),
    }
    figure, panels = style.new_figure(2, 3, height=4.8)
    for letter, axes, (name, (label, scale)) in zip("abcdef", panels.flat, shown.items(), strict=True):
        _bars(axes, cases, cases[name] * scale, letter, label)
    return Drawn(figure, cases[["case", *shown]])


def extreme_growth(results: Results) -> Drawn:
    cases, july = extreme_cases(results.tables["production"]), extreme_cases(results.tables["by_distance"])
    figure, (growth, mates, where) = style.new_figure(1, 3, height=3, width_ratios=[3, 3, 5])
    _bars(growth, cases, cases["survivor_growth_mm_d"], "a", "Survivors' growth (mm d$^{-1}$)")
    _bars(mates, cases, cases["survivor_cellmates"], "b", "Survivors' cellmates")
    for case, rows in july[july["distance_m"].between(-30, 15)].groupby("case", sort=False):
        colour, dashes = STAGE_STYLES[rows["stage"].iloc[0]]["color"], "-" if case.startswith("high") else ":"
        where.plot(rows["distance_m"], rows["july_count"] / 1000, dashes, color=colour, label=case)
    where.set(title="c", xlabel=DISTANCE_LABEL, ylabel="Shrimp in July (thousands)", ylim=(0, None))
    where.legend(loc="upper left")
    survivors = cases[["case", "survivor_growth_mm_d", "survivor_cellmates"]]
    note = (
        "Cellmates are understated, and may be misranked, when a model shrimp stands for many (the default)."
    )
    return Drawn(figure, july[["case", "distance_m", "july_count"]].merge(survivors), note)


def robustness(results: Results) -> Drawn:
    draws, main, paper = (
        results.tables["robustness"],
        headlines(results.tables["production"]),
        published("roth2008"),
    )
    rows = {
        "f_ratio_growth": ("F of flooding over F of fragmentation, for growth", "inundation_outweighs"),
        "growth_low_inundation": ("Growth production with least flooding (kg/ha)", "regimes_in_order"),
        "growth_open": ("Growth production on the open map (kg/ha)", "open_is_worst"),
    }
    shown = [
        Headline(name, label, holds, paper[name].published, main[name], log=name == "f_ratio_growth")
        for name, (label, holds) in rows.items()
    ]
    top, middle, bottom = (how_often(draws[each.holds]) for each in shown)
    note = (
        f"A point is one draw of all {len(STUDY)} unstated inputs. Top: flooding outweighs fragmentation for all "
        f"three measures of production in {top}. Middle: the least flooded regime is worst and the most flooded "
        f"best in {middle}. Bottom: the open map is worst in {bottom}."
    )
    return Drawn(draw_robustness(draws, STUDY, shown), draws, note)
