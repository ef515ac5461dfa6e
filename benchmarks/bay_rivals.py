"""The bay model written in two ordinary ways, for benchmarks/bay.py to time the engine against."""

import mesa
import numba
import numpy as np
from mesa.discrete_space import CellAgent, OrthogonalMooreGrid

from aztecus.forcing.bay.drivers import Drivers
from aztecus.forcing.season import EDGE, MARSH, OPEN
from aztecus.models.bay import rates
from aztecus.models.bay.parameters import BayParameters


@numba.njit
def _scalar_loop(month, recruits, flooded, index, nearest, settling, zone_shares, numbers, seed):
    movement, base, sd, in_marsh, in_water, coefficient, exponent, recruit_mm, emigration_mm = numbers
    rng = np.random
    rng.seed(seed)
    total = recruits.sum()
    habitat, zone, length = np.zeros(total, np.int64), np.zeros(total, np.int64), np.zeros(total)
    living = emigrants = shrimp_hours = 0
    for hour in range(flooded.size):
        day, m = hour // 24, month[hour // 24]
        if hour % 24 == 0:
            if day > 0 and m != month[day - 1]:
                for i in range(living):
                    zone[i] = min(np.searchsorted(zone_shares[m, habitat[i]], rng.random()), 2)
            for _ in range(recruits[day]):
                place = min(np.searchsorted(settling[m], rng.random()), 8)
                habitat[living], zone[living], length[living] = place // 3, place % 3, recruit_mm
                living += 1
        shrimp_hours += living
        for i in range(living - 1, -1, -1):
            if habitat[i] != OPEN:
                habitat[i] = MARSH if flooded[hour] and rng.random() < movement else EDGE
                zone[i] = nearest[m, habitat[i], zone[i]]
            risk = (in_marsh if habitat[i] == MARSH else in_water) * coefficient * length[i] ** exponent
            dies = rng.random() < risk
            if dies or length[i] >= emigration_mm:
                emigrants += not dies
                living -= 1
                habitat[i], zone[i], length[i] = habitat[living], zone[living], length[living]
            else:
                length[i] += rng.normal(base, sd) * index[hour, habitat[i], zone[i]]
    return emigrants, shrimp_hours


def scalar_numba(drivers: Drivers, p: BayParameters, seed: int) -> tuple[int, int]:
    """Emigrants and shrimp-hours from a plain compiled loop over the living."""
    mortality = p.mortality.base_per_h * np.array([p.mortality.marsh, p.mortality.water])
    size = (p.size.mortality_coefficient, p.size.mortality_exponent, p.recruit_mm, p.emigration_mm)
    return _scalar_loop(
        drivers.month,
        drivers.recruits,
        drivers.flooded,
        rates.growth_index(drivers, p.growth),
        rates.nearest_zone(drivers),
        rates.recruit_shares(drivers.cells, p).reshape(-1, 9).cumsum(axis=1),
        drivers.cells.cumsum(axis=2) / drivers.cells.sum(axis=2, keepdims=True),
        np.array([p.movement, p.growth.base_mm_h, p.growth.sd_mm_h, *mortality, *size]),
        seed,
    )


class Shrimp(CellAgent):
    def __init__(self, model: "Bay", cell: object) -> None:
        super().__init__(model)
        self.cell, self.length_mm = cell, model.p.recruit_mm

    def step(self) -> None:
        bay, chance = self.model, self.random
        p = bay.p
        habitat, zone = bay.place[self.cell]
        if habitat == MARSH or (habitat == EDGE and bay.flooded):
            habitat = MARSH if bay.flooded and chance.random() < p.movement else EDGE
            zone = bay.nearest[habitat][zone]
            self.cell = chance.choice(bay.cells_in[habitat, zone])
        size_effect = p.size.mortality_coefficient * self.length_mm**p.size.mortality_exponent
        habitat_effect = p.mortality.marsh if habitat == MARSH else p.mortality.water
        if chance.random() < p.mortality.base_per_h * size_effect * habitat_effect:
            self.remove()
        elif self.length_mm >= p.emigration_mm:
            bay.emigrants += 1
            self.remove()
        else:
            self.length_mm += chance.gauss(p.growth.base_mm_h, p.growth.sd_mm_h) * bay.index[habitat][zone]


class Bay(mesa.Model):
    """The paper's lattice, with its shrimp acting in random order."""

    def __init__(self, drivers: Drivers, parameters: BayParameters, seed: int) -> None:
        super().__init__(seed=seed)
        self.drivers, self.p = drivers, parameters
        self.grid = OrthogonalMooreGrid((25, 4), random=self.random)
        self.growth_index = rates.growth_index(drivers, parameters.growth)
        self.hour = self.emigrants = self.shrimp_hours = 0

    def rezone(self, month: int) -> None:
        cells, self.cells_in = iter(self.grid.all_cells), {}
        for habitat, counts in enumerate(self.drivers.cells[month]):
            own = [next(cells) for _ in range(counts.sum())]
            self.random.shuffle(own)
            self.cells_in |= {(habitat, zone): [own.pop() for _ in range(n)] for zone, n in enumerate(counts)}
        self.place = {cell: place for place, group in self.cells_in.items() for cell in group}
        self.nearest = rates.nearest_zone(self.drivers)[month].tolist()
        self.shares = rates.recruit_shares(self.drivers.cells[month], self.p).ravel()

    def step(self) -> None:
        day, month = self.hour // 24, self.drivers.month[self.hour // 24]
        if self.hour % 24 == 0:
            if day == 0 or month != self.drivers.month[day - 1]:
                self.rezone(month)
            for place in self.random.choices(range(9), self.shares, k=self.drivers.recruits[day]):
                habitat, zone = divmod(place, 3)
                Shrimp(self, self.random.choice(self.cells_in[habitat, self.nearest[habitat][zone]]))
        self.flooded, self.index = (
            bool(self.drivers.flooded[self.hour]),
            self.growth_index[self.hour].tolist(),
        )
        self.shrimp_hours += len(self.agents)
        self.agents.shuffle_do("step")
        self.hour += 1


def in_mesa(drivers: Drivers, parameters: BayParameters, seed: int) -> tuple[int, int]:
    """Emigrants and shrimp-hours from Mesa."""
    bay = Bay(drivers, parameters, seed)
    for _ in drivers.flooded:
        bay.step()
    return bay.emigrants, bay.shrimp_hours
