"""Reads daily salinity at single sites, and ready tables of salinity-zone shares."""

import re
from pathlib import Path

import pandas as pd

from aztecus.provenance import Kind
from aztecus.records.declared import Facts
from aztecus.records.overlaps import merge
from aztecus.records.reading import Paths, Reading, as_paths
from aztecus.records.table import clocks
from aztecus.records.table.cells import key
from aztecus.records.table.reader import Table, read_table

SALINITY_UNITS = ("psu", "ppt", "pss")
HIGHEST_SALINITY = 100.0  # the Laguna Madre passes 70 in droughts
ZONES = ["low", "mid", "high"]
HABITATS = ("marsh_complex", "shallow_water")

_DATES = ("date", "date time", "timestamp", "time", "day")
_SALINITY = ("salinity", "txblend salinity", "seawater salinity", "mean salinity", "sal", "value")
SERIES_HEADINGS = (*_DATES, *_SALINITY, "site")
_ZONE_NAMES = {
    "low": ("low", "<10", "0-10"),
    "mid": ("mid", "medium", "middle", "intermediate", "10-20"),
    "high": ("high", ">20"),
}
_SHARE_WORDS = ("share", "fraction", "percent", "pct", "proportion", "salinity", "zone", *SALINITY_UNITS)
SHARE_HEADINGS = ("year", "month", "date", "habitat", "zone", *ZONES)
_HABITAT_NAMES = dict.fromkeys(("marshcomplex", "marsh", "mc"), HABITATS[0]) | dict.fromkeys(
    ("shallowwater", "shallowopenwater", "openwater", "water", "shallow", "sow", "sw"), HABITATS[1]
)


def _site_in_name(path: Path) -> str:
    """'txblend-Boli.csv', 'BOLI_salinity.csv' and 'BOLI_salinity_2019 (1).csv' are all BOLI."""
    stem = re.sub(
        r"\(\d+\)|(?<![a-z0-9])(txblend|twdb|seawater|salinity|daily|copy|(19|20)\d\d)(?![a-z0-9])",
        " ",
        path.stem.lower(),
    )
    return "_".join(re.findall(r"[^\W_]+", stem)).upper() or path.stem.upper()


def site_series(table: Table, kind: Kind) -> Reading:
    """One file's daily means: date, site, salinity."""
    if not table.names and table.width == 2:
        table.names = ["date", "salinity"]
    column = table.require(*_SALINITY, units=SALINITY_UNITS)
    if (
        column.name.lower() == "value"
        and re.search("temperature", table.title + table.path.name, re.IGNORECASE)
        and "salinity" not in (table.title + table.path.name).lower()
    ):
        raise table.error("holds temperature, not salinity. Download the seawater_salinity series.")
    for unit in (column.unit, table.facts.units or ""):
        if re.search(r"[mu]s\W*cm|mg\W*l|ppm", unit.lower()):
            raise table.error(f"is in {unit}, not salinity. Convert it to psu.")
    values = table.numbers(column, missing=(-99.0, -99.9, -9.99))
    impossible = (values < 0) | (values > HIGHEST_SALINITY)
    if impossible.sum() > max(1, len(values) / 20):
        table.refuse(
            impossible,
            column,
            f"is no salinity, which runs from 0 to {HIGHEST_SALINITY:g} psu. Check the column.",
        )
    if impossible.any():
        table.notes.append(
            f"{impossible.sum():,} impossible salinities are left out (line {impossible.idxmax()})"
        )
    site = table.find("site", "station")
    sites = table.facts.site or (table.text(site) if site else _site_in_name(table.path))
    date = table.require(*_DATES, units=clocks.ZONE_WORDS)
    time = table.find("time", units=clocks.ZONE_WORDS) if key(date.name) == "date" else None
    found = pd.DataFrame(
        {"date": table.dates(date, time), "site": sites, "salinity": values.mask(impossible)}
    ).dropna()
    if found.empty:
        raise table.error("has no salinities, only empty cells. Remove it, or get it again.")
    days = found.assign(date=found["date"].dt.normalize(), site=found["site"].str.upper())
    if len(days.drop_duplicates(["date", "site"])) < len(found.drop_duplicates(["date", "site"])):
        days["salinity"] = days.groupby(["date", "site"])["salinity"].transform("mean")
        days = days.drop_duplicates(["date", "site"])
        table.notes.append("readings are averaged by day")
    return table.reading(days, kind)


