from pathlib import Path

from aztecus.analysis.bay.calibration import plausible_curves
from aztecus.forcing.bay.store import Prepared
from aztecus.job import progress, run_job
from aztecus.models.bay.parameters import BayParameters
from aztecus.tables import write_table


def main(prepared: Prepared, parameters: BayParameters, seed: int, draws: int, table: Path) -> None:
    curves = plausible_curves(prepared.load(), parameters, seed, draws)
    progress.info("%d of %d curves meet every fitted row", len(curves), draws)
    write_table(curves, table)


run_job(main, snakemake)
