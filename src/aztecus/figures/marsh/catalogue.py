"""Each figure of captions.yaml by name, and the results that they are drawn from."""

from collections.abc import Callable, Iterable
from functools import partial
from pathlib import Path

import numpy as np

from aztecus.analysis.marsh.selection import read_table
from aztecus.figures.marsh import corroboration, designs, effects, proxies, setting
from aztecus.figures.marsh.common import Drawn, Results
from aztecus.models.marsh.parameters import MarshSettings
from aztecus.records.spatial.marsh_maps import read_map

FIGURES: dict[str, Callable[[Results], Drawn]] = {
    "fig01_maps": setting.maps,
    "fig02_environment": setting.environment,
    "fig03_cohorts": setting.cohorts,
    "fig04_seasonal_density": corroboration.seasonal_density,
    "fig05_tidal_movement": corroboration.tidal_movement,
    "fig06_habitat_use": corroboration.habitat_use,
    "fig07_inundation": effects.by_inundation,
    "fig08_fragmentation": effects.by_stage,
    "fig09_extremes_production": effects.extreme_production,
    "fig10_extremes_growth": effects.extreme_growth,
    "fig11_growth_on_metrics": partial(proxies.against_metrics, "growth_kg_ha"),
    "fig12_export_on_metrics": partial(proxies.against_metrics, "export_count"),
    "fig13_trophic_on_metrics": partial(proxies.against_metrics, "trophic_kg_ha"),
    "robustness": effects.robustness,
    "designs": designs.designs,
}


def load(paths: Iterable[Path], settings: MarshSettings) -> Results:
    results = Results({}, {}, settings)
    for path in paths:
        if path.suffix == ".csv":
            results.tables[path.stem] = read_table(path)
        elif path.suffix == ".npz":
            results.maps.update(np.load(path))
        elif path.suffix == ".asc":
            results.maps[path.stem.removeprefix("generated_")] = read_map(path).marsh.astype(np.int8)
    return results
