"""Chooses the survey to fit: the user's table, the SEAMAP records, or the package's digest of them."""

from collections.abc import Sequence
from pathlib import Path

import pandas as pd

from aztecus.errors import InputError
from aztecus.forcing import digest
from aztecus.models.latitude.parameters import STAGES
from aztecus.provenance import Input
from aztecus.records.catch.cpue import SEAMAP, read_cpue
from aztecus.records.reading import Reading
from aztecus.records.table.reader import read_table

MOST_ROWS = 20_000
_SUMMER_SURVEY_MONTH = 7


def read_survey(path: Path) -> Reading:
    """A table of year, month, stage and index."""
    table = read_table(path, expect=["year", "month", "stage", "index", "cpue"])
    if len(table) > MOST_ROWS:
        raise table.error(f"has over {MOST_ROWS:,} rows. Give one mean for each year, month and stage.")
    stage_column, index_column = table.require("stage"), table.require("index", "cpue")
    stage = table.text(stage_column).str.lower().str.removesuffix("s")
    table.refuse(~stage.isin(STAGES), stage_column, f"is not a stage. Write one of: {', '.join(STAGES)}.")
    index = table.numbers(index_column, low=0, required=True)
    table.refuse(index == 0, index_column, "has no logarithm. Average it with other samples, or remove it.")
    when = {"year": table.years(table.require("year", "yr")), "month": table.months(table.require("month"))}
    return table.reading(pd.DataFrame(when | {"stage": stage, "index": index}))


def _as_summer_adults(index_by_year: pd.Series) -> pd.DataFrame:
    """SEAMAP's index gives no sizes, so its catch is taken as adults on 1 July."""
    when = {"year": index_by_year.index, "month": _SUMMER_SURVEY_MONTH}
    return pd.DataFrame(when | {"stage": "adult", "index": index_by_year.to_numpy()})


def _summer_index(files: Sequence[Path]) -> Reading:
    """Each year's mean over zones."""
    reading = read_cpue(files)
    index = reading.table[reading.table.survey == SEAMAP].groupby("year").cpue.mean()
    if index.empty or not (index > 0).all():
        raise InputError(
            f"{files[0].parent}: the fit needs a SEAMAP brown shrimp catch above zero in every year given. "
            "Mend the files, or set latitude.survey.file."
        )
    return Reading(_as_summer_adults(index), reading.notes, reading.kind, reading.source)


def choose_survey(file: str, seamap: Sequence[Path], inputs: str) -> tuple[pd.DataFrame, Input]:
    """The survey and its origin. `inputs` is the config's: auto, records or bundled."""
    if file:
        name, reading = "survey", read_survey(Path(file))
    elif seamap and inputs != "bundled":
        name, reading = "seamap", _summer_index(seamap)
    elif inputs == "records":
        raise InputError(
            "`inputs: records` needs a survey in the seamap/ folder of the records, and there is none. "
            "Run the `fetch` target, set latitude.survey.file, or set `inputs: auto`."
        )
    else:
        bundled = digest.packaged()
        table = _as_summer_adults(pd.Series(bundled.surveys[SEAMAP].annual))
        name, reading = "seamap", Reading(table, [], "bundled", bundled.credit(SEAMAP))
    years = reading.table.year
    return reading.table, Input(
        input=name,
        label="SEAMAP" if name == "seamap" else "your survey",
        kind=reading.kind,
        source=reading.source,
        first=str(years.min()),
        last=str(years.max()),
        note="; ".join(reading.notes),
    )
