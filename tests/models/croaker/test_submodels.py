import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from aztecus.config import load_config
from aztecus.errors import InputError
from aztecus.models.croaker import calendar, submodels
from aztecus.models.croaker.larvae import develop
from aztecus.models.croaker.movement import gaussian
from aztecus.models.croaker.parameters import Exposure, Fitted, Growth, Mortality


def test_equation_1_is_a_daily_rate():
    larvae = develop(np.full(365, 24.0), (0.0957, 0.0610, 0.0045, 0.0082), Mortality())
    days = [1 / (0.0957 * 5.277), 1 / (0.0610 * 5.277), 1 / (0.0045 * 5.277), 1 / (0.0082 * 2.646)]
    assert larvae.duration_days[40] == pytest.approx(days, rel=1e-3)
    hazard = np.dot(days[:3], [0.4984, 0.1645, 0.09]) + days[3] * np.array([0.0387, 0.0414])
    assert larvae.survival[40, -1] == pytest.approx(np.exp(-hazard), rel=1e-2)
    assert larvae.arrival_day[40] == round(40.5 + sum(days))


def test_equation_2_worked_by_hand():
    plain = Fitted(feeding=(1, 1, 1), adult_respiration=1)
    gain, loss = submodels.gain_and_loss(35.0, 2, Growth(), plain)
    assert gain == pytest.approx(0.405 * 0.98**2 * 0.9 * (1 - 0.1 - 0.172) * 3954.6 / 5100)
    assert loss == pytest.approx(0.003 * 3.43 * np.exp(0.059 * 35) * 3954.6 / 5100)
    assert submodels.gain_and_loss(21.2, 0, Growth(), plain)[1] == pytest.approx(
        0.0094 * 3.68 * 3687.8 / 5100
    )


def test_equation_3_has_its_exponent_on_the_denominator_alone():
    assert submodels.p_value(np.array([1, 10, 30])) == pytest.approx([0.540, 0.601, 0.673], abs=1e-3)


def test_equation_3_is_a_share_for_any_chlorophyll():
    shares = submodels.p_value(np.array([0, 26, 51, 52, 200]))
    assert np.all((shares > 0) & (shares < 1))
    assert np.all(np.diff(shares) >= 0)


def test_stage_lengths_are_the_papers_weights():
    assert submodels.weight_g(np.array(submodels.ENTERING_MM)) == pytest.approx([0.28, 9, 62], rel=0.02)


@given(st.floats(0, 12), st.floats(0, 1))
def test_vitality_is_a_share_that_rises_with_oxygen(oxygen, more):
    for effect in (Exposure().growth, Exposure().reproduction, Exposure().survival):
        assert 0 <= submodels.vitality(oxygen, *effect) <= submodels.vitality(oxygen + more, *effect) <= 1
        assert submodels.vitality(effect[0] + more, *effect) == 1


def test_equation_9_worked_by_hand():
    assert submodels.vitality(2.24, *Exposure().reproduction) == pytest.approx(1 - 1.25 / 2)


def test_the_fast_gaussian_is_as_close_as_it_says():
    z = np.linspace(-12, 12, 481, dtype=np.float32)
    assert [gaussian.py_func(each) for each in z] == pytest.approx(np.exp(-(z**2) / 2), abs=1e-5)


def test_random_steps_have_equation_8s_distribution(make_world):
    steps = make_world().steps.astype(float)
    assert (steps.mean(), np.mean(steps**2)) == pytest.approx((0, 1 + 0.5**2), abs=1e-3)
    assert np.mean(steps**4) == pytest.approx(1 + 6 * 0.5**2 + 3 * 0.5**4, rel=1e-3)


def test_the_calendar():
    day = calendar.day_of
    assert calendar.DAYS - calendar.GONAD_DAY == 70
    dates = [(4, 15), (4, 16), (6, 16), (9, 15), (9, 16), (12, 16), (12, 17)]
    assert [calendar.season_of(day(*each)) for each in dates] == [3, 0, 1, 1, 2, 2, 3]
    assert calendar.on_day(np.arange(12.0), day(3, 15)) == 2
    assert calendar.on_day(np.arange(12.0), 0) == pytest.approx(7 + 17 / 31)


@pytest.mark.parametrize(
    ("section", "message"),
    [({"years": 50}, "must fit in years"), ({"series_odds": [0.5, 0.5, 0.5]}, "add up to 1")],
)
def test_an_impossible_design_is_refused(section, message):
    with pytest.raises(InputError, match=message):
        load_config({"croaker": section})
