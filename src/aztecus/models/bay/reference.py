"""The bay model as Appendix 1 of Leo et al. 2016 words it: real cells, one shrimp at a time.

It is slow and takes no shortcuts. The tests hold the engine and the expected-value solver to it.
"""

import random
from dataclasses import dataclass

import numpy as np

from aztecus.forcing.bay.drivers import Drivers
from aztecus.forcing.season import EDGE, MARSH, OPEN
from aztecus.models.bay.outcome import ALIVE, DEAD, EMIGRATED, Outcome
from aztecus.models.bay.parameters import BayParameters
from aztecus.models.bay.rates import temperature_salinity_effect


@dataclass(slots=True)
class Cell:
    habitat: int
    zone: int = 0


@dataclass(slots=True)
class Shrimp:
    cell: Cell
    length_mm: float
    base_growth_mm_h: float
    fate: int = ALIVE
    fate_hour: int = -1


class Bay:
    """The cells and the submodels of section 3.3."""

    def __init__(self, drivers: Drivers, parameters: BayParameters, chance: random.Random) -> None:
        self.drivers, self.parameters, self.chance = drivers, parameters, chance
        self.cells = [
            [Cell(habitat) for _ in range(zones.sum())] for habitat, zones in enumerate(drivers.cells[0])
        ]
        self.month = -1
        self.nearest: dict[tuple[int, int], list[Cell]] = {}
        self.flooded = drivers.flooded.tolist()
        self.effect_in_marsh = temperature_salinity_effect(drivers.marsh_c, parameters.growth).tolist()
        self.effect_in_water = temperature_salinity_effect(drivers.water_c, parameters.growth).tolist()

    def update_salinity_zones(self, month: int) -> None:
        """3.3.1. Shrimp stay in their cells, and take the cell's new zone."""
        self.month = month
        psu = self.drivers.zone_psu[month]
        for habitat, cells in enumerate(self.cells):
            zones = [zone for zone in range(3) for _ in range(self.drivers.cells[month, habitat, zone])]
            self.chance.shuffle(zones)
            for cell, zone in zip(cells, zones, strict=True):
                cell.zone = zone
            for zone in range(3) if cells else ():
                _, closest = min((abs(psu[other] - psu[zone]), other) for other in zones)
                self.nearest[habitat, zone] = [cell for cell in cells if cell.zone == closest]

    def recruit(self, day: int) -> list[Shrimp]:
        """3.3.2 and Table A1.1. No shrimp is recruited into the marsh itself."""
        density = self.parameters.relative_density
        cells = [cell for habitat in self.cells for cell in habitat]
        weights = [
            (density.shallow_water if c.habitat == OPEN else density.marsh_complex)[c.zone] for c in cells
        ]
        recruits = []
        for cell in self.chance.choices(cells, weights, k=self.drivers.recruits[day]):
            home = self.cell_in(EDGE, cell) if cell.habitat == MARSH else cell
            recruits.append(Shrimp(home, self.parameters.recruit_mm, self.draw_base_growth()))
        return recruits

    def cell_in(self, habitat: int, leaving: Cell) -> Cell:
        """Any cell of that habitat with the same salinity, or else the closest."""
        return self.chance.choice(self.nearest[habitat, leaving.zone])

    def move(self, shrimp: Shrimp, hour: int) -> None:
        """3.3.5 and 3.3.6."""
        if shrimp.cell.habitat == OPEN:
            return
        if self.flooded[hour]:
            habitat = MARSH if self.chance.random() < self.parameters.movement else EDGE
            shrimp.cell = self.cell_in(habitat, shrimp.cell)
        elif shrimp.cell.habitat == MARSH:
            shrimp.cell = self.cell_in(EDGE, shrimp.cell)

    def dies(self, shrimp: Shrimp) -> bool:
        """3.3.7."""
        mortality, size = self.parameters.mortality, self.parameters.size
        size_effect = size.mortality_coefficient * shrimp.length_mm**size.mortality_exponent
        habitat_effect = mortality.marsh if shrimp.cell.habitat == MARSH else mortality.water
        return self.chance.random() < mortality.base_per_h * size_effect * habitat_effect

    def emigrates(self, shrimp: Shrimp) -> bool:
        """3.3.8."""
        return shrimp.length_mm >= self.parameters.emigration_mm

    def draw_base_growth(self) -> float:
        growth = self.parameters.growth
        return max(self.chance.gauss(growth.base_mm_h, growth.sd_mm_h), 0.0)

    def grow(self, shrimp: Shrimp, hour: int) -> None:
        """3.3.9."""
        growth, cell = self.parameters.growth, shrimp.cell
        base = self.draw_base_growth() if growth.draw == "hourly" else shrimp.base_growth_mm_h
        effect = self.effect_in_marsh if cell.habitat == MARSH else self.effect_in_water
        habitat_effect = (growth.marsh, growth.edge, growth.open)[cell.habitat]
        shrimp.length_mm += base * effect[hour][cell.zone] * habitat_effect

    def live_an_hour(self, shrimp: Shrimp, hour: int) -> None:
        """In the order of Fig. A1.1."""
        self.move(shrimp, hour)
        if self.dies(shrimp):
            shrimp.fate, shrimp.fate_hour = DEAD, hour
        elif self.emigrates(shrimp):
            shrimp.fate, shrimp.fate_hour = EMIGRATED, hour
        else:
            self.grow(shrimp, hour)


def simulate(drivers: Drivers, parameters: BayParameters, seed: int) -> Outcome:
    """One run, with a census at the end of each day. Shrimp do not interact, so their order is not shuffled."""
    bay = Bay(drivers, parameters, random.Random(seed))
    everyone: list[Shrimp] = []
    living: list[Shrimp] = []
    counts = np.zeros((drivers.month.size, 3, 3), np.int32)
    length_sum_mm = np.zeros(counts.shape)
    for day, month in enumerate(drivers.month):
        if month != bay.month:
            bay.update_salinity_zones(month)
        recruits = bay.recruit(day)
        everyone += recruits
        living += recruits
        for hour in range(24 * day, 24 * day + 24):
            for shrimp in living:
                bay.live_an_hour(shrimp, hour)
            living = [shrimp for shrimp in living if shrimp.fate == ALIVE]
        for shrimp in living:
            counts[day, shrimp.cell.habitat, shrimp.cell.zone] += 1
            length_sum_mm[day, shrimp.cell.habitat, shrimp.cell.zone] += shrimp.length_mm
    return Outcome(
        fate=np.array([shrimp.fate for shrimp in everyone], np.int8),
        fate_hour=np.array([shrimp.fate_hour for shrimp in everyone], np.int32),
        length_mm=np.array([shrimp.length_mm for shrimp in everyone]),
        counts=counts,
        length_sum_mm=length_sum_mm,
    )
