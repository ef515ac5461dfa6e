"""Reads the states' seine and trawl surveys, as a row for each sample."""

from pathlib import Path

import numpy as np
import pandas as pd

from aztecus.errors import InputError
from aztecus.records.air import celsius
from aztecus.records.declared import Facts, how_to_state
from aztecus.records.reading import Paths, Reading, as_paths, combined
from aztecus.records.salinity.site_series import HIGHEST_SALINITY, SALINITY_UNITS
from aztecus.records.table.cells import key
from aztecus.records.table.reader import Column, Table, read_table

COLUMNS = [
    "gear",
    "bay",
    "time_local",
    "has_time",
    "lat",
    "lon",
    "temperature_c",
    "salinity",
    "brown_shrimp",
    "catch_unit",
]
CATCH_UNITS = {"bag_seine": "per ha", "bay_trawl": "per hour", "seine": "per haul"}

_DATES = ("completion dttm", "date", "date time", "sample date", "start dttm")
_LAT, _LON = (
    ("latitude", "lat", "y", "start latitude num"),
    ("longitude", "lon", "long", "x", "start longitude num"),
)
_TEMPERATURE = ("start temperature num", "temperature", "water temperature", "water temp", "temp")
_SALINITY = ("start salinity num", "salinity", "sal")
_SHRIMP = ("brown shrimp", "brown shrimp cpue", "farfantepenaeus aztecus", "penaeus aztecus")
_SPECIES = ("species code", "sci name", "latin name", "scientific name", "species", "common name")
_COUNTS = ("catch", "total catch", "catch num", "total num", "count", "number", "num")
_EFFORT = {
    "bag_seine": ("surface area num", "surface area"),
    "bay_trawl": ("elapsed time", "elapsed time num"),
}
_LARGEST_EFFORT = {"bag_seine": (1.0, "hectares"), "bay_trawl": (1.0, "hours")}
_BROWN_SHRIMP = {"9618", "brownshrimp", "shrimpbrown", "penaeusaztecus", "farfantepenaeusaztecus"}
HEADINGS = (*_DATES, *_LAT, *_LON, *_TEMPERATURE, *_SALINITY, *_SHRIMP, *_SPECIES, "major area code")


def is_samples(table: Table) -> bool:
    """Whether a table has a row for each sample or each species in it, and is not a series or a summary."""
    marks = (table.find(*_LAT), table.find(*_SPECIES), *(table.find(*names) for names in _EFFORT.values()))
    return bool(table.find(*_DATES) and any(marks))


def gear_named(text: str) -> str | None:
    """The gear that a name or description mentions."""
    return "bag_seine" if "seine" in text.lower() else "bay_trawl" if "trawl" in text.lower() else None


def _gear(table: Table) -> pd.Series:
    """Seines record the area swept, and trawls the time towed."""
    if column := table.find("gear", "gear name", "gear type"):
        named = table.text(column).map(gear_named)
        if named.notna().any():
            table.refuse(named.isna(), column, "is neither a bag seine nor a bay trawl. Remove its rows.")
            return named
    shown = [
        gear
        for gear, names in _EFFORT.items()
        if (each := table.find(*names)) and table.numbers(each).notna().any()
    ]
    gear = shown[0] if len(shown) == 1 else table.facts.gear or gear_named(table.path.name)
    if gear is None:
        raise table.error(
            f"does not show whether its gear is bag_seine or bay_trawl. {how_to_state(gear='bay_trawl')}"
        )
    return pd.Series(gear, table.lines)


def _conditions(table: Table) -> pd.DataFrame:
    """When and where each row was taken, and the water there."""
    date = table.require(*_DATES)
    times = table.dates(date, table.find("time") if key(date.name) != "completiondttm" else None)
    found = pd.DataFrame({"time_local": times, "has_time": times != times.dt.normalize()})
    for name, aliases, low, high in (("lat", _LAT, 18, 31.5), ("lon", _LON, -98.5, 98.5)):
        column = table.find(*aliases)
        found[name] = table.numbers(column, low, high, missing=[0]) if column else np.nan
    found["lon"] = -found["lon"].abs()  # the whole Gulf is west of Greenwich, and some exports drop the sign
    column = table.find(*_TEMPERATURE, units=celsius.UNIT_WORDS)
    found["temperature_c"] = celsius.water_celsius(table, column) if column else np.nan
    column = table.find(*_SALINITY, units=SALINITY_UNITS)
    found["salinity"] = table.numbers(column, 0, HIGHEST_SALINITY) if column else np.nan
    column = table.find("major area code", "major area", "basin", "bay")
    found["bay"] = table.text(column) if column else ""
    column = table.find("sample id", "station code", "site", "station")
    found["sample"] = table.text(column) if column else ""
    return found


def _effort(table: Table, gear: pd.Series) -> pd.Series:
    effort = pd.Series(1.0, table.lines)
    for name in _EFFORT.keys() & set(gear):
        rows = table.where(gear == name)
        column = rows.require(*_EFFORT[name])
        values = rows.numbers(column, required=True)
        largest, unit = _LARGEST_EFFORT[name]
        rows.refuse(
            (values <= 0) | (values > largest), column, f"is not a sample's effort in {unit}. Convert it."
        )
        effort[values.index] = values
    return effort


def _from_wide(table: Table, column: Column) -> pd.Series:
    """A species' column is catch per effort, unless only as counts would it come to whole shrimp."""
    catch = table.numbers(column, low=0)
    efforts = [each for names in _EFFORT.values() if (each := table.find(*names))]
    if len(efforts) != 1 or (catch % 1 > 0).any():
        return catch
    effort = table.numbers(efforts[0])
    shrimp = (catch * effort)[catch > 0]
    fractional = (shrimp - shrimp.round()).abs() > effort[catch > 0] / 2 + 0.005 * shrimp
    if not fractional.mean() > 0.5:
        return catch
    table.notes.append(f"'{column.name}' holds counts, which are divided by '{efforts[0].name}'")
    return catch / _effort(table, _gear(table))


