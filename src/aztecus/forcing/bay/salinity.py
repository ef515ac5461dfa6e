"""Monthly salinity zones for each area, each month from the best source that has it."""

from dataclasses import dataclass, field

import numpy as np
import pandas as pd

from aztecus.errors import InputError
from aztecus.forcing import digest
from aztecus.forcing.about import About, Coverage, spans
from aztecus.forcing.bay.salinity_grid import LEAST_DAYS, Grids, monthly
from aztecus.forcing.bay.seines import read_seines
from aztecus.forcing.bay.zones import MATCHED, PSU, SHARES, Floats, area_weights, matching_limits, zone_row
from aztecus.forcing.season import AREAS, MONTHS, NOMINAL_PSU, ZONE_LIMITS_PSU, ZONES
from aztecus.forcing.sources import Sources
from aztecus.provenance import Input, Kind, weakest
from aztecus.records import folder
from aztecus.records.reading import Reading
from aztecus.records.salinity import txblend
from aztecus.records.salinity.by_format import read_salinity_folder
from aztecus.records.salinity.site_series import read_twdb_sondes, read_txblend_sites

_LEAST_SEINES = 5
_LEAST_OVERLAP_MONTHS = 24
_TXBLEND = ["whole grid", "regressed on sites"]
_ANY_YEARS = range(1900, 2201)


@dataclass
class _Found:
    """Candidates for each month, best first."""

    tables: list[pd.DataFrame] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    errors: dict[str, float] = field(default_factory=dict)

    @property
    def best(self) -> pd.DataFrame:
        candidates = pd.concat(self.tables)
        return candidates[~candidates.index.duplicated()].sort_index()

    def add(self, rows: dict[pd.Period, Floats], method: str, kind: Kind, source: str) -> None:
        rows = {month: row for month, row in rows.items() if month.month <= MONTHS}
        if rows:
            table = pd.DataFrame(list(rows.values()), pd.PeriodIndex(list(rows)), SHARES + PSU)
            self.tables.append(table.assign(method=method, kind=kind, source=source))

    def add_nodes(self, nodes: pd.DataFrame, grids: Grids, method: str, kind: Kind, source: str) -> None:
        rows = [zone_row(psu, grids.weights) for psu in nodes.to_numpy(float)]
        self.add(dict(zip(nodes.index, rows, strict=True)), method, kind, source)


def _add_share_tables(found: _Found, reading: Reading) -> None:
    shares = reading.table.pivot(index=["year", "month"], columns="habitat", values=list(ZONES))
    shares = shares.reindex(columns=[(zone, area) for area in AREAS for zone in ZONES]).dropna()
    rows = {pd.Period(f"{y}-{m}", "M"): np.append(row, NOMINAL_PSU) for (y, m), row in shares.iterrows()}
    found.add(rows, "table of shares", reading.kind, reading.source)
    found.notes += reading.notes


def _add_stations(
    found: _Found, reading: Reading, name: str, grids: Grids | None, seines: Reading | None
) -> None:
    """By regression where whole grids can train one. Otherwise the stations alone stand for the bay."""
    found.notes += reading.notes
    stations = reading.table.pivot(index="date", columns="site", values="salinity")
    training = stations
    if grids and name == "sondes":
        training = grids.at_sondes.loc[:, grids.at_sondes.columns.isin(stations.columns)]
    if not (grids and grids.can_regress_on(training)):
        means = {month: psu.dropna().to_numpy() for month, psu in monthly(stations).iterrows()}
        rows = {month: zone_row(psu, np.full((2, psu.size), 1 / psu.size)) for month, psu in means.items()}
        found.add(rows, f"{name} alone (coarse: no whole grids)", reading.kind, reading.source)
        return
    nodes = grids.regressed(stations[training.columns], training)
    found.add_nodes(nodes, grids, f"regressed on {name}", weakest([reading.kind, "modelled"]), reading.source)
    if name == "sites":
        found.errors |= grids.left_out_errors(stations)
        found.errors |= grids.seine_errors(nodes, seines.table) if seines else {}


def _add_seines(found: _Found, seines: Reading, sources: Sources) -> None:
    """Seines read fresher than TxBLEND, so a change of source would pass for a change in the bay.

    Where the two overlap enough, the seines are put on TxBLEND's scale.
    """
    found.notes += seines.notes
    samples = seines.table.dropna(subset="salinity")
    months = {
        month: (
            taken.salinity.to_numpy(),
            area_weights(taken.lon.to_numpy(), taken.lat.to_numpy(), sources.site.salinity),
        )
        for month, taken in samples.groupby(samples.time_lst.dt.to_period("M"))
        if len(taken) >= _LEAST_SEINES
    }
    rows = {month: zone_row(*sample) for month, sample in months.items()}
    modelled = (
        found.best.loc[lambda best: best.method.isin(_TXBLEND), SHARES] if found.tables else pd.DataFrame()
    )
    modelled = modelled[modelled.index.isin(list(months))]
    if len(modelled) < _LEAST_OVERLAP_MONTHS:
        found.add(rows, "seine samples", seines.kind, seines.source)
        return
    overlap = [months[month] for month in modelled.index]
    limits = matching_limits(overlap, modelled.mean().to_numpy().reshape(2, 3))
    matched = {month: zone_row(*sample, limits) for month, sample in months.items()}
    found.add(matched, MATCHED, weakest([seines.kind, "modelled"]), seines.source)
    found.errors["seine_overlap_months"] = len(modelled)
    for name, each in [("seine", rows), ("matched_seine", matched)]:
        differences = np.array([each[month][: len(SHARES)] for month in modelled.index]) - modelled.to_numpy()
        found.errors[f"{name}_months_rms_share"] = np.sqrt(np.mean(differences**2))
    for area, own in zip(AREAS, limits, strict=True):
        for limit, reading in zip(ZONE_LIMITS_PSU, own, strict=True):
            found.errors[f"seine_reading_for_{limit:.0f}_psu_{area}"] = reading


