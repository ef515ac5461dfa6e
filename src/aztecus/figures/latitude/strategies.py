"""Figs. 2-5. Each function gives a figure and the note for its foot."""

import calendar

import numpy as np
import pandas as pd
from matplotlib.colors import to_rgb
from matplotlib.figure import Figure
from matplotlib.patches import Patch

from aztecus.figures import style

_STRATEGIES = {
    "pulse": ("One pulse", style.BLUE, "o"),
    "double": ("Two pulses", style.ORANGE, "s"),
    "continuous": ("Continuous", style.GREEN, "^"),
}
_STAGES = {"settler": (style.PURPLE, ":"), "recruit": (style.SKY, "--"), "adult": ("black", "-")}
_SEASON = "Growing season (months)"


def adults_by_season(table: pd.DataFrame) -> tuple[Figure, str]:
    figure, (linear, logarithmic) = style.new_figure(1, 2, sharex=True)
    for strategy, (label, colour, marker) in _STRATEGIES.items():
        rows = table[table.strategy == strategy]
        millions = rows.mean_adults / 1e6
        linear.plot(rows.season_months, millions, marker=marker, color=colour, label=label)
        logarithmic.plot(rows.season_months, millions.where(millions > 0), marker=marker, color=colour)
    linear.set(title="A  Linear scale", xlabel=_SEASON, ylabel="Mean adults (millions)", xticks=range(13))
    logarithmic.set(title="B  Logarithmic scale", xlabel=_SEASON, ylabel="Mean adults (millions)")
    if table.mean_adults.any():
        logarithmic.set_yscale("log")
    linear.legend()
    return figure, "Populations that die out are at zero in A and absent from B."


def annual_cycles(table: pd.DataFrame) -> tuple[Figure, str]:
    figure, panels = style.new_figure(3, 3, height=6, sharex=True)
    groups = table.groupby(["strategy", "season_months"], sort=False)
    for axes, ((strategy, months), rows) in zip(panels.flat, groups, strict=True):
        axes.set(title=f"{_STRATEGIES[strategy][0]}, {months} months", xlim=(1, 13))
        axes.set_xticks(np.arange(1, 13) + 0.5, [name[0] for name in calendar.month_abbr[1:]])
        for month in rows.month[rows.summer]:
            axes.axvspan(month, month + 1, color="0.92", lw=0)
        for month in rows.month[rows.spawning & (strategy != "continuous")]:
            axes.axvline(month, color=style.GREY, ls="--", lw=0.7)
        if not rows.adults.any():
            axes.text(0.5, 0.5, "Dies out", ha="center", transform=axes.transAxes)
            axes.set_yticks([])
            continue
        for stage, (colour, line) in _STAGES.items():
            millions = np.resize(rows[f"{stage}s"] / 1e6, 13)
            axes.semilogy(np.arange(1, 14), millions, color=colour, ls=line, label=f"{stage.title()}s")
        axes.set_ylim(top=max(axes.get_ylim()[1], 100 * axes.get_ylim()[0]))
        axes.minorticks_off()
    panels[1, 0].set_ylabel("Shrimp (millions)")
    panels[2, 1].set_xlabel("Month")
    keys = max((axes.get_legend_handles_labels() for axes in panels.flat), key=lambda found: len(found[0]))
    figure.legend(*keys, loc="outside upper center", ncols=3)
    return figure, "Abundance on the first of each month. Each panel has its own logarithmic scale."


def readings(table: pd.DataFrame) -> tuple[Figure, str]:
    figure, panels = style.new_figure(1, 2, height=3.8, sharey=True)
    looks = {name: (label, colour) for name, (label, colour, _) in _STRATEGIES.items()}
    looks["none"] = ("All die out", "0.9")
    titles = {"printed": "A  Table 1 as printed", "swapped": "B  Density values swapped"}
    for axes, (reading, title) in zip(panels, titles.items(), strict=True):
        summers = table[table.reading == reading].groupby(["summer_anchor", "summer_month"], sort=False)
        axes.imshow(
            [[to_rgb(looks[best][1]) for best in rows.best_strategy] for _, rows in summers], aspect="auto"
        )
        words = {"start": "Starts in", "centre": "Centred on"}
        labels = [f"{words[anchor]} {calendar.month_abbr[month]}" for (anchor, month), _ in summers]
        axes.set_yticks(range(len(labels)), labels)
        axes.hlines(np.arange(0.5, len(labels) - 1), -0.5, 12.5, "white", lw=0.8)
        axes.vlines(np.arange(0.5, 12), -0.5, len(labels) - 0.5, "white", lw=0.8)
        axes.set(title=title, xlabel=_SEASON, xticks=range(13))
    panels[0].set_ylabel("Placement of summer")
    keys = [Patch(color=colour, label=label) for label, colour in looks.values()]
    figure.legend(handles=keys, loc="outside upper center", ncols=4, title="Strategy with most adults")
    return figure, "The paper reports one pulse best up to 6 months, continuous beyond, and two pulses never."


def survey_fit(table: pd.DataFrame) -> tuple[Figure, str]:
    figure, (series, profile) = style.new_figure(1, 2, height=2.9)
    for stage, rows in table.dropna(subset="stage").sort_values(["year", "month"]).groupby("stage"):
        time, colour = rows.year + (rows.month - 1) / 12, _STAGES[stage][0]
        series.plot(time, rows["index"], "o", color=colour, markersize=3, label=f"{stage.title()}s, survey")
        series.plot(time, rows.fitted, color=colour, lw=0.8, label=f"{stage.title()}s, model")
    series.set(title="A  Fit", xlabel="Year", ylabel="Survey index")
    if table["index"].max() > 30 * table["index"].min():
        series.set_yscale("log")
    figure.legend(loc="outside upper center", ncols=3)
    if table.rmse_log.isna().all():
        style.say_missing(profile, "The population dies out. Give the survey's fit a longer growing season.")
        return figure, ""
    profile.semilogx(table.density_summer, table.rmse_log)
    profile.locator_params(axis="x", numticks=5)
    profile.set(title="B  Profile", xlabel="Summer density dependence $b_1$ (per settler)")
    profile.set(ylabel="RMS error of log index", ylim=(0, 1.2 * table.rmse_log.max()))
    return figure, "Catchabilities are refitted at each value in B."
