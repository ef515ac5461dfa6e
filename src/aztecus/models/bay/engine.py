"""The tuned engine that the pipeline runs: tables and random numbers for the compiled loops."""

from functools import cache

import numpy as np
from numpy.typing import NDArray

from aztecus.forcing.bay.drivers import Drivers
from aztecus.models.bay import kernels, rates
from aztecus.models.bay.outcome import ALIVE, Outcome
from aztecus.models.bay.parameters import BayParameters
from aztecus.models.physiology import size_effect
from aztecus.streams import stream


@cache
def size_terms(first_mm: float, last_mm: float, coefficient: float, exponent: float) -> NDArray[np.float32]:
    """The size effect as a polynomial in 1 / length, which costs a fraction of a power."""
    inverse = np.polynomial.polyutils.mapdomain(
        np.polynomial.chebyshev.chebpts1(64), (-1, 1), (1 / (1.05 * last_mm), 1 / first_mm)
    )
    exact = size_effect(1 / inverse, coefficient, exponent)
    return np.polynomial.polynomial.polyfit(inverse, exact, kernels.SIZE_TERMS - 1, w=1 / exact).astype(
        np.float32
    )


def _tables(drivers: Drivers, parameters: BayParameters) -> kernels.Season:
    growth, mortality, size = parameters.growth, parameters.mortality, parameters.size
    bit = 2 * (4 * np.arange(3)[:, None] + np.arange(3))
    settling = rates.recruit_shares(drivers.cells, parameters).reshape(-1, 9).cumsum(axis=1)
    return kernels.Season(
        month=drivers.month,
        recruits=drivers.recruits,
        move_below=np.where(drivers.flooded, round(parameters.movement * kernels.MOVE_STEPS), -1).astype(
            np.int32
        ),
        growth_index=rates.growth_index(drivers, growth).astype(np.float32),
        nearest=(rates.nearest_zone(drivers) << bit).sum(axis=(1, 2)).astype(np.uint32),
        settling=settling / settling[:, -1:],
        cells=np.ascontiguousarray(drivers.cells),
        size_terms=size_terms(
            parameters.recruit_mm,
            parameters.emigration_mm,
            size.mortality_coefficient,
            size.mortality_exponent,
        ),
        marsh_mortality=np.float32(mortality.base_per_h * mortality.marsh),
        water_mortality=np.float32(mortality.base_per_h * mortality.water),
        noise_mm_h=np.float32(growth.sd_mm_h / kernels.TRIANGLE_SD if growth.draw == "hourly" else 0),
        recruit_mm=np.float32(parameters.recruit_mm),
        emigration_mm=np.float32(parameters.emigration_mm),
    )


class Engine:
    """One season, ready to be run any number of times."""

    def __init__(self, drivers: Drivers, parameters: BayParameters) -> None:
        self._growth = parameters.growth
        self._season = _tables(drivers, parameters)
        # [month, habitat, cell] Zones in order; 3 pads the habitats that have fewer cells.
        limits = drivers.cells.cumsum(axis=2)
        self._sorted_zones = (np.arange(limits.max())[:, None] >= limits[:, :, None, :]).sum(axis=3)

    def _chance(self, seed: int, year: int, replicate: int) -> kernels.Chance:
        """Each process has its own stream, so a scenario's nth shrimp has the luck of the baseline's."""
        shrimp, days, growth = int(self._season.recruits.sum()), self._season.month.size, self._growth
        base_mm_h = np.full(shrimp, growth.base_mm_h)
        if growth.draw == "once":
            base_mm_h = stream(seed, "growth", year, replicate).normal(
                growth.base_mm_h, growth.sd_mm_h, shrimp
            )
        clock = stream(seed, "clock", year, replicate)
        time_keys = clock.integers(1 << 32, size=25 * days, dtype=np.uint32)
        order = (clock.random(self._sorted_zones.shape) + (self._sorted_zones == 3)).argsort(axis=2)
        return kernels.Chance(
            key=stream(seed, "shrimp", year, replicate).integers(1 << 32, size=shrimp, dtype=np.uint32),
            luck=(1 / (1 - stream(seed, "mortality", year, replicate).random(shrimp))).astype(np.float32),
            base_mm_h=np.maximum(base_mm_h, 0).astype(np.float32),
            hour_key=time_keys[days:],
            day_key=time_keys[:days],
            cell_zone=np.take_along_axis(self._sorted_zones, order, axis=2),
        )

    def run(self, seed: int, year: int, replicate: int, hourly: bool = False) -> Outcome:
        """One replicate. `hourly` takes the census every hour, not every day, and changes no fate."""
        chance = self._chance(seed, year, replicate)
        state, length_mm, counts, length_sum_mm = kernels.run_season(
            self._season, chance, 1 if hourly else 24
        )
        fate = (-state & 3).astype(np.int8)
        return Outcome(
            fate=fate,
            fate_hour=np.where(fate == ALIVE, -1, -state >> 2),
            length_mm=length_mm,
            counts=counts.reshape(-1, 3, 4)[:, :, :3],
            length_sum_mm=length_sum_mm.reshape(-1, 3, 4)[:, :, :3],
        )