def _from_records(sources: Sources) -> _Found:
    found, seines, grids = _Found(), read_seines(sources), None
    own = set(sources.salinity())
    tables, runs, sites, sondes = (
        [path for path in listing(sources.records) if path in own]
        for listing in (
            folder.zone_share_files,
            folder.txblend_run_files,
            folder.txblend_site_files,
            folder.twdb_files,
        )
    )
    shares, series = read_salinity_folder(tables) if tables else (None, None)
    if shares:
        _add_share_tables(found, shares)
    if runs:
        grids, about = (
            Grids.read(sources, seines.table if seines else None),
            txblend.describe_grid_salinity(runs),
        )
        found.add_nodes(monthly(grids.daily), grids, "whole grid", about.kind, about.source)
    if sites:
        _add_stations(found, read_txblend_sites(sites), "sites", grids, seines)
    if sondes:
        _add_stations(found, read_twdb_sondes(sondes), "sondes", grids, seines)
    if series:
        _add_stations(found, series, "stations", grids, seines)
    if seines:
        _add_seines(found, seines, sources)
    return found


def _by_month(years: dict[int, list[list[float]]]) -> dict[pd.Period, Floats]:
    return {
        pd.Period(f"{y}-{m + 1}", "M"): np.array(row)
        for y, months in years.items()
        for m, row in enumerate(months)
    }


def _without_records(sources: Sources) -> _Found:
    found = _Found()
    if assumed := sources.site.salinity.assumed:
        months = [[*assumed.marsh_complex, *assumed.shallow_water, *NOMINAL_PSU]] * MONTHS
        found.add(_by_month(dict.fromkeys(_ANY_YEARS, months)), "constant shares", "assumed", "the config")
        return found
    bundled = digest.instead_of_records(
        sources, "salinity", "has no month of salinity from January to August"
    )
    seined = {year: bundled.salinity[year] for year in bundled.salinity_from_seines}
    for years, method in [(seined, MATCHED), (bundled.salinity, "monthly shares")]:
        found.add(_by_month(years), method, "bundled", bundled.credit("salinity"))
    return found


def _filled(months: pd.DataFrame, repeat_typical_year: bool) -> pd.DataFrame:
    """Missing months of a year that has others. The record's last year stays short: it may be in progress."""
    numbers, seasons = SHARES + PSU, []
    for year, known in months.groupby(months.index.year):
        last = known.index.month.max() if year == months.index.year.max() else MONTHS
        season = known.set_axis(known.index.month).reindex(range(1, last + 1))
        season[numbers] = season[numbers].interpolate(limit_direction="both")
        seasons.append(season.fillna({"method": "interpolated"}).ffill().bfill().assign(year=year))
    table = pd.concat(seasons).rename_axis("month").reset_index()
    if repeat_typical_year:
        typical = table.groupby("month", as_index=False)[numbers].mean()
        typical = typical.assign(method="typical year", kind="assumed", source=table.source.iloc[0])
        absent = pd.DataFrame({"year": sorted(set(_ANY_YEARS) - set(table.year))})
        table = pd.concat([table, absent.merge(typical, how="cross")]).sort_values(["year", "month"])
    return table[["year", "month", *numbers, "method", "kind", "source"]].round(4)


def prepare_salinity(sources: Sources) -> tuple[pd.DataFrame, About, dict[str, float]]:
    """A row a month (year, month, SHARES, PSU, method), and the validation errors that could be measured."""
    found = _Found() if sources.site.salinity.assumed else _from_records(sources)
    if not found.tables:
        if sources.salinity() and not sources.site.salinity.assumed:
            raise InputError(
                f"{sources.salinity()[0]}: gives no month from January to August. A month needs {LEAST_DAYS} days "
                "of salinity, or shares for both the marsh complex and shallow water. Add them, or remove the file."
            )
        found = _without_records(sources)
    best = found.best
    table = _filled(best, sources.site.salinity.repeat_typical_year)
    coverage = {
        year: Coverage(
            kind=weakest(season.kind),
            filled_fraction=(season.method == "interpolated").mean(),
            whole=len(season) == MONTHS,
        )
        for year, season in table.groupby("year")
    }
    methods = [
        f"{method}: {spans(set(rows.index.year))}" for method, rows in best.groupby("method", sort=False)
    ]
    if "left_out_rms_psu" in found.errors:
        methods.append(
            f"a whole-grid month left out is predicted to {found.errors['left_out_rms_psu']:.1f} PSU RMS"
        )
    if (table.method == "typical year").any():
        methods.append("other years repeat the mean of these")
    row = Input(
        input="salinity",
        kind=weakest(table.kind),
        source="; ".join(best.source.unique()),
        first=str(best.index[0]),
        last=str(best.index[-1]),
        note="; ".join(methods),
    )
    return table.drop(columns="source"), About(row=row, years=coverage, notes=found.notes), found.errors
