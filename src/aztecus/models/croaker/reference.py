"""The hourly model written plainly, to check the engine against and to read beside the paper.

It works from the shelf's own fields in double precision, with no tables, packing, blocks or memory of
searches, and evaluates every equation afresh each hour. It follows the fish that it is given: no recruits.
"""

from types import SimpleNamespace

import numpy as np

from aztecus.forcing.shelf.settings import NORMOXIC_MG_L
from aztecus.models.bioenergetics import allometric
from aztecus.models.croaker import calendar
from aztecus.models.croaker import submodels as paper
from aztecus.models.croaker.calendar import HOURS
from aztecus.models.croaker.population import NORMOXIC, Year
from aztecus.models.croaker.state import LANES
from aztecus.models.croaker.world import habitats, own_share

_COPIED = (
    "worth x_km y_km x_km_h y_km_h weight_g peak_g growth_vitality gonad_harm_h fecundity_vitality "
    "lowest_oxygen_mg_l degree_days degree_days_needed batches next_batch_day"
)


class Reference:
    """Starts from a year as it stands, and takes the same random steps as the engine will."""

    def __init__(self, year: Year) -> None:
        self.world, self.shelf, self.model = year.world, year.world.cells.shelf, year.world.model
        self.day, self.severity, self.step_starts = year.day, year.severity, year.step_starts
        self.places = np.flatnonzero(np.arange(LANES) < year.blocks["filled"][:, None])
        fields = {name: year.blocks[name].ravel()[self.places].astype(float) for name in _COPIED.split()}
        self.fish = SimpleNamespace(age=year.blocks["age"][self.places // LANES], **fields)
        self.allowed = habitats(self.shelf.depth_m)
        self.eggs = 0.0

    @property
    def cell(self) -> tuple[np.ndarray, np.ndarray]:
        return self.fish.y_km.astype(int), self.fish.x_km.astype(int)

    @property
    def stage(self) -> np.ndarray:
        return np.digitize(paper.length_mm(self.fish.peak_g) + 1e-4, paper.ENTERING_MM[1:])

    def run_until(self, end_day: int) -> None:
        for day in range(self.day, end_day):
            temperature_c = calendar.on_day(self.shelf.temperature_c, day)
            p_value = calendar.on_day(paper.p_value(self.shelf.chlorophyll_mg_m3), day)
            season, began_young = calendar.season_of(day), self.stage != paper.ADULT
            for hour in range(HOURS):
                self._kinesis(temperature_c, season, self.step_starts[day, hour])
                if self.severity != NORMOXIC and day >= calendar.ONSET_DAY:
                    onset = min((day - calendar.ONSET_DAY + (hour + 1) / HOURS) / calendar.ONSET_DAYS, 1)
                    oxygen = (1 - onset) * NORMOXIC_MG_L + onset * self.shelf.oxygen_mg_l[self.severity]
                    self._avoid(oxygen, np.abs(temperature_c - self.model.movement.optimum_c[season]))
                    self._expose(oxygen[self.cell], day >= calendar.GONAD_DAY)
                self._grow(temperature_c[self.cell], p_value[self.cell])
                self._die()
            self._spawn(temperature_c[self.cell], day)
            self._leave_the_shallows(began_young & (self.stage == paper.ADULT))
        self.day = end_day

    def _kinesis(self, temperature_c: np.ndarray, season: int, starts: np.ndarray) -> None:
        fish, p = self.fish, self.model.movement
        comfort = np.exp(-0.5 * ((temperature_c[self.cell] - p.optimum_c[season]) / p.sigma_c[season]) ** 2)
        swum_km = p.speed_lengths_s * paper.length_mm(fish.peak_g) * 1e-6 * 3600
        epsilon = swum_km * self.world.steps[starts[:, None] + self.places]
        velocity = np.array([fish.x_km_h, fish.y_km_h]) * p.h1 * comfort + epsilon * (1 - p.h2 * comfort)
        x, y = fish.x_km + velocity[0], fish.y_km + velocity[1]
        rows, columns = self.shelf.depth_m.shape
        free = (x >= 0) & (x < columns) & (y >= 0) & (y < rows)
        free[free] = self.allowed[self.stage[free], y[free].astype(int), x[free].astype(int)]
        fish.x_km, fish.y_km = np.where(free, x, fish.x_km), np.where(free, y, fish.y_km)
        fish.x_km_h, fish.y_km_h = np.where(free, velocity, -velocity)

    def _avoid(self, oxygen: np.ndarray, miss_c: np.ndarray) -> None:
        threshold, stage, (rows, columns) = self.model.movement.avoid_below_mg_l, self.stage, self.cell
        for i in np.flatnonzero((oxygen[rows, columns] < threshold) & (stage != paper.EARLY)):
            reach = 2 + np.searchsorted(paper.WIDER_SEARCH_MM, paper.length_mm(self.fish.peak_g[i]))
            south, west = max(rows[i] - reach, 0), max(columns[i] - reach, 0)
            near = np.s_[south : rows[i] + reach + 1, west : columns[i] + reach + 1]
            allowed = self.allowed[stage[i]][near]
            tolerable = allowed & (oxygen[near] >= threshold)
            merit = np.where(tolerable, -miss_c[near], -np.inf)
            if not tolerable.any():
                merit = np.where(allowed, oxygen[near], -np.inf)
            row, column = np.unravel_index(merit.argmax(), merit.shape)
            if not tolerable.any() and merit.max() <= oxygen[rows[i], columns[i]]:
                row, column = rows[i] - south, columns[i] - west
            self.fish.x_km[i], self.fish.y_km[i] = west + column + 0.5, south + row + 0.5
            self.fish.x_km_h[i] *= self.model.movement.velocity_after_avoidance
            self.fish.y_km_h[i] *= self.model.movement.velocity_after_avoidance

    def _expose(self, oxygen: np.ndarray, gonads_ripen: bool) -> None:
        fish, p = self.fish, self.model.exposure
        oxygen = np.where((self.stage != paper.EARLY) & (fish.age <= p.oldest_age), oxygen, NORMOXIC_MG_L)
        repaired = fish.growth_vitality + p.repair_per_hour
        fish.growth_vitality = np.minimum(paper.vitality(oxygen, *p.growth), repaired)
        fish.gonad_harm_h += gonads_ripen * (1 - paper.vitality(oxygen, *p.reproduction))
        fish.worth *= paper.vitality(oxygen, *p.survival)
        fish.lowest_oxygen_mg_l = np.minimum(fish.lowest_oxygen_mg_l, oxygen)

    def _grow(self, temperature_c: np.ndarray, p_value: np.ndarray) -> None:
        fish, growth = self.fish, self.model.growth
        size_class, rate = np.digitize(fish.weight_g, paper.SIZE_CLASS_G), np.zeros(len(p_value))
        for size in np.unique(size_class):
            these = size_class == size
            gain, loss = paper.gain_and_loss(temperature_c[these], size, growth, self.world.fitted)
            eaten = p_value[these] * allometric(fish.weight_g[these], gain, growth.cb)
            rate[these] = (eaten - allometric(fish.weight_g[these], loss, paper.RB[size])) / HOURS
        rate = np.where(rate > 0, rate * fish.growth_vitality, rate)
        fish.weight_g *= 1 + np.maximum(rate, -paper.GREATEST_HOURLY_LOSS)
        fish.peak_g = np.maximum(fish.peak_g, fish.weight_g)

    def _die(self) -> None:
        fish, p, stage = self.fish, self.model.mortality, self.stage
        rates = np.array([p.early_juvenile, p.late_juvenile, (p.adult, p.adult)])
        rate = rates[stage, (fish.x_km < self.shelf.texas_columns).astype(int)]
        if (late := stage == paper.LATE).any():
            worth = fish.worth[late]
            square = fish.x_km[late] // p.crowding_km + 1j * (fish.y_km[late] // p.crowding_km)
            _, patch = np.unique(square, return_inverse=True)
            crowd = np.bincount(patch, worth)[patch] - worth + own_share(self.model) * worth
            standardized = crowd / p.crowding_km**2 / self.world.fitted.crowding_per_km2
            rate[late] *= paper.crowding_multiplier(standardized, p.crowding_slope)
        fish.worth *= np.exp(-rate / HOURS) * (fish.weight_g >= p.starvation_share * fish.peak_g)

    def _leave_the_shallows(self, new_adults: np.ndarray) -> None:
        shape = self.shelf.depth_m.shape
        here = np.ravel_multi_index(self.cell, shape)
        there = self.world.cells.nearest_open_shelf[here]
        moved = new_adults & (there != here)
        self.fish.y_km[moved], self.fish.x_km[moved] = np.add(np.unravel_index(there[moved], shape), 0.5)

    def _spawn(self, temperature_c: np.ndarray, day: int) -> None:
        fish = self.fish
        fish.degree_days += np.maximum(temperature_c - paper.SPAWNING_BASE_C, 0)
        due = (fish.degree_days >= fish.degree_days_needed) & (day >= fish.next_batch_day)
        due &= (fish.batches < paper.BATCHES) & (day <= calendar.LAST_SPAWNING_DAY)
        batch = paper.fecundity(fish.weight_g) * fish.fecundity_vitality / paper.BATCHES
        self.eggs += np.sum(due * batch * fish.worth * paper.FEMALE_SHARE)
        fish.batches += due
        fish.next_batch_day[due] = day + paper.DAYS_BETWEEN_BATCHES
