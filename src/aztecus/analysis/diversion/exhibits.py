"""The tables behind Table 1 and Figs. 1-3, which describe the model and its inputs."""

from typing import Any

import numpy as np
import pandas as pd

from aztecus.analysis.diversion.fixed_conditions import SIZE_CLASSES_MM
from aztecus.forcing.diversion.conditions import DAYS, TypicalYear
from aztecus.models.diversion import growth, prey
from aztecus.models.diversion.conditions import day_of_year
from aztecus.models.diversion.parameters import Model, Prey
from aztecus.settings import Settings, described


def _rows(section: Settings) -> list[dict[str, Any]]:
    rows = []
    for row in described(section):
        value = row.pop("value")
        lower, middle, upper = value if isinstance(value, tuple) else (None, value, None)
        rows.append(
            {"parameter": row["parameter"], "lower_95": lower, "value": middle, "upper_95": upper} | row
        )
    return rows


def parameter_table(model: Model, diagnostics: pd.DataFrame | None) -> pd.DataFrame:
    """Table 1 as this run uses it. A fit's `diagnostics` take the place of the published marginals."""
    free = pd.DataFrame(_rows(model.marginals))
    if diagnostics is not None:
        error = {"parameter": "error_sd", "unit": "g/g/d", "description": "SD of the additive error"}
        words = pd.concat([free[list(error)], pd.DataFrame([error])])
        fitted = diagnostics.merge(words).assign(origin="estimated")
        free = fitted[list(dict.fromkeys([*free, *fitted]))]
    fixed = pd.DataFrame(_rows(model.bioenergetics) + _rows(model.prey) + _rows(model.cohorts))
    return pd.concat([free, fixed.dropna(axis=1, how="all")], ignore_index=True)


def prey_curves(settings: Prey) -> pd.DataFrame:
    salinity = np.linspace(0, 35, 141)
    return pd.DataFrame(
        {
            "salinity": salinity,
            "prey_share_of_peak": prey.prey_biomass(salinity, settings),
            "f_prey": prey.f_prey(salinity, settings),
        }
    )


def temperature_curve(year: TypicalYear) -> pd.DataFrame:
    """The typical year, with each month's mean of the readings on its 15th."""
    table = pd.DataFrame({"day": DAYS, "temperature_c": year.temperature_c})
    means = {day_of_year(month, 15): mean for month, mean in year.monthly_mean_c.items()}
    return table.assign(monthly_mean_c=table.day.map(means))


def observed_by_class(observations: pd.DataFrame, model: Model) -> pd.DataFrame:
    """The growth observations whose mean length lies in a size class of Fig. 3."""
    initial_g, final_g = observations.initial_g, observations.final_g
    length_mm = growth.length_mm(np.sqrt(initial_g * final_g), model.bioenergetics)
    table = observations[["temperature_c", "salinity"]].assign(
        observed_g_g_d=growth.observed_growth(initial_g, final_g, observations.days)
    )
    return pd.concat(
        table[length_mm.between(*limits)].assign(size_class=name) for name, limits in SIZE_CLASSES_MM.items()
    )
