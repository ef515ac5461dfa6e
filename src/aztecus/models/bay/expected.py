"""The mean of infinitely many replicates, without random numbers. For calibration and sensitivity.

Shrimp do not interact and move independently each hour, so all those in one area and zone have the same
expected growth and exposure. Within a month, then, each length class slides along rigidly, thinning as it
goes. At the month's end the classes are pooled on a grid of lengths and dealt to the new zones.
"""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from aztecus.forcing.bay.drivers import Drivers
from aztecus.forcing.season import EDGE, MARSH, OPEN
from aztecus.models.bay import rates
from aztecus.models.bay.parameters import BayParameters, Growth
from aztecus.models.compiled import kernel
from aztecus.models.physiology import size_effect

Floats = NDArray[np.float64]

_CLASSES = 61
_TABLE_STEPS_PER_MM = 50
_QUANTILES = 15


@kernel
def _follow(
    month: NDArray[Any],
    arrivals: Floats,
    growth_mm: Floats,
    exposure: Floats,
    rezoning: Floats,
    size_table: Floats,
    recruit_mm: float,
    emigration_mm: float,
) -> Floats:
    """[day] Emigrants from one area. A class is a block of lengths, so the result is smooth in every rate."""
    width = (emigration_mm - recruit_mm) / (_CLASSES - 0.5)
    emigrants, pooled = np.zeros(month.size), np.zeros(_CLASSES)
    for current in range(month[0], month[-1] + 1):
        first, stop = np.searchsorted(month, current), np.searchsorted(month, current + 1)
        carried, pooled = pooled, np.zeros(_CLASSES)
        for zone in range(3):
            for group in range(_CLASSES + stop - first):
                if group < _CLASSES:
                    start, length, number = (
                        first,
                        recruit_mm + group * width,
                        carried[group] * rezoning[current, zone],
                    )
                else:
                    start = first + group - _CLASSES
                    length, number = recruit_mm, arrivals[start, zone]
                if number == 0.0:
                    continue
                gone = 0.0
                for day in range(start, stop):
                    midday_mm = min(length + 0.5 * growth_mm[day, zone], emigration_mm)
                    size = size_table[int((midday_mm - recruit_mm) * _TABLE_STEPS_PER_MM + 0.5)]
                    # -ln(1 - p) to second order, summed over the day's hours
                    half_day = np.exp(-0.5 * size * (exposure[day, 0] + 0.5 * size * exposure[day, 1]))
                    length += growth_mm[day, zone]
                    past = min(max((length - emigration_mm) / width + 0.5, 0.0), 1.0)
                    emigrants[day] += number * half_day * (past - gone)
                    number, gone = number * half_day * half_day, past
                    if gone == 1.0:
                        break
                position = min((length - recruit_mm) / width, _CLASSES - 1.0)
                below = min(int(position), _CLASSES - 2)
                pooled[below] += number * (1.0 - gone) * (below + 1 - position)
                pooled[below + 1] += number * (1.0 - gone) * (position - below)
    return emigrants


def _base_rates(growth: Growth) -> tuple[Floats, Floats]:
    """Base rates and their weights. Hourly draws average out; a lifelong draw is integrated over."""
    if growth.draw == "hourly":
        return np.array([growth.base_mm_h]), np.ones(1)
    z = np.linspace(-3.5, 3.5, _QUANTILES)
    weights = np.exp(-0.5 * z**2)
    return np.maximum(growth.base_mm_h + growth.sd_mm_h * z, 0.0), weights / weights.sum()


def expected_emigrants(drivers: Drivers, parameters: BayParameters) -> Floats:
    """[day] The expected number of super-individuals that emigrate."""
    days, month, mortality, size = drivers.month.size, drivers.month, parameters.mortality, parameters.size
    day = np.arange(days)[:, None]
    in_marsh = (drivers.flooded * parameters.movement).reshape(days, 24)
    index = rates.growth_index(drivers, parameters.growth).reshape(days, 24, 3, 3)
    arrivals = drivers.recruits[:, None, None] * rates.recruit_shares(drivers.cells, parameters)[month]
    zone_shares = drivers.cells / np.maximum(drivers.cells.sum(axis=2, keepdims=True), 1)

    # A zone that the marsh lacks is left at the first visit there: take that as immediate in a month that floods.
    nearest = rates.nearest_zone(drivers)[month]
    floods = np.bincount(month, in_marsh.sum(axis=1))[month, None] > 0
    edge_zone = nearest[day, EDGE, np.where(floods, nearest[:, MARSH], np.arange(3))]
    marsh_zone = nearest[day, MARSH, edge_zone]
    complex_index = (in_marsh[:, None] @ index[:, :, MARSH])[day, 0, marsh_zone]
    complex_index += ((1 - in_marsh)[:, None] @ index[:, :, EDGE])[day, 0, edge_zone]
    at_midnight = in_marsh[np.searchsorted(month, np.arange(len(zone_shares))) - 1, -1, None]
    complex_rezoning = at_midnight * zone_shares[:, MARSH] + (1 - at_midnight) * zone_shares[:, EDGE]

    steps = int((parameters.emigration_mm - parameters.recruit_mm) * _TABLE_STEPS_PER_MM) + 2
    lengths_mm = parameters.recruit_mm + np.arange(steps) / _TABLE_STEPS_PER_MM
    size_table = size_effect(lengths_mm, size.mortality_coefficient, size.mortality_exponent)
    emigrants = np.zeros(days)
    for habitat, share_in_marsh, daily_index, rezoning in [
        (EDGE, in_marsh, complex_index, complex_rezoning),
        (OPEN, 0 * in_marsh, index[:, :, OPEN].sum(axis=1), zone_shares[:, OPEN].copy()),
    ]:
        hourly = mortality.base_per_h * (
            mortality.water + share_in_marsh * (mortality.marsh - mortality.water)
        )
        exposure = np.stack([hourly.sum(axis=1), (hourly**2).sum(axis=1)], axis=1)
        for base_mm_h, weight in zip(*_base_rates(parameters.growth), strict=True):
            emigrants += _follow(
                month,
                weight * arrivals[:, habitat],
                base_mm_h * daily_index,
                exposure,
                rezoning,
                size_table,
                parameters.recruit_mm,
                parameters.emigration_mm,
            )
    return emigrants
