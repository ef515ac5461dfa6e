"""The papers' numbers."""

import csv
from functools import cache
from pathlib import Path
from typing import Literal

from pydantic import BaseModel

TABLE = Path(__file__).parents[1] / "data" / "published.csv"
RANGE_ENDS = ("_lowest_year", "_highest_year")
"""How the ids end of rows that give a scenario's range over years. Those are not independent of its mean."""


class Published(BaseModel, frozen=True):
    paper: str
    id: str
    published: float
    tolerance: float
    role: Literal["fitted", "held_out"]
    description: str

    def agrees_with(self, value: float) -> bool:
        return bool(abs(value - self.published) <= self.tolerance * (1 + 1e-9))


@cache
def published(paper: str) -> dict[str, Published]:
    """A paper's rows by id."""
    with TABLE.open(encoding="utf-8", newline="") as file:
        return {
            row["id"]: Published.model_validate(row) for row in csv.DictReader(file) if row["paper"] == paper
        }


def fitted_targets(paper: str) -> dict[str, Published]:
    """The only rows that a calibration may see."""
    return {name: row for name, row in published(paper).items() if row.role == "fitted"}
