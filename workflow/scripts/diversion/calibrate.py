from pathlib import Path

import yaml

from aztecus.analysis.diversion.calibration import calibrate
from aztecus.forcing.diversion.conditions import TypicalYear
from aztecus.job import run_job
from aztecus.models.diversion.parameters import Model


def main(temperature: Path, model: Model, seed: int, fitted: Path) -> None:
    values = calibrate(model, TypicalYear.read(temperature).temperature_c, seed)
    fitted.write_text(yaml.safe_dump({"diversion": {"model": values}}), encoding="utf-8")


run_job(main, snakemake)
