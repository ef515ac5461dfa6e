"""Kinesis within depth limits (Eqs. 7 and 8), and avoidance of low oxygen.

Table look-ups have loops of their own, because a loop that mixes them with arithmetic does not vectorise.
"""

import numpy as np
from numpy import float32, int32, uint32, uint64

from aztecus.forcing.shelf.settings import NORMOXIC_MG_L
from aztecus.models.compiled import inline, kernel
from aztecus.models.croaker.growth import stage_of
from aztecus.models.croaker.state import LANES, Record
from aztecus.models.croaker.submodels import ADULT, EARLY, WIDER_SEARCH_MM
from aztecus.models.croaker.world import HABITAT_BIT, STEPS_PER_C, STEPS_PER_P, Constants


@inline
def _between(word: uint32, bits: int, share: float32) -> float32:
    mask = uint32((1 << bits) - 1)
    first, second = float32(int32(word & mask)), float32(int32(uint32(word >> uint32(bits)) & mask))
    return first + share * (second - first)


@inline
def temperature_in(word: uint32, share: float32) -> float32:
    return _between(word, 16, share) * float32(1 / STEPS_PER_C)


@inline
def p_value_in(word: uint32, share: float32) -> float32:
    return _between(word, 14, share) * float32(1 / STEPS_PER_P)


@inline
def _open_to(word: uint32, stage: int32) -> bool:
    return bool(uint32(uint32(word) >> uint32((HABITAT_BIT + stage) & 31)) & uint32(1))


@inline
def gaussian(z: float32) -> float32:
    """exp(-z^2 / 2) to within 1e-5, by arithmetic that vectorises."""
    v = min(z * z, float32(64)) * float32(1 / 32)
    root = float32(1) + v * (float32(1) + v * (float32(1 / 2) + v * (float32(1 / 6) + v * float32(1 / 24))))
    root *= root
    root *= root
    root *= root
    return float32(1) / (root * root)


@inline
def put(fish: Record, i: int, cell: int, k: Constants) -> None:
    """Move a fish to the centre of a cell."""
    row = uint32(cell) // uint32(k.columns)
    fish.cell[i] = cell
    fish.x_km[i] = float32(cell - int32(row) * k.columns) + float32(0.5)
    fish.y_km[i] = float32(row) + float32(0.5)


@inline
def sense(fish: Record, i: int, words: np.ndarray, share: float32) -> None:
    """Read the day's temperature and food in a fish's cell."""
    cell = uint32(fish.cell[i])
    fish.temperature_c[i] = temperature_in(words[cell, 0], share)
    fish.p_value[i] = p_value_in(words[cell, 1], share)


@inline
def kinesis(
    fish: Record, work: Record, steps: np.ndarray, at_x: int, at_y: int, today: Record, k: Constants
) -> None:
    """Set each velocity, and note the cell that it leads to."""
    optimum_c, per_sigma = today.optimum_c, float32(1) / today.sigma_c
    width, height, outside = float32(k.columns), float32(k.rows), int32(k.rows * k.columns)
    for i in range(LANES):
        comfort = gaussian((fish.temperature_c[i] - optimum_c) * per_sigma)
        inertia = k.h1 * comfort
        random_km_h = (float32(1) - k.h2 * comfort) * k.km_h_per_mm * fish.length_mm[i]
        fish.x_km_h[i] = fish.x_km_h[i] * inertia + steps[uint64(at_x + i)] * random_km_h
        fish.y_km_h[i] = fish.y_km_h[i] * inertia + steps[uint64(at_y + i)] * random_km_h
        x, y = fish.x_km[i] + fish.x_km_h[i], fish.y_km[i] + fish.y_km_h[i]
        inside = (x >= float32(0)) & (x < width) & (y >= float32(0)) & (y < height)
        cell = int32(int32(y) * k.columns + int32(x))
        work.index[i] = cell if inside else outside


