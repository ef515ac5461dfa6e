"""Made-up seasons for the bay model's tests."""

import numpy as np

from aztecus.forcing.bay.drivers import Drivers
from aztecus.forcing.season import DAYS, HOURS, month_of_day


def varied(recruits=4000, seed=0):
    """Spring warming, spells of flooding, and months in which the marsh lacks a zone that its edge has."""
    rng = np.random.default_rng(seed)
    hour = np.arange(HOURS)
    water_c = 13 + 18 * np.sin(np.pi * hour / (1.6 * HOURS)) + 2 * np.sin(2 * np.pi * hour / 24)
    cells = np.array([[rng.multinomial(n, rng.dirichlet([1, 1, 2])) for n in (17, 28, 55)] for _ in range(8)])
    cells[3, :2] = [[0, 5, 12], [1, 8, 19]]
    arrived = np.exp(-0.5 * ((np.arange(DAYS) - 105) / 32) ** 2).cumsum()
    return Drivers(
        flooded=np.sin(2 * np.pi * hour / 24.8) + np.sin(2 * np.pi * hour / 200) + hour / HOURS > 0.2,
        water_c=water_c,
        marsh_c=water_c + 1.5 * np.sin(2 * np.pi * hour / 24),
        month=month_of_day(2011),
        cells=cells,
        zone_psu=np.tile([6.0, 16.0, 24.0], (8, 1)),
        recruits=np.diff(np.round(recruits * arrived / arrived[-1]), prepend=0).astype(np.int64),
    )


def constant(recruits, flooded, cells, days=100, zone_psu=(5.0, 15.0, 25.0), water_c=30.0):
    """One cohort on the first day, and one long month."""
    return Drivers(
        flooded=np.full(24 * days, flooded),
        water_c=np.full(24 * days, water_c),
        marsh_c=np.full(24 * days, water_c),
        month=np.zeros(days, np.int64),
        cells=np.array([cells]),
        zone_psu=np.array([zone_psu]),
        recruits=np.array([recruits] + [0] * (days - 1)),
    )
