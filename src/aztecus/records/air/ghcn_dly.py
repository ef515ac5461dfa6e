"""Reads GHCN-Daily's fixed-width .dly format."""

import calendar
import re
from pathlib import Path

import numpy as np

from aztecus.errors import InputError
from aztecus.records.declared import Facts
from aztecus.records.table.find_header import Layout
from aztecus.records.table.reader import Table

_DLY_LINE = re.compile(r"([A-Z0-9]{11})(\d{4})(\d\d)([A-Z0-9*]{4})[ \d-]{4}\d")


def is_dly(text: str) -> bool:
    """Whether text begins with a station, a month, an element and a value."""
    return bool(_DLY_LINE.match(text[:1000].lstrip()))


def dly_table(path: Path, text: str, facts: Facts) -> Table:
    """A row a day, as in NCEI's CSV, from a line for each month of an element with eight characters a day."""
    days: dict[tuple[str, str], list[str]] = {}
    lines = []
    for number, line in enumerate(text.split("\n"), 1):
        if not line.strip():
            continue
        found = _DLY_LINE.match(line)
        if not found or len(line) < 266 or not 1 <= int(found[3]) <= 12:
            raise InputError(f"{path}, line {number}: is not a whole line of a .dly file. Download it again.")
        if found[4] not in ("TMIN", "TMAX"):
            continue
        for day in range(calendar.monthrange(int(found[2]), int(found[3]))[1]):
            cell = line[21 + 8 * day : 29 + 8 * day]
            which = (found[1], f"{found[2]}-{found[3]}-{day + 1:02}")
            if which not in days:
                days[which] = ["", "", "", ""]
                lines.append(number)
            at = 0 if found[4] == "TMIN" else 2
            days[which][at : at + 2] = cell[:5], f",{cell[6:7]},"
    names = ["STATION", "DATE", "TMIN", "TMIN_ATTRIBUTES", "TMAX", "TMAX_ATTRIBUTES"]
    cells = np.array([[*which, *values] for which, values in days.items()], object).reshape(-1, 6)
    return Table(
        path, Layout("", names, ["", "", "tenths", "", "tenths", ""], cells, np.array(lines, int), []), facts
    )
