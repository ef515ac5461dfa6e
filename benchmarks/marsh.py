"""Speed and accuracy of the landscape model, on bundled tides and generated maps.

python benchmarks/marsh.py [study] [reference] [convergence] [full] [assumptions]

With no part named, all run, which takes about 5 CPU-minutes. Times are CPU times.
"""

import argparse
import platform
import resource
import sys
import time

import numpy as np
import pandas as pd

from aztecus.analysis.marsh.factorial import run_factorial, run_on
from aztecus.analysis.marsh.selection import MEASURES, REGIMES, with_inundation
from aztecus.analysis.marsh.statistics import anova
from aztecus.forcing.marsh import drivers
from aztecus.models.marsh import reference
from aztecus.models.marsh.generate import generated_map
from aztecus.models.marsh.parameters import GENERATED_MAPS, LOCATIONS, MarshSettings
from aztecus.models.marsh.relations import HOURS
from aztecus.models.marsh.simulation import simulate
from aztecus.streams import stream

SEED = 2016
SHOWN = [*MEASURES, "survivor_cellmates"]
ASSUMPTIONS = {
    "defaults": {},
    "both bottoms 0.20 m deep": {"texas": {"water_depth_m": 0.2}, "louisiana": {"water_depth_m": 0.2}},
    "both bottoms 0.40 m deep": {"texas": {"water_depth_m": 0.4}, "louisiana": {"water_depth_m": 0.4}},
    "Louisiana slope as gentle as Texas": {"louisiana": {"slope_scale_m": 5}},
    "Louisiana bank nearly vertical": {"louisiana": {"slope_scale_m": 0.5}},
    "post-larvae of 10 mm": {"shrimp": {"size": {"arrival_mm": 10}}},
    "tides of 2003": {"year": 2003},
}


def bundled_forcing(settings):
    hours = drivers.model_hours(settings.year, HOURS, -6)
    forcing = pd.DataFrame(
        {"temperature_c": drivers.daily_temperature_c(settings.water_temperature_c, HOURS)}
    )
    for number, location in enumerate(LOCATIONS):
        place = settings.place(location)
        levels, _ = drivers.bundled_levels(place.gauge, hours, location, stream(SEED, "marsh tide", number))
        forcing[drivers.level_column(location)] = drivers.above_edge_m(levels, place.mean_level_m)
    return forcing


def timed(function, *arguments):
    start = time.process_time()
    return function(*arguments), time.process_time() - start


def factorial(settings, seed=SEED):
    maps = {name: generated_map(name, settings.maps, seed) for name in GENERATED_MAPS}
    tables, seconds = timed(run_factorial, maps, bundled_forcing(settings), settings, seed)
    return with_inundation(tables["production"]), seconds


def texas_fine(count, replicates):
    """The map with the most edge, under the Texas regime."""
    settings = MarshSettings(super_individuals=count)
    cover, forcing = generated_map("TX_fine", settings.maps, SEED), bundled_forcing(settings)
    rows = []
    for replicate in range(replicates):
        (run, _), seconds = timed(run_on, cover, "TX", "TX", forcing, settings, SEED, replicate)
        rows.append(vars(run.production) | {"seconds": seconds, "ns": 1e9 * seconds / run.shrimp_hours})
    return pd.DataFrame(rows)


def study():
    settings = MarshSettings()
    _, seconds = factorial(settings)
    print(f"32 runs of {settings.super_individuals:,} model shrimp: {seconds:.0f} s")


def against_reference():
    settings = MarshSettings(shrimp={"cohorts": {"first_day": 1, "peak_day": 1, "last_day": 1}})
    cover = generated_map("TX_fine", settings.maps, SEED)[200:240, 200:240]
    level_m = drivers.water_levels_m(bundled_forcing(settings), "TX", -0.14)[3000:3024]
    given = cover, settings.texas, level_m, np.full(24, 28.0), settings.shrimp
    shrimp, plain = timed(reference.simulate, *given, stream(SEED, "reference"))
    _, tuned = timed(simulate, *given, len(shrimp), SEED)
    print(
        f"{len(shrimp):,} shrimp for a day: plain {plain:.1f} s, engine {tuned:.3f} s, {plain / tuned:.0f} x"
    )


def convergence():
    print("Model shrimp; mean and SD between replicates on the Texas fine map")
    for count, replicates in ((2_500, 8), (10_000, 8), (40_000, 8), (160_000, 3)):
        runs = texas_fine(count, replicates)
        cells = [f"{name} {runs[name].mean():.6g} ± {runs[name].std():.2g}" for name in SHOWN]
        print(f"{count:>9,}  {'  '.join(cells)}  {runs['seconds'].mean():.1f} s")


def full():
    run, usual = texas_fine(4_000_000, 1).iloc[0], texas_fine(MarshSettings().super_individuals, 8).mean()
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * (1 if sys.platform == "darwin" else 1024)
    print(f"4,000,000 shrimp: {run['seconds']:.0f} s, {run['ns']:.0f} ns a shrimp-hour, {peak / 1e9:.2f} GB")
    for name in SHOWN:
        print(f"  {name} {run[name]:.6g}; the default is {usual[name] / run[name] - 1:+.2%} from it")


def assumptions():
    print("Growth production (kg/ha) with 10,000 model shrimp, and the ratio of F, inundation over stage")
    cases = [(name, changes, SEED) for name, changes in ASSUMPTIONS.items()]
    for name, changes, seed in [*cases, ("other maps", {}, SEED + 1)]:
        runs, _ = factorial(MarshSettings(super_individuals=10_000, **changes), seed)
        f = anova(runs).set_index(["measure", "factor"])["f"]["growth_kg_ha"]
        regime, stage = (runs.groupby(each)["growth_kg_ha"].mean() for each in ("inundation", "stage"))
        means = "  ".join(f"{each} {regime[each]:.1f}" for each in REGIMES)
        print(f"{name:36} {means}  F ratio {f['inundation'] / f['stage']:.2f}  worst {stage.idxmin()}")


PARTS = {
    "study": study,
    "reference": against_reference,
    "convergence": convergence,
    "full": full,
    "assumptions": assumptions,
}

if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("parts", nargs="*", metavar="part")
    parts = parser.parse_args().parts or list(PARTS)
    if unknown := set(parts) - set(PARTS):
        parser.error(f"no such part: {', '.join(unknown)}")
    print(platform.platform(), platform.processor())
    texas_fine(100, 1)  # compiles
    for part in parts:
        PARTS[part]()
