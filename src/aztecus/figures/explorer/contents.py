"""What the page's script is given: each year's conditions, the shrimp, and the scenarios to start from."""

import base64
from collections.abc import Sequence
from importlib.resources import files
from typing import Any

import numpy as np
import yaml

from aztecus.analysis.bay.settings import Scenario
from aztecus.forcing.bay.conditions import Conditions
from aztecus.forcing.bay.ledger import Ledger
from aztecus.forcing.bay.store import Forcing
from aztecus.models.bay.parameters import BayParameters

_FINEST_TIDE_STEP_M = 1e-4


def _tide(conditions: Conditions) -> dict[str, Any]:
    """Two bytes an hour, so that the longest run that a config allows fits in 6 MB.

    Steps are counted from the flooding level and rounded down, so the baseline floods in exactly the model's hours.
    """
    above_m = conditions.tide_m - conditions.flood_level_m
    step_m = max(_FINEST_TIDE_STEP_M, np.abs(above_m).max() / 32_000)
    steps = np.floor(above_m / step_m).astype("<i2")
    return {"tide_step_m": step_m, "tide_steps": base64.b64encode(steps.tobytes()).decode()}


def _year(conditions: Conditions, ledger: Ledger) -> dict[str, Any]:
    return {
        "year": conditions.year,
        "flood_level_m": conditions.flood_level_m,
        **_tide(conditions),
        "air_c": conditions.air_c.round(2).tolist(),
        "zone_shares": conditions.zone_shares.tolist(),
        "zone_psu": conditions.zone_psu.tolist(),
        "filled_in": ledger.flagged.get(conditions.year, []),
    }


def _presets(scenarios: dict[str, Scenario]) -> dict[str, Any]:
    """The paper's, and the user's own. No control can stand for a file of recruitment."""
    packaged = yaml.safe_load(files("aztecus").joinpath("data/scenarios.yaml").read_bytes())["scenarios"]
    changes = {name: each.model_dump(exclude_defaults=True) for name, each in scenarios.items()}
    own = {name: each for name, each in changes.items() if each != packaged.get(name)}
    return {
        "paper": packaged,
        "own": {name: each for name, each in own.items() if "recruitment_file" not in each},
        "left_out": [name for name, each in own.items() if "recruitment_file" in each],
    }


def _settings() -> dict[str, Any]:
    """The default and limits of each change, so that the page accepts just what config.yaml does."""
    changes = Scenario.model_json_schema()["properties"]
    return {key: schema for key, schema in changes.items() if key != "recruitment_file"}


def contents(
    forcing: Forcing,
    parameters: BayParameters,
    years: Sequence[int],
    scenarios: dict[str, Scenario],
    ledger: Ledger,
) -> dict[str, Any]:
    conditions = [forcing.conditions(year) for year in years]
    return {
        "years": [_year(each, ledger) for each in conditions],
        "water_model": forcing.water_model.model_dump(),
        "water_settings": forcing.water_settings.plain(),
        "habitat_cells": conditions[0].habitat_cells,
        "area_ha": forcing.habitat.area_ha,
        "recruit_curve": conditions[0].recruit_curve.tolist(),
        "parameters": parameters.plain(),
        "settings": _settings(),
        "presets": _presets(scenarios),
        "inputs": ledger.statement(),
        "flag_above": ledger.flag_above,
    }
