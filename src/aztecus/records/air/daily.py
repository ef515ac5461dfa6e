"""Reads daily air temperatures, station by station or spliced into one record."""

import re
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

import pandas as pd

from aztecus.errors import InputError
from aztecus.records.air import celsius, ghcn_dly
from aztecus.records.air.celsius import Climate, to_celsius
from aztecus.records.declared import Facts, facts_for, how_to_state
from aztecus.records.overlaps import merge
from aztecus.records.reading import Paths, Reading, as_paths, combined
from aztecus.records.table import delimited_text
from aztecus.records.table.reader import Column, Table, read_table

UNNAMED = ""
"""The station of a file that names none, which counts as the site's own."""

GULF = Climate()
_VALUES = ["tmin_c", "tmax_c"]
_DATES = ("date", "date time", "day", "time")
_GHCN_ID = r"[A-Z]{2}[A-Z0-9]\d{8}"
_COLDEST_C, _HOTTEST_C = -40, 57
_AGREEMENT_C = 0.6  # one whole degree Fahrenheit
# Fahrenheit mistaken for tenths gives almost no daily range. No spell of so many days has so little.
_NARROWEST_RANGE_C = ((5, 1.5), (20, 3.0))


def _names(short: str, long: str, plain: str) -> tuple[str, ...]:
    words = [(a, b) for a in (short, long, plain) for b in ("temp", "temperature", "air temperature", "t")]
    return (f"t{short}", *(f"{a} {b}" for a, b in words), *(f"{b} {a}" for a, b in words), short, long, plain)


_TMIN, _TMAX = _names("min", "minimum", "low"), _names("max", "maximum", "high")


def _open(path: Path, overrides: Facts | None) -> Table:
    facts = facts_for(path, overrides)
    text = delimited_text.text_of(path, facts)
    if text and ghcn_dly.is_dly(text):
        return ghcn_dly.dly_table(path, text, facts)
    return read_table(path, [*_DATES, *_TMIN, *_TMAX, "station", "year", "month"], overrides, text)


def _dates(table: Table) -> pd.Series:
    year, month, day = (table.find(name) for name in ("year", "month", "day"))
    if year and month and day and not table.find("date"):
        parts = zip(table.years(year), table.months(month), table.integers(day, 1, 31), strict=True)
        table = table.with_column("date", [f"{y}-{m:02}-{d:02}" for y, m, d in parts])
    return table.dates(table.require(*_DATES, units=("local", "lst", "utc"))).dt.normalize()


def _checked_values(table: Table, column: Column) -> pd.Series:
    """A column without the values that failed NOAA's quality control."""
    values = table.numbers(column, missing=(-99.0, -99.9, 999.9, 9999.0, 9999.9))
    if flags := table.find(f"{column.name} attributes"):
        failed = table.text(flags).str.match(r"[^,]*,\s*[A-Za-z]").to_numpy(bool) & values.notna().to_numpy()
        if failed.any():
            table.notes.append(
                f"{failed.sum():,} {column.name} values failed NOAA's quality checks and are left out"
            )
        values = values.mask(failed)
    return values


def _misfit(days: pd.DataFrame, unit: str, climate: Climate) -> str | None:
    return climate.misfit(days["date"], to_celsius(days[_VALUES], unit).mean(axis=1))


def _fitting_units(days: pd.DataFrame, climate: Climate) -> list[str]:
    range_c = (days["tmax_c"] - days["tmin_c"]).median() / 10
    too_even = any(len(days) >= count and range_c < narrowest_c for count, narrowest_c in _NARROWEST_RANGE_C)
    could_be_tenths = not too_even and not (days[_VALUES] % 1 > 0).any(axis=None)
    candidates = ("degC", "degF", "tenths") if could_be_tenths else ("degC", "degF")
    return [unit for unit in candidates if not _misfit(days, unit, climate)]


def _settle_unit(table: Table, days: pd.DataFrame, own: str | None, climate: Climate) -> str:
    if unit := celsius.stated_unit(table, own):
        if misfit := _misfit(days, unit, climate):
            fitting = _fitting_units(days, climate)
            cure = "Correct the heading." if own else how_to_state(units=(fitting or ["degC"])[0])
            cure = (
                f"They would fit as {' or '.join(fitting)}. {cure}"
                if fitting
                else "Do the units change part-way?"
            )
            raise table.error(f"read as {unit}, {misfit}, which is not the climate of a Gulf estuary. {cure}")
        table.notes.append(f"temperatures are in {unit}")
        return unit
    fitting = _fitting_units(days, climate)
    if len(fitting) != 1:
        doubt = f"could be {' or '.join(fitting)}" if fitting else "fit a Gulf climate in no single unit"
        cure = how_to_state(units="degF")
        raise table.error(f"does not state its units (degC, degF or tenths), and its values {doubt}. {cure}")
    table.notes.append(f"the units are not stated, and only {fitting[0]} fits the climate")
    return fitting[0]


