"""What the paper draws or leaves out: each unknown's prior, and the model solved for any values of them."""

from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from aztecus.analysis.bay.simulation import Year
from aztecus.forcing.bay.recruitment import in_season, recruitment_curve
from aztecus.forcing.season import AREA_OF_HABITAT
from aztecus.models.bay.expected import expected_emigrants
from aztecus.models.bay.outcome import production_kg_ha

Floats = NDArray[np.float64]
Values = dict[str, float]

DOME, SEASON, MARSH = "bay.growth", "forcing.recruitment", "site.salinity"


class Unknown(NamedTuple):
    section: str
    label: str
    prior: float
    prior_sd: float
    lowest: float
    highest: float


# No prior rests on a result of the paper. The fit starts from them, so it owes nothing to the values in use.
UNKNOWNS = {
    # The base rate is the paper's 1 mm a day, so its multiplier is near 1.
    "height": Unknown(DOME, "Top of the growth curve", 1.0, 0.25, 0.5, 2.0),
    # In the laboratory, growth nears zero under 15 C and over 33-34 C, and at 35 C shrimp still grow but
    # soon die (Zein-Eldin's studies, as Adamack et al. 2012 report them).
    "minimum_c": Unknown(DOME, "Coldest water for growth, °C", 15.0, 2.5, 0.0, 22.0),
    "maximum_c": Unknown(DOME, "Hottest water for growth, °C", 35.0, 2.5, 32.1, 45.0),
    # The paper's "about 30 C".
    "optimum_c": Unknown(DOME, "Best temperature for growth, °C", 30.0, 1.0, 28.0, 32.0),
    # Fresher water slows growth, by anything from nothing (the laboratory) to half (Adamack et al.'s model).
    "low_zone": Unknown(DOME, "Relative growth at 0-10 PSU", 0.75, 0.25, 0.2, 1.2),
    "mid_zone": Unknown(DOME, "Relative growth at 10-20 PSU", 0.9, 0.25, 0.2, 1.2),
    # Matthews' curve is one of the paper's four sources, and its text dates the peak only to a month.
    "shift_days": Unknown(SEASON, "Shift in peak recruitment, days", 0.0, 14.0, -42.0, 42.0),
    # The others may halve or double either side of it.
    "stretch_before": Unknown(SEASON, "Length of recruitment's rise", 1.0, 0.5, 0.3, 3.0),
    "stretch_after": Unknown(SEASON, "Length of recruitment's fall", 1.0, 0.5, 0.3, 3.0),
    # There is no map, so this has the mean and SD of any share from 0 to 1.
    "marsh_spread": Unknown(MARSH, "Share of marsh spread round the bay", 0.5, 0.29, 0.0, 0.95),
}


def _of(section: str, values: Values) -> Values:
    return {name: values[name] for name, unknown in UNKNOWNS.items() if unknown.section == section}


def in_use(year: Year, marsh_spread: float) -> Values:
    sections = {DOME: year.parameters.growth, SEASON: year.conditions.recruit_settings}
    return {
        name: getattr(sections[unknown.section], name) if unknown.section != MARSH else marsh_spread
        for name, unknown in UNKNOWNS.items()
    }


@dataclass
class Trials:
    """Years, under any scenario, that can be solved for other values of the unknowns.

    Cells and recruits are left as fractions, so that production is smooth in every unknown.
    """

    years: list[Year]
    marsh_spread: float
    """That with which their salinity was prepared."""

    def __post_init__(self) -> None:
        self.drivers = [year.conditions.drivers() for year in self.years]

    def daily_kg_ha(self, values: Values) -> Floats:
        """[year, day] Expected production, from the number of recruits that each year has."""
        first = self.years[0]
        growth = first.parameters.growth.model_copy(update=_of(DOME, values))
        parameters = first.parameters.model_copy(update={"growth": growth})
        season = first.conditions.recruit_settings.model_copy(update=_of(SEASON, values) | {"total": 1.0})
        curve = recruitment_curve(season).recruits.to_numpy()
        contrast = (1 - values["marsh_spread"]) / (1 - self.marsh_spread)
        emigrants = []
        for year, drivers in zip(self.years, self.drivers, strict=True):
            conditions = year.conditions
            water = conditions.zone_shares[:, 1:]
            shares = np.maximum(water + contrast * (conditions.zone_shares - water), 0)[:, AREA_OF_HABITAT]
            cells = shares / shares.sum(axis=2, keepdims=True) * np.array(conditions.habitat_cells)[:, None]
            recruits = in_season(conditions.recruit_curve).sum() * in_season(
                curve, conditions.recruit_shift_days
            )
            emigrants.append(expected_emigrants(replace(drivers, cells=cells, recruits=recruits), parameters))
        return production_kg_ha(np.array(emigrants), parameters, first.area_ha)
