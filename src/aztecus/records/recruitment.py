"""Reads a user's table of recruitment by year."""

from functools import cache
from pathlib import Path

from aztecus.records.table.reader import read_table

_NAMES = ("recruitment", "relative recruitment", "recruits", "factor", "multiplier", "index")


@cache
def _read(path: Path, modified: float) -> dict[int, float]:
    table = read_table(path, expect=("year", *_NAMES))
    column = table.require("year", "yr")
    years = table.years(column)
    table.refuse(years.duplicated(), column, "is there twice. Keep one row a year.")
    return dict(zip(years.tolist(), table.numbers(table.require(*_NAMES), low=0, required=True), strict=True))


def read_recruitment(path: Path) -> dict[int, float]:
    """What each year's usual recruitment is multiplied by."""
    return _read(path.absolute(), path.stat().st_mtime if path.exists() else 0)
