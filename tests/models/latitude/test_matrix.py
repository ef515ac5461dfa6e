import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pydantic import ValidationError

from aztecus.analysis.latitude import strategies
from aztecus.models.latitude import matrix
from aztecus.models.latitude.parameters import STRATEGIES, LifeCycle

LIFE = LifeCycle()


def plain_year(state, spawning, summer):
    """The paper's equations and Table 1 (swapped), written out: January's successor, and mean adults."""
    s, r, a = state
    adults = 0
    for month in range(1, 13):
        adults += a / 12
        b, alpha = (8.34e-11, 30 / 75) if month in summer else (8.34e-9, 5 / 75)
        v = 0.65 / (1 + b * s)
        sigma = 7.7 * 12 / len(spawning) if month in spawning else 0
        s, r, a = (
            v * (1 - alpha) * s + 0.73 * sigma * a,
            v * alpha * s + 0.69 * (1 - 13.07 / 65) * r,
            0.69 * 13.07 / 65 * r + 0.73 * a,
        )
    return (s, r, a), adults


@pytest.mark.parametrize("start", [1.0, 1e12])
@pytest.mark.parametrize(
    ("strategy", "spawning"), [("pulse", [3]), ("double", [3, 9]), ("continuous", range(1, 13))]
)
def test_equilibrium_is_where_a_plain_run_ends_from_any_start(strategy, spawning, start):
    table = strategies.adults(LIFE).set_index(["strategy", "season_months"])
    for months in (0, 2, 7, 12):
        state, summer = (start,) * 3, {(2 + i) % 12 + 1 for i in range(months)}
        for _ in range(400):
            state, adults = plain_year(state, spawning, summer)
        assert table.mean_adults[strategy, months] == pytest.approx(adults, rel=1e-8, abs=1e-6)


@given(st.floats(2, 50), st.floats(0.5, 0.95), st.sampled_from(["printed", "swapped"]))
def test_continuous_breeding_in_endless_summer_has_its_closed_form(fertility, a1, reading):
    life = LifeCycle(fertility=fertility, settler_survival=a1, reading=reading)
    b1 = 8.34e-9 if reading == "printed" else 8.34e-11
    alpha_s, alpha_r = 30 / 75, 13.07 / 65
    adults_per_graduate = 0.69 * alpha_r / (1 - 0.69 * (1 - alpha_r)) / (1 - 0.73)
    v_s = 1 / (1 - alpha_s + 0.73 * fertility * alpha_s * adults_per_graduate)
    settlers = max(a1 / v_s - 1, 0) / b1
    cycle = matrix.equilibrium(matrix.populations(life, [("continuous", 12)]))[0]
    assert cycle[:, 0] == pytest.approx(settlers, rel=1e-8)
    assert cycle[:, 2] == pytest.approx(v_s * alpha_s * settlers * adults_per_graduate, rel=1e-8)


@given(st.floats(0.01, 1e4), st.floats(0.01, 0.99), st.floats(0.1, 75), st.floats(-20, 0), st.integers(1, 12))
def test_every_equilibrium_repeats_itself(fertility, survival, growth, log_density, month):
    life = LifeCycle(
        fertility=fertility,
        adult_survival=survival,
        settler_growth_summer_mm=growth,
        printed_density_summer=max(10**log_density, 1e-20),
        summer_month=month,
    )
    rates = matrix.populations(life, [(strategy, months) for strategy in STRATEGIES for months in range(13)])
    january = matrix.equilibrium(rates)[:, 0]
    assert (january >= 0).all()
    assert matrix.project(rates, january, 12)[:, 12] == pytest.approx(january, rel=1e-9)


@pytest.mark.parametrize("strategy", STRATEGIES)
def test_strategies_share_one_yearly_output(strategy):
    assert matrix.fertility(LIFE, strategy).sum() == pytest.approx(12 * 7.7)


def test_summer_wraps_round_the_year_and_can_be_centred():
    assert list(np.flatnonzero(matrix.is_summer(LifeCycle(summer_month=11), 3)) + 1) == [1, 11, 12]
    centred = LifeCycle(summer_month=7, summer_anchor="centre")
    assert list(np.flatnonzero(matrix.is_summer(centred, 3)) + 1) == [6, 7, 8]


def test_one_pulse_never_wins_with_table_1_as_printed():
    table = strategies.placement_outcomes(strategies.placements(LIFE))
    assert table[table.reading == "printed"].last_pulse_best_months.isna().all()
    assert table[table.reading == "swapped"].last_pulse_best_months.notna().any()


def test_calibration_gives_the_defaults_from_other_settings():
    fitted = strategies.calibrate(LifeCycle(reading="printed", summer_month=8, summer_anchor="centre"))
    assert LifeCycle(**fitted) == LIFE
    assert len(fitted) == 3


def test_growth_that_would_skip_a_stage_is_refused():
    with pytest.raises(ValidationError, match="settler_range_mm"):
        LifeCycle(settler_growth_summer_mm=80)
