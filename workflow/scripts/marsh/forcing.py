from pathlib import Path

import numpy as np
import pandas as pd

from aztecus.errors import InputError
from aztecus.forcing.marsh import drivers
from aztecus.forcing.marsh.provenance import Provenance
from aztecus.job import log, run_job
from aztecus.models.marsh.relations import HOURS
from aztecus.provenance import checksums, describe
from aztecus.records import folder
from aztecus.records.tide.water_levels import read_tide
from aztecus.streams import stream
from aztecus.tables import write_table


def main(
    records: Path,
    inputs: str,
    places: dict[str, tuple[str, float]],
    year: int,
    temperature_c: list[float],
    default_temperature: bool,
    utc_offset_h: int,
    seed: int,
    table: Path,
    provenance: Path,
) -> None:
    hours = drivers.model_hours(year, HOURS, utc_offset_h)
    forcing, used, read = pd.DataFrame({"hour": np.arange(HOURS)}), [], {}
    for number, (location, (gauge, mean_level_m)) in enumerate(places.items()):
        name, found = f"{location}_tide", None
        files = folder.tide_files(records, gauge) if inputs != "bundled" else []
        where = folder.gauge_folder(records, gauge)
        if files:
            found = drivers.recorded_levels(read_tide(files, utc_offset_h=utc_offset_h), where, hours, name)
        if found:
            read |= checksums([*files, *folder.gauge_files(records, gauge)], records)
        elif inputs == "records":
            raise InputError(
                f"{where / 'hourly'}: has no water levels for most of {year}. Run `snakemake fetch`, change "
                "marsh.year, or set inputs: auto."
            )
        elif files:
            log.warning("marsh: %s has no levels for most of %d, so bundled ones are used.", where, year)
        levels, source = found or drivers.bundled_levels(
            gauge, hours, name, stream(seed, "marsh tide", number)
        )
        forcing[drivers.level_column(location)] = drivers.above_edge_m(levels, mean_level_m).round(4)
        used.append(source)
    forcing["temperature_c"] = drivers.daily_temperature_c(temperature_c, HOURS).round(2)
    used += [drivers.SEINE_TEMPERATURE if default_temperature else drivers.SET_TEMPERATURE, drivers.PROFILES]
    write_table(forcing, table, describe(used))
    Provenance(inputs=used, checksums=read).write(provenance)


run_job(main, snakemake)
