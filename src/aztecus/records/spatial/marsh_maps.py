"""Reads a classified map, from a GeoTIFF or an ESRI ASCII grid, as marsh and water on cells of 1 m."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from aztecus.errors import InputError
from aztecus.records.spatial.rasters import Raster, read_raster

LARGEST_M2 = 9_000_000
COARSEST_CELL_M = 30
_FINEST_CELL_M = 0.02
"""Smaller than any survey's cell, and larger than any cell given in degrees."""


@dataclass(frozen=True)
class ClassifiedMap:
    """Cells of 1 m, north at the top. A cell that is neither marsh nor water is no habitat."""

    marsh: NDArray[np.bool_]
    water: NDArray[np.bool_]
    notes: list[str]


def _cell_size_m(path: Path, raster: Raster, given_m: float | None) -> tuple[float, float]:
    cure = "Reproject the map to UTM, or give the design a cell_size_m."
    if given_m is None and raster.fault:
        raise InputError(f"{path}: {raster.fault}. {cure}")
    height_m, width_m = raster.cell_m if given_m is None else (given_m, given_m)
    if not (height_m >= _FINEST_CELL_M and width_m >= _FINEST_CELL_M):
        raise InputError(f"{path}: its cell size, {width_m:g}, is too small to be metres. {cure}")
    if max(height_m, width_m) > COARSEST_CELL_M:
        raise InputError(
            f"{path}: its cells are {max(height_m, width_m):g} m, and cells over {COARSEST_CELL_M} m "
            "cannot show the marsh edge. Use a finer map."
        )
    return height_m, width_m


def _check_classes(path: Path, values: NDArray[np.floating], known: Sequence[int]) -> None:
    strange = ~np.isin(values, known) & ~np.isnan(values)
    if not strange.any():
        return
    row, column = np.unravel_index(strange.argmax(), values.shape)
    found = np.unique(values[strange])
    listed = ", ".join(f"{value:g}" for value in found[:8]) + (", ..." if found.size > 8 else "")
    cure = (
        "Classify it into marsh and water first"
        if found.size > 50 or (found % 1).any()
        else "List each class in the design's marsh_values, water_values or outside_values"
    )
    raise InputError(
        f"{path}: holds values with no stated meaning ({listed}), first at row {row + 1}, "
        f"column {column + 1}. {cure}."
    )


def read_map(
    path: Path | str,
    marsh_values: Sequence[int] = (1,),
    water_values: Sequence[int] = (0,),
    outside_values: Sequence[int] = (),
    cell_size_m: float | None = None,
) -> ClassifiedMap:
    """Every value in the file must be listed or be its no-data value. Other cell sizes are resampled."""
    path = Path(path)
    raster = read_raster(path)
    cell_m = _cell_size_m(path, raster, cell_size_m)
    size_m = [
        max(1, round(cells * metres)) for cells, metres in zip(raster.values.shape, cell_m, strict=True)
    ]
    if size_m[0] * size_m[1] > LARGEST_M2:
        raise InputError(
            f"{path}: covers {size_m[1]:,} x {size_m[0]:,} m, and the limit is {LARGEST_M2 // 10_000} ha. "
            "Clip it to the project's area."
        )
    _check_classes(path, raster.values, [*marsh_values, *water_values, *outside_values])

    notes = raster.notes.copy() if cell_size_m is None else []
    if not np.allclose(cell_m, 1, atol=0.001):
        lost = "; edge finer than that is missed" if max(cell_m) > 1 else ""
        notes.append(f"cells of {cell_m[1]:.3g} m were resampled to 1 m{lost}")
    nearest = [
        np.minimum((np.arange(size) + 0.5) / metres, cells - 1).astype(int)
        for size, metres, cells in zip(size_m, cell_m, raster.values.shape, strict=True)
    ]
    values = raster.values[np.ix_(*nearest)]
    marsh, water = np.isin(values, marsh_values), np.isin(values, water_values)
    if raster.no_data in (*marsh_values, *water_values):
        raise InputError(
            f"{path}: its no-data value, {raster.no_data:g}, is also listed as marsh or water, so those "
            "cells cannot be told from unmapped ones. Save it with another no-data value, or with none."
        )
    if not water.any():
        raise InputError(
            f"{path}: has no water (classes {list(water_values)}), so no shrimp can reach it. Check the "
            "design's water_values."
        )
    return ClassifiedMap(marsh, water, notes)


def write_ascii_grid(values: NDArray[np.integer], path: Path, no_data: int = -1) -> None:
    """Write cells of 1 m in a form that `read_map` and any GIS can open."""
    rows, columns = values.shape
    header = f"ncols {columns}\nnrows {rows}\nxllcorner 0\nyllcorner 0\ncellsize 1\nNODATA_value {no_data}"
    np.savetxt(path, values, fmt="%d", header=header, comments="")
