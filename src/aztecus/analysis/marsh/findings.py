"""The study's findings in words, and its values for the published numbers."""

import math

import pandas as pd

from aztecus.analysis.marsh.headlines import FINDINGS, headlines
from aztecus.analysis.marsh.selection import HIGH, LOW, with_inundation
from aztecus.analysis.marsh.unstated import STUDY
from aztecus.analysis.published import published
from aztecus.analysis.robustness import how_often, influence, spread
from aztecus.analysis.summary import Score
from aztecus.models.marsh.parameters import MarshSettings

_MEASURES = {
    "growth_kg_ha": "growth production",
    "export_count": "export",
    "trophic_kg_ha": "trophic transfer",
}
_METRICS = {
    "edge_km": "edge",
    "marsh_percent": "marsh cover",
    "clumpiness": "clumpiness",
    "fractal_dimension": "fractal dimension",
}
_ON_GENERATED = "On generated maps and rebuilt elevation profiles, chosen with the paper's results known."
_NOTES = {
    "f_ratio_growth": "The paper's main finding.",
    "abundance_open_over_fine": "Here the open map holds more shrimp than the fine one only if shrimp strand.",
}


def _f(anova: pd.DataFrame, measure: str, factor: str) -> float:
    return float(anova.set_index(["measure", "factor"]).loc[(measure, factor), "f"])


def scores(production: pd.DataFrame, draws: pd.DataFrame) -> list[Score]:
    values, found = headlines(production), []
    for name, row in published("roth2008").items():
        form = ".2f" if row.published < 10 else ".1f" if row.published < 1000 else ",.0f"
        note = f"{_NOTES.get(name, '')} {_ON_GENERATED} Over other plausible inputs: {spread(draws[name], form)}."
        value = values[name] if math.isfinite(values[name]) else None
        found.append(Score(id=name, value=value, note=note.strip() if row.role == "held_out" else ""))
    return found


def _which_matters_more(anova: pd.DataFrame, draws: pd.DataFrame) -> list[str]:
    f = {
        name: (_f(anova, measure, "inundation"), _f(anova, measure, "stage"))
        for measure, name in _MEASURES.items()
    }
    wins = [name for name, (inundation, stage) in f.items() if inundation > stage]
    counted = {0: "none of the three measures of", 3: "all three measures of"}.get(len(wins))
    extent = f"{counted} shrimp production" if counted else f"{' and '.join(wins)} only"
    values = "; ".join(
        f"{name} {inundation:.1f} against {stage:.1f}" for name, (inundation, stage) in f.items()
    )
    first, second = (each.label for each, _ in influence(draws, STUDY, "f_ratio_growth")[:2])
    return [
        f"Flooding matters more than marsh fragmentation for {extent} in the main run, and for all three, as "
        f"the paper found, in {how_often(draws['inundation_outweighs'])} of the inputs that it leaves unstated.",
        f"The F values of inundation and of fragmentation are: {values}. Over the draws, their ratio for "
        f"growth production is {spread(draws['f_ratio_growth'])}, against the paper's "
        f"{published('roth2008')['f_ratio_growth'].published:g}, and above 1 in "
        f"{how_often(draws['f_ratio_growth'] > 1)}. It depends most on the {first}, and then on the {second}.",
    ]


def _ranking(means: pd.Series) -> str:
    return ", ".join(f"{name} {value:.1f}" for name, value in means.sort_values().items())


def _predictors(regressions: pd.DataFrame) -> str:
    found = regressions[(regressions["measure"] == "growth_kg_ha") & regressions["significant"]]
    named = ", ".join(f"{_METRICS[row.metric]} ({row.form}, R² {row.r2:.2f})" for row in found.itertuples())
    return (
        "Within one inundation regime, growth production is predicted by "
        f"{named or 'none of the four metrics'}. The paper found edge, marsh cover and clumpiness."
    )


def findings(
    production: pd.DataFrame,
    anova: pd.DataFrame,
    regressions: pd.DataFrame,
    draws: pd.DataFrame,
    settings: MarshSettings,
) -> list[str]:
    runs = with_inundation(production)
    stage, regime = (runs.groupby(factor)["growth_kg_ha"].mean() for factor in ("stage", "inundation"))
    stranded = 100 * runs["stranded_count"] / runs["recruit_count"]
    no_bank = (
        "In this run Louisiana's marsh has no bank, although the paper's is a cut bank. A config that sets "
        "its height or slope must set its bank too."
    )
    return [
        *_which_matters_more(anova, draws),
        *([] if settings.louisiana.bank_m else [no_bank]),
        f"The {stage.idxmin()} stage is the least productive (growth production in kg/ha: "
        f"{_ranking(stage)}). In the paper it is the open stage, as in {how_often(draws['open_is_worst'])}.",
        f"By water levels/profile, growth production in kg/ha is {_ranking(regime)}. In the paper {LOW} is "
        f"lowest and {HIGH} highest, as in {how_often(draws['regimes_in_order'])}.",
        "The weight of flooding, the worst stage and the order of the regimes are all as in the paper in "
        f"{how_often(draws[list(FINDINGS)].all(axis=1))}.",
        _predictors(regressions),
        f"Stranding kills {stranded.mean():.1f}% of post-larvae on average, and at most "
        f"{stranded.max():.1f}% in a run.",
        "The paper's maps and elevation profiles are unavailable. The maps' edges and Louisiana's bank were "
        "chosen with its results known, so agreement with it is no blind test.",
    ]
