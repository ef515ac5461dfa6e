from pathlib import Path

from aztecus.analysis.marsh.findings import findings, scores
from aztecus.analysis.marsh.ranking import verdict
from aztecus.analysis.marsh.selection import read_table
from aztecus.analysis.summary import Summary
from aztecus.forcing.marsh.provenance import GENERATED, Provenance
from aztecus.job import run_job
from aztecus.models.marsh.parameters import MarshSettings


def main(
    production: Path,
    anova: Path,
    regressions: Path,
    provenance: Path,
    robustness: Path,
    designs: Path,
    design_draws: Path,
    design_sources: Path,
    settings: MarshSettings,
    summary: Path,
) -> None:
    runs, draws, drivers = read_table(production), read_table(robustness), Provenance.read(provenance)
    said = findings(runs, read_table(anova), read_table(regressions), draws, settings)
    ranking = verdict(read_table(designs), read_table(design_draws))
    inputs = [GENERATED, *drivers.inputs, *drivers.earlier, *Provenance.read(design_sources).inputs]
    Summary(
        study="marsh",
        title="Shrimp on metre-scale marsh landscapes",
        paper="roth2008",
        findings=[*said, ranking] if ranking else said,
        inputs=list(dict.fromkeys(inputs)),
        scores=scores(runs, draws),
        settings=settings.plain(),
        checksums=drivers.checksums,
    ).write(summary)


run_job(main, snakemake)
