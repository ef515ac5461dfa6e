"""Reads a user's table of new survey years and spring seine means: a row a year, and a column a series."""

from collections.abc import Mapping, Sequence
from pathlib import Path

import pandas as pd

from aztecus.records.reading import Reading
from aztecus.records.table.cells import number
from aztecus.records.table.reader import listed, read_table


def read_additions(path: Path, headings: Mapping[str, Sequence[str]]) -> Reading:
    """[year, series] `headings` has each series' other names. An empty cell adds nothing."""
    table = read_table(
        path, expect=("year", *headings, *(each for names in headings.values() for each in names))
    )
    column = table.require("year", "yr")
    years = table.years(column)
    table.refuse(years.duplicated(), column, "is there twice. Keep one row a year.")
    found = {
        name: table.numbers(own, low=0)
        for name, others in headings.items()
        if (own := table.find(name, *others))
    }
    cure = f"Head each column of numbers with one of {listed(headings, 20)}."
    for other in table.set_aside():
        if any(number(cell, "point") or number(cell, "comma") for cell in table.sample(other)):
            raise table.error(f"'{other.name}' is no survey of this site, nor a month of seines. {cure}")
    if not found:
        raise table.error(f"has no column of catch. {cure}")
    return table.reading(pd.DataFrame(found).set_axis(years.to_numpy()).sort_index())
