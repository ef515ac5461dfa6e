"""Finds when each row was measured, and names a record's time step."""

import re
from dataclasses import replace

import numpy as np
import pandas as pd

from aztecus.records.roles.sheet import Sheet
from aztecus.records.table import dates
from aztecus.records.table.cells import key
from aztecus.records.table.clocks import zone_in
from aztecus.records.table.reader import Column

_DAY = np.timedelta64(1, "D")


def _has_dates(sheet: Sheet, column: Column, monthly: bool = False) -> bool:
    """A spreadsheet puts a bare clock time on its day zero, which is no date."""
    cells = (text for text in sheet.sample(column) if not re.match(r"(1899-12-3|1900-01-0).*:", text))
    return any(dates.is_date(text, monthly) for text in cells)


def _clocks(sheet: Sheet, column: Column) -> list[str]:
    return list(filter(None, (dates.split(text)[1] for text in sheet.sample(column))))


def _at_midnight(clocks: list[str]) -> bool:
    return not any(each.strip("0:. Z") for each in clocks)


def _best(sheet: Sheet, found: list[Column]) -> Column | None:
    """The best of several spellings of one time. Tides need its clock most of all, and UTC needs no guessing."""

    def rank(column: Column) -> tuple[object, ...]:
        fitted, clocks = sheet.fit(column.role, column), _clocks(sheet, column)
        is_utc = zone_in(f"{column.name} {column.unit}") in ("UTC", "GMT")
        order = fitted.rank if fitted else ()
        return (
            (not clocks, not is_utc, _at_midnight(clocks), order)
            if sheet.holds == "tide"
            else (order, is_utc)
        )

    return min(found, key=rank, default=None)


def _month_and_minute(sheet: Sheet) -> tuple[Column | None, Column | None]:
    """NDBC has MM for the month and mm for the minute."""
    months, minutes = sheet.candidates("month"), sheet.candidates("minute")
    month = months[0] if months else None
    return month, next((each for each in minutes if not month or each.position != month.position), None)


def _from_parts(sheet: Sheet) -> tuple[Sheet, Column] | None:
    year, month, day, ordinal = sheet.role("year"), _month_and_minute(sheet)[0], sheet.role("day"), None
    if not year or not ((month and day) or (ordinal := sheet.role("day_of_year"))):
        return None
    if key(year.name) == "yy":  # NDBC wrote two digits until 1998
        years = sheet.integers(year, 0, 2200)
        years = years.mask(years < 100, years + np.where(years < 50, 2000, 1900))
    else:
        years = sheet.years(year)
    if month and day:
        parts = zip(years, sheet.months(month), sheet.integers(day, 1, 31), strict=True)
        return sheet.with_column("date", [f"{y}-{m:02}-{d:02}" for y, m, d in parts])
    assert ordinal
    starts = (years.to_numpy() - 1970).astype("datetime64[Y]")
    days = starts + (sheet.integers(ordinal, 1, 366).to_numpy() - 1) * _DAY
    sheet.refuse(days.astype("datetime64[Y]") != starts, ordinal, "is past the end of its year. Correct it.")
    return sheet.with_column("date", np.datetime_as_string(days).tolist())


def _by_content(sheet: Sheet) -> Column | None:
    """The only column of dates, whatever its heading. A bare number could be anything, unless it is 20120831."""
    found = []
    for column in sheet.set_aside():
        cells = sheet.sample(column)
        if cells and all(
            dates.is_date(c) and not re.fullmatch(r"(?!(19|20)\d{6})[\d.,]?\d+[.,]?\d*", c) for c in cells
        ):
            found.append(sheet.column(column.position, "date"))
    return found[0] if len(found) == 1 else None


def date_column(sheet: Sheet, wanted: str) -> tuple[Sheet, Column]:
    """The column of dates, which is added to the sheet if it is spread over several. Months will not do."""
    named = sheet.candidates("date")
    if sheet.is_stated("time") and not sheet.is_stated("date"):
        named = [
            replace(each, role="date") for each in sheet.candidates("time") if _has_dates(sheet, each)
        ] or named
    if column := _best(sheet, [each for each in named if _has_dates(sheet, each)]):
        return sheet, column
    if not sheet.is_stated("date") and (joined := _from_parts(sheet)):
        return joined
    by_month = any(_has_dates(sheet, each, monthly=True) for each in named + sheet.candidates("month"))
    if not by_month and not sheet.is_stated("date") and (column := _by_content(sheet)):
        return sheet, column
    if by_month or (sheet.role("year") and not named):
        step = "monthly" if by_month or sheet.candidates("month") else "annual"
        raise sheet.error(f"holds {step} values, since its dates have no day. Get {wanted}.")
    if named and (sheet.is_stated("date") or "date" in key(named[0].name)):
        return sheet, named[0]  # reading it says what is wrong with it
    raise sheet.lacks("date")


def time_columns(sheet: Sheet, wanted: str) -> tuple[Sheet, Column, Column | None]:
    """As `date_column`, and the column of clock times if the dates have none of their own."""
    sheet, date = date_column(sheet, wanted)
    own = _clocks(sheet, date)
    if not _at_midnight(own):
        return sheet, date, None
    stamps = [replace(each, role="time") for each in sheet.candidates("date") if _clocks(sheet, each)]
    others = [each for each in sheet.candidates("time") + stamps if each.position != date.position]
    others.sort(key=lambda each: not _clocks(sheet, each))
    # Where the dates stand at midnight, another full date and time is the same moment in another zone.
    if time := next((each for each in others if not (own and _has_dates(sheet, each))), None):
        return sheet, date, time
    hour, minute = sheet.role("hour"), _month_and_minute(sheet)[1]
    if not (hour and minute):
        return sheet, date, hour
    clocks = zip(sheet.integers(hour, 0, 24), sheet.integers(minute, 0, 59), strict=True)
    sheet, time = sheet.with_column(f"{hour.name} {hour.unit}".strip(), [f"{h}:{m:02}" for h, m in clocks])
    return sheet, date, time


def steps(times: pd.Series) -> np.ndarray:
    """The intervals between a record's different times."""
    ordered = np.diff(np.sort(times.dropna().to_numpy()))
    return ordered[ordered > np.timedelta64(0)]


def refuse_months(sheet: Sheet, times: pd.Series, wanted: str, fewest: int = 3) -> None:
    """Refuse means of months or years that are dated as if they were of a day: its first, middle or last."""
    apart = steps(times)
    if len(apart) + 1 < fewest or apart.min() < 28 * _DAY:
        return
    if times.dt.is_month_end.all() or (times.dt.day == 1).all() or times.dt.day.between(15, 16).all():
        step = "annual" if apart.min() >= 365 * _DAY else "monthly"
        raise sheet.error(f"holds {step} values, each dated on one day of its month. Get {wanted}.")
