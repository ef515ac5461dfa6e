"""Monthly salinity over the TxBLEND grid: as modelled, or regressed on stations, and how good that is."""

from dataclasses import dataclass, replace
from typing import Self

import numpy as np
import pandas as pd
from numpy.typing import NDArray
from scipy.spatial import KDTree

from aztecus.errors import InputError
from aztecus.forcing.bay.zones import SHARES, Floats, area_weights, predict_months, zone_row
from aztecus.forcing.sources import Sources
from aztecus.records import folder
from aztecus.records.salinity import txblend
from aztecus.site import Salinity

LEAST_DAYS = 10
"""For a month's mean."""
_LEAST_TRAINING_MONTHS = 3
_FARTHEST_M = 10_000


def monthly(daily: pd.DataFrame) -> pd.DataFrame:
    by_month = daily.groupby(daily.index.to_period("M"))
    return by_month.mean().where(by_month.count() >= LEAST_DAYS).dropna(how="all")


def _nearest_nodes(grid: txblend.Grid, lon: Floats, lat: Floats) -> NDArray[np.intp]:
    """-1 for a position that is unknown, or not on the grid."""
    nodes, known = np.full(lon.size, -1), (np.abs(lon) <= 180) & (lat >= 0) & (lat <= 84)
    if known.any():
        points = np.column_stack(txblend.to_utm(lon[known], lat[known], grid.utm_zone))
        distance_m, node = KDTree(grid.table[["x_m", "y_m"]]).query(points)
        nodes[known] = np.where(distance_m <= _FARTHEST_M, node, -1)
    return nodes


def _node_weights(places: pd.DataFrame, habitat: NDArray[np.intp], salinity: Salinity) -> Floats:
    """[area, node] For the nodes of `places`. A node counts as often as it is in `habitat`."""
    rows = places.index.get_indexer(habitat)
    weights = area_weights(places.lon.to_numpy()[rows], places.lat.to_numpy()[rows], salinity)
    return np.array([np.bincount(rows, weight, len(places)) for weight in weights])


@dataclass(frozen=True)
class Grids:
    """The whole-grid output, kept only at the nodes that stand for shrimp habitat or for a sonde."""

    daily: pd.DataFrame
    """[day, node]"""
    weights: Floats
    """[area, node]"""
    at_sondes: pd.DataFrame
    """[day, sonde]"""
    seine_nodes: NDArray[np.intp]
    places: pd.DataFrame
    """[node] lon and lat."""
    settings: Salinity

    @classmethod
    def read(cls, sources: Sources, seines: pd.DataFrame | None) -> Self:
        files = folder.txblend_run_files(sources.records)
        if not (grid_file := folder.txblend_grid_files(sources.records)):
            raise InputError(
                f"{files[0]}: needs its grid, {sources.records / 'txblend' / 'input'}. "
                "Add it, or run `snakemake --cores 1 fetch`."
            )
        sondes = sources.site.salinity.sondes
        positions = np.reshape(list(sondes.values()), (-1, 2))
        grid = txblend.read_grid(grid_file[0], positions[0, 0] if sondes else None)
        at_seines = np.empty(0, np.intp)
        if seines is not None:
            at_seines = _nearest_nodes(grid, seines.lon.to_numpy(), seines.lat.to_numpy())
        # The grid has a floor on depth and takes in open Gulf. Seines mark the shallows better than depth does.
        habitat = at_seines[at_seines >= 0]
        if not habitat.size:
            habitat = np.flatnonzero(grid.table.depth_m <= grid.table.depth_m.min())
        nodes = np.unique(habitat)
        places = grid.table[["lon", "lat"]].iloc[nodes].set_axis(nodes)
        sonde_nodes = _nearest_nodes(grid, *positions.T)
        kept = np.concatenate([nodes, sonde_nodes])
        days = {day: psu[kept] for day, psu in txblend.stream_grid_salinity(files, len(grid.table))}
        daily = pd.DataFrame(np.array(list(days.values())), pd.DatetimeIndex(list(days))).sort_index()
        return cls(
            daily=daily.iloc[:, : nodes.size].set_axis(nodes, axis=1),
            weights=_node_weights(places, habitat, sources.site.salinity),
            at_sondes=daily.iloc[:, nodes.size :].set_axis(list(sondes), axis=1).loc[:, sonde_nodes >= 0],
            seine_nodes=at_seines,
            places=places,
            settings=sources.site.salinity,
        )

    def placed_by(self, seines: NDArray[np.bool_]) -> Self:
        """With the habitat marked by only some of the seines, if any of those is on the grid."""
        habitat = self.seine_nodes[seines & (self.seine_nodes >= 0)]
        if not habitat.size:
            return self
        return replace(self, weights=_node_weights(self.places, habitat, self.settings))

    def can_regress_on(self, training: pd.DataFrame) -> bool:
        return len(monthly(training.reindex(self.daily.index))) >= _LEAST_TRAINING_MONTHS

    def regressed(self, stations: pd.DataFrame, training: pd.DataFrame) -> pd.DataFrame:
        """[month, node] From daily `stations`. `training` has the same stations on the whole-grid days."""
        return predict_months(monthly(stations), training.reindex(self.daily.index), self.daily)

    def left_out_errors(self, sites: pd.DataFrame) -> dict[str, float]:
        """Each whole-grid month (24 at most), predicted by a regression that never saw it."""
        truth, stations = monthly(self.daily), monthly(sites)
        months = truth.index.intersection(stations.index)
        psu_errors, share_errors = [], []
        for month in months[:: -(-len(months) // 24)]:
            others = self.daily[self.daily.index.to_period("M") != month]
            for guess in predict_months(
                stations.loc[[month]], sites.reindex(others.index), others
            ).to_numpy():
                actual = truth.loc[month].to_numpy(float)
                psu_errors.append(self.weights[1] @ (guess - actual) ** 2)
                share_errors.append(
                    (zone_row(guess, self.weights) - zone_row(actual, self.weights))[: len(SHARES)]
                )
        return {
            "left_out_months": len(psu_errors),
            "left_out_rms_psu": np.sqrt(np.mean(psu_errors)),
            "left_out_rms_share": np.sqrt(np.mean(np.square(share_errors))),
        }

    def seine_errors(self, nodes: pd.DataFrame, seines: pd.DataFrame) -> dict[str, float]:
        """Monthly salinity at `nodes` against each seine's spot reading, in winter too, which no grid covers."""
        row = nodes.index.get_indexer(seines.time_lst.dt.to_period("M"))
        column = nodes.columns.get_indexer(self.seine_nodes)
        usable = (row >= 0) & (column >= 0) & seines.salinity.notna().to_numpy()
        error = pd.Series(nodes.to_numpy()[row[usable], column[usable]] - seines.salinity[usable])
        winter = seines.time_lst.dt.month[usable] <= 3
        return {
            "seine_samples": len(error),
            "seine_bias_psu": error.mean(),
            "seine_rms_psu": np.sqrt((error**2).mean()),
            "seine_january_march_bias_psu": error[winter].mean(),
            "seine_january_march_rms_psu": np.sqrt((error[winter] ** 2).mean()),
        }
