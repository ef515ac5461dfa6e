"""What the landscape model's rules tell one another about their inputs."""

from pathlib import Path
from typing import Self

from pydantic import BaseModel

from aztecus.provenance import Input

GENERATED = Input(input="maps", kind="generated", source="random surfaces with the published cover and edge")
COHORTS = Input(input="cohort_strengths", kind="assumed", source="a log-normal curve with the published peak")


class Provenance(BaseModel, frozen=True):
    inputs: list[Input]
    earlier: list[Input] = []
    """The tides of other years, which only robustness draws use."""
    checksums: dict[str, str] = {}

    def write(self, path: Path) -> None:
        path.write_text(self.model_dump_json(indent=1), encoding="utf-8")

    @classmethod
    def read(cls, path: Path) -> Self:
        return cls.model_validate_json(path.read_bytes())
