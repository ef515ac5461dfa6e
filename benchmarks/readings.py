"""What other readings of the paper, and other inputs, change. For docs/validation.md and docs/inputs.md.

    python benchmarks/readings.py RECORDS

Nothing is refitted, and all but the densities are expected values.
"""

import argparse
import tempfile
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from aztecus.analysis.bay.settings import PAPER_YEARS, Scenario
from aztecus.analysis.bay.simulation import HIGH, SALTY_MARSH, Year
from aztecus.analysis.bay.unknowns import Trials, in_use
from aztecus.config import load_config
from aztecus.forcing.bay import salinity
from aztecus.forcing.bay.in_memory import prepare
from aztecus.forcing.bay.store import Forcing
from aztecus.forcing.season import MARSH
from aztecus.forcing.sources import Sources
from aztecus.models.bay.engine import Engine

parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
parser.add_argument("records", type=Path)
ARGS = parser.parse_args()
CONFIG = load_config()
SPREAD = CONFIG.site.salinity.marsh_spread
SOURCES = Sources(records=ARGS.records.resolve(), mode="records", site=CONFIG.site)
USUAL = prepare(SOURCES, CONFIG.forcing, CONFIG.seed)[0]


def years(forcing: Forcing = USUAL, **changes: Any) -> list[Year]:
    return [Year.of(forcing, CONFIG.bay, year).under(Scenario(**changes)) for year in PAPER_YEARS]


def production(forcing: Forcing = USUAL) -> np.ndarray:
    return np.array([year.expected_kg_ha()[0] for year in years(forcing)])


def row(name: str, forcing: Forcing = USUAL, **others: float) -> None:
    values = in_use(years()[0], SPREAD) | others
    usual, high, slower, warmer, early = (
        pd.Series(Trials(years(forcing, **changes), SPREAD).daily_kg_ha(values).sum(axis=1), PAPER_YEARS)
        for changes in (
            {},
            {"salinity": "high"},
            {"growth": 0.9},
            {"temperature": 1.1},
            {"recruit_shift_days": -28},
        )
    )
    high, slower, warmer, early = (100 * (each / usual - 1) for each in (high, slower, warmer, early))
    print(
        f"| {name} | {usual.sem() * production().mean() / usual.mean():.2f} | {usual.rank()[1997]:.0f} "
        f"| {high.mean():+.1f} | {slower.mean():.1f} | {warmer.min():.0f} | {early.mean():.0f} |",
        flush=True,
    )


def readings() -> None:
    print(
        "| reading | SE of years | rank of 1997 | all salty | slower growth | worst warm year | 28 days early |"
    )
    row("default")
    row("Matthews' season", shift_days=0, stretch_before=1, stretch_after=1)
    row("marsh only where the regions put it", marsh_spread=0)
    row("marsh spread like the shallow water", marsh_spread=1)
    one_for_one = replace(
        USUAL, water_settings=USUAL.water_settings.model_copy(update={"scenario_slope": 1.0})
    )
    row("scenarios reach the water one for one", one_for_one)


def densities() -> None:
    """Shrimp a hectare above 20 PSU in April-August, by what is counted and what it is divided by."""
    rows = []
    for year in years():
        drivers = year.conditions.drivers()
        run = Engine(drivers, year.parameters).run(CONFIG.seed, year.conditions.year, 1, hourly=True)
        month = drivers.month.repeat(24)
        shrimp = year.parameters.worth * run.counts[month >= 3].mean(axis=0)
        ha = drivers.cells[month[month >= 3]].mean(axis=0) * year.area_ha / drivers.cells[0].sum()
        rows.append(
            {
                "marsh and edge, over both": shrimp[SALTY_MARSH].sum() / ha[SALTY_MARSH].sum(),
                "marsh alone, over marsh": shrimp[MARSH, HIGH] / ha[MARSH, HIGH],
                "marsh and edge, over marsh": shrimp[SALTY_MARSH].sum() / ha[MARSH, HIGH],
                "whole zone, over marsh and edge": shrimp[:, HIGH].sum() / ha[SALTY_MARSH].sum(),
                "(most super-individuals alive at once)": run.alive.max(),
            }
        )
    print(pd.DataFrame(rows).mean().round().to_string())


def salinity_step() -> None:
    """The paper's years with salinity from seines, which stand in for TxBLEND after 2015."""
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "tpwd").symlink_to(SOURCES.records / "tpwd")
        plain = salinity.prepare_salinity(SOURCES.model_copy(update={"records": Path(folder)}))[0]
    matched = salinity._from_records(SOURCES).tables[-1]
    matched = matched.assign(year=matched.index.year, month=matched.index.month)
    for name, table in [("as read", plain), ("matched to TxBLEND", matched)]:
        change = 100 * (production(replace(USUAL, salinity=table)) / production() - 1)
        print(f"Seine salinity {name} changes production by {change.mean():+.1f}% (SD {change.std():.1f}).")


def bundled() -> None:
    for seed in range(1, 6):
        made = production(prepare(SOURCES.model_copy(update={"mode": "bundled"}), CONFIG.forcing, seed)[0])
        r = np.corrcoef(production(), made)[0, 1]
        print(f"Bundled inputs, seed {seed}: r = {r:.3f}, mean {made.mean():.1f} kg/ha")


for part in (readings, densities, salinity_step, bundled):
    part()
