"""Why a year was good or bad: its anomaly, split among temperature, flooding and salinity."""

from dataclasses import replace

import numpy as np
import pandas as pd

from aztecus.analysis.bay.simulation import Year
from aztecus.analysis.bay.tables import FACTORS
from aztecus.forcing.bay.drivers import Drivers
from aztecus.models.bay.expected import expected_emigrants
from aztecus.models.bay.outcome import production_kg_ha

_MOST_BACKGROUNDS = 30


def split_anomalies(years: list[Year]) -> pd.DataFrame:
    """A factor's effect is the mean change from giving every year this year's values of it.

    What the three leave of the anomaly is their interaction. All are expected values, in kg/ha.
    """
    parameters, area_ha = years[0].parameters, years[0].area_ha
    drivers = [year.conditions.drivers() for year in years]

    def production(season: Drivers) -> float:
        return float(production_kg_ha(expected_emigrants(season, parameters).sum(), parameters, area_ha))

    expected = np.array([production(season) for season in drivers])
    table = pd.DataFrame({"year": [year.conditions.year for year in years], "expected_kg_ha": expected})
    table["anomaly_kg_ha"] = rest = expected - expected.mean()
    backgrounds = drivers[:: -(-len(drivers) // _MOST_BACKGROUNDS)]
    for factor, fields in FACTORS.items():
        own = [{name: getattr(season, name) for name in fields} for season in drivers]
        swapped = np.array(
            [np.mean([production(replace(other, **values)) for other in backgrounds]) for values in own]
        )
        table[f"{factor}_kg_ha"] = effect = swapped - swapped.mean()
        rest = rest - effect
    return table.assign(interaction_kg_ha=rest)
