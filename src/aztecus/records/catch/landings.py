"""Reads commercial landings by year and state."""

import re
from pathlib import Path

import pandas as pd

from aztecus.records.catch.species import only_brown_shrimp
from aztecus.records.declared import Facts, how_to_state
from aztecus.records.overlaps import merge
from aztecus.records.reading import Paths, Reading, as_paths
from aztecus.records.roles import comments, identity
from aztecus.records.roles.sheet import Sheet, read_sheets
from aztecus.records.table.cells import key
from aztecus.records.table.reader import Column

_KILOGRAMS = dict.fromkeys(("lb", "lbs", "pounds"), 0.45359237) | {"kg": 1.0, "kilograms": 1.0}
_KILOGRAMS |= dict.fromkeys(("t", "mt", "tonnes", "metrictons"), 1000.0)
_MULTIPLES = {"thousand": 1e3, "million": 1e6, "1000": 1e3}
_AMOUNTS = ("landings", "pounds", "kg", "lb", "lbs", "metric tons", "tonnes", "amount", "catch", "weight")
_STATES = {"TX": "Texas", "LA": "Louisiana", "MS": "Mississippi", "AL": "Alabama", "FL": "Florida"}


def _kilograms(sheet: Sheet, column: Column) -> pd.Series:
    """The weight of one unit of each row's landings. It may be a thousand or a million pounds."""
    own = column.unit or (column.name if key(column.name) in _KILOGRAMS else "")
    if key(column.name.split("(")[0]) in _KILOGRAMS and column.unit:
        own = column.name
    units = sheet.text(named) if not own and (named := sheet.role("units")) else None
    noted = " ".join(comments.stated(sheet, "units?"))
    said = pd.Series(own or noted or sheet.facts.units or "", sheet.lines) if units is None else units
    title = re.search(rf"(?i)\b({'|'.join(_MULTIPLES)})s? (of )?(pounds|lbs?|kg|kilograms)\b", sheet.title)
    sizes = {}
    for text in said.unique():
        found = re.fullmatch(rf"(.*?)(?:in|x)?({'|'.join(_MULTIPLES)})s?(?:of)?(.*)", key(text))
        unit, multiple = (
            (found[1] + found[3], found[2]) if found else (key(text), title[1].lower() if title else "")
        )
        if unit not in _KILOGRAMS:
            raise sheet.error(f"does not state its units as lb, kg or tonnes. {how_to_state(units='lb')}")
        sheet.notes.append(f"landings are in {f'{multiple} {unit}'.strip()}")
        sizes[text] = _KILOGRAMS[unit] * _MULTIPLES.get(multiple, 1)
    return said.map(sizes)


def _read_file(path: Path, overrides: Facts | None) -> Reading:
    sheet = read_sheets(path, "landings", ["year", "state", *_AMOUNTS], overrides)[0]
    column = sheet.require(
        *_AMOUNTS, units=[*_KILOGRAMS, *_MULTIPLES, "thousands", "millions", "metric", "tons", "of"]
    )
    sheet = only_brown_shrimp(sheet, column)
    if (month := sheet.role("month")) and not sheet.chosen_by_user(month) and sheet.sample(month):
        raise sheet.error(f"holds monthly landings, by '{month.name}'. Get annual ones.")
    states = sheet.text(sheet.require("state", "state name")).str.rstrip(".")
    states = states.map(lambda name: _STATES.get(name.upper(), name.title()))
    found = pd.DataFrame({"year": sheet.years(sheet.need("year")), "state": states})
    amounts_kg = sheet.numbers(column, low=0, marks=sheet.layout.marks) * _kilograms(sheet, column)
    identity.refuse_unexplained(sheet, found, amounts_kg)
    if amounts_kg.isna().all():
        raise sheet.error(f"has no values under '{column.name}'. Remove it, or get it again.")
    return sheet.reading(found.assign(landings_kg=amounts_kg).dropna())


def read_landings(paths: Paths, overrides: Facts | None = None) -> Reading:
    """year, state (such as 'Texas') and landings_kg."""
    parts = [(path, _read_file(path, overrides)) for path in as_paths(paths, "landings")]
    return merge(parts, ["state", "year"], ["landings_kg"], 1.0, strays=False)
