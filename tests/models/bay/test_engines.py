"""The engine, the reference and the expected-value solver, against closed forms and each other."""

from dataclasses import replace

import numpy as np
import pytest
import seasons
from hypothesis import given
from hypothesis import strategies as st
from scipy import stats

from aztecus.forcing.season import EDGE, HOURS, MARSH, OPEN
from aztecus.models.bay import reference
from aztecus.models.bay.engine import Engine, size_terms
from aztecus.models.bay.expected import expected_emigrants
from aztecus.models.bay.outcome import ALIVE, DEAD, EMIGRATED, production_kg_ha
from aztecus.models.bay.parameters import BayParameters
from aztecus.models.bay.rates import recruit_shares, temperature_salinity_effect

FLAT = {"low": [0.5], "mid": [0.8], "high": [1.0]}
HIGH_COMPLEX = [[0, 0, 17], [0, 0, 28], [0, 0, 0]]


def tuned(drivers, parameters, seed):
    return Engine(drivers, parameters).run(seed, 2000, 1)


both = pytest.mark.parametrize("simulate", [tuned, reference.simulate], ids=["engine", "reference"])


def closed_form(in_marsh):
    """Hours to grow from 10 to 70 mm, and the chance of living that long, from the paper's numbers."""
    growth = 0.0416 * (1.28 * in_marsh + 1.14 * (1 - in_marsh))
    mortality = 0.00083 * (0.69 * in_marsh + 1.38 * (1 - in_marsh))
    return 60 / growth, np.exp(-mortality * 53.092 / growth * (10**-0.1163 - 70**-0.1163) / 0.1163)


@pytest.mark.parametrize("flooded", [True, False])
@pytest.mark.parametrize("simulate, recruits", [(tuned, 100_000), (reference.simulate, 700)])
def test_survival_and_residence_match_the_closed_form(simulate, recruits, flooded):
    parameters = BayParameters(growth={"polynomials": FLAT})
    outcome = simulate(seasons.constant(recruits, flooded, HIGH_COMPLEX, days=60), parameters, 1)
    hours, survival = closed_form(0.69 * flooded)
    left = outcome.fate == EMIGRATED
    # Hourly steps cost up to 1% of survival against the integral, and half an hour of overshoot.
    assert left.mean() == pytest.approx(0.995 * survival, abs=4 * np.sqrt(survival / recruits))
    assert outcome.fate_hour[left].mean() == pytest.approx(hours + 0.5, abs=0.2 + 40 / np.sqrt(left.sum()))
    assert outcome.fate_hour[left].std() == pytest.approx(
        0.255 * np.sqrt(hours), rel=0.03 + 3 / np.sqrt(left.sum())
    )


@pytest.mark.parametrize("flooded", [True, False])
def test_expected_value_matches_the_closed_form(flooded):
    drivers = seasons.constant(1000, flooded, HIGH_COMPLEX)
    emigrants = expected_emigrants(drivers, BayParameters(growth={"polynomials": FLAT}))
    hours, survival = closed_form(0.69 * flooded)
    assert emigrants.sum() == pytest.approx(1000 * survival, rel=0.005)
    assert np.average(np.arange(100) + 0.5, weights=emigrants) == pytest.approx(hours / 24, abs=0.2)


@pytest.mark.parametrize("draw", ["hourly", "once"])
def test_engine_and_reference_agree_in_distribution(draw):
    """Replicates differ by their shared cells too, so the reference is ranked among the engine's replicates."""
    drivers, parameters = seasons.varied(3000), BayParameters(growth={"draw": draw})
    plain = reference.simulate(drivers, parameters, 1)
    engine = Engine(drivers, parameters)
    runs = [engine.run(1, 2000, replicate) for replicate in range(100)]

    def summary(outcome):
        quartiles = [
            np.percentile(values[outcome.fate == fate], [25, 50, 75])
            for values, fate in [
                (outcome.fate_hour, EMIGRATED),
                (outcome.fate_hour, DEAD),
                (outcome.length_mm, DEAD),
            ]
        ]
        places = outcome.counts[60:180].sum(axis=0).ravel()
        return np.concatenate(
            [np.bincount(outcome.fate)[1:], *quartiles, outcome.mean_length_mm[90:200:30], places]
        )

    summaries = np.array([summary(run) for run in runs])
    assert np.all(np.abs(summary(plain) - summaries.mean(axis=0)) <= 4 * summaries.std(axis=0))
    deaths = np.concatenate([run.length_mm[run.fate == DEAD] for run in runs])
    assert stats.ks_2samp(plain.length_mm[plain.fate == DEAD], deaths).pvalue > 0.001


def test_shrimp_that_share_a_cell_change_zone_together():
    """With two open-water cells swapping zones at random, rezoning sends all of a cell one way."""
    drivers = seasons.constant(400, False, [[1, 0, 0], [1, 0, 0], [1, 0, 1]], days=2)
    drivers = replace(
        drivers,
        month=np.arange(2),
        cells=drivers.cells.repeat(2, axis=0),
        zone_psu=drivers.zone_psu.repeat(2, axis=0),
    )
    for simulate in (tuned, reference.simulate):
        kept = []
        for seed in range(12):
            before, after = simulate(drivers, BayParameters(mortality={"base_per_h": 0}), seed).counts[
                :, OPEN
            ]
            assert sorted(before) == sorted(after)
            kept.append(list(before) == list(after))
        assert any(kept) and not all(kept)


