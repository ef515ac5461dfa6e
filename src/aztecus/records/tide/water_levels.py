"""Reads water levels, in any of their usual formats, as hourly metres above the station datum in UTC."""

import re
from dataclasses import replace
from pathlib import Path

import numpy as np
import pandas as pd

from aztecus.errors import InputError
from aztecus.records.declared import Facts, facts_for, how_to_state
from aztecus.records.overlaps import merge
from aztecus.records.reading import Paths, Reading, as_paths
from aztecus.records.table import clocks, delimited_text
from aztecus.records.table.error_pages import is_json, parse_json
from aztecus.records.table.json_records import json_table
from aztecus.records.table.reader import Column, Table, read_table
from aztecus.records.tide import station_datum
from aztecus.records.tide.clock_check import clock_errors_h
from aztecus.records.tide.gauge import Gauge, find_gauge_folder, read_gauge

_DATES = ("date time", "timestamp", "date", "time", "t")
_LEVELS: tuple[str, ...] = (
    "verified",
    "water level",
    "level",
    "sea level",
    "water surface elevation",
    "water height",
    "height",
)
_LEVELS += ("tide height", "tide level", "tide", "observed", "elevation", "stage", "wl", "value", "v")
_PREDICTIONS = ("prediction", "predicted", "predictions")
_HOUR = pd.Timedelta(hours=1)
_AGREEMENT_M = 0.011  # rounding to hundredths of a metre, or tenths of an inch, is no conflict
_WRONG_ZONE_H = 3.5  # Gulf clocks are 4 to 6 hours from UTC; old gauges drifted by up to 3


def _check_gauge_id(path: Path, named: str, gauge: Gauge) -> None:
    if re.fullmatch(r"\d{7}", gauge.name) and re.fullmatch(r"\d{7}", named) and named != gauge.name:
        raise InputError(f"{path}: is from gauge {named}, not {gauge.name}. Move it to tide/{named}/hourly/.")


def _open(path: Path, gauge: Gauge, overrides: Facts | None) -> Table:
    if named := re.match(r"CO-OPS_+(\d{7})_", path.name):
        _check_gauge_id(path, named[1], gauge)
    facts = facts_for(path, overrides)
    text = delimited_text.text_of(path, facts)
    if text is None or not is_json(text):
        return read_table(
            path, [*_DATES, *_LEVELS, *_PREDICTIONS, "preliminary", "year", "hour"], overrides, text
        )
    content = parse_json(path, text)
    if isinstance(content.get("metadata"), dict):
        _check_gauge_id(path, str(content["metadata"].get("id")), gauge)
    if "predictions" in content:
        return json_table(path, content["predictions"], {"t": "t", "v": "prediction"}, facts)
    return json_table(path, content.get("data"), {"t": "t", "v": "v"}, facts)


def _with_headings(table: Table) -> Table:
    """Name the columns of a file without a header, and join a date that is spread over several."""
    if not table.names and table.width == 5:
        table.names = ["year", "month", "day", "hour (UTC)", "level (mm)"]
        table.notes.append("the layout is that of the University of Hawaii Sea Level Center")
    elif not table.names and table.width == 2:
        table.names = ["date time", "level"]
    year, month, day = (table.find(name) for name in ("year", "month", "day"))
    hour = table.find("hour", units=clocks.ZONE_WORDS)
    if not (year and month and day and hour) or table.find(*_DATES[:2], units=clocks.ZONE_WORDS):
        return table
    minute = table.find("minute")
    parts = [table.years(year), table.months(month), table.integers(day, 1, 31), table.integers(hour, 0, 24)]
    parts.append(table.integers(minute, 0, 59) if minute else 0 * parts[0])
    stamps = [f"{y}-{m:02}-{d:02} {h:02}:{n:02}" for y, m, d, h, n in zip(*parts, strict=True)]
    return table.with_column(f"date time ({hour.unit})", stamps)


def _time_columns(table: Table) -> tuple[Column, Column | None]:
    date = table.require(*_DATES, units=clocks.ZONE_WORDS)
    time = table.find("time", "hour", units=clocks.ZONE_WORDS)
    apart = time and time.position != date.position and not table.find(*_DATES[:2], units=clocks.ZONE_WORDS)
    return date, time if apart else None


def _values(table: Table) -> tuple[Column, pd.DataFrame, bool]:
    """The level column, its values ranked with verified first, and whether they are only predictions."""
    measured = table.find(*_LEVELS, "preliminary", units=station_datum.LEVEL_WORDS)
    column = (
        measured or table.find(*_PREDICTIONS, units=station_datum.LEVEL_WORDS) or table.require("water level")
    )
    values = table.numbers(column, missing=(-99.0, -99.9, -99.99, -99.999, 9999.0, 99999.0, 999.9))
    rank = pd.Series(0, values.index)
    if preliminary := table.find("preliminary", units=station_datum.LEVEL_WORDS):
        rank[values.isna() | (preliminary == column)] = 2
        values = values.fillna(table.numbers(preliminary))
    if quality := table.find("quality"):
        rank[table.text(quality).str.lower() == "p"] = 2
    if count := ((rank > 0) & values.notna()).sum():
        table.notes.append(f"{count:,} levels are preliminary, not yet verified")
    if not measured:
        table.notes.append("these are predictions of the astronomical tide, without the weather")
    return column, pd.DataFrame({"value": values, "rank": rank}), not measured


