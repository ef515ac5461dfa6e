"""What the model and the thermometer say of one spring, up to an issue date."""

from dataclasses import dataclass, field, replace
from datetime import date
from typing import Self

import numpy as np

from aztecus.analysis.forecast import weather
from aztecus.analysis.forecast.settings import MAY_FIRST, issue_day
from aztecus.analysis.forecast.weather import Floats, Spring
from aztecus.forcing import season
from aztecus.forcing.bay.conditions import Conditions
from aztecus.forcing.bay.drivers import Drivers
from aztecus.forcing.bay.store import Forcing
from aztecus.forcing.water_temperature import WaterModel
from aztecus.models.bay import outcome
from aztecus.models.bay.engine import Engine
from aztecus.models.bay.expected import expected_emigrants
from aztecus.models.bay.parameters import BayParameters

MEASURES = ["log_model", "air_c", "flooded", "salty_marsh"]
"""The two predictors, and the shares of the time and of the marsh. All but the first are from 1 April on."""
_REPLICATES = 4
"""For standing biomass, which the expected-value solver does not give."""


def _drivers(like: Conditions, spring: Spring, water: WaterModel, day: date) -> Drivers:
    """They stop when `day` begins, so no later value can reach the model."""
    days, months = weather.steps("air", day), day.month - 1
    salinity = np.resize(
        spring["salinity"][: weather.steps("salinity", day)], (season.MONTHS, len(weather.SALINITY))
    )
    whole = replace(
        like,
        year=day.year,
        tide_m=spring["tide"][: 24 * days],
        flood_level_m=0.0,
        air_c=np.resize(spring["air"][:days], season.DAYS),
        water_model=water,
        zone_shares=salinity[:, :6].reshape(-1, 2, 3),
        zone_psu=salinity[:, 6:],
    ).drivers()
    return Drivers(
        flooded=whole.flooded,
        water_c=whole.water_c[: 24 * days],
        marsh_c=whole.marsh_c[: 24 * days],
        month=whole.month[:days],
        cells=whole.cells[:months],
        zone_psu=whole.zone_psu[:months].copy(),
        recruits=whole.recruits[:days],
    )


@dataclass(frozen=True)
class Nursery:
    like: Conditions
    """Any year's, for the habitat, the recruits and the settings."""
    parameters: BayParameters
    area_ha: float
    seed: int
    _done: dict[object, Floats] = field(default_factory=dict)

    @classmethod
    def of(cls, forcing: Forcing, parameters: BayParameters, seed: int) -> Self:
        return cls(
            forcing.as_far_as_known(forcing.tide_m.index[0]), parameters, forcing.habitat.area_ha, seed
        )

    def _kg_ha(self, drivers: Drivers, year: int, issued: str) -> float:
        """Few shrimp have left by 1 May, so it takes the standing biomass; 1 June takes production."""
        if issued == MAY_FIRST:
            engine = Engine(drivers, self.parameters)
            runs = [engine.run(self.seed, year, replicate + 1) for replicate in range(_REPLICATES)]
            return float(
                np.mean(
                    [outcome.standing_biomass_kg_ha(run, self.parameters, self.area_ha)[-1] for run in runs]
                )
            )
        emigrants = expected_emigrants(drivers, self.parameters).sum()
        return float(outcome.production_kg_ha(emigrants, self.parameters, self.area_ha))

    def measures(self, spring: Spring, water: WaterModel, year: int, issued: str) -> Floats:
        """MEASURES, or NaN if the spring has a hole before the issue date."""
        day, april = issue_day(year, issued), date(year, 4, 1)
        spring = {name: row[: weather.steps(name, day)] for name, row in spring.items()}
        known = np.concatenate(list(spring.values()))
        if np.isnan(known).any():
            return np.full(len(MEASURES), np.nan)
        if (key := (day, water.model_dump_json(), hash(known.tobytes()))) not in self._done:
            kg_ha = self._kg_ha(_drivers(self.like, spring, water, day), year, issued)
            late = {name: row[weather.steps(name, april) :] for name, row in spring.items()}
            salty = late["salinity"][weather.SALTY_MARSH :: len(weather.SALINITY)]
            self._done[key] = np.array(
                [np.log(kg_ha or np.nan), late["air"].mean(), (late["tide"] >= 0).mean(), salty.mean()]
            )
        return self._done[key]
