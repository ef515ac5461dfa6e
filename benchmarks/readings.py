"""How other readings of the paper, and other inputs, change the year-to-year spread. For docs/validation.md.

    python benchmarks/readings.py RECORDS          about five minutes

Each is refitted to the rows marked `fitted`, and solved for expected values.
"""

import sys
import tempfile
from dataclasses import replace
from pathlib import Path
from typing import Any
from unittest.mock import patch

import numpy as np
import pandas as pd

from aztecus.analysis.bay.calibration import Calibration
from aztecus.analysis.bay.settings import PAPER_YEARS, Scenario
from aztecus.analysis.bay.simulation import Year
from aztecus.config import load_config
from aztecus.forcing import water_temperature
from aztecus.forcing.bay.in_memory import prepare
from aztecus.forcing.bay.salinity import prepare_salinity
from aztecus.forcing.bay.store import Forcing
from aztecus.forcing.bay.water_regressions import prepare_water_temperature
from aztecus.forcing.sources import Sources
from aztecus.models.bay.parameters import BayParameters
from aztecus.site import Salinity

CONFIG = load_config()
SOURCES = Sources(records=Path(sys.argv[1]).resolve(), mode="records", site=CONFIG.site)
USUAL = prepare(SOURCES, CONFIG.forcing, CONFIG.seed)[0]


def production(forcing: Forcing, parameters: BayParameters, **changes: Any) -> pd.Series:
    years = [Year.of(forcing, parameters, year).under(Scenario(**changes)) for year in PAPER_YEARS]
    return pd.Series([year.expected_kg_ha()[0] for year in years], PAPER_YEARS)


def row(name: str, forcing: Forcing = USUAL, parameters: BayParameters = CONFIG.bay) -> None:
    calibration = Calibration(forcing, parameters)
    goals = {target: each.published for target, each in calibration.targets.items()}
    curves = calibration.fit(goals)
    fitted = parameters.model_copy(update={"growth": parameters.growth.model_copy(update=curves)})
    baseline = production(forcing, fitted)
    annual = goals["mean_production"] * baseline / baseline.mean()
    high, slower = (
        100 * (production(forcing, fitted, **s) / baseline - 1)
        for s in ({"salinity": "high"}, {"growth": 0.9})
    )
    print(
        f"| {name} | {annual.min():.1f}-{annual.max():.1f} | {annual.sem():.2f} | {annual.rank()[1997]:.0f} "
        f"| {high.min():+.0f} to {high.max():+.0f} | {slower.mean():.1f} |",
        flush=True,
    )


def with_salinity(sources: Sources) -> Forcing:
    return replace(USUAL, salinity=prepare_salinity(sources)[0])


print(
    "| reading | kg/ha | SE of years | rank of 1997 | all high salinity, % | growth -10%, % |"
    "\n|---|--:|--:|--:|--:|--:|"
)
row("default")
with patch.object(water_temperature, "HALF_LIVES_DAYS", (0.01,)):
    same_day = prepare_water_temperature(SOURCES, USUAL.air, 16)[0]
row("water from the same day's air", replace(USUAL, water_model=same_day))
one_for_one = USUAL.water_settings.model_copy(update={"scenario_slope": 1.0})
row("scenarios reach the water one for one", replace(USUAL, water_settings=one_for_one))
unmapped = CONFIG.site.model_copy(update={"salinity": Salinity(txblend=True)})
row("marsh spread like the seine stations", with_salinity(SOURCES.model_copy(update={"site": unmapped})))
with tempfile.TemporaryDirectory() as folder:
    Path(folder, "tpwd").symlink_to(SOURCES.records / "tpwd")
    sampled = with_salinity(SOURCES.model_copy(update={"records": Path(folder)}))
row("salinity as the seines measured it", sampled)
row("base growth drawn once a shrimp", parameters=BayParameters(growth={"draw": "once"}))

usual, seined = production(USUAL, CONFIG.bay), production(sampled, CONFIG.bay)
print(
    f"\nWith nothing refitted, seine salinity changes production by {100 * (seined / usual - 1).mean():+.1f}%."
)
for seed in range(1, 6):
    bundled = production(
        prepare(SOURCES.model_copy(update={"mode": "bundled"}), CONFIG.forcing, seed)[0], CONFIG.bay
    )
    print(
        f"Bundled inputs, seed {seed}: r = {np.corrcoef(usual, bundled)[0, 1]:.3f}, mean {bundled.mean():.1f} kg/ha"
    )
