"""The main job's results in plain sentences."""

import pandas as pd

from aztecus.analysis.bay import tables
from aztecus.analysis.bay.tables import FACTORS
from aztecus.analysis.bay.verdict import RIVALS, verdict
from aztecus.forcing.about import spans
from aztecus.provenance import Input, listed
from aztecus.site import Site


def _production(annual: pd.Series, site: Site) -> str:
    words = f"Modelled January-August production in {site.name} averaged {annual.mean():.1f} kg/ha"
    words += f" in {spans(annual.index)}"
    if len(annual) == 1:
        return f"{words}."
    return (
        f"{words}, with a low of {annual.min():.1f} in {annual.idxmin()} "
        f"and a high of {annual.max():.1f} in {annual.idxmax()}."
    )


def _causes(annual: pd.Series, anomalies: pd.DataFrame) -> list[str]:
    if not (total := anomalies.anomaly_kg_ha.var()) > 0:
        return []
    effects = anomalies.set_index("year")[[f"{name}_kg_ha" for name in FACTORS]].set_axis(
        list(FACTORS), axis=1
    )
    shares = effects.apply(anomalies.set_index("year").anomaly_kg_ha.cov) / total
    parts = listed(f"{name} {share:z.0%}" for name, share in shares.sort_values(ascending=False).items())
    best, worst = annual.idxmax(), annual.idxmin()
    return [
        f"The shares of the model's variance between years are {parts}. The best year, {best}, gained most from "
        f"{effects.loc[best].idxmax()}; the worst, {worst}, lost most to {effects.loc[worst].idxmin()}."
    ]


def findings(runs: pd.DataFrame, skill: pd.DataFrame, anomalies: pd.DataFrame, site: Site) -> list[str]:
    annual = tables.annual_means(runs).august
    verdicts = [verdict(skill, name, site.chosen_surveys[name].label) for name in skill.survey.unique()]
    scale = (
        "The level of production is set by a number of recruits that was fitted to the mean in Leo et al. 2016, "
        "and is the same every year. Compare years and scenarios; do not read the level as an independent estimate."
    )
    return [_production(annual, site), *_causes(annual, anomalies), scale, *verdicts]


def _against_survey(skill: pd.DataFrame, site: Site) -> str:
    """The first survey with enough years, in short. `verdict` gives the whole comparison."""
    scored = skill.query("test == 'in_sample' and predictor == 'august'").dropna(subset="r2")
    if scored.empty:
        return "No survey overlaps these years enough to test it."
    model = scored.iloc[0]
    label = site.chosen_surveys[model.survey].label
    if model.r <= 0:
        return f"It does not track {label}."
    words = f"It accounts for {model.r2:.0%} of the variance in {label}"
    forward = skill[(skill.survey == model.survey) & (skill.test == "forward")].set_index("predictor")
    if pd.isna(forward.r2["august"]):
        return f"{words}, over too few years to test it as a forecast."
    is_ahead = forward.r2_low["august"] > max(forward.r2[list(RIVALS)].max(), 0)
    forecasts = "and forecasts" if is_ahead else "but has not been shown to forecast"
    return f"{words}, {forecasts} it better than a simple rule."


def trust(skill: pd.DataFrame, inputs: list[Input], site: Site, is_papers_bay: bool) -> str:
    generated = any(each.kind == "bundled" and each.input in ("tide", "air") for each in inputs)
    weather = "The daily weather is generated. " * generated
    level = "fitted, not measured" if is_papers_bay else "not fitted to this bay, unless you have done so"
    use = f"Use the model to compare years and scenarios: its level is {level}."
    return f"{weather}{use} {_against_survey(skill, site)}"
