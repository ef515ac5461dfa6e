"""How the severe scenario's result depends on the number of super-individuals and on crowding."""

import numpy as np
import pandas as pd

from aztecus.analysis.croaker.outputs import by_year, last_years
from aztecus.analysis.croaker.runs import Runner, repeated
from aztecus.models.croaker.parameters import Design, Model
from aztecus.models.croaker.world import World

COMPARED = ("baseline", "severe")
WIDE_KM = 10.0


def with_fewer_fish(model: Model, times: int = 4) -> Model:
    return model.model_copy(update={"super_individuals": model.super_individuals // times})


def variants(model: Model) -> list[tuple[str, Model]]:
    """Half and a quarter of the fish; then, with a quarter, half and twice the slope, and wider crowding."""
    quarter, slope = with_fewer_fish(model), model.mortality.crowding_slope
    chosen = [("super_individuals", with_fewer_fish(model, 2)), ("super_individuals", quarter)]
    changes = [("crowding_slope", slope / 2), ("crowding_slope", min(2 * slope, 1)), ("crowding_km", WIDE_KM)]
    for name, value in changes:
        mortality = model.mortality.model_copy(update={name: value})
        chosen.append((name, quarter.model_copy(update={"mortality": mortality})))
    return chosen


def _row(varied: str, model: Model, years: pd.DataFrame, design: Design) -> dict[str, object]:
    adults = last_years(years, design.averaged_years).groupby("scenario").age2plus.mean()
    return {
        "varied": varied,
        "super_individuals": model.super_individuals,
        "crowding_slope": model.mortality.crowding_slope,
        "crowding_km": model.mortality.crowding_km,
        "baseline_adults": adults["baseline"],
        "severe_percent": 100 * adults["severe"] / adults["baseline"] if adults["baseline"] else np.nan,
    }


def run_checks(world: World, design: Design, study_years: pd.DataFrame, runner: Runner) -> pd.DataFrame:
    """A row for the study and, if `design.checks`, one for each variant. Nothing is recalibrated."""
    rows = [_row("nothing", world.model, study_years, design)]
    chosen = variants(world.model) if design.checks else []
    worlds = [World(world.cells, model, world.fitted) for _, model in chosen]
    results = runner.run(
        [repeated(each, design, name) for each in worlds for name in COMPARED], design.spin_up_years
    )
    for (varied, model), each in zip(chosen, worlds, strict=True):
        years = pd.concat(by_year(result) for result in results if result.plan.world is each)
        rows.append(_row(varied, model, years, design))
    return pd.DataFrame(rows)
