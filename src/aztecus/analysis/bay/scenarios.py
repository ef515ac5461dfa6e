"""Applies a scenario to a year's conditions and to the shrimp."""

from dataclasses import replace
from pathlib import Path

import numpy as np

from aztecus.analysis.bay.settings import Scenario
from aztecus.errors import InputError
from aztecus.forcing.bay.conditions import Conditions
from aztecus.forcing.bay.recruitment import in_season
from aztecus.forcing.season import ZONES
from aztecus.forcing.settings import MOST_RECRUITS
from aztecus.models.bay.parameters import BayParameters


def changed_parameters(parameters: BayParameters, scenario: Scenario) -> BayParameters:
    growth, mortality = parameters.growth, parameters.mortality
    rates = {"base_mm_h": growth.base_mm_h * scenario.growth, "sd_mm_h": growth.sd_mm_h * scenario.growth}
    changes = {
        "growth": growth.model_copy(update=rates),
        "mortality": mortality.model_copy(update={"base_per_h": mortality.base_per_h * scenario.mortality}),
        "movement": min(parameters.movement * scenario.movement, 1.0),
    }
    return parameters.model_copy(update=changes)


def _after_marsh_loss(cells: tuple[int, int, int], loss: float) -> tuple[int, int, int]:
    marsh, edge = round(cells[0] * (1 - loss)), round(cells[1] * (1 - loss))
    return (marsh, edge, sum(cells) - marsh - edge) if marsh and edge else (0, 0, sum(cells))


def _recruitment_factor(path: Path, conditions: Conditions) -> float:
    from aztecus.records.recruitment import read_recruitment  # few runs need the table readers

    factors = read_recruitment(path)
    if conditions.year not in factors:
        raise InputError(
            f"{path}: has no row for {conditions.year}. Add one, or change first_year and last_year."
        )
    factor = factors[conditions.year]
    if factor * in_season(conditions.recruit_curve).sum() > MOST_RECRUITS:
        raise InputError(
            f"{path}: {factor:g} for {conditions.year} would pass the limit of {MOST_RECRUITS:,} recruits. "
            "The values multiply the usual recruitment, so divide them by their mean."
        )
    return factor


def changed_conditions(conditions: Conditions, scenario: Scenario) -> Conditions:
    zone_shares, recruit_curve = conditions.zone_shares, conditions.recruit_curve
    if scenario.salinity:
        zone_shares = np.broadcast_to(np.eye(3)[ZONES.index(scenario.salinity)], zone_shares.shape)
    if scenario.recruitment_file:
        recruit_curve = recruit_curve * _recruitment_factor(Path(scenario.recruitment_file), conditions)
    return replace(
        conditions,
        tide_m=conditions.tide_m * scenario.tide + scenario.sea_level_rise_m,
        flood_level_m=conditions.flood_level_m + scenario.sea_level_rise_m * scenario.marsh_keeps_up,
        air_change_c=conditions.air_c * (scenario.temperature - 1) + scenario.warming_c,
        zone_shares=zone_shares,
        habitat_cells=_after_marsh_loss(conditions.habitat_cells, scenario.marsh_loss),
        recruit_curve=recruit_curve,
        recruit_shift_days=scenario.recruit_shift_days,
    )
