from pathlib import Path

from aztecus.analysis.bay.calibration import Calibration
from aztecus.forcing.bay.store import Prepared
from aztecus.job import progress, run_job
from aztecus.models.bay.parameters import BayParameters
from aztecus.tables import write_table


def main(
    prepared: Prepared, parameters: BayParameters, marsh_spread: float, seed: int, draws: int, table: Path
) -> None:
    curves = Calibration(prepared.load(), parameters, marsh_spread).plausible_sets(seed, draws)
    progress.info("%d sets meet every fitted row, in %d draws", len(curves) - 1, curves.draw.max())
    write_table(curves, table)


run_job(main, snakemake)