def _hourly(table: Table, found: pd.DataFrame) -> pd.DataFrame:
    """The levels on the hour, as NOAA takes them. Failing that, between readings at most an hour apart."""
    found = found.assign(time_utc=found["time_utc"].dt.round("min"))
    ordered = found.sort_values(["time_utc", "level_m"]).drop_duplicates("time_utc")
    times = pd.DatetimeIndex(ordered["time_utc"])
    if len(times) > 12 and (times[1:] - times[:-1]).min() > _HOUR:
        raise table.error(
            "has no readings within an hour of each other. Use hourly or six-minute water levels."
        )
    on_the_hour = found["time_utc"] == found["time_utc"].dt.floor("h")
    if on_the_hour.all():
        return found
    hours = times[:-1].ceil("h")
    spans = (times[:-1] < hours) & (hours < times[1:]) & (times[1:] - times[:-1] <= _HOUR)
    between = ordered.iloc[:-1][spans].assign(time_utc=hours[spans], rank=lambda each: each["rank"] + 1)
    between["level_m"] = np.interp(hours[spans].asi8, times.asi8, ordered["level_m"])
    table.notes.append(
        "levels are taken on the hour" + (f", {len(between):,} by interpolation" if len(between) else "")
    )
    return pd.concat([found[on_the_hour], between])


def _check_clock(table: Table, found: pd.DataFrame, gauge: Gauge) -> None:
    errors_h = clock_errors_h(found["time_utc"], found["level_m"], gauge.constituents)
    year, error_h = max(errors_h.items(), key=lambda each: abs(each[1]), default=(0, 0.0))
    late = f"{abs(error_h):.0f} h {'early' if error_h > 0 else 'late'}"
    problem = f"by the gauge's constituents, the tides of {year} come {late}"
    if abs(error_h) >= _WRONG_ZONE_H:
        cure = how_to_state(time_zone="CST" if error_h > 0 else "UTC")
        raise table.error(f"{problem}, so the time zone is wrong. {cure}")
    if abs(error_h) >= 1:
        table.notes.append(f"{problem}; check whether the clock keeps daylight time")


def _refuse_unstated(table: Table, unit: str | None, datum: object, times: object) -> None:
    wanted = {"units": (unit, "m", "m or ft"), "datum": (datum, "MLLW", "STND, MLLW, MSL, NAVD88 ...")}
    wanted["time_zone"] = (times, "UTC", "UTC, CST, America/Chicago ...")
    missing = {name: rest for name, (known, *rest) in wanted.items() if known is None}
    if missing:
        listed = " or ".join(f"{name} ({choices})" for name, (_, choices) in missing.items())
        cure = how_to_state(**{name: str(example) for name, (example, _) in missing.items()})
        raise table.error(f"does not state its {listed}. {cure}")


def _read_file(path: Path, gauge: Gauge, overrides: Facts | None, utc_offset_h: float | None) -> Reading:
    table = _with_headings(_open(path, gauge, overrides))
    column, found, predicted = _values(table)
    date, time = _time_columns(table)
    present = found["value"].notna()
    if not present.all():
        table.notes.append(f"{(~present).sum():,} rows have no level")
    if not present.any():
        return table.reading(pd.DataFrame())
    times = clocks.utc_times(table, date, time, utc_offset_h, present)
    found = found.assign(time_utc=table.dates(date, time) if times is None else times).dropna()
    datum, unit = station_datum.stated_datum(table, column, gauge), station_datum.stated_unit(table, column)
    if (
        datum
        and not unit
        and (unit := station_datum.infer_unit(found["time_utc"], found["value"], datum[1], gauge))
    ):
        table.notes.append(f"the units are not stated, and only {unit} fits the gauge's known level")
    _refuse_unstated(table, unit, datum, times)
    assert unit and datum
    found = _hourly(table, found.rename(columns={"value": "level_m"}))
    if len(found):
        found["level_m"] = station_datum.on_station_datum(
            table, column, found["time_utc"], found["level_m"], unit, datum, gauge
        )
        _check_clock(table, found, gauge)
    if not (predicted or table.facts.kind):
        table.notes.append("provenance.yaml gives no kind, so the levels are taken to be observed")
    reading = table.reading(found, "modelled" if predicted else "observed")
    return replace(reading, table=found.assign(kind=reading.kind))


def read_tide(
    paths: Paths,
    gauge: Gauge | None = None,
    overrides: Facts | None = None,
    utc_offset_h: float | None = None,
) -> Reading:
    """One gauge's record: time_utc, level_m and each hour's kind. An hour without a level has no row.

    `gauge` converts datums and checks the levels; by default it is read from the folder above the files.
    `utc_offset_h` is the site's standard time, for files in 'LST' or 'LST/LDT'.
    """
    files = as_paths(paths, "tide")
    if gauge is None:
        folders = sorted(
            {folder.resolve(): folder for folder in map(find_gauge_folder, files) if folder}.values()
        )
        if len(folders) > 1:
            raise InputError(f"{folders[0]} and {folders[1]} are different gauges. Read one at a time.")
        gauge = read_gauge(folders[0]) if folders else Gauge()
    offset_h = gauge.utc_offset_h if gauge.utc_offset_h is not None else utc_offset_h
    parts = [(path, _read_file(path, gauge, overrides, offset_h)) for path in files]
    filled = [(path, part) for path, part in parts if len(part.table)]
    if not filled:
        raise InputError(f"{files[0]}: has no hourly water levels, only empty cells. Get the record again.")
    record = merge(filled, ["time_utc"], ["level_m"], _AGREEMENT_M)
    table = record.table[["time_utc", "level_m", "kind"]]
    first, last = table["time_utc"].iloc[[0, -1]]
    notes = [*record.notes, *(f"{path.name}: has no levels" for path, part in parts if not len(part.table))]
    absent = (last - first) // _HOUR + 1 - len(table)
    notes.append(
        f"{len(table):,} hours from {first:%Y-%m-%d %H:%M} to {last:%Y-%m-%d %H:%M} UTC; "
        f"{absent:,} are missing"
    )
    return replace(record, table=table, notes=notes)
