"""Generated maps, which stand in for the paper's orthophotos, and the earthworks of a restoration design."""

import numpy as np
from numpy.typing import NDArray
from scipy import fft

from aztecus.errors import InputError
from aztecus.models.marsh.landscape import (
    M2_PER_HA,
    MARSH,
    OUTSIDE,
    WATER,
    Map,
    area_ha,
    distance_from_edge_m,
)
from aztecus.models.marsh.metrics import edge_m
from aztecus.models.marsh.parameters import GENERATED_MAPS, STAGES, Maps, Strips
from aztecus.streams import stream

_BAY_SHARE = 0.14
"""The radius of the open bay over the side of the map: 70 m of 500, so that every map has a refuge."""

_TERRACE_CLEARANCE_M = 5
"""Terraces stop this far short of the existing marsh, so that they close off no water."""


def _terrain(spectrum: NDArray[np.complex128], size: int, grain_m: float) -> NDArray[np.float64]:
    """A random surface of unit variance (a Matérn field) whose hills are some `grain_m` across."""
    side = spectrum.shape[0]
    wavenumber2 = (2 * np.pi) ** 2 * (fft.fftfreq(side)[:, None] ** 2 + fft.rfftfreq(side) ** 2)
    surface = fft.irfft2(spectrum * (1 + wavenumber2 * grain_m**2) ** -1.5, (side, side))[:size, :size]
    return (surface - surface.mean()) / surface.std()


def nearest_map(size_m: int, marsh_percent: float, edge_m_ha: float, rng: np.random.Generator) -> Map:
    """The highest cells of a random surface that dips to a bay, with the grain that gives the wanted edge."""
    side = fft.next_fast_len(int(1.2 * size_m), real=True)  # cropped, so that opposite borders differ
    broad, fine = (fft.rfft2(rng.standard_normal((side, side))) for _ in range(2))
    row, column = np.indices((size_m, size_m)) / size_m
    from_bay = np.hypot(row - 1, column - rng.uniform(0.2, 0.8)) / _BAY_SHARE
    base = 0.5 * _terrain(broad, size_m, size_m / 20) - 6 * np.exp(-0.5 * from_bay**2)
    base[from_bay < 1] = -1e3
    wanted_m = edge_m_ha * size_m**2 / M2_PER_HA
    finest, coarsest = 0.3, float(size_m)
    for _ in range(14):
        grain_m = np.sqrt(finest * coarsest)
        surface = base + _terrain(fine, size_m, grain_m)
        cover = (surface > np.percentile(surface, 100 - marsh_percent)).astype(np.int8)
        finest, coarsest = (grain_m, coarsest) if edge_m(cover) > wanted_m else (finest, grain_m)
    return cover


def generate_map(size_m: int, marsh_percent: float, edge_m_ha: float, rng: np.random.Generator) -> Map:
    """The nearest map, if it is near enough."""
    cover = nearest_map(size_m, marsh_percent, edge_m_ha, rng)
    found_m_ha = edge_m(cover) / area_ha(cover)
    if abs(found_m_ha / edge_m_ha - 1) > 0.05:
        raise InputError(
            f"marsh.maps: no map of {size_m} m with {marsh_percent:g}% marsh and {edge_m_ha:g} m/ha of "
            f"edge could be generated. The nearest has {found_m_ha:.0f} m/ha: ask "
            "for about that, or for a larger size_m."
        )
    return cover


def generated_map(name: str, maps: Maps, seed: int) -> Map:
    """One of the eight maps, by a name such as TX_fine."""
    location, stage = name.split("_")
    percent, edge = {
        "TX": (maps.texas_marsh_percent, maps.texas_edge_m_ha),
        "LA": (maps.louisiana_marsh_percent, maps.louisiana_edge_m_ha),
    }[location]
    rng = stream(seed, "marsh map", GENERATED_MAPS.index(name))
    return generate_map(maps.size_m, percent[STAGES.index(stage)], edge[STAGES.index(stage)], rng)


def _on_strips(cover: Map, strips: Strips) -> NDArray[np.bool_]:
    first = (strips.spacing_m - strips.width_m) // 2
    return ((np.arange(cover.shape[1]) - first) % strips.spacing_m < strips.width_m) & (cover != OUTSIDE)


def add_terraces(cover: Map, strips: Strips) -> Map:
    open_water = distance_from_edge_m(cover) < -_TERRACE_CLEARANCE_M
    return np.where(_on_strips(cover, strips) & open_water, MARSH, cover).astype(np.int8)


def add_creeks(cover: Map, strips: Strips) -> Map:
    return np.where(_on_strips(cover, strips), WATER, cover).astype(np.int8)
