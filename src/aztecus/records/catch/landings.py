"""Reads commercial landings by year and state."""

import re
from pathlib import Path

import pandas as pd

from aztecus.records.declared import Facts, how_to_state
from aztecus.records.overlaps import merge
from aztecus.records.reading import Paths, Reading, as_paths
from aztecus.records.table.cells import key
from aztecus.records.table.reader import read_table

_KILOGRAMS = dict.fromkeys(("lb", "lbs", "pounds"), 0.45359237) | {"kg": 1.0, "kilograms": 1.0}
_KILOGRAMS |= dict.fromkeys(("t", "mt", "tonnes", "metrictons"), 1000.0)
_AMOUNTS = ("landings", "pounds", "metric tons", "kg", "lb", "amount", "catch", "weight")
_STATES = {"TX": "Texas", "LA": "Louisiana", "MS": "Mississippi", "AL": "Alabama", "FL": "Florida"}


def _read_file(path: Path, overrides: Facts | None) -> Reading:
    table = read_table(path, ["year", "state", *_AMOUNTS], overrides)
    if species := table.find("nmfs name", "species"):
        shrimp = table.text(species).str.contains("brown.*shrimp|shrimp.*brown|aztecus", flags=re.IGNORECASE)
        if not shrimp.any():
            raise table.error(f"has no brown shrimp under '{species.name}'. Download that species' landings.")
        table = table.where(shrimp)
    column = table.require(*_AMOUNTS, units=_KILOGRAMS)
    unit = key(column.unit or (column.name if key(column.name) in _KILOGRAMS else table.facts.units or ""))
    if unit not in _KILOGRAMS:
        raise table.error(f"does not state its units as lb, kg or tonnes. {how_to_state(units='lb')}")
    table.notes.append(f"landings are in {unit}")
    states = (
        table.text(table.require("state"))
        .str.rstrip(".")
        .map(lambda name: _STATES.get(name.upper(), name.title()))
    )
    amounts_kg = table.numbers(column, low=0) * _KILOGRAMS[unit]
    found = pd.DataFrame(
        {"year": table.years(table.require("year")), "state": states, "landings_kg": amounts_kg}
    )
    if amounts_kg.isna().all():
        raise table.error(f"has no values under '{column.name}'. Remove it, or get it again.")
    return table.reading(found.dropna())


def read_landings(paths: Paths, overrides: Facts | None = None) -> Reading:
    """year, state (such as 'Texas') and landings_kg."""
    parts = [(path, _read_file(path, overrides)) for path in as_paths(paths, "landings")]
    return merge(parts, ["state", "year"], ["landings_kg"], 1.0, strays=False)
