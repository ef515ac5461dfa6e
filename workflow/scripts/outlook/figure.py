from pathlib import Path

from aztecus.figures.bay.context import Context
from aztecus.figures.outlook import draw
from aztecus.forcing.bay.ledger import Ledger
from aztecus.job import run_job
from aztecus.models.bay.parameters import BayParameters
from aztecus.site import Site
from aztecus.tables import read_result


def main(
    name: str, tables: list[Path], ledger: Path, site: Site, parameters: BayParameters, png: Path
) -> None:
    context = Context(site, parameters, Ledger.read(ledger))
    getattr(draw, name)(context, *map(read_result, tables)).save(png, context.ledger)


run_job(main, snakemake)
