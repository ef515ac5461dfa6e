"""The track record of every method."""

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from aztecus.analysis.forecast.settings import ISSUES
from aztecus.figures import style

LABELS = {
    "level_seine_model": "Seines and model",
    "level_seine": "Seines alone",
    "level_model": "Model alone",
    "level_air": "Spring air",
    "level": "Drifting level alone",
    "trend": "Straight line in year",
    "persistence": "Last year's index",
}
NOTE = "Lines are 95% intervals. The axis stops at −1. The top four methods each add a predictor to the drifting level."
_OURS = 3


def draw_scores(
    axes: Axes, scores: pd.DataFrame, colours: list[str], offset: float = 0, label: str = ""
) -> None:
    """One survey's on one issue date. A score below the axis is an arrowhead at its end."""
    own = scores.set_index("method").reindex(list(LABELS)).astype({"skill": float})
    place, colour = np.arange(len(own)) + offset, np.array(colours)
    axes.hlines(place, own.skill_low.clip(lower=-1), own.skill_high.clip(lower=-1), colours, lw=1)
    for marker, rows in [("o", own.skill >= -1), ("<", own.skill < -1)]:
        axes.scatter(
            own.skill.clip(lower=-1)[rows],
            place[rows],
            16,
            colour[rows],
            marker=marker,
            label=label,
            zorder=3,
        )
        label = ""
    axes.axvline(0, color=style.GREY, lw=0.6, zorder=0)
    axes.set_yticks(range(len(own)), LABELS.values())
    axes.set(xlim=(-1.05, 1), ylim=(len(own) - 0.4, -0.6), xticks=[-1, -0.5, 0, 0.5, 1])


def ours_and_rivals() -> list[str]:
    return [style.BLUE] * _OURS + [style.GREY] * (len(LABELS) - _OURS)


def skill(scores: pd.DataFrame, labels: dict[str, str]) -> Figure:
    surveys = list(scores.dropna(subset="skill").survey.unique())
    columns = min(len(surveys), 2) or 1
    rows = -(-len(surveys) // columns) or 1
    figure, panels = style.new_figure(rows, columns, height=0.4 + 2.1 * rows, sharey=True, squeeze=False)
    for axes in panels.flat[len(surveys) :]:
        style.say_missing(axes, "" if surveys else "No survey has enough years to test a forecast.")
    for axes, survey in zip(panels.flat, surveys, strict=False):
        own = scores[scores.survey == survey]
        for (issued, day), colour, offset in zip(
            ISSUES.items(), (style.ORANGE, style.BLUE), (-0.15, 0.15), strict=True
        ):
            draw_scores(axes, own[own.issued == issued], [colour] * len(LABELS), offset, f"Forecast of {day}")
        years = f"{own.first_year.min():.0f}–{own.last_year.max():.0f}"
        axes.set(title=f"{style.literal(labels[survey])}, {years}", xlabel="Skill (0 is the running mean)")
    if surveys:
        figure.legend(*panels.flat[0].get_legend_handles_labels(), loc="outside upper center", ncols=2)
    return figure
