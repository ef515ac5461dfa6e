"""Reads brown shrimp catch per unit effort, from any of the surveys' formats, as one tidy table."""

import re
from dataclasses import replace
from pathlib import Path

import pandas as pd

from aztecus.errors import InputError
from aztecus.records.catch import seamap, state_surveys
from aztecus.records.declared import Facts, how_to_state
from aztecus.records.overlaps import merge
from aztecus.records.reading import Paths, Reading, as_paths, combined
from aztecus.records.table.cells import key
from aztecus.records.table.reader import Table, read_table

COLUMNS = ["survey", "year", "month", "zone", "cpue", "unit", "samples"]
SEAMAP, BAG_SEINE, BAY_TRAWL = "seamap", "tpwd_bag_seine", "tpwd_bay_trawl"

_CPUE: tuple[str, ...] = (
    "cpue",
    "mean cpue",
    "brown shrimp cpue",
    "catch per unit effort",
    "catch per hour",
    "catch per ha",
)
_CPUE += ("index", "abundance", "brown shrimp", "catch")
_HEADINGS = ("year", "month", "zone", *_CPUE, *state_surveys.HEADINGS, *seamap.HEADINGS)
_KEYS = ["survey", "year", "month", "zone"]
# A survey's forms have different scales, so only the first that is present is used.
_FORMS = ("table of CPUE", "raw tables", "published zone table", "samples", "table of hauls")
_LAST_SUMMER_MONTH = 8


def _tidy(table: pd.DataFrame) -> pd.DataFrame:
    return table.reindex(columns=COLUMNS).astype(
        {"year": int, "month": "Int64", "zone": "Int64", "samples": "Int64"}
    )


def _means(reading: Reading, rows: pd.DataFrame, by: list[str]) -> Reading:
    means = rows.dropna(subset=["cpue", *by]).groupby(by)["cpue"].agg(cpue="mean", samples="size")
    return replace(reading, table=_tidy(means.reset_index()))


def _known_survey(text: str) -> str | None:
    gear = state_surveys.gear_named(text)
    return SEAMAP if "seamap" in text.lower() else f"tpwd_{gear}" if gear else None


def _survey(table: Table) -> pd.Series | str:
    """The survey of a plain table: as stated, or from a column, its folder or its name."""
    if stated := table.facts.survey or table.facts.gear:
        return _known_survey(stated) or stated
    if column := table.find("survey", "gear"):
        names = table.text(column)
        table.refuse(names == "", column, "names no survey. Fill it in.")
        return names.map(lambda name: _known_survey(name) or name)
    folder = table.path.absolute().parent.name.lower()
    survey = SEAMAP if folder == SEAMAP or table.find("zone", "stat zone") else _known_survey(table.path.name)
    if survey is None and folder == "tpwd":
        raise table.error(
            f"does not show whether its gear is bag_seine or bay_trawl. {how_to_state(gear='bay_trawl')}"
        )
    return survey or "other"


def _plain(table: Table) -> Reading:
    column = table.require(*_CPUE, units=("per", "hour", "hr", "h", "ha", "n", "no", "number", "kg", "mean"))
    found = pd.DataFrame(
        {"year": table.years(table.require("year", "yr")), "cpue": table.numbers(column, low=0)}
    )
    found["survey"] = _survey(table)
    found["unit"] = (
        column.unit
        or table.facts.units
        or (
            "per " + column.name[10:]
            if key(column.name).startswith("catchper") and key(column.name) != "catchperuniteffort"
            else "index"
        )
    )
    if month := table.find("month"):
        found["month"] = table.months(month)
    if zone := table.find("zone", "stat zone"):
        zones = table.text(zone).str.extract(r"^(?:zone)?\W*(\d\d?)(?:[.,]0+)?$", flags=re.IGNORECASE)[0]
        table.refuse(zones.isna(), zone, "is not a statistical zone. Write its number, such as 18.")
        found["zone"] = zones.astype(int)
    if found["cpue"].isna().all():
        raise table.error(f"has no values under '{column.name}'. Remove it, or get it again.")
    return table.reading(_tidy(found.dropna(subset="cpue")))


