from importlib import import_module
from pathlib import Path

from aztecus.figures.bay.context import Context
from aztecus.forcing.bay.ledger import Ledger
from aztecus.job import run_job
from aztecus.models.bay.parameters import BayParameters
from aztecus.site import Site
from aztecus.tables import read_result


def main(
    module: str,
    name: str,
    tables: list[Path],
    ledger: Path,
    site: Site,
    parameters: BayParameters,
    is_papers_bay: bool,
    png: Path,
) -> None:
    draw = getattr(import_module(module), name.lower())
    context = Context(site, parameters, Ledger.read(ledger), is_papers_bay)
    draw(context, *map(read_result, tables)).save(png, context.ledger)


run_job(main, snakemake)
