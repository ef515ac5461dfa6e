from pathlib import Path

from aztecus.forcing.shelf.build import assemble, sources_of
from aztecus.forcing.shelf.gather import gather
from aztecus.forcing.shelf.settings import OxygenSettings, TemperatureSettings
from aztecus.job import log, progress, run_job
from aztecus.tables import write_table


def main(
    records: Path,
    inputs: str,
    oxygen: OxygenSettings,
    temperature: TemperatureSettings,
    shelf: Path,
    sources: Path,
    errors: Path,
) -> None:
    found = gather(records, inputs, oxygen)
    origins = sources_of(found, temperature)
    assemble(found, oxygen, temperature).save(shelf)
    sources.write_text(origins.model_dump_json(indent=1), encoding="utf-8")
    write_table(found.errors, errors, origins.statement)
    progress.info("croaker inputs: %s", origins.statement)
    if temperature.correction_share and not (found.is_hycom or temperature.correct_own_grids):
        log.warning(
            "The bottom temperature grids are not HYCOM's, so they are used as given. To correct them by your "
            "hauls, set croaker.temperature.correct_own_grids."
        )


run_job(main, snakemake)
