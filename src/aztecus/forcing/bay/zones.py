"""Salinity at points, as the share of each area in each zone."""

from dataclasses import dataclass
from typing import Self

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from aztecus.forcing.season import AREAS, NOMINAL_PSU, ZONE_LIMITS_PSU, ZONES
from aztecus.site import Salinity

Floats = NDArray[np.float64]

SHARES = [f"{area}_{zone}" for area in AREAS for zone in ZONES]
PSU = [f"{zone}_psu" for zone in ZONES]
ON_TXBLEND = "matched to TxBLEND"
"""Ends the method of a month whose shares come from `matching_limits`."""
MATCHED = f"seine samples {ON_TXBLEND}"

_RIDGE_PSU2 = 1.0
"""Keeps the regression steady, since a bay's stations rise and fall together."""


def area_weights(lon: Floats, lat: Floats, salinity: Salinity) -> Floats:
    """[area, point] Each point stands for as much shallow water as the next, and for its region's marsh."""
    regions, marsh, rest = salinity.regions, np.zeros(lon.size), np.ones(lon.size, bool)
    for region in regions.values():
        (west, south), (east, north) = region.south_west, region.north_east
        inside = rest & (lon >= west) & (lon <= east) & (lat >= south) & (lat <= north)
        marsh[inside] = region.marsh_share / max(inside.sum(), 1)
        rest &= ~inside
    marsh[rest] = max(1 - sum(region.marsh_share for region in regions.values()), 0) / max(rest.sum(), 1)
    weights = np.stack([marsh if marsh.any() else np.ones(lon.size), np.ones(lon.size)])
    weights /= weights.sum(axis=1, keepdims=True)
    weights[0] += salinity.marsh_spread * (weights[1] - weights[0])
    return weights


def zone_row(psu: Floats, weights: Floats, limits: Floats | None = None) -> Floats:
    """SHARES and PSU, from salinity at points and their `area_weights`. `limits` is from `matching_limits`."""
    zone = np.digitize(psu, ZONE_LIMITS_PSU, right=True)
    shares = np.array([np.bincount(zone, weight, 3) for weight in weights])
    total = shares.sum(axis=0)
    mean = np.divide(
        np.bincount(zone, weights.sum(axis=0) * psu, 3), total, out=np.array(NOMINAL_PSU), where=total > 0
    )
    if limits is not None:
        zones = [np.digitize(psu, own, right=True) for own in limits]
        shares = np.array([np.bincount(each, weight, 3) for each, weight in zip(zones, weights, strict=True)])
    return np.concatenate([shares.ravel(), mean])


def matching_limits(months: list[tuple[Floats, Floats]], shares: Floats) -> Floats:
    """[area, 2] The readings to divide samples at, so that their mean shares are another source's.

    `months` has each month's salinities and `area_weights`, and `shares` is that source's mean [area, zone].
    """
    psu, weights = (np.concatenate(part, axis=-1) for part in zip(*months, strict=True))
    readings, which = np.unique(psu, return_inverse=True)
    cuts = np.append(-1.0, readings)
    limits = []
    for weight, wanted in zip(weights, shares.cumsum(axis=1)[:, :2], strict=True):
        below = np.append(0.0, np.bincount(which, weight).cumsum() / len(months))
        limits.append(cuts[np.abs(below - wanted[:, None]).argmin(axis=1)])
    return np.array(limits)


@dataclass(frozen=True)
class NodeRegression:
    """Salinity at many nodes from that at a few stations."""

    station_mean: Floats
    node_mean: Floats
    slopes: Floats

    @classmethod
    def fit(cls, stations: Floats, nodes: Floats) -> Self:
        """From the same days of each: [day, station] and [day, node]."""
        centred = stations - stations.mean(axis=0)
        normal = centred.T @ centred + _RIDGE_PSU2 * len(stations) * np.eye(stations.shape[1])
        return cls(stations.mean(axis=0), nodes.mean(axis=0), np.linalg.solve(normal, centred.T @ nodes))

    def predict(self, stations: Floats) -> Floats:
        return np.maximum(self.node_mean + (stations - self.station_mean) @ self.slopes, 0)


def predict_months(stations: pd.DataFrame, training: pd.DataFrame, nodes: pd.DataFrame) -> pd.DataFrame:
    """[month, node] From monthly `stations`, by a regression on whichever of them a month has.

    `training` and `nodes` are daily, with the same index.
    """
    parts = []
    for present, months in stations.groupby(stations.notna().apply(tuple, axis=1)):
        names = stations.columns[list(present)]
        days = training[names].notna().all(axis=1)
        if len(names) and days.any():
            model = NodeRegression.fit(training.loc[days, names].to_numpy(), nodes[days].to_numpy(float))
            parts.append(pd.DataFrame(model.predict(months[names].to_numpy()), months.index, nodes.columns))
    return (
        pd.concat(parts).sort_index()
        if parts
        else pd.DataFrame(index=stations.index[:0], columns=nodes.columns)
    )