def _from_long(table: Table, found: pd.DataFrame, species: Column) -> pd.DataFrame:
    """A row for each species caught becomes a row for each sample, with zero where it had no brown shrimp."""
    shrimp = table.text(species).map(key).isin(_BROWN_SHRIMP)
    sample = found.groupby(["gear", "bay", "sample", "time_local", "lat", "lon"], dropna=False).ngroup()
    if not shrimp.any():
        return found[~sample.duplicated()].assign(brown_shrimp=np.nan)
    rate = table.find("cpue")
    column = rate or table.require(*_COUNTS)
    rows = table.where(shrimp)
    catch = rows.numbers(column, low=0, required=True) / (1 if rate else _effort(rows, found["gear"][shrimp]))
    # An export with lengths repeats the sample's whole catch beside each shrimp that was measured.
    differs = catch.groupby(sample[shrimp]).transform("nunique") > 1
    rows.refuse(differs, column, "is one of several brown shrimp catches for one sample. Give one total.")
    if shrimp.all() and catch.min() > 0:
        table.notes.append(
            "every sample caught brown shrimp; if the export left out empty samples, means are too high"
        )
    by_sample = catch.groupby(sample[shrimp]).first().reindex(sample, fill_value=0.0)
    return found.assign(brown_shrimp=by_sample.to_numpy())[~sample.duplicated()]


def _one_bay(table: Table, found: pd.DataFrame, bay: str | None) -> pd.DataFrame:
    bays = sorted(set(found["bay"]) - {""})
    if bay is None and len(bays) > 1:
        raise table.error(
            f"holds several bays ({', '.join(bays)}), and one is wanted. {how_to_state(bay=bays[0])}"
        )
    if bay is None or not bays:
        return found
    if key(bay) not in map(key, bays):
        raise table.error(
            f"has no samples from '{bay}', only from {', '.join(bays)}. {how_to_state(bay=bays[0])}"
        )
    table.notes.append(f"only the samples from bay {bay} are used")
    return found[found["bay"].map(key) == key(bay)]


def samples(table: Table, gear: str | None = None, bay: str | None = None) -> Reading:
    """One file's samples."""
    found = _conditions(table).assign(gear=gear or _gear(table))
    if column := table.find(*_SHRIMP):
        found["brown_shrimp"] = _from_wide(table, column)
    elif column := table.find(*_SPECIES):
        found = _from_long(table, found, column)
    else:
        found["brown_shrimp"] = np.nan
    found = _one_bay(table, found, table.facts.bay or bay)
    found = found.assign(catch_unit=found["gear"].map(CATCH_UNITS))
    caught = (
        "no brown shrimp catch"
        if found["brown_shrimp"].isna().all()
        else f"catch {' and '.join(found['catch_unit'].unique())}"
    )
    table.notes.append(f"{len(found):,} {' and '.join(found['gear'].unique())} samples, with {caught}")
    return table.reading(found)


def merge_samples(parts: list[tuple[Path, Reading]]) -> Reading:
    """Several files' samples as one table. A sample that is in two files counts once."""
    keys = ["gear", "time_local", "sample", "lat", "lon"]
    tables = [part.table.sort_values([*keys, "brown_shrimp"]) for _, part in parts]
    # Within one file, samples that look alike are repeated hauls, and each counts.
    tables = [
        each.assign(haul=each.groupby(keys, dropna=False).cumcount(), part=n) for n, each in enumerate(tables)
    ]
    found = pd.concat(tables).reset_index(names="line").sort_values([*keys, "haul", "brown_shrimp"])
    groups = found.groupby([*keys, "haul"], dropna=False)["brown_shrimp"]
    conflicts = found[groups.transform("max") > 1.02 * groups.transform("min") + 0.5].dropna(
        subset="brown_shrimp"
    )
    if len(conflicts):
        one, other = (f"{parts[row.part][0]}, line {row.line}" for row in conflicts.head(2).itertuples())
        raise InputError(f"{one} and {other} give different catches for one sample. Remove the wrong file.")
    once = found.drop_duplicates([*keys, "haul"])
    notes = (
        [f"{len(found) - len(once):,} samples are in several files and count once"]
        if len(once) < len(found)
        else []
    )
    return combined(once[COLUMNS], [part for _, part in parts], notes)


def read_tpwd(paths: Paths, overrides: Facts | None = None) -> Reading:
    """Texas bag seines and bay trawls, with COLUMNS. Tables of mean catch among the files are passed over.

    time_local is the clock time as written. brown_shrimp is in catch_unit, or NaN if the file has none.
    The table is empty if no file holds samples.
    """
    tables = [read_table(path, [*HEADINGS, "year", "cpue"], overrides) for path in as_paths(paths, "TPWD")]
    parts = [(each.path, samples(each)) for each in tables if is_samples(each) or not each.find("year")]
    if not parts:
        return Reading(
            pd.DataFrame(columns=COLUMNS), ["the TPWD files hold no single samples"], "unavailable", ""
        )
    return merge_samples(parts)


def read_barataria(paths: Paths, basin: str = "Barataria", overrides: Facts | None = None) -> Reading:
    """Louisiana's seine samples from one basin, with COLUMNS. They have dates but no clock times."""
    files = as_paths(paths, "Louisiana seine")
    return merge_samples(
        [(path, samples(read_table(path, HEADINGS, overrides), "seine", basin)) for path in files]
    )
