from pathlib import Path
from typing import Any

from aztecus.analysis.bay.findings import findings, trust
from aztecus.analysis.bay.scores import scores
from aztecus.analysis.bay.settings import PAPER
from aztecus.analysis.bay.tables import annual_means, annual_surveys
from aztecus.analysis.summary import Summary
from aztecus.forcing.bay.ledger import Ledger
from aztecus.job import run_job
from aztecus.site import Site
from aztecus.tables import read_result


def main(
    production: Path,
    surveys: Path,
    skill: Path,
    anomalies: Path,
    ledger: Path,
    site: Site,
    is_papers_bay: bool,
    settings: dict[str, Any],
    summary: Path,
) -> None:
    runs, skills, rests_on = read_result(production), read_result(skill), Ledger.read(ledger)
    said = findings(runs, skills, read_result(anomalies), site)
    Summary(
        study="bay",
        title=f"Brown shrimp production in {site.name}",
        paper=PAPER,
        findings=[sentence for sentence in (said[0], rests_on.caution, *said[1:]) if sentence],
        trust=trust(skills, rests_on.inputs, site, is_papers_bay),
        production_kg_ha=annual_means(runs).august.to_dict(),
        inputs=rests_on.inputs,
        scores=scores(runs, annual_surveys(read_result(surveys)), is_papers_bay),
        settings=settings,
        checksums=rests_on.checksums,
    ).write(summary)


run_job(main, snakemake)
