from pathlib import Path

import pandas as pd

from aztecus.forcing.bay.map_layers import map_layers
from aztecus.forcing.sources import Sources
from aztecus.job import run_job
from aztecus.records.catch.state_park import read_state_park
from aztecus.tables import write_table


def main(sources: Sources, layers: Path, state_park: Path) -> None:
    write_table(map_layers(sources), layers)
    series = pd.DataFrame(columns=["month", "mean_length_mm", "biomass_kg_ha"])
    if files := sources.state_park():
        reading = read_state_park(files)
        series = reading.table.assign(kind=reading.kind)
    write_table(series, state_park)


run_job(main, snakemake)