def _in_celsius(
    table: Table, columns: Sequence[Column], days: pd.DataFrame, climate: Climate
) -> pd.DataFrame:
    own = {celsius.heading_unit(column) for column in columns} - {None}
    if len(own) > 1:
        raise table.error(
            f"'{columns[0].name}' and '{columns[1].name}' have different units. Use one for both."
        )
    present = days[_VALUES].notna().any(axis=1).to_numpy()
    if not present.any():
        raise table.error("has no daily minimum or maximum temperatures. Remove it, or get it again.")
    unit = _settle_unit(table, days[present], next(iter(own), None), climate)
    days[_VALUES] = to_celsius(days[_VALUES], unit)
    for name, column in zip(_VALUES, columns, strict=True):
        impossible = (days[name] < _COLDEST_C) | (days[name] > _HOTTEST_C)
        table.refuse(impossible, column, f"({unit}) is no air temperature. Correct or empty it.")
    crossed = (days["tmin_c"] > days["tmax_c"]).to_numpy()
    if crossed.sum() > present.sum() / 2:
        table.refuse(crossed, columns[0], f"is above '{columns[1].name}'. Are the two headings swapped?")
    if crossed.any():
        line = days.index[crossed][0]
        table.notes.append(
            f"{crossed.sum():,} days with the minimum above the maximum are left out (line {line})"
        )
    return days[present & ~crossed]


def _station_name(text: str) -> str:
    return text.strip().upper().removeprefix("GHCND:")


def _read_file(path: Path, overrides: Facts | None, climate: Climate) -> dict[str, Reading]:
    table = _open(path, overrides)
    columns = [table.require(*names, units=celsius.UNIT_WORDS) for names in (_TMIN, _TMAX)]
    in_name = re.search(rf"(?<![A-Z0-9]){_GHCN_ID}(?!\d)", path.name.upper())
    station = table.find("station", "station id")
    stations = table.text(station) if station else pd.Series(in_name[0] if in_name else UNNAMED, table.lines)
    if table.facts.station and stations.nunique() == 1:
        stations[:] = table.facts.station
    values = {name: _checked_values(table, column) for name, column in zip(_VALUES, columns, strict=True)}
    days = pd.DataFrame({"date": _dates(table), **values, "station": stations})
    days = _in_celsius(table, columns, days, climate)
    days["rank"] = days[_VALUES].isna().any(axis=1).astype(int)
    return {
        _station_name(name): table.reading(part.drop(columns="station"))
        for name, part in days.groupby("station", sort=False)
    }


def read_air_stations(
    paths: Paths, overrides: Facts | None = None, climate: Climate = GULF
) -> dict[str, Reading]:
    """Each station's record apart: date, tmin_c, tmax_c. A day with neither value has no row.

    A station is named by provenance.yaml, a STATION column or a GHCN id in the file's name, or is UNNAMED.
    """
    parts: dict[str, list[tuple[Path, Reading]]] = {}
    for path in as_paths(paths, "air temperature"):
        for station, reading in _read_file(path, overrides, climate).items():
            parts.setdefault(station, []).append((path, reading))
    return {station: merge(each, ["date"], _VALUES, _AGREEMENT_C) for station, each in parts.items()}


def splice(found: dict[str, Reading], stations: Sequence[str] = ()) -> Reading:
    """One record from `read_air_stations`: each day from the first of `stations` that has both its values."""
    order = [
        name
        for name in dict.fromkeys([UNNAMED, *map(_station_name, stations or list(found))])
        if name in found
    ]
    if not order:
        raise InputError(
            f"The air temperature files hold {', '.join(found)}, and none of the site's stations "
            f"({', '.join(stations)}). Add their files, or change site.air_stations in config.yaml."
        )
    days = pd.concat([found[name].table.assign(station=name) for name in order], ignore_index=True)
    partial = days[_VALUES].isna().any(axis=1)
    days = pd.concat([days[~partial], days[partial]]).drop_duplicates("date").sort_values("date")
    spans = days.groupby("station", sort=False)["date"].agg(["size", "min", "max"])
    notes = [
        f"{size:,} days from {first:%Y-%m-%d} to {last:%Y-%m-%d}"
        + f" are from {name or 'files that name no station'}"
        for name, size, first, last in spans.itertuples()
    ]
    record = combined(days, [found[name] for name in spans.index], notes)
    whole = int(days[_VALUES].notna().all(axis=1).sum())
    absent = (days["date"].iloc[-1] - days["date"].iloc[0]).days + 1 - whole
    return replace(record, notes=[*record.notes, f"{absent:,} days lack a minimum or a maximum"])


def read_air(
    paths: Paths, stations: Sequence[str] = (), overrides: Facts | None = None, climate: Climate = GULF
) -> Reading:
    """The site's record: date, tmin_c, tmax_c and each day's station. One of a day's values may be NaN.

    Files that name no station come first, then `stations` in order; other stations are left out.
    Without `stations`, all are spliced in the order of the files.
    """
    return splice(read_air_stations(paths, overrides, climate), stations)
