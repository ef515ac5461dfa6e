"""What every reader returns, and how the readings of several files become one."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path

import pandas as pd

from aztecus.errors import InputError
from aztecus.provenance import Kind, weakest
from aztecus.records.declared import Facts

Paths = Iterable[Path | str] | Path | str


@dataclass(frozen=True)
class Reading:
    """A tidy table, what was done to get it, and what kind of data it is."""

    table: pd.DataFrame
    notes: list[str]
    kind: Kind
    source: str


def as_paths(paths: Paths, what: str) -> list[Path]:
    """One path or several as a list without repeats, which must not be empty."""
    found = [Path(paths)] if isinstance(paths, Path | str) else list(dict.fromkeys(map(Path, paths)))
    if not found:
        raise InputError(f"There are no {what} files to read. raw_data/README.md says where they go.")
    return found


def from_file(
    table: pd.DataFrame, path: Path, facts: Facts, notes: Iterable[str] = (), kind: Kind = "observed"
) -> Reading:
    """The reading of one file. `kind` is the most that its format allows provenance.yaml to claim."""
    said = [f"{path.name}: {note}" for note in dict.fromkeys([*notes, facts.note]) if note]
    return Reading(table, said, weakest([facts.kind or kind, kind]), facts.source or path.name)


def _condensed(notes: Iterable[str]) -> list[str]:
    """One line for a note that many files share."""
    files: dict[str, list[str]] = {}
    for note in dict.fromkeys(notes):
        name, colon, text = note.partition(": ")
        files.setdefault(text if colon else note, []).append(name + colon if colon else "")
    return [
        line
        for text, names in files.items()
        for line in ([f"{len(names)} files: {text}"] if len(names) > 2 else [name + text for name in names])
    ]


def combined(table: pd.DataFrame, parts: Sequence[Reading], notes: Iterable[str] = ()) -> Reading:
    """A reading of `table`, which was made from `parts`."""
    sources = sorted({part.source for part in parts})
    source = "; ".join(sources[:4]) + (f"; and {len(sources) - 4} more" if len(sources) > 4 else "")
    said = _condensed([*(note for part in parts for note in part.notes), *notes])
    return Reading(table.reset_index(drop=True), said, weakest(part.kind for part in parts), source)
