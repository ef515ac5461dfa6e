from pathlib import Path

from aztecus.analysis.croaker.summary import summarise
from aztecus.forcing.shelf.sources import Sources
from aztecus.job import run_job
from aztecus.models.croaker.parameters import CroakerSettings
from aztecus.tables import read_result, write_table


def main(sources: Path, results: list[Path], settings: CroakerSettings, summary: Path) -> None:
    origins = Sources.read(sources)
    result, tables = summarise({path.stem: read_result(path) for path in results}, origins, settings)
    result.write(summary)
    for name, table in tables.items():
        write_table(table, summary.parent / "tables" / f"{name}.csv", origins.statement)


run_job(main, snakemake)
