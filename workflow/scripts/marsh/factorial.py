from pathlib import Path

import numpy as np
import pandas as pd

from aztecus.analysis.marsh.factorial import run_factorial
from aztecus.forcing.marsh.provenance import GENERATED, Provenance
from aztecus.job import run_job
from aztecus.models.marsh.parameters import GENERATED_MAPS, MarshSettings
from aztecus.provenance import describe
from aztecus.records.spatial.marsh_maps import read_map
from aztecus.tables import write_table


def main(
    maps: list[Path],
    forcing: Path,
    provenance: Path,
    settings: MarshSettings,
    seed: int,
    threads: int,
    tables: list[Path],
) -> None:
    covers = {
        name: read_map(path).marsh.astype(np.int8) for name, path in zip(GENERATED_MAPS, maps, strict=True)
    }
    results = run_factorial(covers, pd.read_csv(forcing), settings, seed, threads)
    for path in tables:
        write_table(results[path.stem], path, describe([GENERATED, *Provenance.read(provenance).inputs]))


run_job(main, snakemake)
