"""Rebuilds the elevations that the paper shows only as a figure, from its two shares of flooded hours."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from aztecus.analysis.published import Published, fitted_targets
from aztecus.errors import InputError
from aztecus.forcing.marsh.drivers import Digest, GaugeRecord, above_edge_m, model_hours
from aztecus.forcing.weather import TideClimate
from aztecus.models.marsh.parameters import MarshSettings
from aztecus.models.marsh.relations import HOURS
from aztecus.records import folder
from aztecus.records.catch.state_surveys import read_tpwd
from aztecus.site import MarshEdge, Site

_DIGEST_YEARS = slice("1996", "2016")
_EDGE_YEARS = slice("1983", "2012")
"""The years for which Leo et al. 2016 place the marsh edge."""


def fit_elevations(
    texas_m: NDArray[np.float64],
    louisiana_m: NDArray[np.float64],
    submerged_m: float,
    targets: Mapping[str, Published],
    texas_percent: float | None = None,
) -> dict[str, dict[str, float]]:
    """Settings that meet the targets. `texas_m` is above the marsh edge; `louisiana_m` is on any datum.

    Two targets cannot fix three heights. The paper has both the water levels and the profile adding to the
    contrast, so each is assumed to make half: Texas water floods the Texas marsh for the mean of the targets,
    unless for `texas_percent` of the hours.
    """
    high, low = targets["flooded_high"].published, targets["flooded_low"].published

    def exceeded_m(level_m: NDArray[np.float64], percent: float) -> float:
        return float(np.percentile(level_m, 100 - percent))

    floods_texas_m = exceeded_m(texas_m, texas_percent or (high + low) / 2)
    return {
        "texas": {"mean_level_m": float(texas_m.mean()), "marsh_height_m": floods_texas_m - submerged_m},
        "louisiana": {
            "mean_level_m": floods_texas_m - exceeded_m(louisiana_m - louisiana_m.mean(), high),
            "marsh_height_m": exceeded_m(texas_m, low) - submerged_m,
        },
    }


def usual_level_m(record: pd.Series, edge: MarshEdge) -> float:
    """Mean water level above the rising marsh edge. The paper's year is unknown, and single years stray."""
    levels = record.loc[_EDGE_YEARS] if len(record.loc[_EDGE_YEARS]) else record
    return float((levels - edge.elevation_m - edge.rise_m_yr * (levels.index.year - edge.year)).mean())


def _digest(records: Mapping[str, GaugeRecord]) -> Digest:
    gauges, credits = {}, []
    for gauge, record in records.items():
        whole = record.table["level_m"]
        kept = whole.loc[_DIGEST_YEARS] if len(whole.loc[_DIGEST_YEARS]) > HOURS else whole
        gauges[gauge] = TideClimate.of(kept)
        credits.append(f"{gauge}: {record.credit(kept.index)[1]}")
    credit = f"Computed by the rule calibrate_marsh from these gauges. {'; '.join(credits)}."
    return Digest(credit=credit, gauges=gauges)


def _gauge(records: Path, gauge: str, year: int, site: Site) -> tuple[pd.Series, GaugeRecord]:
    """The year's levels with gaps filled, and the whole record."""
    record = GaugeRecord.read(records, gauge, site.utc_offset_h)
    hours = model_hours(year, HOURS, site.utc_offset_h)
    if not record or not record.covers(hours):
        where = folder.gauge_folder(records, gauge) / "hourly"
        raise InputError(f"{where}: the calibration needs levels for {year}. Run `snakemake fetch`.")
    return record.levels(hours, gauge)[0], record


def _monthly_temperature_c(records: Path) -> list[float] | None:
    """Means over the bag seines, if there are some in every month."""
    if not (files := folder.tpwd_files(records)):
        return None
    seines = read_tpwd(files).table.query("gear == 'bag_seine'")
    means = seines.groupby(pd.to_datetime(seines["time_local"]).dt.month)["temperature_c"].mean().dropna()
    return means.round(1).tolist() if len(means) == 12 else None


def calibrate(records: Path, settings: MarshSettings, site: Site) -> tuple[dict[str, Any], Digest]:
    """The fitted and estimated settings, nested as in the config, and the digest that the package bundles."""
    if site.gauge != settings.texas.gauge:
        raise InputError(
            f"The calibration takes the Texas marsh edge from the site, but site.gauge is {site.gauge} and "
            f"marsh.texas.gauge is {settings.texas.gauge}. Make them the same."
        )
    gauges = settings.texas.gauge, settings.louisiana.gauge
    levels, whole = zip(*(_gauge(records, each, settings.year, site) for each in gauges), strict=True)
    texas_m = above_edge_m(levels[0], usual_level_m(whole[0].table["level_m"], site.marsh_edge))
    submerged_m = settings.shrimp.movement.submerged_m
    fitted = fit_elevations(texas_m, levels[1].to_numpy(), submerged_m, fitted_targets("roth2008"))
    if fitted["texas"]["marsh_height_m"] <= 0:
        raise InputError(
            "The Texas gauge's water floods the marsh edge too seldom for any profile to give the published "
            "flooding. Check site.marsh_edge against the gauge's station datum."
        )
    values: dict[str, Any] = {}
    for place, heights in fitted.items():
        # The bank keeps its share of the height. A height written without its bank would have none.
        profile = getattr(settings, place)
        heights["bank_m"] = heights["marsh_height_m"] * (profile.bank_m / profile.marsh_height_m)
        values[place] = {name: round(value, 3) for name, value in heights.items()}
    if temperature_c := _monthly_temperature_c(records):
        values["water_temperature_c"] = temperature_c
    return values, _digest(dict(zip(gauges, whole, strict=True)))
