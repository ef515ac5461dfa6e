"""The compiled loops of the engine. docs/model.md says why each shortcut leaves the distribution alone.

The living are kept at the front of a few 32-bit arrays. A living shrimp's `state` is 4 x habitat + zone.
Once it dies or emigrates, `state` is negative and records how and when, until the day's end removes it.
"""

from typing import Any, NamedTuple

import numpy as np
from numpy import float32, int32, uint32
from numpy.typing import NDArray

from aztecus.forcing.season import EDGE, MARSH, OPEN
from aztecus.models.bay.outcome import DEAD, EMIGRATED
from aztecus.models.compiled import inline, kernel
from aztecus.models.random import mix, uniform

Array = NDArray[Any]

BLOCK = 1024
"""Shrimp that go through a day together, few enough to stay in the processor's nearest cache."""
LANES = 16
"""Blocks are padded with the dead to a multiple of this: a part-filled vector costs more than a full one."""
SIZE_TERMS = 7
MOVE_STEPS = 1 << 16
TRIANGLE_SD = float(np.sqrt(2 * (256**2 - 1) / 12))
"""Of the sum of two random bytes."""


class Season(NamedTuple):
    """The tables that all replicates share."""

    month: Array  # [day]
    recruits: Array  # [day]
    move_below: Array  # [hour] a shrimp is in the marsh if 16 random bits are below this; -1 while it is dry
    growth_index: Array  # [hour, habitat, zone]
    nearest: Array  # [month] the nearest-salinity table, two bits for each state
    settling: Array  # [month, 3 x habitat + zone] cumulative shares of recruits
    cells: Array  # [month, habitat, zone]
    size_terms: Array  # the size effect as a polynomial in 1 / length, constant first
    marsh_mortality: float32
    water_mortality: float32
    noise_mm_h: float32  # base growth for each unit of the two random bytes
    recruit_mm: float32
    emigration_mm: float32


class Chance(NamedTuple):
    """One replicate's random numbers."""

    key: Array  # [shrimp]
    luck: Array  # [shrimp] 1 / uniform: it dies when its chance of having survived, times this, falls below 1
    base_mm_h: Array  # [shrimp]
    hour_key: Array  # [hour]
    day_key: Array  # [day] for choosing cells
    cell_zone: Array  # [month, habitat, cell]


@inline
def _of_zone(zone: Any, rates: Any) -> Any:
    """rates[zone] as two selections, which vectorise where a look-up would not."""
    low, mid, high = rates
    return low if zone == 0 else (mid if zone == 1 else high)


@inline
def _zone_rates(table: Array, hour: int, habitat: int) -> Any:
    return table[hour, habitat, 0], table[hour, habitat, 1], table[hour, habitat, 2]


