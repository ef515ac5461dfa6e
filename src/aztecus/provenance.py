"""What each input of a result is, carried from the records to every table and figure."""

import hashlib
from collections.abc import Iterable
from pathlib import Path
from typing import Literal, get_args

from pydantic import BaseModel

Kind = Literal[
    "observed", "derived", "modelled", "reconstructed", "bundled", "generated", "assumed", "unavailable"
]
KINDS = get_args(Kind)
"""From the strongest claim to the weakest."""


class Input(BaseModel, frozen=True):
    """A row of inputs.csv."""

    input: str
    kind: Kind
    source: str
    first: str = ""
    last: str = ""
    filled_fraction: float = 0.0
    note: str = ""
    borrowed: bool = False
    """From another bay."""
    kind_by_year: str = ""
    """Where the years differ in kind: 'reconstructed in 1983-1995 and observed in 1996-2012'."""
    label: str = ""
    """Its name in a sentence, where `input` will not do."""


def weakest(kinds: Iterable[Kind]) -> Kind:
    """The kind of a mixture, which claims no more than its weakest part."""
    return max(kinds, key=KINDS.index)


def listed(words: Iterable[str]) -> str:
    """'a, b and c'."""
    *others, last = words
    return f"{', '.join(others)} and {last}" if others else last


def describe(inputs: Iterable[Input]) -> str:
    """The statement on figures and in tables, a clause for each kind: 'tide and air observed; salinity modelled'."""
    names: dict[str, list[str]] = {}
    for each in inputs:
        kind = (each.kind_by_year or each.kind) + " (borrowed)" * each.borrowed
        names.setdefault(kind, []).append(each.label or each.input.replace("_", " "))
    return "; ".join(f"{listed(dict.fromkeys(alike))} {kind}" for kind, alike in names.items())


def checksums(files: Iterable[Path], records: Path) -> dict[str, str]:
    """SHA-256 of each file, by its path within the records folder."""
    found = {}
    for path in files:
        with path.open("rb") as file:
            name = path.relative_to(records) if path.is_relative_to(records) else Path(path.name)
            found[name.as_posix()] = hashlib.file_digest(file, "sha256").hexdigest()
    return found
