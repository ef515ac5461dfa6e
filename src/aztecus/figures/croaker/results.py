"""What the croaker figures are drawn from."""

from dataclasses import dataclass
from pathlib import Path

import pandas as pd
from matplotlib.figure import Figure

from aztecus.analysis.summary import Summary
from aztecus.forcing.shelf.grid import Shelf
from aztecus.forcing.shelf.sources import Sources
from aztecus.models.croaker.parameters import CroakerSettings
from aztecus.tables import read_result

Drawn = tuple[Figure, pd.DataFrame]
"""A figure and its numbers."""


@dataclass(frozen=True)
class Results:
    folder: Path
    shelf: Shelf
    sources: Sources
    settings: CroakerSettings
    abundance: pd.DataFrame
    exposure: pd.DataFrame
    distribution: pd.DataFrame

    @classmethod
    def read(cls, folder: Path) -> "Results":
        tables = (pd.read_csv(folder / f"{name}.csv") for name in ("abundance", "exposure", "distribution"))
        return cls(
            folder,
            Shelf.load(folder / "shelf.npz"),
            Sources.read(folder / "shelf.json"),
            CroakerSettings.model_validate(Summary.read(folder / "summary.json").settings),
            *(table.drop(columns="inputs") for table in tables),
        )

    def table(self, name: str) -> pd.DataFrame:
        return read_result(self.folder / "tables" / f"{name}.csv")
