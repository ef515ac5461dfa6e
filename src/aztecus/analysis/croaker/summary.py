"""From the result files to summary.json and the tables beside it."""

import pandas as pd

from aztecus.analysis.croaker import calibration, findings, unstated
from aztecus.analysis.croaker.outputs import last_years
from aztecus.analysis.croaker.tables import eggs_table, outputs_table
from aztecus.analysis.robustness import ranges_table
from aztecus.analysis.summary import Summary
from aztecus.forcing.shelf.sources import Sources
from aztecus.models.croaker.parameters import CroakerSettings


def summarise(
    results: dict[str, pd.DataFrame], sources: Sources, settings: CroakerSettings
) -> tuple[Summary, dict[str, pd.DataFrame]]:
    """`results` holds the result files by name. The tables that are made from them come back likewise."""
    years, ages = (last_years(results[name], settings.averaged_years) for name in ("abundance", "ages"))
    baseline = calibration.achieved(years[years.scenario == "baseline"], ages[ages.scenario == "baseline"])
    found = findings.Evidence(
        outputs=outputs_table(years, ages),
        years=years,
        first_summer_change=findings.first_summer_change(results["abundance"], settings.spin_up_years),
        calibration=calibration.compare(baseline),
        checks=results["checks"],
        robustness=results["robustness"],
        temperature_check=results["temperature_check"],
        sources=sources,
    )
    summary = Summary(
        study="croaker",
        title="Atlantic croaker under shelf hypoxia",
        paper="rose2018",
        findings=findings.findings(found),
        inputs=sources.inputs,
        scores=findings.scores(found),
        settings=settings.plain(),
        checksums=sources.checksums,
    )
    return summary, {
        "table01_calibration": found.calibration,
        "table05_outputs": found.outputs.reset_index(),
        "table06_eggs_by_age": eggs_table(ages),
        "robustness_ranges": ranges_table(unstated.ranges_in(found.robustness)),
    }
