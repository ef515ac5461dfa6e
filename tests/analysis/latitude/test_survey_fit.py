from itertools import product

import numpy as np
import pandas as pd
import pytest

from aztecus.analysis.latitude.survey_fit import fit_survey
from aztecus.errors import InputError
from aztecus.models.latitude import matrix
from aztecus.models.latitude.parameters import STAGES, LifeCycle, SurveyFit

DENSITY = 3e-10
CATCHABILITY = {"recruit": 2e-7, "adult": 5e-6}
TRUTH = LifeCycle(printed_density_winter=DENSITY, printed_density_summer=100 * DENSITY)


def survey(months, noise, start=None):
    rates = matrix.populations(TRUTH, [("pulse", 6)])
    january = matrix.equilibrium(rates)[:, 0] if start is None else np.array([start])
    path = matrix.project(rates, january, 12 * 30)[0]
    rows = [
        (1990 + year, month, stage, q * path[12 * year + month - 1, STAGES.index(stage)])
        for year, month, (stage, q) in product(range(30), months, CATCHABILITY.items())
    ]
    table = pd.DataFrame(rows, columns=["year", "month", "stage", "index"])
    table["index"] *= np.random.default_rng(1).lognormal(0, noise, len(table))
    return table


def estimates(table, **settings):
    return fit_survey(table, LifeCycle(), SurveyFit(**settings)).estimates.set_index("parameter")


@pytest.mark.parametrize(("noise", "within"), [(0, 1e-5), (0.1, 0.1)])
@pytest.mark.parametrize(
    "anchor", [{"start_abundance": (1e6, 1e6, 1e6)}, {"known_catchability": {"adult": 5e-6}}]
)
def test_known_values_are_recovered_given_one_absolute_quantity(anchor, noise, within):
    found = estimates(survey([6, 10], noise, anchor.get("start_abundance")), **anchor)
    assert found.status["density_summer"] == "identified"
    assert found.lower_95["density_summer"] < DENSITY < found.upper_95["density_summer"]
    assert found.estimate["density_summer"] == pytest.approx(DENSITY, rel=within, abs=0)
    for stage, q in CATCHABILITY.items():
        assert found.estimate[f"catchability_{stage}"] == pytest.approx(q, rel=within, abs=0)


@pytest.mark.parametrize("months", [[7], [6, 10], range(1, 13)])
def test_a_relative_index_alone_gives_only_the_ratio(months):
    found = estimates(survey(months, 0))
    assert found.status["density_summer"] == found.status["catchability_adult"] == "not identified"
    assert found.estimate[["density_summer", "catchability_adult"]].isna().all()
    assert found.estimate["catchability_adult_over_density"] == pytest.approx(5e-6 / DENSITY)


def test_a_bound_is_not_mistaken_for_evidence():
    assert estimates(survey([7], 0.1), catchability_bounds=(1e-7, 1e-5)).status.iloc[0] == "not identified"
    beyond = estimates(survey([7], 0.1), known_catchability={"adult": 5e-6}, density_bounds=(1e-8, 1e-6))
    assert np.isnan(beyond.estimate["density_summer"])


def test_what_cannot_be_fitted_is_refused():
    assert "dies out" in estimates(survey([7], 0), season_months=1).status["density_summer"]
    with pytest.raises(InputError, match="at least 4"):
        estimates(survey([7], 0).head(3))
