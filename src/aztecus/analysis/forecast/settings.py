"""The `forecast` section of the config, and the forecast's calendar and methods."""

from datetime import date

from aztecus.settings import Settings, option

ISSUES = {"05-01": "1 May", "06-01": "1 June"}
MAY_FIRST, JUNE_FIRST = ISSUES
LEAST_YEARS = 10
"""The first forecast rests on this many earlier years."""
RANGE = 0.8

RIVALS = {
    "mean": "the running mean",
    "persistence": "the last year's index",
    "trend": "a straight line in year",
    "level": "the drifting level alone",
    "level_air": "the level with spring air",
}
CANDIDATES = {
    "level_model": "the model alone",
    "level_seine": "seines alone",
    "level_seine_model": "seines and the model",
}
METHODS = RIVALS | CANDIDATES
PREFERRED = ("level_seine_model", "level_model")
"""The forecast issued is the first of these that the year has."""


class ForecastSettings(Settings):
    """The forecast target."""

    additions: str | None = option(
        None, "A table of new survey years and spring seine means, with a row a year", min_length=1
    )


def issue_day(year: int, issued: str) -> date:
    return date.fromisoformat(f"{year}-{issued}")


def summer_is_over(today: date) -> bool:
    return today.month >= 9


def clock(today: date) -> date:
    """The earliest day that gives the same forecast, so that it is not made again every day of the year."""
    return date(today.year, 9, 1) if summer_is_over(today) else min(today, issue_day(today.year, JUNE_FIRST))
