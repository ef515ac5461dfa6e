"""What the bay model is given for one run."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray


@dataclass(frozen=True)
class Drivers:
    """One season, from midnight on 1 January, local standard time."""

    flooded: NDArray[np.bool_]
    """[hour] Whether shrimp can enter the marsh."""
    water_c: NDArray[np.float64]
    """[hour] Temperature at the marsh edge and in open water."""
    marsh_c: NDArray[np.float64]
    """[hour] Temperature in the vegetation."""
    month: NDArray[np.int64]
    """[day] Index into `cells` and `zone_psu`."""
    cells: NDArray[np.int64]
    """[month, habitat, zone] Number of cells."""
    zone_psu: NDArray[np.float64]
    """[month, zone] Salinity."""
    recruits: NDArray[np.int64]
    """[day] Super-individuals that arrive at midnight."""
