"""Everything that stays the same from year to year, in the form that the engine reads fastest."""

from typing import NamedTuple

import numpy as np
from scipy import ndimage, special

from aztecus.errors import InputError
from aztecus.forcing.shelf.grid import Shelf, largest_region
from aztecus.models.croaker import submodels as paper
from aztecus.models.croaker.calendar import (
    DAYS,
    HOURS,
    ONSET_DAY,
    ONSET_DAYS,
    month_and_share,
    on_day,
    season_of,
)
from aztecus.models.croaker.larvae import develop
from aztecus.models.croaker.parameters import PAPER_SUPER_INDIVIDUALS, Fitted, Model, Movement
from aztecus.models.croaker.state import LANES

# A cell is two 32-bit words. One holds the temperature on two successive 15ths, in 16 bits each. The other
# holds the P-value likewise, in 14 bits each, and then a bit for each stage that may enter the cell.
STEPS_PER_C, STEPS_PER_P, HABITAT_BIT = 1000, 2**14 - 1, 28
TABLE_STEPS_PER_C, TABLE_LENGTH, WARMEST_C = 50, 2048, 40.0
SEARCHES = 4
"""Late juveniles search three sizes of neighbourhood, and adults one."""

DAY = np.dtype([("month", "i4"), ("share", "f4"), ("optimum_c", "f4"), ("sigma_c", "f4")], align=True)


class Constants(NamedTuple):
    rows: np.int32
    columns: np.int32
    texas_km: np.float32
    late_g: np.float32
    adult_g: np.float32
    cb: np.float32
    km_h_per_mm: np.float32
    h1: np.float32
    h2: np.float32
    avoid_below_mg_l: np.float32
    velocity_after_avoidance: np.float32
    growth_effect: tuple[np.float32, ...]
    reproduction_effect: tuple[np.float32, ...]
    survival_effect: tuple[np.float32, ...]
    repair_per_hour: np.float32
    oldest_harmed: int
    mortality_per_hour: tuple[float, ...]
    """By stage, for Louisiana and then Texas."""
    starvation_share: float
    crowding_slope: float
    own_share: float
    crowding_per_patch: float
    patches_per_km: np.float32
    patch_columns: np.int32


def habitats(depth_m: np.ndarray) -> np.ndarray:
    """Where each of the three stages on the grid may be: [stage, row, column]."""
    water = depth_m > 0
    shallow = (water & (depth_m < limit) for limit in (paper.EARLY_DEEPEST_M, paper.LATE_DEEPEST_M))
    return np.array([*shallow, depth_m >= paper.ADULT_SHALLOWEST_M])


def mean_temperature_c(shelf: Shelf) -> np.ndarray:
    """The mean over all water on each day."""
    monthly = shelf.temperature_c[:, shelf.depth_m > 0].mean(axis=1, dtype=float)
    return np.array([on_day(monthly, day) for day in range(DAYS)])


def own_share(model: Model) -> float:
    """How much of its own worth a late juvenile counts in its crowd, besides the others in its cell.

    A super-individual stands for several of the paper's 20,000, which would have scattered. Counting only
    one of them makes the expected crowd the same at any number, and at 20,000 it is the paper's sum.
    """
    return model.super_individuals / PAPER_SUPER_INDIVIDUALS


class Cells:
    """The shelf, packed. One serves any number of worlds."""

    def __init__(self, shelf: Shelf) -> None:
        allowed = habitats(shelf.depth_m)
        if not allowed.any(axis=(1, 2)).all():
            raise InputError("The shelf needs water both shallower and deeper than 5 m. Check its depths.")
        self.shelf = shelf
        self.words = self._pack(shelf, allowed)
        self.oxygen_mg_l = shelf.oxygen_mg_l.reshape(len(shelf.oxygen_mg_l), -1).astype(np.float32)
        self.mean_temperature_c = mean_temperature_c(shelf)
        open_shelf = largest_region(allowed[paper.ADULT])
        self.nursery = np.flatnonzero(allowed[paper.EARLY])
        self.open_shelf = np.flatnonzero(open_shelf)
        nearest = ndimage.distance_transform_edt(~open_shelf, return_distances=False, return_indices=True)
        self.nearest_open_shelf = np.ravel_multi_index(tuple(nearest), open_shelf.shape).ravel()

    @staticmethod
    def _pack(shelf: Shelf, allowed: np.ndarray) -> np.ndarray:
        """[month, cell, word]. One more cell, closed to all, stands for everywhere off the grid."""
        words = np.zeros((12, shelf.depth_m.size + 1, 2), np.uint32)
        warmth = np.rint(np.clip(shelf.temperature_c, 0, WARMEST_C) * STEPS_PER_C).astype(np.uint32)
        food = np.rint(paper.p_value(shelf.chlorophyll_mg_m3) * STEPS_PER_P).astype(np.uint32)
        open_to = sum(allowed[stage].astype(np.uint32) << (HABITAT_BIT + stage) for stage in range(3))
        words[:, :-1, 0] = (warmth | np.roll(warmth, -1, axis=0) << 16).reshape(12, -1)
        words[:, :-1, 1] = (food | np.roll(food, -1, axis=0) << 14 | open_to).reshape(12, -1)
        return words


