"""Times the 1,800 diversion scenarios at the paper's size, against the plain reference on a sample of them.

python benchmarks/diversion.py
"""

import time
from dataclasses import astuple

import numpy as np

from aztecus.analysis.diversion import scenarios
from aztecus.forcing.diversion.conditions import typical_year
from aztecus.models.diversion import reference
from aztecus.models.diversion.conditions import Conditions
from aztecus.models.diversion.draws import draw_shrimp
from aztecus.models.diversion.growth import Shrimp
from aztecus.models.diversion.parameters import Model
from aztecus.models.diversion.prey import f_prey, lagged_salinity

SAMPLE = 200


def main() -> None:
    model, design = Model(), scenarios.design()
    temperature_c = typical_year([], "bundled").temperature_c
    shrimp = draw_shrimp(model, None, 2016, model.cohorts.shrimp)
    start = time.process_time()
    _, grams = scenarios.simulate(design, temperature_c, shrimp, model)
    engine_s = time.process_time() - start

    rows = np.column_stack(np.broadcast_arrays(*astuple(shrimp))).tolist()
    sample = np.random.default_rng(0).integers(grams.shape, size=(SAMPLE, 2))
    plain, start = [], time.process_time()
    for index, one in sample:
        scenario = design[index]
        year = Conditions.at_salinity(temperature_c, scenario.site_salinity).diverted(scenario.releases())
        feeding = f_prey(lagged_salinity(year.salinity, scenario.prey_days), model.prey)
        plain.append(
            sum(
                reference.production_g(year.temperature_c, feeding, day, Shrimp(*rows[one]), model)
                for day in model.cohorts.counted_days
            )
        )
    reference_s = (time.process_time() - start) * grams.size / SAMPLE

    difference = np.abs(grams[*sample.T] - plain).sum() / sum(plain)
    print(f"engine: {engine_s:.1f} CPU s for {len(design):,} scenarios of {grams.shape[1]:,} shrimp a cohort")
    print(f"reference: {reference_s:,.0f} CPU s, scaled up from {SAMPLE} shrimp")
    print(f"ratio: {reference_s / engine_s:,.0f}; relative difference on the sample: {difference:.1e}")


if __name__ == "__main__":
    main()
