from pathlib import Path
from typing import Any

import pandas as pd

from aztecus.analysis.marsh.findings import findings, scores
from aztecus.analysis.summary import Summary
from aztecus.forcing.marsh.provenance import GENERATED, Provenance
from aztecus.job import run_job


def main(
    production: Path,
    anova: Path,
    regressions: Path,
    provenance: Path,
    design_sources: Path,
    settings: dict[str, Any],
    summary: Path,
) -> None:
    runs, tests, drivers = pd.read_csv(production), pd.read_csv(anova), Provenance.read(provenance)
    Summary(
        study="marsh",
        title="Shrimp on metre-scale marsh landscapes",
        paper="roth2008",
        findings=findings(runs, tests, pd.read_csv(regressions)),
        inputs=list(dict.fromkeys([GENERATED, *drivers.inputs, *Provenance.read(design_sources).inputs])),
        scores=scores(runs, tests),
        settings=settings,
        checksums=drivers.checksums,
    ).write(summary)


run_job(main, snakemake)
