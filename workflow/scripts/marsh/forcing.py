from pathlib import Path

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
    found, used, earlier, read = {}, [], [], []
    for location, (gauge, _) in places.items():
        found[location] = tide_years.gauge_years(records, inputs, location, gauge, year, utc_offset_h, seed)
        used.append(found[location][year][1])
        earlier += tide_years.earlier_input(found[location], location)
        if used[-1].kind != "bundled":
            read += [*folder.tide_files(records, gauge), *folder.gauge_files(records, gauge)]
    tides = tide_years.tide_table(found, {location: mean_m for location, (_, mean_m) in places.items()})
    write_table(tides, years, describe([*used, *earlier]))
    forcing = tide_years.levels_near(tides, year)[0].reset_index(names="hour")
    forcing["temperature_c"] = drivers.daily_temperature_c(temperature_c, HOURS).round(2)
    used += [drivers.SEINE_TEMPERATURE if default_temperature else drivers.SET_TEMPERATURE, drivers.PROFILES]
    write_table(forcing, table, describe(used))
    Provenance(inputs=used, earlier=earlier, checksums=checksums(read, records)).write(provenance)


run_job(main, snakemake)