@inline
def swim(fish: Record, work: Record, words: np.ndarray, share: float32, k: Constants) -> None:
    """Make the moves that the depth limits allow. A fish that is blocked stays, and turns round."""
    for i in range(LANES):
        cell = work.index[i]
        work.temperatures[i], work.food[i] = words[cell, 0], words[cell, 1]
    for i in range(LANES):
        free = _open_to(work.food[i], stage_of(fish.peak_g[i], k))
        x, y, x_km_h, y_km_h = fish.x_km[i], fish.y_km[i], fish.x_km_h[i], fish.y_km_h[i]
        here, there = fish.cell[i], int32(work.index[i])
        warmth_here, warmth_there = fish.temperature_c[i], temperature_in(work.temperatures[i], share)
        food_here, food_there = fish.p_value[i], p_value_in(work.food[i], share)
        fish.x_km[i] = x + x_km_h if free else x
        fish.y_km[i] = y + y_km_h if free else y
        fish.x_km_h[i] = x_km_h if free else -x_km_h
        fish.y_km_h[i] = y_km_h if free else -y_km_h
        fish.cell[i] = there if free else here
        fish.temperature_c[i] = warmth_there if free else warmth_here
        fish.p_value[i] = food_there if free else food_here


@inline
def _oxygen_now(mapped_mg_l: float32, onset: float32) -> float32:
    return onset * mapped_mg_l + (float32(1) - onset) * float32(NORMOXIC_MG_L)


@kernel
def search(
    cell: int,
    stage: int,
    reach: int,
    words: np.ndarray,
    oxygen: np.ndarray,
    onset: float32,
    today: Record,
    k: Constants,
) -> int:
    """The tolerable cell nearest the optimal temperature, or failing that the one with most oxygen.

    The answer is 16 (rows north + 8) + (columns east + 8), which fits a byte and is never zero.
    """
    rows, columns = int(k.rows), int(k.columns)
    row, column = divmod(cell, columns)
    best, least_miss_c, most_oxygen = 16 * 8 + 8, np.inf, oxygen[cell]
    for r in range(max(row - reach, 0), min(row + reach + 1, rows)):
        for c in range(max(column - reach, 0), min(column + reach + 1, columns)):
            other = r * columns + c
            if not _open_to(words[other, 1], int32(stage)):
                continue
            way = 16 * (r - row + 8) + (c - column + 8)
            if _oxygen_now(oxygen[other], onset) >= k.avoid_below_mg_l:
                miss_c = abs(temperature_in(words[other, 0], today.share) - today.optimum_c)
                if miss_c < least_miss_c:
                    best, least_miss_c = way, miss_c
            elif least_miss_c == np.inf and oxygen[other] > most_oxygen:
                best, most_oxygen = way, oxygen[other]
    return best


@inline
def avoid(
    fish: Record,
    work: Record,
    words: np.ndarray,
    oxygen: np.ndarray,
    onset: float32,
    settled: bool,
    refuges: np.ndarray,
    today: Record,
    k: Constants,
) -> None:
    """Move fish out of hypoxic cells, and note the oxygen where each one ends up."""
    for i in range(LANES):
        work.oxygen_mg_l[i] = _oxygen_now(oxygen[uint32(fish.cell[i])], onset)
    for i in range(fish.filled):
        if work.oxygen_mg_l[i] >= k.avoid_below_mg_l:
            continue
        cell, stage = int(fish.cell[i]), int(stage_of(fish.peak_g[i], k))
        if stage == EARLY:
            continue
        wider = int(fish.length_mm[i] > WIDER_SEARCH_MM[0]) + int(fish.length_mm[i] > WIDER_SEARCH_MM[1])
        kind = wider + (stage == ADULT)
        way = int(refuges[kind, cell]) if settled else 0
        if way == 0:
            way = search(cell, stage, 2 + wider, words, oxygen, onset, today, k)
            if settled:
                refuges[kind, cell] = way
        refuge = cell + ((way >> 4) - 8) * int(k.columns) + (way & 15) - 8
        put(fish, i, refuge, k)
        fish.x_km_h[i] *= k.velocity_after_avoidance
        fish.y_km_h[i] *= k.velocity_after_avoidance
        sense(fish, i, words, today.share)
        work.oxygen_mg_l[i] = _oxygen_now(oxygen[refuge], onset)
