from pathlib import Path

import pandas as pd

from aztecus.forcing.about import read_abouts
from aztecus.forcing.bay.store import Prepared
from aztecus.forcing.bay.summarise import compute_digest
from aztecus.forcing.sources import Sources
from aztecus.job import run_job


def main(sources: Sources, prepared: Prepared, surveys: Path, abouts: list[Path], digest: Path) -> None:
    computed = compute_digest(sources, prepared.load(), pd.read_csv(surveys), read_abouts(abouts))
    digest.write_text(computed.text(), encoding="utf-8")


run_job(main, snakemake)
