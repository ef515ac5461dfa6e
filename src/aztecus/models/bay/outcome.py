"""What a run returns, and the paper's summaries of it (section 3.3.10)."""

from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from aztecus.models.bay.parameters import BayParameters
from aztecus.models.physiology import weight_g

ALIVE, DEAD, EMIGRATED = range(3)


@dataclass(frozen=True)
class Outcome:
    """Every super-individual's fate, and a regular census of the living."""

    fate: NDArray[np.int8]
    """[shrimp] ALIVE, DEAD or EMIGRATED, in order of recruitment."""
    fate_hour: NDArray[np.int32]
    """[shrimp] The hour of death or emigration; -1 for the living."""
    length_mm: NDArray[Any]
    """[shrimp] Length at that hour, or at the end."""
    counts: NDArray[np.int32]
    """[census, habitat, zone] The living, at the end of each hour or of each day."""
    length_sum_mm: NDArray[np.float64]
    """[census, habitat, zone] Their summed length."""

    def hourly(self, fate: int, hours: int) -> NDArray[np.int64]:
        """[hour] How many met that fate."""
        return np.bincount(self.fate_hour[self.fate == fate], minlength=hours)

    def within(self, places: NDArray[np.bool_]) -> "Outcome":
        """With a census of only the [habitat, zone] `places`."""
        return replace(self, counts=self.counts * places, length_sum_mm=self.length_sum_mm * places)

    @property
    def alive(self) -> NDArray[np.int64]:
        return self.counts.sum(axis=(1, 2))

    @property
    def mean_length_mm(self) -> NDArray[np.float64]:
        """[census] NaN while the bay is empty."""
        alive, summed_mm = self.alive, self.length_sum_mm.sum(axis=(1, 2))
        return np.divide(summed_mm, alive, out=np.full(alive.size, np.nan), where=alive > 0)


def kg_ha(count: Any, length_mm: Any, parameters: BayParameters, area_ha: float) -> Any:
    """The biomass of `count` super-individuals of one length."""
    grams = weight_g(length_mm, parameters.size.weight_coefficient, parameters.size.weight_exponent)
    return count * parameters.worth * grams / 1000.0 / area_ha


def production_kg_ha(emigrants: Any, parameters: BayParameters, area_ha: float) -> Any:
    return kg_ha(emigrants, parameters.emigration_mm, parameters, area_ha)


def standing_biomass_kg_ha(
    outcome: Outcome, parameters: BayParameters, area_ha: float
) -> NDArray[np.float64]:
    """[census] As the paper has it: from the mean length, which gives less than the summed weights."""
    return kg_ha(outcome.alive, np.nan_to_num(outcome.mean_length_mm), parameters, area_ha)
