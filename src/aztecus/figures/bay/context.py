"""What every figure of the bay is told, and what it gives back."""

from dataclasses import dataclass
from pathlib import Path

import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

from aztecus.figures import style
from aztecus.forcing.bay.ledger import Ledger
from aztecus.models.bay.parameters import BayParameters
from aztecus.site import Site

PRODUCTION = f"Production ({style.KG_HA})"
ZONE_COLOURS = (style.SKY, style.GREEN, style.ORANGE)
ZONE_LABELS = ("0–10 PSU", "10–20 PSU", "over 20 PSU")
HABITAT_COLOURS = ("#B5D6A7", "#F5EBAA", "#C9E3F3")
HABITAT_LABELS = ("Marsh", "Marsh edge", "Open water")


@dataclass(frozen=True)
class Context:
    site: Site
    parameters: BayParameters
    ledger: Ledger
    is_papers_bay: bool = False

    def label(self, survey: str) -> str:
        return style.literal(self.site.chosen_surveys[survey].label)

    def year_axis(self, axes: Axes) -> None:
        """Whole years, with the much-filled ones shaded."""
        axes.set_xlabel("Year")
        axes.xaxis.set_major_locator(MaxNLocator(integer=True, min_n_ticks=1, steps=[1, 2, 5, 10]))
        axes.ticklabel_format(axis="x", useOffset=False)
        for n, year in enumerate(self.ledger.flagged):
            label = None if n else f"Over {self.ledger.flag_above:.0%} of an input filled in"
            axes.axvspan(year - 0.5, year + 0.5, color=style.PURPLE, alpha=0.25, lw=0, zorder=0, label=label)


@dataclass(frozen=True)
class Drawing:
    figure: Figure
    numbers: pd.DataFrame
    note: str = ""
    surveys: tuple[str, ...] = ()
    inputs: str = ""
    """In place of the run's, for a figure that shows no run."""

    def save(self, png: Path, ledger: Ledger) -> None:
        note = self.note if self.inputs else f"{self.note} {ledger.caution}".strip()
        style.save(self.figure, self.numbers, png, self.inputs or ledger.statement(*self.surveys), note)


def legend_above(figure: Figure, axes: Axes, columns: int = 5) -> None:
    if axes.get_legend_handles_labels()[0]:
        figure.legend(*axes.get_legend_handles_labels(), loc="outside upper center", ncols=columns)
