"""A map of 1 m cells, each cell's distance from the marsh edge, and the elevation that follows from it."""

import numpy as np
from numpy.typing import NDArray
from scipy import ndimage

from aztecus.models.marsh.parameters import Texas

WATER, MARSH, OUTSIDE = 0, 1, -1
"""The values of a map. OUTSIDE is upland or unmapped: no habitat, and no edge."""

Map = NDArray[np.int8]
M2_PER_HA = 10_000

FARTHEST_M = 127
"""Cells farther than this from the edge count as this far, so that a distance fits in a byte."""

DISTANCES_M = np.arange(-FARTHEST_M, FARTHEST_M + 1)


def area_ha(cover: Map) -> float:
    return np.count_nonzero(cover != OUTSIDE) / M2_PER_HA


def _distance_to(cells: NDArray[np.bool_]) -> NDArray[np.int8]:
    if not cells.any():
        return np.full(cells.shape, FARTHEST_M, np.int8)
    return np.minimum(np.rint(ndimage.distance_transform_edt(~cells)), FARTHEST_M).astype(np.int8)


def distance_from_edge_m(cover: Map) -> NDArray[np.int8]:
    """Whole metres to the nearest cell of the other kind: positive in marsh, negative in water, 0 outside.

    Marsh edge cells are 1 and water edge cells -1, whether they touch by a side or a corner.
    """
    distance = _distance_to(cover == WATER) - _distance_to(cover == MARSH)
    return np.where(cover == OUTSIDE, 0, distance).astype(np.int8)


def elevation_m(distance_m: NDArray[np.integer], profile: Texas, refuge_m: float) -> NDArray[np.float64]:
    """The marsh elevation profile: 0 at the edge (the foot of any bank), and bottomless in the refuges."""
    distance = np.asarray(distance_m, float)
    rise = -np.expm1(-np.maximum(distance, 0) / profile.slope_scale_m)
    fall = -np.expm1(np.minimum(distance, 0) / profile.slope_scale_m)
    marsh = profile.bank_m * (distance > 0) + (profile.marsh_height_m - profile.bank_m) * rise
    elevation = marsh - profile.water_depth_m * fall
    return np.where(distance < -refuge_m, -np.inf, elevation)


def whole_marsh_flooded(
    level_m: NDArray[np.float64], profile: Texas, submerged_m: float
) -> NDArray[np.bool_]:
    """The hours in which shrimp can reach the highest of the marsh."""
    return level_m - submerged_m >= profile.marsh_height_m
