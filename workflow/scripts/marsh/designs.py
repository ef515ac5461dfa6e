from pathlib import Path

import numpy as np

from aztecus.analysis.marsh.designs import compare_designs, load_cover
from aztecus.analysis.marsh.ranking import vary_site, verdict, with_ranks
from aztecus.forcing.marsh.provenance import Provenance
from aztecus.job import log, progress, run_job
from aztecus.models.marsh.parameters import LOCATIONS, MarshSettings
from aztecus.provenance import describe
from aztecus.tables import read_result, write_table


def main(
    forcing: Path,
    years: Path,
    provenance: Path,
    settings: MarshSettings,
    seed: int,
    threads: int,
    table: Path,
    robustness: Path,
    pictures: Path,
    sources: Path,
) -> None:
    loaded = {name: load_cover(design, settings.maps, seed) for name, design in settings.designs.items()}
    covers = {name: cover for name, (cover, _) in loaded.items()}
    maps = list(dict.fromkeys(source for _, source in loaded.values()))
    for source in maps:
        if source.note:
            log.warning("%s: %s.", source.source, source.note)
    unused = set(LOCATIONS) - {design.water_levels for design in settings.designs.values()}
    given, drivers = Provenance.read(provenance), read_result(forcing)
    used = [
        *maps,
        *(each for each in given.inputs + given.earlier if unused.isdisjoint(each.input.split("_"))),
    ]
    draws = vary_site(covers, drivers, read_result(years), settings, seed, threads)
    designs = with_ranks(compare_designs(covers, drivers, settings, seed, threads), draws)
    write_table(designs, table, describe(used))
    write_table(draws, robustness, describe(used))
    progress.info("%s", verdict(designs, draws))
    np.savez_compressed(pictures, *covers.values())
    Provenance(inputs=used).write(sources)


run_job(main, snakemake)
