from pathlib import Path

import pandas as pd

from aztecus.forcing.marsh.provenance import GENERATED
from aztecus.job import run_job
from aztecus.models.marsh.generate import generated_map
from aztecus.models.marsh.metrics import landscape_metrics
from aztecus.models.marsh.parameters import GENERATED_MAPS, Maps
from aztecus.provenance import describe
from aztecus.records.spatial.marsh_maps import write_ascii_grid
from aztecus.tables import write_table


def main(settings: Maps, seed: int, maps: list[Path], metrics: Path) -> None:
    rows = []
    for name, path in zip(GENERATED_MAPS, maps, strict=True):
        cover = generated_map(name, settings, seed)
        write_ascii_grid(cover, path)
        location, stage = name.split("_")
        rows.append({"map_location": location, "stage": stage, **landscape_metrics(cover)})
    write_table(pd.DataFrame(rows), metrics, describe([GENERATED]))


run_job(main, snakemake)