def merge_series(parts: list[tuple[Path, Reading]]) -> Reading:
    """Several files' daily salinities as one table, by site and then date."""
    return merge(parts, ["site", "date"], ["salinity"], 0.06)


def _read_series(paths: list[Path], overrides: Facts | None, kind: Kind) -> Reading:
    return merge_series(
        [(path, site_series(read_table(path, SERIES_HEADINGS, overrides), kind)) for path in paths]
    )


def read_txblend_sites(paths: Paths, overrides: Facts | None = None) -> Reading:
    """TxBLEND's daily series: date, site, salinity. The site is in capitals: txblend-Boli.csv is BOLI."""
    return _read_series(as_paths(paths, "TxBLEND site"), overrides, "modelled")


def read_twdb_sondes(paths: Paths, overrides: Facts | None = None) -> Reading:
    """Daily means from the Texas Water Development Board's sondes: date, site, salinity."""
    return _read_series(as_paths(paths, "TWDB sonde"), overrides, "observed")


def _shares_by_zone(table: Table, keys: pd.DataFrame) -> pd.DataFrame:
    """The shares as a column for each zone, whether the file has that or a row for each."""
    zone = table.find("zone", "salinity zone")
    if zone is None:
        columns = {name: table.require(*_ZONE_NAMES[name], units=_SHARE_WORDS) for name in ZONES}
        return keys.assign(
            **{name: table.numbers(each, 0, 100, True, suffix="%") for name, each in columns.items()}
        )
    known = {key(spelling): name for name, spellings in _ZONE_NAMES.items() for spelling in spellings}
    zones = table.text(zone).map(key).map(known)
    table.refuse(zones.isna(), zone, "is not a salinity zone. Write low, mid or high.")
    table.refuse(
        keys.assign(zone=zones).duplicated(), zone, "comes twice for one month and habitat. Remove one."
    )
    shares = table.numbers(table.require(*_SHARE_WORDS[:5]), 0, 100, True, suffix="%")
    wide = pd.DataFrame({name: shares.where(zones == name, 0.0) for name in ZONES})
    return keys.join(wide.groupby([keys[name] for name in keys]).transform("sum"))[~keys.duplicated()]


def zone_shares(table: Table) -> Reading:
    """One file's zone shares."""
    if table.find("year") or not (date := table.find("date", "month")):
        years, months = table.years(table.require("year")), table.months(table.require("month"))
    else:
        dates = table.dates(date, monthly=True)
        years, months = dates.dt.year, dates.dt.month
    habitat = table.require("habitat", "habitat type")
    habitats = table.text(habitat).map(key).map(_HABITAT_NAMES)
    table.refuse(habitats.isna(), habitat, "is not a habitat. Write marsh complex or shallow water.")
    found = _shares_by_zone(table, pd.DataFrame({"year": years, "month": months, "habitat": habitats}))
    totals = found[ZONES].sum(axis=1)
    whole = 100 if totals.median() > 10 else 1
    if (wrong := (totals / whole - 1).abs() > 0.021).any():
        line = wrong.idxmax()
        raise table.error(f"the three shares add up to {totals[line]:g}, not {whole}. Correct them.", line)
    table.notes.append(f"shares are {'percentages' if whole == 100 else 'fractions'}")
    found[ZONES] = found[ZONES].div(totals, axis=0)
    return table.reading(found, "derived")


def merge_shares(parts: list[tuple[Path, Reading]]) -> Reading:
    """Several files' zone shares as one table."""
    return merge(parts, ["year", "month", "habitat"], ZONES, 0.005, strays=False)


def read_zone_shares(paths: Paths, overrides: Facts | None = None) -> Reading:
    """year, month, habitat (one of HABITATS), and the fractions low, mid and high, which add up to 1."""
    files = as_paths(paths, "zone share")
    return merge_shares([(path, zone_shares(read_table(path, SHARE_HEADINGS, overrides))) for path in files])
