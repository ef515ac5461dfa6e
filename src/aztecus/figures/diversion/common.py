"""What the diversion figures share."""

import calendar

import pandas as pd
from matplotlib.axes import Axes

from aztecus.figures import style

SALINITY_COLOURS = {
    2: style.VERMILION,
    5: style.ORANGE,
    10: style.GREEN,
    15: style.BLUE,
    20: style.PURPLE,
    25: "black",
}
PLAN_NAMES = {"2x14": "Twice 14 days", "30": "30 days", "60": "60 days"}
BOX_NOTE = "Boxes: median and quartiles. Whiskers: 10th and 90th percentiles. Dots: 5th and 95th."
RELATIVE = "Production relative to no diversion"


def month_ticks(axes: Axes, months: int) -> None:
    """Label a day-of-year axis at the first of each month."""
    firsts = pd.date_range("2001-01-01", periods=months, freq="MS").day_of_year
    axes.set_xticks(firsts, [f"1 {name}" for name in calendar.month_abbr[1 : months + 1]])


def boxes(axes: Axes, table: pd.DataFrame, positions: list[float], colour: str, label: str) -> None:
    """The paper's box plots, from rows of percentiles."""
    names = {"p50": "med", "p25": "q1", "p75": "q3", "p10": "whislo", "p90": "whishi"}
    rows = table.rename(columns=names).to_dict("records")
    axes.bxp(
        [row | {"fliers": [row["p5"], row["p95"]]} for row in rows],
        positions,
        widths=0.2,
        patch_artist=True,
        manage_ticks=False,
        label=label,
        boxprops={"facecolor": colour, "linewidth": 0.6},
        medianprops={"color": "black"},
        whiskerprops={"linewidth": 0.6},
        capprops={"linewidth": 0.6},
        flierprops={"marker": "o", "markersize": 2, "markerfacecolor": "black", "markeredgewidth": 0},
    )
