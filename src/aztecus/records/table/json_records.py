"""Makes a table of the list of records in a JSON reply."""

from pathlib import Path

import numpy as np

from aztecus.errors import InputError
from aztecus.records.declared import Facts
from aztecus.records.table.find_header import Layout
from aztecus.records.table.reader import Table


def json_table(path: Path, records: object, headings: dict[str, str], facts: Facts) -> Table:
    """A table with a column for each key of `headings`. A record's 'line' is its place in the list."""
    if not records or not isinstance(records, list) or not all(isinstance(each, dict) for each in records):
        raise InputError(f"{path}: is JSON without a list of data. Remove it, or download it again.")
    cells = np.array([[str(each.get(name, "")) for name in headings] for each in records], object)
    found = Layout("", list(headings.values()), [""] * len(headings), cells, np.arange(len(cells)) + 1, [])
    return Table(path, found, facts, "json")