def _from_tables(parts: list[tuple[Path, Reading]]) -> Reading:
    reading = merge(parts, _KEYS, ["cpue"], 1e-6, strays=False)
    table = reading.table
    scales = table.assign(month=table["month"].isna(), zone=table["zone"].isna())[
        ["survey", "unit", "month", "zone"]
    ]
    if scales.drop_duplicates().duplicated("survey").any():
        names = ", ".join(str(path) for path, _ in parts)
        raise InputError(
            f"{names}: give one survey in different units or layouts. Keep one, or make them alike."
        )
    return reading


def _from_samples(parts: list[tuple[Path, Reading]]) -> list[Reading]:
    found = []
    for gear in ("bag_seine", "bay_trawl"):
        with_gear = [(path, part) for path, part in parts if (part.table["gear"] == gear).any()]
        if with_gear:
            reading = state_surveys.merge_samples(with_gear)
            rows = reading.table[reading.table["gear"] == gear].rename(
                columns={"brown_shrimp": "cpue", "catch_unit": "unit"}
            )
            rows = rows.assign(
                survey=f"tpwd_{gear}", year=rows["time_local"].dt.year, month=rows["time_local"].dt.month
            )
            found.append(_means(reading, rows, ["survey", "year", "month", "unit"]))
    return found


def _from_hauls(parts: list[Reading]) -> Reading:
    rows = pd.concat([part.table for part in parts]).drop_duplicates()
    summer = rows["date"].dt.month.between(5, _LAST_SUMMER_MONTH)
    left_out = (~summer | rows["zone"].isna()).sum()
    notes = [
        f"hauls are put in zones by position; {left_out:,} outside May-August or zones 10-21 are left out"
    ]
    rows = rows[summer].assign(survey=SEAMAP, unit="per ha").rename(columns={"brown_shrimp_n_per_ha": "cpue"})
    return _means(combined(rows, parts, notes), rows, ["survey", "year", "zone", "unit"])


def _every_form(files: list[Path], overrides: Facts | None) -> list[tuple[str, Reading]]:
    plain: dict[str, list[tuple[Path, Reading]]] = {}
    raw: dict[str, Table] = {}
    sampled, hauled = [], []
    for path in files:
        if len(files) > 1 and seamap.is_raw(path, needed=False):
            continue
        in_r = seamap.is_r_data(path)
        table = seamap.r_table(path, overrides) if in_r else read_table(path, _HEADINGS, overrides)
        if name := seamap.raw_table_name(table):
            if name in raw and name != "other":
                raise table.error(f"is a second {name} table, after {raw[name].path}. Keep one download.")
            raw[name] = table
        elif seamap.is_hauls(table):
            hauled.append(seamap.hauls(table))
        elif state_surveys.is_samples(table):
            sampled.append((path, state_surveys.samples(table)))
        else:
            plain.setdefault(_FORMS[2 if in_r else 0], []).append((path, _plain(table)))
    forms = [(form, _from_tables(parts)) for form, parts in plain.items()]
    forms += [("samples", reading) for reading in _from_samples(sampled)]
    if raw:
        tows = seamap.raw_tows(raw)
        rows = tows.table.assign(survey=SEAMAP, unit="per hour")
        forms.append(("raw tables", _means(tows, rows, ["survey", "year", "zone", "unit"])))
    if hauled:
        forms.append(("table of hauls", _from_hauls(hauled)))
    return sorted(forms, key=lambda each: _FORMS.index(each[0]))


def read_cpue(paths: Paths, overrides: Facts | None = None) -> Reading:
    """Mean catch, with COLUMNS: SEAMAP by year and zone, and BAG_SEINE and BAY_TRAWL by year and month.

    month, zone and samples are NA where a file has none. Each survey comes from one form alone, so it has one
    unit. If no file holds brown shrimp, the table is empty and the kind is 'unavailable'.
    """
    used: list[Reading] = []
    chosen: dict[str, str] = {}
    notes = []
    for form, reading in _every_form(as_paths(paths, "catch"), overrides):
        surveys = list(reading.table["survey"].unique())
        notes += [
            f"{name} is from the {chosen[name]}, not the {form}, whose scale may differ"
            for name in surveys
            if name in chosen
        ]
        if new := [name for name in surveys if name not in chosen]:
            used.append(replace(reading, table=reading.table[reading.table["survey"].isin(new)]))
            chosen |= dict.fromkeys(new, form)
        elif not surveys:
            notes += reading.notes
    if not used:
        return Reading(_tidy(pd.DataFrame()), notes, "unavailable", "")
    return combined(pd.concat([each.table for each in used]).sort_values(_KEYS), used, notes)
