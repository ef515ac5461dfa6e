"""A gauge's levels in the model's year and in the years before it, among which robustness draws choose."""

from collections.abc import Mapping
from pathlib import Path

import pandas as pd

from aztecus.errors import InputError
from aztecus.forcing.marsh import drivers
from aztecus.job import log
from aztecus.models.marsh.parameters import LOCATIONS, Location
from aztecus.models.marsh.relations import HOURS
from aztecus.provenance import Input, weakest
from aztecus.records import folder
from aztecus.streams import stream

YEARS_BACK = 10

Years = Mapping[int, tuple[pd.Series, Input]]


def gauge_years(
    records: Path, inputs: str, location: Location, gauge: str, year: int, utc_offset_h: int, seed: int
) -> Years:
    """`year` and those before it that the gauge has. All are from the records, or all are bundled."""
    name = f"{location}_tide"
    hours = {y: drivers.model_hours(y, HOURS, utc_offset_h) for y in range(year - YEARS_BACK, year + 1)}
    record = drivers.GaugeRecord.read(records, gauge, utc_offset_h) if inputs != "bundled" else None
    if record and record.covers(hours[year]):
        return {y: record.levels(span, name) for y, span in hours.items() if record.covers(span)}
    where = folder.gauge_folder(records, gauge) / "hourly"
    if inputs == "records":
        raise InputError(
            f"{where}: has no water levels for most of {year}. Run `snakemake fetch`, change marsh.year, or "
            "set inputs: auto."
        )
    if record:
        log.warning("marsh: %s has no levels for most of %d, so bundled ones are used.", where, year)
    number, bundled = LOCATIONS.index(location), drivers.bundled_years(gauge)
    wanted = bundled if year in bundled else [year]  # which is refused, with the cure
    return {
        y: drivers.bundled_levels(gauge, span, name, stream(seed, "marsh tide", number))
        for y, span in hours.items()
        if y in wanted
    }


def earlier_input(years: Years, location: str) -> list[Input]:
    """One statement for all the years but the last, if there are any."""
    if not (used := [source for _, source in years.values()][:-1]):
        return []
    return [
        Input(
            input=f"earlier_{location}_tides",
            kind=weakest(each.kind for each in used),
            source="; ".join(dict.fromkeys(each.source for each in used)),
            first=used[0].first,
            last=used[-1].last,
            filled_fraction=sum(each.filled_fraction for each in used) / len(used),
            note="Only for the robustness draws.",
        )
    ]


def _column(location: str, year: int) -> str:
    return f"{location}_{year}"


def tide_table(years: Mapping[Location, Years], mean_level_m: Mapping[Location, float]) -> pd.DataFrame:
    """Hourly levels above the marsh edge, in a column for each location and year."""
    return pd.DataFrame(
        {
            _column(location, year): drivers.above_edge_m(levels, mean_level_m[location]).round(4)
            for location, found in years.items()
            for year, (levels, _) in found.items()
        }
    )


def levels_near(tides: pd.DataFrame, year: int) -> tuple[pd.DataFrame, dict[Location, int]]:
    """Both locations' levels in the nearest year that each has, and those years. The later wins a tie."""
    nearest = {each: _nearest_year(tides, each, year) for each in LOCATIONS}
    levels = {drivers.level_column(each): tides[_column(each, found)] for each, found in nearest.items()}
    return pd.DataFrame(levels), nearest


def _nearest_year(tides: pd.DataFrame, location: str, year: int) -> int:
    years = [int(name.partition("_")[2]) for name in tides if name.startswith(location)]
    return min(years, key=lambda each: (abs(each - year), -each))
