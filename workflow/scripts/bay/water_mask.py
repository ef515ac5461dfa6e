from pathlib import Path

from aztecus.forcing.bay.map_layers import compute_mask
from aztecus.forcing.sources import Sources
from aztecus.job import run_job


def main(sources: Sources, mask: Path) -> None:
    mask.write_text(compute_mask(sources).text(), encoding="utf-8")


run_job(main, snakemake)
