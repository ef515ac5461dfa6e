"""The error of the bottom temperature grids against SEAMAP's hauls, by month and depth, and its removal.

The error is the grid less the haul. It matters because fish seek 29 C in summer: grids that are too warm put
that temperature offshore, and draw the juveniles through the hypoxic band.
"""

import calendar

import numpy as np
import pandas as pd

from aztecus.forcing.shelf.grid import COLUMNS, EAST, NORTH, ROWS, SOUTH, WEST
from aztecus.forcing.shelf.settings import TemperatureSettings

ERROR_COLUMNS = {"month": int, "depth_m": float, "error_c": float, "hauls": int, "years": int, "origin": str}
MAY, AUGUST = 5, 8
FEWEST_YEARS, FEWEST_HAULS = 5, 100
"""What a month needs for an estimate. One cruise shows that year's weather, and not the grids' error."""

_BANDS_M = (0, 7.5, 10, 15, 20, 25, 30, 40, 60, np.inf)
_FEWEST_IN_A_BAND = 10
_LENDERS = {MAY: 6, AUGUST: 7}


def grid_values(temperature_c: np.ndarray, samples: pd.DataFrame) -> np.ndarray:
    """The grids in each sample's `row` and `column` on its `date`: linear between the 15ths, as in the model."""
    before = (samples.date - pd.Timedelta(days=14)).dt
    month, share = before.month.to_numpy() - 1, ((before.day - 1) / before.days_in_month).to_numpy()
    first, second = (temperature_c[each % 12, samples.row, samples.column] for each in (month, month + 1))
    return np.asarray(first + share * (second - first))


def on_the_grid(samples: pd.DataFrame, depth_m: np.ndarray, temperature_c: np.ndarray) -> pd.DataFrame:
    """The samples that lie in the model's water, each with its cell, that cell's depth and the grids' error."""
    row = np.floor((samples.latitude - SOUTH) / (NORTH - SOUTH) * ROWS)
    column = np.floor((samples.longitude - WEST) / (EAST - WEST) * COLUMNS)
    found = samples.assign(row=row, column=column)[row.between(0, ROWS - 1) & column.between(0, COLUMNS - 1)]
    found = found.astype({"row": int, "column": int})
    found = found.assign(
        year=found.date.dt.year,
        month=found.date.dt.month,
        depth_m=depth_m[found.row, found.column].astype(float),
        error_c=grid_values(temperature_c, found) - found.temperature_c,
    )
    return found[found.depth_m > 0]


def error_table(rows: object = ()) -> pd.DataFrame:
    return pd.DataFrame(rows, columns=list(ERROR_COLUMNS)).astype(ERROR_COLUMNS)


def estimate(hauls: pd.DataFrame) -> pd.DataFrame:
    """The mean error and depth in each band of depth, for the months that have hauls enough."""
    years = hauls.groupby("month").year
    hauls = hauls[(years.transform("nunique") >= FEWEST_YEARS) & (years.transform("size") >= FEWEST_HAULS)]
    bands = hauls.groupby(["month", np.digitize(hauls.depth_m, _BANDS_M)]).agg(
        depth_m=("depth_m", "mean"),
        error_c=("error_c", "mean"),
        hauls=("year", "size"),
        years=("year", "nunique"),
    )
    bands = bands[bands.hauls >= _FEWEST_IN_A_BAND].round({"depth_m": 1, "error_c": 2})
    return error_table(bands.reset_index("month").reset_index(drop=True).assign(origin="estimated"))


def completed(estimated: pd.DataFrame, bundled: pd.DataFrame | None = None) -> pd.DataFrame:
    """Months without an estimate take the `bundled` one. May may then take June's, and August July's."""
    table = (
        estimated
        if bundled is None
        else pd.concat([estimated, bundled[~bundled.month.isin(estimated.month)]])
    )
    borrowed = [
        table[table.month == lender].assign(
            month=month, hauls=0, years=0, origin=f"assumed as in {calendar.month_name[lender]}"
        )
        for month, lender in _LENDERS.items()
        if month not in set(table.month)
    ]
    return pd.concat([table, *borrowed]).sort_values(["month", "depth_m"], ignore_index=True)


def correction_c(errors: pd.DataFrame, depth_m: np.ndarray, settings: TemperatureSettings) -> np.ndarray:
    """What is taken off each month's grid: [month, as `depth_m`]. A month not in `errors` is left alone."""
    shares = {MAY: settings.may_share, AUGUST: settings.august_share}
    taper = np.minimum(depth_m / settings.taper_m, 1) if settings.taper_m else depth_m > 0
    correction = np.zeros((12, *depth_m.shape), np.float32)
    for month in set(errors.month):
        bands = errors[errors.month == month]
        share = settings.correction_share * shares.get(month, 1.0)
        correction[month - 1] = share * taper * np.interp(depth_m, bands.depth_m, bands.error_c)
    return correction
