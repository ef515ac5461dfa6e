"""What a study hands to the scorecard and the report."""

from pathlib import Path
from typing import Any

from pydantic import BaseModel

from aztecus.provenance import Input


class Score(BaseModel, frozen=True):
    """This project's value for a row of data/published.csv. None means unavailable."""

    id: str
    value: float | None
    note: str = ""
    """Why it is unavailable, or what a reader must know to judge it."""
    never_happens: bool = False
    """There is no value because the model never does what the row measures, so it differs."""
    stands_in_for: str = ""
    """For a row of this project's own: the published row that it is set beside, without being counted."""


class Summary(BaseModel, frozen=True):
    """A study's summary.json. Its figures and tables are those in figures/<study>/captions.yaml."""

    study: str
    title: str
    paper: str = ""
    """As in data/published.csv, such as leo2016. Empty where the study reproduces no paper."""
    findings: list[str]
    """Plain sentences computed from the results, the most important first."""
    trust: str = ""
    """How far to trust the first finding, in a sentence or two."""
    production_kg_ha: dict[int, float] = {}
    """By year, for the chart that the report opens with."""
    inputs: list[Input]
    scores: list[Score] = []
    settings: dict[str, Any] = {}
    """The settings that the results were made with."""
    checksums: dict[str, str] = {}
    """SHA-256 of each records file that was read, by its path within the records folder."""

    def write(self, path: Path) -> None:
        path.write_text(self.model_dump_json(indent=1), encoding="utf-8")

    @classmethod
    def read(cls, path: Path) -> "Summary":
        return cls.model_validate_json(path.read_bytes())
