from pathlib import Path

from aztecus.forcing.diversion.conditions import typical_year
from aztecus.job import run_job


def main(seines: list[Path], inputs: str, temperature: Path) -> None:
    temperature.write_text(typical_year(seines, inputs).model_dump_json(indent=1), encoding="utf-8")


run_job(main, snakemake)
