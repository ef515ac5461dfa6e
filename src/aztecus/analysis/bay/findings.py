"""The main job's results in plain sentences."""

import pandas as pd

from aztecus.analysis.bay import tables
from aztecus.analysis.bay.tables import FACTORS
from aztecus.analysis.bay.verdict import verdict
from aztecus.forcing.about import spans
from aztecus.site import Site


def _production(annual: pd.Series, site: Site) -> str:
    words = f"Modelled January-August production in {site.name} averaged {annual.mean():.1f} kg/ha"
    words += f" in {spans(annual.index)}"
    if len(annual) == 1:
        return f"{words}."
    return (
        f"{words}, from {annual.min():.1f} in {annual.idxmin()} to {annual.max():.1f} in {annual.idxmax()}."
    )


def _causes(annual: pd.Series, anomalies: pd.DataFrame) -> list[str]:
    if not (total := anomalies.anomaly_kg_ha.var()) > 0:
        return []
    effects = anomalies.set_index("year")[[f"{name}_kg_ha" for name in FACTORS]].set_axis(
        list(FACTORS), axis=1
    )
    shares = effects.apply(anomalies.set_index("year").anomaly_kg_ha.cov) / total
    listed = ", ".join(f"{name} {share:.0%}" for name, share in shares.sort_values(ascending=False).items())
    best, worst = annual.idxmax(), annual.idxmin()
    return [
        f"Of the variance between years, the model owes to {listed}. The best year, {best}, gained most from "
        f"{effects.loc[best].idxmax()}; the worst, {worst}, lost most to {effects.loc[worst].idxmin()}."
    ]


def findings(runs: pd.DataFrame, skill: pd.DataFrame, anomalies: pd.DataFrame, site: Site) -> list[str]:
    annual = tables.annual_means(runs).august
    verdicts = [verdict(skill, name, site.chosen_surveys[name].label) for name in skill.survey.unique()]
    scale = (
        "The level of production is set by a number of recruits that was fitted to the mean in Leo et al. 2016, "
        "and is the same every year. Compare years and scenarios; do not read the level as an independent estimate."
    )
    return [_production(annual, site), scale, *verdicts[:1], *_causes(annual, anomalies), *verdicts[1:]]
