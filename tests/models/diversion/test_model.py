from dataclasses import astuple

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import stats

from aztecus.analysis.diversion import scenarios
from aztecus.analysis.diversion.calibration import calibrate, with_values
from aztecus.analysis.diversion.fixed_conditions import fixed_conditions
from aztecus.models.diversion import growth, reference
from aztecus.models.diversion.cohorts import Marsh
from aztecus.models.diversion.conditions import Conditions, Release
from aztecus.models.diversion.draws import draw_shrimp
from aztecus.models.diversion.parameters import Model
from aztecus.models.diversion.prey import f_prey, lagged_salinity

MODEL = Model()


def one_of(shrimp, index):
    return growth.Shrimp(*(np.broadcast_to(values, shrimp.p.shape)[index] for values in astuple(shrimp)))


def test_growth_of_one_gram_at_both_optima_by_hand():
    shrimp = growth.Shrimp(cb=-0.11, cq=1.72, cto_c=32, p=0.7, rto_c=32)
    by_hand = (0.9 * 0.7 * 0.38 - 0.0115 * 2 * 5.4) * 0.5142
    assert growth.specific_growth(1.0, 32.0, 0.9, shrimp, MODEL.bioenergetics) == pytest.approx(by_hand)
    assert growth.weight_g(75, MODEL.bioenergetics) == pytest.approx(10 ** (-5.129 + np.log10(75) * 3.013))


@pytest.mark.parametrize("form", ["proportional", "additive"])
def test_the_engine_matches_the_plain_reference(temperature_c, form):
    model = Model(marginals={"error_form": form, "additive_error_unit": 0.04})
    shrimp = draw_shrimp(model, None, 1, 25)
    year = Conditions.at_salinity(temperature_c, 15).diverted([Release(91, 60, -10, 2)])
    feeding = f_prey(lagged_salinity(year.salinity, 14), model.prey)
    fast = Marsh(year.temperature_c[None], feeding[None], shrimp, model).production_g([85, 148])[0]
    plain = [
        sum(
            reference.production_g(year.temperature_c, feeding, day, one_of(shrimp, i), model)
            for day in (85, 148)
        )
        for i in range(25)
    ]
    assert 0 < np.count_nonzero(plain) < 25
    assert fast == pytest.approx(plain, rel=1e-4)


def test_constant_specific_growth_has_its_closed_form():
    model = Model(bioenergetics={"ra": 0})
    shrimp = growth.Shrimp(*np.array([[0.0], [1.72], [32.0], [0.5], [35.0]]))
    fates = Marsh(np.full((1, 365), 32.0), np.ones((1, 365)), shrimp, model).cohort(1)
    daily = (1 + 0.5 * 0.38 * 0.5142) ** (1 / 3.013)
    days = np.ceil(np.log(75 / 15) / np.log(daily))
    ratio = daily**-1.1163
    hazard = 0.02 * 53.092 * 15**-1.1163 * (1 - ratio**days) / (1 - ratio)
    assert fates.days[0, 0] == days
    assert fates.worth[0, 0] == pytest.approx(1e5 * np.exp(-hazard), rel=1e-5)


def test_draws_have_table_1s_percentiles_and_a_truncated_error():
    unit_error = {"error_form": "additive", "error_term": (1, 1, 1), "consumption_multiplier": 1}
    shrimp = draw_shrimp(Model(marginals=unit_error), None, 1, 4000)
    assert np.percentile(shrimp.p, [2.5, 50, 97.5]) == pytest.approx([0.66, 0.70, 0.75], abs=5e-4)
    assert np.percentile(shrimp.cb, [2.5, 50, 97.5]) == pytest.approx([-0.13, -0.11, -0.093], abs=5e-4)
    assert np.abs(shrimp.error_added).max() < 0.02
    assert stats.kstest(shrimp.error_added / 0.01, stats.truncnorm(-2, 2).cdf).statistic < 1e-3


def test_posterior_draws_stay_joint():
    ramp = np.linspace(0, 1, 500)
    posterior = {
        "cb": -ramp,
        "cq": 2 + ramp,
        "cto_c": 30 + ramp,
        "p": ramp,
        "rto_c": 35 + ramp,
        "error_sd": ramp,
    }
    shrimp = draw_shrimp(MODEL, posterior, 1, 20, each=5)
    assert np.array_equal(shrimp.cb, -shrimp.p)
    assert len(set(shrimp.p)) == 20
    assert (np.abs(shrimp.error_added) <= 2 * shrimp.p).all()


@given(st.integers(1, 60))
def test_prey_follow_a_step_in_salinity_over_their_response_time(prey_days):
    lagged = lagged_salinity(np.r_[np.full(10, 25.0), np.full(70, 5.0)], prey_days)
    assert lagged == pytest.approx(25 - 20 * np.clip((np.arange(80) - 9) / prey_days, 0, 1))


def test_the_prey_response_is_ordered_as_the_papers_results_imply():
    at = dict(zip((2, 5, 10, 15, 20, 25), f_prey(np.array([2, 5, 10, 15, 20, 25]), MODEL.prey), strict=True))
    assert at[2] < at[5] < at[25] < at[10] < at[20] < at[15] <= 1


def test_the_design_is_the_papers():
    assert len(set(scenarios.design())) == 1800
    pulses = scenarios.Scenario(3, "2x14", -1, 15, 5, 7).releases()
    assert [(each.first_day, each.days) for each in pulses] == [(60, 14), (91, 14)]
    assert MODEL.cohorts.counted_days == list(range(85, 149, 7))


def test_a_diversion_that_changes_nothing_gives_exactly_one(temperature_c):
    shrimp = draw_shrimp(MODEL, None, 1, 30)
    table, _ = scenarios.simulate(scenarios.design(), temperature_c, shrimp, MODEL)
    unchanged = (table.delta_t == 0) & (table.diversion_salinity == table.site_salinity)
    assert list(table.relative_production[unchanged]) == [1.0] * 90
    assert (table.relative_production[~unchanged & (table.start_month > 3)] != 1).all()
    alone, _ = scenarios.simulate(scenarios.design()[1500:1501], temperature_c, shrimp, MODEL)
    assert alone.relative_production[0] == table.relative_production[1500]


def test_fixed_conditions_report_the_rate_within_each_size_class():
    shrimp = growth.Shrimp(*np.array([[-0.11], [1.72], [32.0], [0.9], [35.0]]))
    grid = fixed_conditions(shrimp, MODEL).set_index(["size_class", "temperature_c", "salinity"])
    at_40_mm = growth.weight_g(40, MODEL.bioenergetics)
    expected = growth.specific_growth(at_40_mm, 25, f_prey(15, MODEL.prey), shrimp, MODEL.bioenergetics)
    assert len(grid) == 3 * 8 * 7
    assert grid.median_g_g_d["35-45 mm", 25, 15] == pytest.approx(expected[0], rel=0.01)
    assert grid.shrimp["50-60 mm", 37, 2] == 0


def test_calibration_gives_the_defaults_from_other_settings(temperature_c):
    fitted = calibrate(with_values(MODEL, 1, 1), temperature_c, 2016)
    assert fitted["marginals"] == pytest.approx(
        {"consumption_multiplier": MODEL.marginals.consumption_multiplier}, abs=0.003
    )
    assert fitted["prey"] == pytest.approx(
        {"feeding_without_prey": MODEL.prey.feeding_without_prey}, abs=0.003
    )
