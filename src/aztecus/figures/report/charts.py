"""Where the marks of the page's own two charts go.

Places are percentages of the chart, so that it fits any screen while its text keeps its size.
"""

import math
from typing import Any

import pandas as pd

from aztecus.analysis.scorecard import KINDS_OF_ROW, kinds
from aztecus.figures.report import words

FURTHEST = 3
"""How many tolerances the scorecard's picture reaches on either side of the paper."""


def _step(span: float, most: int) -> float:
    """The smallest round step that covers `span` in `most` steps."""
    power = 10 ** math.floor(math.log10(span / most))
    return next(size * power for size in (1, 2, 5, 10) if size * power * most >= span)


def by_year(production: dict[int, float]) -> dict[str, Any]:
    """Bars from zero, with the lowest and highest marked."""
    values = pd.Series(production)
    first, span = values.index.min(), values.index.max() - values.index.min() + 1
    top, slot = 1.03 * values.max() or 1, 100 / span
    step, year_step = _step(top, 5), max(_step(span, 7), 1)
    marked = {values.idxmin(): "lowest", values.idxmax(): "highest"} if values.nunique() > 1 else {}
    return {
        "width": min(0.78 * slot, 12),
        "bars": [
            {
                "year": year,
                "value": value,
                "x": (year - first + 0.5) * slot,
                "height": 100 * value / top,
                "mark": marked.get(year, ""),
                "is_named": year % year_step == 0,
            }
            for year, value in values.items()
        ],
        "lines": [{"value": n * step, "y": 100 * (1 - n * step / top)} for n in range(int(top / step) + 1)],
        "mean_y": 100 * (1 - values.mean() / top),
    }


def tolerances_away(value: float, published: float, tolerance: float) -> float:
    """Signed. With no tolerance, any miss is infinitely far."""
    miss = value - published
    return miss / tolerance if tolerance else math.copysign(math.inf, miss) if miss else 0.0


def _distance(row: Any) -> dict[str, Any]:
    away = tolerances_away(row.value, row.published, row.tolerance) if pd.notna(row.value) else None
    return {
        "label": words.score(row.id),
        "value": row.value,
        "published": row.published,
        "verdict": row.verdict,
        "away": away,
        "x": None if away is None else 50 + 50 * max(-1, min(away / FURTHEST, 1)),
    }


def distances(rows: pd.DataFrame) -> dict[str, list[dict[str, Any]]]:
    """One paper's rows of the scorecard that could be compared, under the heading of their kind."""
    compared = rows[rows.verdict != "unavailable"]
    groups = {heading: compared[kinds(compared) == kind] for kind, heading in KINDS_OF_ROW.items()}
    return {heading: list(map(_distance, own.itertuples())) for heading, own in groups.items() if len(own)}
