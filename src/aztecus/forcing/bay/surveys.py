"""The catch surveys as annual and monthly indices. They are compared with the model, never fed to it."""

from functools import cache
from pathlib import Path

import pandas as pd

from aztecus.forcing import digest
from aztecus.forcing.about import About
from aztecus.forcing.sources import Sources
from aztecus.provenance import Input, Kind
from aztecus.records.catch.cpue import read_cpue
from aztecus.records.catch.landings import read_landings
from aztecus.records.reading import Reading
from aztecus.site import Survey

COLUMNS = ["survey", "year", "month", "value", "unit"]
_PEAK_MONTHS = {4, 5, 6, 7}
"""A year that missed one of these has no annual mean: they hold most of the catch."""


def _landings(reading: Reading, survey: Survey) -> pd.DataFrame:
    rows, wanted = reading.table, [state.casefold() for state in survey.states]
    rows = rows[rows.state.str.casefold().isin(wanted)] if wanted else rows
    return (rows.groupby("year").landings_kg.sum() / 1000).rename("value").reset_index().assign(unit="t")


def _catch(reading: Reading, survey: Survey, is_whole_survey: bool) -> pd.DataFrame:
    """Zones and months count equally, however often each was sampled."""
    rows = reading.table[reading.table.survey == survey.records].rename(columns={"cpue": "value"})
    if survey.zones:
        rows = rows[rows.zone.isin(survey.zones) | (rows.zone.isna() & is_whole_survey)]
    months = rows.groupby(["year", "month", "unit"], dropna=False, as_index=False).value.mean()
    if months.month.isna().all():
        return months
    counted = months
    if survey.records != "seamap":
        counted = months.groupby("year").filter(lambda year: set(year.month) >= _PEAK_MONTHS)
    return pd.concat([counted.groupby(["year", "unit"], as_index=False).value.mean(), months])


def _bundled(sources: Sources, name: str) -> tuple[pd.DataFrame, Kind, str]:
    if sources.mode == "records" or not digest.describes(sources) or name not in digest.packaged().surveys:
        return pd.DataFrame(columns=COLUMNS), "unavailable", "no brown shrimp for this survey in the records"
    bundled = digest.packaged()
    series = bundled.surveys[name]
    rows: list[tuple[int, int | None, float]] = [(year, None, value) for year, value in series.annual.items()]
    rows += [
        (year, m + 1, v)
        for year, values in series.monthly.items()
        for m, v in enumerate(values)
        if v is not None
    ]
    return (
        pd.DataFrame(rows, columns=["year", "month", "value"]).assign(unit=series.unit),
        "bundled",
        bundled.credit(name),
    )


def prepare_surveys(sources: Sources) -> tuple[pd.DataFrame, list[About]]:
    """COLUMNS, where a row without a month is the year's index."""

    @cache
    def read(is_landings: bool, files: tuple[Path, ...]) -> Reading:
        return read_landings(files) if is_landings else read_cpue(files)

    tables, abouts = [pd.DataFrame(columns=COLUMNS)], []
    for name, survey in sources.site.chosen_surveys.items():
        table, notes, is_landings = pd.DataFrame(), [], survey.records == "landings"
        if files := tuple(sources.survey(survey.records)):
            reading = read(is_landings, files)
            table = (
                _landings(reading, survey) if is_landings else _catch(reading, survey, name == survey.records)
            )
            kind, source, notes = reading.kind, reading.source, reading.notes
        if table.empty:
            table, kind, source = _bundled(sources, name)
        first, last = (str(table.year.min()), str(table.year.max())) if len(table) else ("", "")
        row = Input(
            input=name,
            kind=kind,
            source=source,
            first=first,
            last=last,
            note=survey.label,
            label=survey.label,
        )
        abouts.append(About(row=row, notes=notes))
        tables.append(table.assign(survey=name).reindex(columns=COLUMNS))
    return pd.concat(tables).astype({"year": int, "month": "Int64", "value": float}), abouts