@pytest.mark.parametrize("draw", ["hourly", "once"])
def test_expected_value_is_the_mean_of_replicates(draw):
    drivers, parameters = seasons.varied(), BayParameters(growth={"draw": draw})
    engine = Engine(drivers, parameters)
    daily = np.mean([engine.run(1, 2000, r).hourly(EMIGRATED, HOURS) for r in range(250)], axis=0).reshape(
        -1, 24
    )
    expected = expected_emigrants(drivers, parameters).cumsum()
    assert np.abs(daily.sum(axis=1).cumsum() - expected).max() < 0.01 * expected[-1]


@both
@pytest.mark.parametrize("zone_psu, nearest", [((9.0, 11.0, 30.0), 0), ((2.0, 19.0, 21.0), 2)])
def test_shrimp_move_to_the_nearest_salinity(simulate, zone_psu, nearest):
    drivers = seasons.constant(300, True, [[1, 0, 1], [1, 90, 1], [0, 0, 0]], days=1, zone_psu=zone_psu)
    counts = simulate(drivers, BayParameters(), 1).counts[0]
    assert counts[:, 1].sum() == 0
    assert counts[:, nearest].sum() > 0.9 * counts.sum()
    assert counts[MARSH].sum() / counts.sum() == pytest.approx(0.69, abs=0.1)


@both
def test_a_dry_marsh_is_empty_and_open_water_shrimp_stay(simulate):
    drivers = seasons.constant(300, True, [[0, 0, 17], [0, 0, 28], [0, 0, 55]], days=2)
    drivers = replace(drivers, flooded=np.arange(48) < 47)
    wet, dry = simulate(drivers, BayParameters(mortality={"base_per_h": 0}), 1).counts.sum(axis=2)
    assert wet[MARSH] > 0 and dry[MARSH] == 0
    assert dry[EDGE] == wet[MARSH] + wet[EDGE]
    assert dry[OPEN] == wet[OPEN] > 0


@given(st.integers(0, 3000), st.integers(0, 2**32), st.floats(0, 1), st.floats(0, 0.01))
def test_recruits_are_alive_dead_or_emigrated_every_hour(recruits, seed, movement, mortality):
    drivers = seasons.varied(recruits, seed)
    parameters = BayParameters(movement=movement, mortality={"base_per_h": mortality})
    outcome = Engine(drivers, parameters).run(seed, 2000, 1, hourly=True)
    gone = (outcome.hourly(DEAD, HOURS) + outcome.hourly(EMIGRATED, HOURS)).cumsum()
    assert np.array_equal(outcome.alive + gone, drivers.recruits.cumsum().repeat(24))
    assert np.all(outcome.length_mm[outcome.fate == EMIGRATED] >= 70)


def test_the_reference_loses_no_shrimp():
    drivers = seasons.varied(150)
    outcome = reference.simulate(drivers, BayParameters(), 1)
    gone = (outcome.hourly(DEAD, HOURS) + outcome.hourly(EMIGRATED, HOURS)).cumsum()[23::24]
    assert np.array_equal(outcome.alive + gone, drivers.recruits.cumsum())
    assert outcome.alive[-1] == np.sum(outcome.fate == ALIVE)


def test_a_run_depends_only_on_seed_year_and_replicate():
    engine = Engine(seasons.varied(), BayParameters())
    first = engine.run(1, 2000, 1)
    for other in [(2, 2000, 1), (1, 2001, 1), (1, 2000, 2), (1, 2001, 0)]:
        assert not np.array_equal(engine.run(*other).fate_hour, first.fate_hour)
    assert np.array_equal(engine.run(1, 2000, 1, hourly=True).fate_hour, first.fate_hour)


@pytest.mark.parametrize("first, last, exponent, error", [(10, 70, -1.1163, 5e-5), (5, 120, -0.5, 0.015)])
def test_the_polynomial_size_effect_is_close_to_the_power(first, last, exponent, error):
    lengths = np.linspace(first, last + 0.2, 2000)
    fitted = np.polynomial.polynomial.polyval(1 / lengths, size_terms(first, last, 53.092, exponent))
    assert fitted == pytest.approx(53.092 * lengths**exponent, rel=error)


def test_recruits_settle_as_in_table_a1_1():
    shares = recruit_shares(np.array([[1, 4, 12], [1, 6, 20], [10, 24, 22]]), BayParameters())
    assert shares * 2086 == pytest.approx(np.array([[0, 0, 0], [28, 180, 1376], [50, 144, 308]]))


def test_an_emigrant_weighs_what_the_paper_says():
    assert production_kg_ha(1, BayParameters(), 63_500) == pytest.approx(
        0.000006 * 70**3.071 * 1e6 / 1000 / 63_500
    )


def test_growth_peaks_at_the_optimum_and_is_never_negative():
    water_c = np.arange(-5, 50, 0.01)
    growth = BayParameters().growth
    effect = temperature_salinity_effect(water_c, growth)
    assert water_c[effect.argmax(axis=0)] == pytest.approx([growth.optimum_c] * 3)
    assert effect[water_c >= growth.maximum_c].max() == 0
    own = BayParameters(growth={"polynomials": {**FLAT, "low": [-1, 0.1]}}).growth
    assert temperature_salinity_effect(np.array([0.0, 20.0]), own)[:, 0] == pytest.approx([0, 1])
