"""The diversion study's scores, and its findings in words."""

import pandas as pd

from aztecus.analysis.diversion.assessment import describe_estimate
from aztecus.analysis.diversion.fixed_conditions import low_salinity_share
from aztecus.analysis.diversion.scenarios import WORST_CASES, worst_change_percent
from aztecus.analysis.summary import Score

_POOLED = "The cohort nearest the 15th, over the three sites."
_MAY = (
    "The paper's figure is at odds with its others: April's 60 days include all 30 of May's, yet cost 63%, "
    "and it also gives about 32% as the worst loss from a short diversion in April and May."
)


def scores(production: pd.DataFrame, baseline_growth: pd.DataFrame) -> list[Score]:
    median = baseline_growth.query("site_salinity == 'all'").set_index("month").p50
    notes = {"worst_may_30": _MAY}
    return [
        Score(id="median_growth_january", value=median[1], note=_POOLED),
        Score(id="median_growth_may", value=median[5], note=_POOLED),
        *(
            Score(id=name, value=worst_change_percent(production, name), note=notes.get(name, ""))
            for name in WORST_CASES
        ),
    ]


def scenario_findings(
    production: pd.DataFrame, baseline_growth: pd.DataFrame, grid: pd.DataFrame, fitted: bool
) -> list[str]:
    loss = 100 * (1 - production.groupby("start_month").relative_production.min())
    relative = production.relative_production
    least, most = low_salinity_share(grid)
    return [
        f"The worst diversion tried costs {loss[2]:z.0f}% of shrimp production if it starts in February, "
        f"{loss[3]:z.0f}% in March, {loss[4]:z.0f}% in April and {loss[5]:z.0f}% in May.",
        f"Of {len(production):,} scenarios, {(relative < 0.99).sum():,} lower production by over 1% and "
        f"{(relative > 1.01).sum():,} raise it by over 1%, at most by {100 * (relative.max() - 1):.0f}%.",
        f"Without a diversion, shrimp grow {baseline_growth.p0.min():.2f} to "
        f"{baseline_growth.p100.max():.2f} mm a day (the paper: 0.05 to 3.97). At salinity 2 to 5 they grow "
        f"at {least:.0%} to {most:.0%} of the best rate (the paper: about 40% to 70%).",
        "Growth parameters are joint draws from the fit to the supplied observations, so the scores are no "
        "test of the paper's own parameters."
        if fitted
        else "Growth parameters are drawn independently from the paper's published marginals, because its "
        "joint posterior and growth records are unavailable. The prey response is rebuilt from its text.",
    ]


def assessment_findings(cases: pd.DataFrame, ranking: pd.DataFrame) -> list[str]:
    worst = ranking.iloc[0]
    return [
        *(f"The {row.case} gives {describe_estimate(row)}." for _, row in cases.iterrows()),
        f"The schedule does most harm if it starts on {worst.start}: {describe_estimate(worst)}."
        if worst.relative_production < 1
        else "The schedule lowers production at no start date.",
        "These intervals cover growth parameters and prey response time. They leave out the shape of the "
        "prey response and the form of the error, which are assumed and can matter more.",
    ]
