"""A run's first and last words: what it rests on, and what it found."""

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from aztecus.analysis.summary import Summary
from aztecus.provenance import describe
from aztecus.records.folder import data_files


@dataclass(frozen=True)
class Briefing:
    """The targets are functions, because Snakemake knows them only once it has read the rules."""

    records: Path
    inputs: str
    results: Path
    targets: Callable[[], set[str]]
    studies: Callable[[], list[str]]

    def opening(self) -> list[str]:
        if self.targets() == {"fetch"}:
            return []
        if self.inputs == "bundled":
            return ["Running on bundled inputs, as the config asks."]
        if not data_files(self.records, recursive=True):
            return [f"Running on bundled inputs, since there are no records in {self.records}."]
        stand_in = ", and on bundled inputs for any that it lacks" if self.inputs == "auto" else ""
        return [f"Running on the records in {self.records}{stand_in}."]

    def closing(self) -> list[str]:
        """Findings only for a target that brings them up to date."""
        targets = self.targets() or {"all"}
        if targets == {"fetch"}:
            return []
        if not targets & {"all", "everything", *self.studies()}:
            return [f"Results: {self.results.resolve()}"]
        lines = []
        for study in self.studies():
            summary = Summary.read(self.results / study / "summary.json")
            used = [row for row in summary.inputs if row.kind != "unavailable"]
            lines += [summary.findings[0], f"  Inputs: {describe(used)}."]
        explorer = [f"Explorer: {self.results.resolve() / 'explore.html'}"] * ("bay" in self.studies())
        return ["", *lines, "", *explorer, f"Report: {self.results.resolve() / 'report.html'}"]