class World:
    """A shelf and the fish's parameters. Runs on several threads can share one."""

    def __init__(self, cells: Cells, model: Model, fitted: Fitted) -> None:
        self.cells, self.model, self.fitted = cells, model, fitted
        self.blocks_per_age = -(-model.super_individuals // LANES)
        self.constants = _constants(cells.shelf, model, fitted)
        self.patches = int(self.constants.patch_columns) * int(
            self.constants.rows * self.constants.patches_per_km + 2
        )
        self.days = _days(model.movement)
        self.growth_table = _growth_table(model, fitted)
        self.larvae = develop(cells.mean_temperature_c, fitted.development, model.mortality)
        self.arrival_day = self.larvae.arrival_day
        self.steps = _steps(paper.AGES * self.blocks_per_age * LANES)
        # Once oxygen has settled, a search's answer depends only on the day, the kind of search and the
        # cell, so it is remembered. Threads that race to fill an entry write the same byte.
        settled_days = DAYS - ONSET_DAY - ONSET_DAYS
        self.refuges = np.zeros(
            (len(cells.oxygen_mg_l), settled_days, SEARCHES, cells.shelf.depth_m.size), np.uint8
        )


def _constants(shelf: Shelf, model: Model, fitted: Fitted) -> Constants:
    f32, mortality, exposure = np.float32, model.mortality, model.exposure
    rows, columns = shelf.depth_m.shape
    side_km = mortality.crowding_km
    rates = (*mortality.early_juvenile, *mortality.late_juvenile, mortality.adult, mortality.adult)
    return Constants(
        rows=np.int32(rows),
        columns=np.int32(columns),
        texas_km=f32(shelf.texas_columns),
        late_g=f32(paper.weight_g(paper.ENTERING_MM[paper.LATE])),
        adult_g=f32(paper.weight_g(paper.ENTERING_MM[paper.ADULT])),
        cb=f32(model.growth.cb),
        km_h_per_mm=f32(model.movement.speed_lengths_s * 3600e-6),
        h1=f32(model.movement.h1),
        h2=f32(model.movement.h2),
        avoid_below_mg_l=f32(model.movement.avoid_below_mg_l),
        velocity_after_avoidance=f32(model.movement.velocity_after_avoidance),
        growth_effect=tuple(map(f32, exposure.growth)),
        reproduction_effect=tuple(map(f32, exposure.reproduction)),
        survival_effect=tuple(map(f32, exposure.survival)),
        repair_per_hour=f32(exposure.repair_per_hour),
        oldest_harmed=exposure.oldest_age,
        mortality_per_hour=tuple(rate / HOURS for rate in rates),
        starvation_share=float(mortality.starvation_share),
        crowding_slope=float(mortality.crowding_slope),
        own_share=own_share(model),
        crowding_per_patch=fitted.crowding_per_km2 * side_km**2,
        patches_per_km=f32(1 / side_km),
        patch_columns=np.int32(columns / side_km + 2),
    )


def _days(movement: Movement) -> np.ndarray:
    seasons = [season_of(day) for day in range(DAYS)]
    rows = [
        (*month_and_share(day), movement.optimum_c[s], movement.sigma_c[s]) for day, s in enumerate(seasons)
    ]
    return np.array(rows, DAY)


def _growth_table(model: Model, fitted: Fitted) -> np.ndarray:
    """Hourly gain and loss, for each size class in turn, at every 0.02 C."""
    temperature_c = np.arange(TABLE_LENGTH) / TABLE_STEPS_PER_C
    classes = [paper.gain_and_loss(temperature_c, size, model.growth, fitted) for size in range(3)]
    return np.ascontiguousarray(np.concatenate(classes, axis=1).T / HOURS, np.float32)


def _steps(lanes: int) -> np.ndarray:
    """Eq. 8's random speed over its mean: normal with mean 1 and SD 0.5, and either sign.

    These are evenly spaced quantiles in a fixed shuffled order, laid down twice. Each hour, each direction
    reads a stretch that starts at a random place, so each fish's draws are independent from hour to hour.
    """
    half = max(lanes, 2**14) // 2
    speeds = 1 + 0.5 * special.ndtri((np.arange(half) + 0.5) / half)
    shuffled = np.random.default_rng(0).permutation(np.concatenate([speeds, -speeds]))
    return np.tile(shuffled, 2).astype(np.float32)
