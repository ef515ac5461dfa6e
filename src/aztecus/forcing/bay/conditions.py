"""One year's environment, which scenarios alter, and how it becomes the model's drivers."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from aztecus.forcing import season
from aztecus.forcing.bay import recruitment
from aztecus.forcing.bay.drivers import Drivers
from aztecus.forcing.settings import Recruitment, WaterTemperature
from aztecus.forcing.water_temperature import WaterModel

Floats = NDArray[np.float64]


def apportion(shares: Floats, cells: int) -> NDArray[np.int64]:
    """[..., zone] Whole cells by largest remainder, so that they always add up."""
    exact = cells * shares / shares.sum(axis=-1, keepdims=True)
    whole = np.floor(exact).astype(np.int64)
    rank = np.argsort(whole - exact, axis=-1, kind="stable").argsort(axis=-1)
    return whole + (rank < cells - whole.sum(axis=-1, keepdims=True))


@dataclass(frozen=True)
class Conditions:
    """The four inputs of section 3.2, and what is needed to interpret them."""

    year: int
    tide_m: Floats
    """[hour] On station datum, from midnight on 1 January, local standard time."""
    flood_level_m: float
    air_c: Floats
    """[day] The paper's median: the mean of the maximum and the minimum."""
    water_model: WaterModel
    water_settings: WaterTemperature
    zone_shares: Floats
    """[month, area, zone]"""
    zone_psu: Floats
    """[month, zone]"""
    habitat_cells: tuple[int, int, int]
    recruit_curve: Floats
    recruit_settings: Recruitment
    """What `recruit_curve` was made from."""
    recruit_shift_days: int = 0
    air_change_c: Floats | float = 0.0
    """[day] What a scenario adds to `air_c`."""

    def temperatures_c(self) -> tuple[Floats, Floats]:
        """[hour] Open water and marsh."""
        month, settings = season.month_of_day(self.year), self.water_settings
        if settings.scenario_slope is None:
            return self.water_model.hourly_c(self.air_c + self.air_change_c, month, settings)
        water_c, marsh_c = self.water_model.hourly_c(self.air_c, month, settings)
        change_c = settings.scenario_slope * np.broadcast_to(self.air_change_c, season.DAYS).repeat(24)
        return water_c + change_c, marsh_c + change_c

    def drivers(self) -> Drivers:
        water_c, marsh_c = self.temperatures_c()
        cells = [
            apportion(self.zone_shares[:, area], count)
            for area, count in zip(season.AREA_OF_HABITAT, self.habitat_cells, strict=True)
        ]
        return Drivers(
            flooded=self.tide_m >= self.flood_level_m,
            water_c=water_c,
            marsh_c=marsh_c,
            month=season.month_of_day(self.year),
            cells=np.stack(cells, axis=1),
            zone_psu=self.zone_psu,
            recruits=recruitment.whole_shrimp(
                recruitment.in_season(self.recruit_curve, self.recruit_shift_days)
            ),
        )
