"""Each published number beside this project's."""

from collections.abc import Iterable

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


def _rows(summary: Summary) -> Iterable[dict[str, object]]:
    rows, scores = published(summary.paper), {score.id: score for score in summary.scores}
    for name in dict.fromkeys([*rows, *scores]):
        score = scores.get(name, Score(id=name, value=None, note="Not computed."))
        row = rows[score.stands_in_for or name]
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


def tally(rows: pd.DataFrame) -> str:
    """One paper's rows in a sentence."""
    is_held_out = rows.counted & (rows.role == "held_out")
    held_out, ends = rows.verdict[is_held_out & ~rows.range_end], rows.verdict[is_held_out & rows.range_end]
    fitted = rows.verdict[rows.role == "fitted"]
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
