"""Each published number beside this project's."""

from collections.abc import Iterable
from typing import NamedTuple

import pandas as pd

from aztecus.analysis.published import RANGE_ENDS, published
from aztecus.analysis.summary import Score, Summary
from aztecus.provenance import describe

COLUMNS = [
    "paper",
    "id",
    "published",
    "value",
    "role",
    "verdict",
    "tolerance",
    "counted",
    "description",
    "note",
    "range_end",
    "inputs",
]
KINDS_OF_ROW = {
    "held_out": "Held out of the fit",
    "range_end": "Held-out ends of ranges, not independent of their means",
    "fitted": "Fitted to, and so no test",
    "uncounted": "Shown, but not counted",
}
MOSTLY = 0.75
"""The share of rows that must agree for a study to mostly agree."""


class Agreement(NamedTuple):
    agreeing: int
    compared: int
    verdict: str
    """The words before the paper's name."""
    why_not: str
    """Where nothing could be compared."""


def _rows(summary: Summary) -> Iterable[dict[str, object]]:
    rows, scores = published(summary.paper), {score.id: score for score in summary.scores}
    for name in dict.fromkeys([*rows, *scores]):
        score = scores.get(name, Score(id=name, value=None, note="Not computed."))
        if not (row := rows.get(score.stands_in_for or name)):
            continue  # an earlier release's summary, which scored a row that has since gone
        verdict = (
            "unavailable" if score.value is None else "agrees" if row.agrees_with(score.value) else "differs"
        )
        own = {
            "id": name,
            "value": score.value,
            "verdict": "differs" if score.never_happens else verdict,
            "note": score.note,
            "counted": name in rows,
            "range_end": name.endswith(RANGE_ENDS),
        }
        yield row.model_dump() | own | {"inputs": describe(summary.inputs)}


def scorecard(summaries: Iterable[Summary]) -> pd.DataFrame:
    return pd.DataFrame([row for summary in summaries for row in _rows(summary)], columns=COLUMNS)


def kinds(rows: pd.DataFrame) -> pd.Series:
    """Which of KINDS_OF_ROW each row is."""
    is_end = rows.range_end.astype(bool) & (rows.role == "held_out")
    return rows.role.mask(is_end, "range_end").where(rows.counted.astype(bool), "uncounted")


def agreement(rows: pd.DataFrame) -> Agreement:
    """By one paper's held-out rows, without the ends of ranges."""
    held_out = rows[kinds(rows) == "held_out"]
    agreeing, compared = (held_out.verdict == "agrees").sum(), (held_out.verdict != "unavailable").sum()
    if not compared:
        return Agreement(0, 0, "", next(iter(held_out.note), ""))
    share = agreeing / compared
    how = "Agrees" if share == 1 else "Mostly agrees" if share >= MOSTLY else "Partly agrees"
    return Agreement(int(agreeing), int(compared), f"{how} with" if agreeing else "Differs from", "")


def tally(rows: pd.DataFrame) -> str:
    """One paper's rows in a sentence."""
    held_out, ends, fitted = (
        rows.verdict[kinds(rows) == kind] for kind in ("held_out", "range_end", "fitted")
    )
    if (rows.verdict == "unavailable").all():
        return "No published number can be compared with this run."
    of_ends = (
        f"Of {len(ends)} held-out ends of ranges, which are not independent of their means, "
        f"{(ends == 'agrees').sum()} agree. "
    )
    return (
        f"Of {len(held_out)} published numbers held out of the fit, {(held_out == 'agrees').sum()} agree, "
        f"{(held_out == 'differs').sum()} differ and {(held_out == 'unavailable').sum()} cannot be compared. "
        f"{of_ends if len(ends) else ''}"
        f"Of {len(fitted)} that were fitted to, and so test nothing, {(fitted == 'agrees').sum()} are met."
    )
