"""Fits what the paper only draws (the growth curves and the number of recruits) to its `fitted` rows alone."""

import numpy as np
import pandas as pd
from numpy.typing import NDArray
from scipy.optimize import least_squares

from aztecus.analysis.bay.settings import FIRST_SURVEY_YEAR, PAPER, PAPER_YEARS, Scenario
from aztecus.analysis.bay.simulation import MAY, Year
from aztecus.analysis.published import fitted_targets
from aztecus.errors import InputError
from aztecus.forcing.bay.store import Forcing
from aztecus.models.bay.expected import expected_emigrants
from aztecus.models.bay.outcome import production_kg_ha
from aztecus.models.bay.parameters import BayParameters
from aztecus.streams import stream

Floats = NDArray[np.float64]

OPTIMUM_RANGE_C = (28.0, 32.0)
"""How the paper's "about 30 C" is read when drawing curves."""

_SCENARIOS = {
    "temperature_up": Scenario(temperature=1.1),
    "temperature_down": Scenario(temperature=0.9),
    "salinity_low": Scenario(salinity="low"),
    "salinity_mid": Scenario(salinity="mid"),
}
# name: start, lowest, highest. The start is neutral, so that the fit owes nothing to the committed values.
_UNKNOWNS = {
    "height": (1.0, 0.5, 2.0),
    "minimum_c": (10.0, 0.0, 22.0),
    "maximum_c": (38.0, 32.1, 45.0),
    "low_zone": (0.8, 0.2, 1.2),
    "mid_zone": (0.9, 0.2, 1.2),
}
_START, _LOWEST, _HIGHEST = np.array(list(_UNKNOWNS.values())).T


class Calibration:
    """The paper's years and scenarios, ready to be solved for any curves."""

    def __init__(self, forcing: Forcing, parameters: BayParameters) -> None:
        if parameters.growth.polynomials:
            raise InputError(
                "calibrate fits the growth dome, which bay.growth.polynomials replaces. Remove them."
            )
        self.targets, self._parameters, self._area_ha = (
            fitted_targets(PAPER),
            parameters,
            forcing.habitat.area_ha,
        )
        years = [Year.of(forcing, parameters, year) for year in PAPER_YEARS]
        self._drivers = {
            name: [year.under(scenario).conditions.drivers() for year in years]
            for name, scenario in {"baseline": Scenario(), **_SCENARIOS}.items()
        }

    def results(self, curves: dict[str, float], mean_kg_ha: float) -> tuple[dict[str, float], float]:
        """Each target's value, and what the recruits must be multiplied by to give `mean_kg_ha`."""
        trial = self._parameters.model_copy(
            update={"growth": self._parameters.growth.model_copy(update=curves)}
        )
        daily = {
            name: np.array([expected_emigrants(d, trial) for d in each])
            for name, each in self._drivers.items()
        }
        baseline = production_kg_ha(daily["baseline"], trial, self._area_ha)
        # Production is proportional to recruits, so the total that gives the mean needs no search.
        scale = mean_kg_ha / baseline.sum(axis=1).mean()
        may = (baseline * [each.month <= MAY for each in self._drivers["baseline"]]).sum(axis=1)
        found = {
            "mean_production": mean_kg_ha,
            "may_mean": scale * may[PAPER_YEARS.index(FIRST_SURVEY_YEAR) :].mean(),
        }
        for name in _SCENARIOS:
            found[name] = 100 * np.mean(daily[name].sum(axis=1) / daily["baseline"].sum(axis=1) - 1)
        return found, scale

    def fit(self, goals: dict[str, float], start: Floats = _START, **fixed: float) -> dict[str, float]:
        """The curves that come nearest to `goals`, each miss counted in its row's tolerance."""

        def misfit(values: Floats) -> list[float]:
            found = self.results(dict(zip(_UNKNOWNS, values, strict=True)) | fixed, goals["mean_production"])[
                0
            ]
            return [(found[name] - goals[name]) / row.tolerance for name, row in self.targets.items()]

        best = least_squares(
            misfit, start, bounds=(_LOWEST, _HIGHEST), x_scale=_HIGHEST - _LOWEST, diff_step=1e-3, gtol=0.02
        )
        return dict(zip(_UNKNOWNS, best.x, strict=True)) | fixed


def calibrate(
    forcing: Forcing, parameters: BayParameters, recruits: float
) -> tuple[pd.DataFrame, pd.DataFrame]:
    """The fitted values beside those in use, and how well each target is met."""
    calibration = Calibration(forcing, parameters)
    goals = {name: row.published for name, row in calibration.targets.items()}
    curves = calibration.fit(goals)
    found, scale = calibration.results(curves, goals["mean_production"])
    rows = [(f"bay.growth.{name}", value, getattr(parameters.growth, name)) for name, value in curves.items()]
    rows.append(("forcing.recruitment.total", scale * recruits, recruits))
    met = [(name, row.published, row.tolerance, found[name]) for name, row in calibration.targets.items()]
    return (
        pd.DataFrame(rows, columns=["parameter", "fitted", "in_use"]),
        pd.DataFrame(met, columns=["id", "published", "tolerance", "value"]),
    )


def plausible_curves(forcing: Forcing, parameters: BayParameters, seed: int, draws: int) -> pd.DataFrame:
    """Curves that the paper cannot tell from the fitted ones: each is refitted, with another optimum, to targets
    moved anywhere within their tolerances. `recruits` multiplies the number in use."""
    calibration, growth, rows = Calibration(forcing, parameters), parameters.growth, []
    start = np.array([getattr(growth, name) for name in _UNKNOWNS])
    for draw in range(draws):
        rng = stream(seed, "curves", draw)
        goals = {
            name: row.published + row.tolerance * rng.uniform(-1, 1)
            for name, row in calibration.targets.items()
        }
        curves = calibration.fit(goals, start, optimum_c=rng.uniform(*OPTIMUM_RANGE_C))
        found, scale = calibration.results(curves, goals["mean_production"])
        if all(row.agrees_with(found[name]) for name, row in calibration.targets.items()):
            rows.append(curves | {"recruits": scale})
    return pd.DataFrame(rows).round(3)
