"""Joins files that may overlap, so that the result does not depend on their order."""

from collections.abc import Sequence
from pathlib import Path

import numpy as np
import pandas as pd

from aztecus.errors import InputError
from aztecus.provenance import KINDS
from aztecus.records.reading import Reading, combined

# More disagreement than this is no stray value: it is another datum, unit, clock or station.
_STRAY_CONFLICTS = 24
_STRAY_SHARE = 0.25


def _describe(rows: pd.DataFrame, paths: Sequence[Path], keys: list[str], values: list[str]) -> str:
    first = rows[rows.groupby(keys, dropna=False, sort=False).ngroup() == 0].drop_duplicates(values)
    records = first.head(2).to_dict("records")
    when = ", ".join(str(records[0][key]) for key in keys if pd.notna(records[0][key]))
    sides = [
        f"{'/'.join(f'{row[value]:g}' for value in values)} in {paths[row['part']]}, line {row['line']}"
        for row in records
    ]
    return f"{when} is {' but '.join(sides)}"


def merge(
    parts: Sequence[tuple[Path, Reading]],
    keys: list[str],
    values: list[str],
    tolerance: float,
    strays: bool = True,
) -> Reading:
    """One row for each key, from tables whose index is the line in the file.

    Where files overlap, the strongest kind wins, and then the lowest `rank` if there is such a column. Equals
    must agree to `tolerance`. If `strays`, a few that do not are left out and reported; more are an error.
    """
    paths = [path for path, _ in parts]
    rows = pd.concat(
        [
            part.table.assign(
                part=number,
                line=part.table.index,
                rank=10 * KINDS.index(part.kind) + part.table.get("rank", 0),
            )
            for number, (_, part) in enumerate(parts)
        ],
        ignore_index=True,
    )
    notes = []
    shared = rows.duplicated(keys, keep=False)
    if shared.any():
        overlap = rows[shared].sort_values([*keys, "rank", *values])
        overlap = overlap[overlap["rank"] == overlap.groupby(keys, dropna=False)["rank"].transform("min")]
        groups = overlap.groupby(keys, dropna=False)[values]
        differs = (groups.transform("max") - groups.transform("min") > tolerance).any(axis=1)
        agreed = overlap[~differs].drop_duplicates(keys)
        if len(agreed):
            notes.append(f"{len(agreed):,} entries occur more than once and are counted once")
        if differs.any():
            count = len(overlap[differs].drop_duplicates(keys))
            example = _describe(overlap[differs], paths, keys, values)
            allowed = min(_STRAY_CONFLICTS, _STRAY_SHARE * ((~shared).sum() + len(agreed) + count))
            if not strays or count > allowed:
                raise InputError(
                    f"{count:,} conflicting duplicates: {example}. Remove the wrong rows or file, or "
                    "correct what provenance.yaml says about it."
                )
            notes.append(f"{count} conflicting duplicates are left out as gaps; {example}")
        rows = pd.concat([rows[~shared], agreed])
    rows = rows.sort_values(keys, kind="stable")
    used = np.bincount(rows["part"], minlength=len(parts))
    kept = [part for (_, part), count in zip(parts, used, strict=True) if count]
    notes += [
        f"{path.name}: adds nothing to the others" for path, n in zip(paths, used, strict=True) if not n
    ]
    if len({part.kind for part in kept}) > 1:
        shares = pd.Series(used / used.sum()).groupby([part.kind for _, part in parts]).sum()
        notes.append("the record is " + ", ".join(f"{share:.1%} {kind}" for kind, share in shares.items()))
    return combined(rows.drop(columns=["part", "line", "rank"]), kept or [parts[0][1]], notes)
