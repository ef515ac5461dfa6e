"""Puts the shelf's records on the model grid."""

import numpy as np
from scipy import ndimage
from scipy.spatial import cKDTree

from aztecus.errors import InputError
from aztecus.forcing.shelf.grid import EAST, NORTH, SHELF_BREAK_M, SOUTH, WEST, cell_centres, largest_region
from aztecus.records.spatial.shelf import Field, Soundings

_KM_PER_DEGREE = np.array([97.0, 111.0])
_NEAR_SOUNDING_KM = 3.0
_FINE_FLOOR_M, _UNDER_FLOOR_M = 5.0, 4.9
_MOST_FILLED = 0.5


def _positions(field: Field, degrees: np.ndarray | None = None) -> np.ndarray:
    """The fractional row and column in a field of latitudes and longitudes, or else of the model's cells."""
    degrees = np.array(cell_centres()[::-1]) if degrees is None else degrees
    return np.asarray(((degrees.T - field.corner) / field.cell_degrees - 0.5).T)


def nearest(field: Field) -> np.ndarray:
    """The value of the field's cell that each model cell lies in, or NaN outside it."""
    return np.asarray(
        ndimage.map_coordinates(field.values, _positions(field), order=0, mode="grid-constant", cval=np.nan)
    )


def smooth(field: Field, ignored: np.ndarray | bool = False) -> np.ndarray:
    """Bilinear interpolation, after giving cells without a value that of the nearest cell with one."""
    missing = np.isnan(field.values) | ignored
    source = ndimage.distance_transform_edt(missing, return_distances=False, return_indices=True)
    filled = field.values[tuple(source)]
    return np.asarray(ndimage.map_coordinates(filled, _positions(field), order=1, mode="nearest"))


def _refuse_if_elsewhere(field: Field, covered: float) -> None:
    if covered < 1 - _MOST_FILLED:
        raise InputError(
            f"{field.path}: has values for only {covered:.0%} of the shelf ({-WEST} to {-EAST} W, {SOUTH} to "
            f"{NORTH} N). Give a grid that covers it, in degrees with west negative."
        )


def depth_m(coarse: Field, fine: Soundings | None) -> np.ndarray:
    """The fine depths where they reach, and else the coarse. Water cut off from the Gulf becomes land."""
    wet = nearest(coarse) > 0
    _refuse_if_elsewhere(coarse, wet[: len(wet) // 4].mean())
    coarse_m = smooth(coarse, ignored=coarse.values <= 0)
    depth = np.where(wet, coarse_m, 0.0)
    if fine is not None:
        tree = cKDTree(np.column_stack([fine.longitude, fine.latitude]) * _KM_PER_DEGREE)
        centres = np.stack(cell_centres(), axis=-1) * _KM_PER_DEGREE
        distance, index = tree.query(centres, distance_upper_bound=_NEAR_SOUNDING_KM)
        near = np.isfinite(distance)
        fine_m = fine.depth_m[index[near]]
        # The fine grid gives all shallower water as 5 m.
        at_floor = (fine_m > 0) & (fine_m <= _FINE_FLOOR_M + 0.01)
        depth[near] = np.where(at_floor, np.minimum(coarse_m[near], _UNDER_FLOOR_M), fine_m)
    return np.where(largest_region(depth > 0), np.minimum(depth, SHELF_BREAK_M), 0).astype(np.float32)


def _beyond_the_break(field: Field, depth: Field) -> np.ndarray:
    """Which of a field's cells have their centre over water deeper than the shelf."""
    centres = _positions(
        depth, ((np.indices(field.values.shape).T + 0.5) * field.cell_degrees + field.corner).T
    )
    there_m = ndimage.map_coordinates(np.nan_to_num(depth.values), centres, order=1, mode="nearest")
    return np.asarray(there_m > SHELF_BREAK_M)


def monthly(fields: list[Field], water: np.ndarray, depth: Field | None = None) -> tuple[np.ndarray, float]:
    """Twelve months on the grid, and the share of its water that took the value of a neighbour.

    Give `depth` for a field at the bottom. The model's sea floor is flat beyond the shelf break, so the
    values there are taken from the break and not from the cold floor of the Gulf.
    """
    months, filled = [], []
    for field in fields:
        _refuse_if_elsewhere(field, np.isfinite(nearest(field))[water].mean())
        ignored = False if depth is None else _beyond_the_break(field, depth)
        months.append(smooth(field, ignored))
        filled.append(
            np.isnan(nearest(field._replace(values=np.where(ignored, np.nan, field.values))))[water]
        )
    return np.array(months, np.float32), float(np.mean(filled))
