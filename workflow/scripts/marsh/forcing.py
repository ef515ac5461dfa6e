from pathlib import Path

import numpy as np
import pandas as pd

from aztecus.forcing.marsh import drivers, tide_years
from aztecus.forcing.marsh.provenance import Provenance
from aztecus.job import run_job
from aztecus.models.marsh.parameters import Location
from aztecus.models.marsh.relations import HOURS
from aztecus.provenance import checksums, describe
from aztecus.records import folder
from aztecus.tables import write_table


def main(
    records: Path,
    inputs: str,
    places: dict[Location, tuple[str, float]],
    year: int,
    temperature_c: list[float],
    default_temperature: bool,
    utc_offset_h: int,
    seed: int,
    table: Path,
    years: Path,
    provenance: Path,
) -> None:
    forcing, tides = pd.DataFrame({"hour": np.arange(HOURS)}), pd.DataFrame()
    used, earlier, read = [], [], []
    for location, (gauge, mean_level_m) in places.items():
        found = tide_years.gauge_years(records, inputs, location, gauge, year, utc_offset_h, seed)
        for each, (levels, _) in found.items():
            tides[tide_years.column(location, each)] = drivers.above_edge_m(levels, mean_level_m).round(4)
        forcing[drivers.level_column(location)] = tides[tide_years.column(location, year)]
        used.append(found[year][1])
        earlier += tide_years.earlier_input(found, location)
        if used[-1].kind != "bundled":
            read += [*folder.tide_files(records, gauge), *folder.gauge_files(records, gauge)]
    write_table(tides, years, describe([*used, *earlier]))
    forcing["temperature_c"] = drivers.daily_temperature_c(temperature_c, HOURS).round(2)
    used += [drivers.SEINE_TEMPERATURE if default_temperature else drivers.SET_TEMPERATURE, drivers.PROFILES]
    write_table(forcing, table, describe(used))
    Provenance(inputs=used, earlier=earlier, checksums=checksums(read, records)).write(provenance)


run_job(main, snakemake)
