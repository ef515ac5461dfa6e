"""Fills numba's cache once, so that jobs running side by side do not each compile."""

import numpy as np

from aztecus.forcing.bay.drivers import Drivers
from aztecus.models.bay.engine import Engine
from aztecus.models.bay.expected import expected_emigrants
from aztecus.models.bay.parameters import BayParameters


def compile_kernels() -> None:
    water_c, one_day = np.full(24, 20.0), np.zeros(1, np.int64)
    drivers = Drivers(
        water_c > 0, water_c, water_c, one_day, np.ones((1, 3, 3), np.int64), np.ones((1, 3)), one_day
    )
    Engine(drivers, BayParameters()).run(0, 0, 0)
    expected_emigrants(drivers, BayParameters())
