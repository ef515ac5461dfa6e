from pathlib import Path

import numpy as np
import pandas as pd

from aztecus.analysis.marsh.designs import compare_designs, load_cover
from aztecus.forcing.marsh.provenance import Provenance
from aztecus.job import log, run_job
from aztecus.models.marsh.parameters import MarshSettings
from aztecus.provenance import describe
from aztecus.tables import write_table


def main(
    forcing: Path,
    provenance: Path,
    settings: MarshSettings,
    seed: int,
    threads: int,
    table: Path,
    pictures: Path,
    sources: Path,
) -> None:
    loaded = {name: load_cover(design, settings.maps, seed) for name, design in settings.designs.items()}
    covers = {name: cover for name, (cover, _) in loaded.items()}
    maps = list(dict.fromkeys(source for _, source in loaded.values()))
    for source in maps:
        if source.note:
            log.warning("%s: %s.", source.source, source.note)
    unused = {"TX_tide", "LA_tide"} - {f"{design.water_levels}_tide" for design in settings.designs.values()}
    used = [*maps, *(each for each in Provenance.read(provenance).inputs if each.input not in unused)]
    write_table(compare_designs(covers, pd.read_csv(forcing), settings, seed, threads), table, describe(used))
    np.savez_compressed(pictures, *covers.values())
    Provenance(inputs=used).write(sources)


run_job(main, snakemake)
