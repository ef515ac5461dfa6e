from importlib import import_module
from pathlib import Path

import pandas as pd

from aztecus.figures import style
from aztecus.job import run_job


def main(module: str, name: str, data: Path, png: Path) -> None:
    """For a study whose every figure is drawn from one table."""
    table = pd.read_csv(data)
    figure, note = import_module(module).DRAW[name](table)
    style.save(figure, table, png, table.inputs.iloc[0], note)


run_job(main, snakemake)