@kernel
def _live_hours(
    season: Season,
    hour_key: Array,
    hours: range,
    state: Array,
    length: Array,
    luck: Array,
    base: Array,
    key: Array,
) -> None:
    """Movement, mortality, emigration and growth (3.3.6-3.3.9). No branch depends on the shrimp."""
    c0, c1, c2, c3, c4, c5, c6 = season.size_terms
    marsh_mortality, water_mortality = season.marsh_mortality, season.water_mortality
    noise_mm_h, emigration_mm = season.noise_mm_h, season.emigration_mm
    for hour in hours:
        nearest, move_below, salt = (
            season.nearest[season.month[hour // 24]],
            season.move_below[hour],
            hour_key[hour],
        )
        marsh_rates = _zone_rates(season.growth_index, hour, MARSH)
        edge_rates = _zone_rates(season.growth_index, hour, EDGE)
        open_rates = _zone_rates(season.growth_index, hour, OPEN)
        died, left = int32(-(4 * hour + DEAD)), int32(-(4 * hour + EMIGRATED))
        for i in range(state.size):
            before, size_mm = state[i], length[i]
            word = mix(uint32(key[i] ^ salt))

            in_open = before >= 4 * OPEN
            in_marsh = (int32(word & uint32(MOVE_STEPS - 1)) < move_below) & (not in_open)
            habitat = uint32(4 * OPEN if in_open else (4 * MARSH if in_marsh else 4 * EDGE))
            zone = uint32(uint32(nearest >> uint32(2 * (habitat | uint32(before & 3)))) & uint32(3))

            x = float32(1.0) / size_mm
            size_effect = c0 + x * (c1 + x * (c2 + x * (c3 + x * (c4 + x * (c5 + x * c6)))))
            remaining = luck[i] - luck[i] * size_effect * (marsh_mortality if in_marsh else water_mortality)
            luck[i] = remaining

            after = left if size_mm >= emigration_mm else int32(habitat | zone)
            after = died if remaining < float32(1.0) else after
            after = before if before < 0 else after
            state[i] = after

            triangle = int32(int32(word >> uint32(24)) + int32((word >> uint32(16)) & uint32(255)) - 255)
            in_water = _of_zone(zone, open_rates) if in_open else _of_zone(zone, edge_rates)
            index = _of_zone(zone, marsh_rates) if in_marsh else in_water
            growth_mm = (base[i] + noise_mm_h * float32(triangle)) * index
            length[i] = size_mm + (growth_mm if after >= 0 else float32(0.0))


@inline
def _any_cell(cell_zone: Array, cells: Array, zone: int, word: uint32) -> int:
    """One of a habitat's cells in that zone, each as likely as the next."""
    skip = int(uniform(word) * np.float64(cells[zone]))
    for cell in range(cell_zone.size):
        if cell_zone[cell] == zone:
            if skip == 0:
                return cell
            skip -= 1
    return -1


@kernel
def _update_salinity_zones(
    season: Season, chance: Chance, day: int, who: Array, state: Array, cell: Array
) -> None:
    """3.3.1. The one moment when a shrimp's cell matters, so the only time that movers are given one."""
    old, new = season.month[day - 1], season.month[day]
    first_hour = 24 * np.searchsorted(season.month, old)
    has_flooded = season.move_below[max(first_hour - 1, 0) : 24 * day].max() >= 0
    for i in range(state.size):
        habitat, zone, shrimp = state[i] >> 2, state[i] & 3, who[i]
        if cell[shrimp] < 0 or (has_flooded and habitat != OPEN):
            word = mix(mix(chance.key[shrimp] ^ chance.day_key[day]))
            cell[shrimp] = _any_cell(chance.cell_zone[old, habitat], season.cells[old, habitat], zone, word)
        state[i] = 4 * habitat + chance.cell_zone[new, habitat, cell[shrimp]]


@inline
def _settle(season: Season, month: int, word: uint32) -> int:
    """3.3.2. A recruit's first state."""
    draw, place = uniform(word), 0
    while draw > season.settling[month, place]:
        place += 1
    habitat = place // 3
    return 4 * habitat + ((season.nearest[month] >> 2 * (4 * habitat + place % 3)) & 3)


@kernel
def run_season(season: Season, chance: Chance, census_hours: int) -> tuple[Array, Array, Array, Array]:
    """Each shrimp's last state and length, and the census: counts and summed length."""
    total, censuses = chance.key.size, 24 * season.month.size // census_hours
    room = total + LANES
    who, state, key = np.zeros(room, int32), np.full(room, -1, int32), np.zeros(room, uint32)
    length, luck, base = np.ones(room, float32), np.zeros(room, float32), np.zeros(room, float32)
    last_state, last_length, cell = (
        np.zeros(total, int32),
        np.empty(total, float32),
        np.full(total, -1, int32),
    )
    counts, length_sum = np.zeros((censuses, 12), int32), np.zeros((censuses, 12))
    living = arrived = 0
    for day, month in enumerate(season.month):
        if day > 0 and month != season.month[day - 1]:
            _update_salinity_zones(season, chance, day, who[:living], state[:living], cell)
        for shrimp in range(arrived, arrived + season.recruits[day]):
            who[living], key[living], length[living] = shrimp, chance.key[shrimp], season.recruit_mm
            luck[living], base[living] = chance.luck[shrimp], chance.base_mm_h[shrimp]
            state[living] = _settle(season, month, mix(chance.key[shrimp] ^ chance.day_key[day]))
            living += 1
        arrived += season.recruits[day]

        for start in range(0, living, BLOCK):
            part = slice(start, min(start + BLOCK, living + -living % LANES))
            for hour in range(24 * day, 24 * day + 24, census_hours):
                hours, census = range(hour, hour + census_hours), hour // census_hours
                _live_hours(
                    season,
                    chance.hour_key,
                    hours,
                    state[part],
                    length[part],
                    luck[part],
                    base[part],
                    key[part],
                )
                for i in range(part.start, part.stop):
                    if state[i] >= 0:
                        counts[census, state[i]] += 1
                        length_sum[census, state[i]] += length[i]

        for i in range(living - 1, -1, -1):
            if state[i] < 0:
                last_state[who[i]], last_length[who[i]] = state[i], length[i]
                living -= 1
                who[i], state[i], key[i] = who[living], state[living], key[living]
                length[i], luck[i], base[i] = length[living], luck[living], base[living]
                state[living], luck[living] = -1, 0.0
    for i in range(living):
        last_length[who[i]] = length[i]
    return last_state, last_length, counts, length_sum
