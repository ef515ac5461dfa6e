from pathlib import Path

from aztecus.figures import style
from aztecus.figures.marsh.catalogue import FIGURES, load
from aztecus.forcing.marsh.provenance import COHORTS, GENERATED, Provenance
from aztecus.job import run_job
from aztecus.models.marsh.parameters import MarshSettings
from aztecus.provenance import describe


def main(name: str, tables: list[Path], settings: MarshSettings, png: Path) -> None:
    drawn = FIGURES[name](load(tables, settings))
    inputs = [] if name == "designs" else [GENERATED]
    for used in (Provenance.read(path) for path in tables if path.suffix == ".json"):
        inputs += used.inputs + (used.earlier if name == "robustness" else [])
    if drawn.inputs:
        inputs = [each for each in [*inputs, COHORTS] if each.input in drawn.inputs]
    style.save(drawn.figure, drawn.numbers, png, describe(inputs), drawn.note)


run_job(main, snakemake)
