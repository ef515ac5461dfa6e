"""The bottom temperature's error before and after its correction, against readings that it was not made from."""

import calendar

import numpy as np
import pandas as pd

from aztecus.forcing.shelf import temperature
from aztecus.forcing.shelf.build import errors_removed
from aztecus.forcing.shelf.gather import Gathered
from aztecus.forcing.shelf.settings import TemperatureSettings

HAULS, TRAWLS = "hauls left out", "bay trawls"
_COLUMNS = ["evidence", "period", "samples", "bias_before_c", "bias_after_c", "rmse_before_c", "rmse_after_c"]


def _corrected(
    samples: pd.DataFrame, errors: pd.DataFrame, found: Gathered, settings: TemperatureSettings
) -> pd.DataFrame:
    removed_c = temperature.grid_values(temperature.correction_c(errors, found.depth_m, settings), samples)
    return samples.assign(after_c=samples.error_c - removed_c)


def _row(evidence: str, period: str, samples: pd.DataFrame) -> list[object]:
    errors_c = samples[["error_c", "after_c"]]
    return [evidence, period, len(samples), *errors_c.mean(), *np.sqrt((errors_c**2).mean())]


def _left_out(found: Gathered, settings: TemperatureSettings) -> list[list[object]]:
    """Each half of the years, corrected by the other half alone.

    The halves are not pooled, because their mean errors would cancel by construction.
    """
    hauls = found.hauls.table
    late = hauls.year > hauls.year.drop_duplicates().median()
    estimates = [(hauls[half], temperature.estimate(hauls[~half])) for half in (~late, late)]
    if any(errors.empty for _, errors in estimates):
        return []
    halves = [_corrected(half, temperature.completed(errors), found, settings) for half, errors in estimates]
    return [_row(HAULS, f"{half.year.min()}-{half.year.max()}", half) for half in halves]


def check_temperature(found: Gathered, trawls: pd.DataFrame, settings: TemperatureSettings) -> pd.DataFrame:
    """Rows for the hauls, and for the bay trawls by month. The idealised shelf has no places to compare."""
    rows = []
    if not found.idealised:
        errors = errors_removed(found, settings)
        rows = _left_out(found, settings if len(errors) else TemperatureSettings(correction_share=0))
        in_bay = temperature.on_the_grid(trawls, found.depth_m, found.temperature_c)
        in_bay = _corrected(in_bay, errors, found, settings)
        rows += [_row(TRAWLS, calendar.month_name[month], each) for month, each in in_bay.groupby("month")]
    return pd.DataFrame(rows, columns=_COLUMNS)
