"""The landscape model's drivers: a year of hourly water levels above the marsh edge, and temperature."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any, Self

import numpy as np
import pandas as pd
from numpy.typing import NDArray
from pydantic import BaseModel

from aztecus.errors import InputError
from aztecus.forcing.tide_gaps import fill_gaps
from aztecus.forcing.weather import TideClimate
from aztecus.provenance import Input, Kind, weakest
from aztecus.records.declared import facts_for
from aztecus.records.folder import gauge_folder, tide_files
from aztecus.records.tide.gauge import read_gauge
from aztecus.records.tide.water_levels import read_tide

DIGEST = Path(__file__).parents[2] / "data" / "marsh" / "tides.json"

SEINE_TEMPERATURE = Input(
    input="water_temperature",
    kind="bundled",
    source="monthly means at Galveston Bay's bag seines (Texas Parks and Wildlife Department)",
    note="Daytime shoreline samples, the same for every year and both locations.",
)
SET_TEMPERATURE = Input(input="water_temperature", kind="assumed", source="marsh.water_temperature_c")
PROFILES = Input(
    input="elevation_profiles",
    kind="assumed",
    source="assumed shapes, with heights fitted to the published flooding",
)

_LEAST_RECORDED_SHARE = 0.5


class Digest(BaseModel, frozen=True):
    """What the package carries of the two gauges, for a run without records."""

    credit: str
    gauges: dict[str, TideClimate]


def model_hours(year: int, count: int, utc_offset_h: int) -> pd.DatetimeIndex:
    """In UTC, from the local midnight that begins the year."""
    return pd.date_range(pd.Timestamp(year, 1, 1) - pd.Timedelta(hours=utc_offset_h), periods=count, freq="h")


def _span(hours: pd.DatetimeIndex) -> dict[str, Any]:
    return {"first": f"{hours[0]:%Y-%m-%d}", "last": f"{hours[-1]:%Y-%m-%d}"}


@dataclass(frozen=True)
class GaugeRecord:
    """A gauge's whole record, whose years may be of different kinds."""

    folder: Path
    table: pd.DataFrame
    """level_m and kind, by time_utc."""
    sources: dict[str, str]
    """By kind."""

    @classmethod
    def read(cls, records: Path, gauge: str, utc_offset_h: int) -> Self | None:
        if not (files := tide_files(records, gauge)):
            return None
        reading, declared = read_tide(files, utc_offset_h=utc_offset_h), list(map(facts_for, files))
        sources = {
            kind: "; ".join(sorted({each.source for each in declared if each.source and each.kind == kind}))
            or reading.source
            for kind in reading.table["kind"].unique()
        }
        return cls(gauge_folder(records, gauge), reading.table.set_index("time_utc"), sources)

    def credit(self, hours: pd.Index) -> tuple[Kind, str]:
        """The kind and the source of these hours alone. A mixture claims its weakest kind."""
        counts = self.table["kind"].reindex(hours).value_counts()
        mixed = len(counts) > 1
        parts = (self.sources[kind] + f" ({count:,} hours {kind})" * mixed for kind, count in counts.items())
        return weakest(counts.index), "; ".join(parts)

    def _recorded_share(self, hours: pd.DatetimeIndex) -> float:
        return float(hours.isin(self.table.index).mean())

    def covers(self, hours: pd.DatetimeIndex) -> bool:
        return self._recorded_share(hours) >= _LEAST_RECORDED_SHARE

    def levels(self, hours: pd.DatetimeIndex, name: str) -> tuple[pd.Series, Input]:
        """With gaps filled."""
        constituents, (kind, source) = read_gauge(self.folder).constituents, self.credit(hours)
        filled = fill_gaps(self.table["level_m"], hours[0], hours[-1], constituents=constituents)
        source, share = f"gauge {self.folder.name}: {source}", 1 - self._recorded_share(hours)
        return filled["level_m"], Input(
            input=name, kind=kind, source=source, filled_fraction=share, **_span(hours)
        )


@cache
def _bundled() -> dict[str, TideClimate]:
    return Digest.model_validate_json(DIGEST.read_bytes()).gauges


def bundled_years(gauge: str) -> list[int]:
    means = _bundled()[gauge].level_m.monthly_mean if gauge in _bundled() else {}
    return [year for year, months in means.items() if None not in months]


def bundled_levels(
    gauge: str, hours: pd.DatetimeIndex, name: str, rng: np.random.Generator
) -> tuple[pd.Series, Input]:
    """Generated weather on the gauge's harmonic tide, around its monthly means in that year."""
    gauges, whole, year = _bundled(), bundled_years(gauge), hours[len(hours) // 2].year
    cure = f"Put its hourly levels for {year} in tide/{gauge}/hourly/ in the records folder"
    if gauge not in gauges:
        raise InputError(f"marsh: gauge {gauge} is not bundled (only {' and '.join(gauges)} are). {cure}.")
    if year not in whole:
        raise InputError(
            f"marsh.year: gauge {gauge} is not bundled for {year}. {cure}, or choose one of "
            f"{', '.join(map(str, whole))}."
        )
    # East of Greenwich the first hours fall in the year before, which may not be bundled.
    levels = gauges[gauge].generate(rng).reindex(hours).bfill().ffill()
    source = f"gauge {gauge}: generated weather around its monthly means and constituents"
    return levels, Input(input=name, kind="bundled", source=source, **_span(hours))


def above_edge_m(levels: pd.Series, mean_level_m: float) -> NDArray[np.float64]:
    """Levels on any datum, as heights above a marsh edge that lies `mean_level_m` below their mean."""
    return (levels - levels.mean()).to_numpy() + mean_level_m


def daily_temperature_c(monthly_c: Sequence[float], count: int) -> NDArray[np.float64]:
    """For each of `count` hours, its day's temperature on a line through the middles of the months."""
    day = np.arange(count) // 24 + 0.5
    return np.interp(day, (np.arange(12) + 0.5) * 365 / 12, monthly_c, period=365)


def level_column(location: str) -> str:
    return f"level_{location.lower()}_m"


def water_levels_m(
    forcing: pd.DataFrame, location: str, lowest_m: float | None, offset_m: float = 0.0
) -> NDArray[np.float64]:
    """The levels that a run sees. The floor comes after the offset, since it prevents stranding."""
    return np.maximum(
        forcing[level_column(location)].to_numpy() + offset_m, -np.inf if lowest_m is None else lowest_m
    )
