import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy import integrate

from aztecus.models.marsh import reference, relations
from aztecus.models.marsh.biology import Biology, Cohorts
from aztecus.models.marsh.landscape import DISTANCES_M, OUTSIDE, distance_from_edge_m, elevation_m
from aztecus.models.marsh.parameters import Louisiana, Texas
from aztecus.models.marsh.simulation import simulate

ROW, COLUMN = np.indices((30, 30))
PATCHY = (np.sin(ROW / 2.5) + np.cos(COLUMN / 3) + (COLUMN - 15) / 8 > 0.2).astype(np.int8)
OPEN_WATER = np.zeros((30, 30), np.int8)
NO_DENSITY = {"highest": 1, "fall": 0}


def biology(recruits_per_ha=1e5, **sections):
    """One cohort, which arrives in the first hour."""
    cohorts = {"recruits_per_ha": recruits_per_ha, "first_day": 1, "peak_day": 1, "last_day": 1}
    return Biology(cohorts=cohorts, **sections)


def run(cover, level_m, shrimp, count=2000, seed=1, profile=None):
    level_m = np.asarray(level_m, float)
    return simulate(cover, profile or Texas(), level_m, np.full(level_m.size, 32.0), shrimp, count, seed)


def tide_m(hours, mean_m=0.1, range_m=0.6):
    return mean_m + range_m / 2 * np.sin(np.arange(hours) * 2 * np.pi / 24.8)


def test_table_1_at_its_stated_points():
    shrimp, distance = Biology(), np.array([-5, -1, 1, 2])
    assert relations.g_dist(distance, shrimp.growth) == pytest.approx([1, 1.64, 2, 1.0718], abs=1e-4)
    assert relations.mov_dist(distance, shrimp.movement) == pytest.approx([1.0633, 1.2, 2, 1.6302], abs=1e-4)
    assert relations.mort_hab(distance, shrimp.mortality).tolist() == [2, 2, 1, 1]
    assert relations.g_temp(np.array([32.0, 40.0]), shrimp.growth) == pytest.approx([1, 0])
    assert reference.g_dens(np.array([0, 7.93, 99]), shrimp.density) == pytest.approx(
        [1.04, 1, 0.96], abs=0.003
    )


def test_cohorts_are_weekly_and_peak_in_mid_april():
    days, shares = relations.cohort_strengths(Cohorts())
    assert shares.sum() == pytest.approx(1)
    assert (days[0], set(np.diff(days))) == (46, {7})
    assert abs(days[shares.argmax()] - 105) <= 3


def test_distance_counts_from_the_edge_and_ignores_upland():
    cover = np.array([[0, 0, 0, 1, 1, 1, OUTSIDE]], np.int8)
    assert distance_from_edge_m(cover).tolist() == [[-3, -2, -1, 1, 2, 3, 0]]


def test_only_water_beyond_50_m_is_bottomless():
    elevation = elevation_m(DISTANCES_M, Louisiana(), 50)
    assert DISTANCES_M[np.isinf(elevation)].max() == -51
    assert (np.diff(elevation[DISTANCES_M >= -50]) >= 0).all()
    assert elevation[DISTANCES_M == 0] == 0


def test_growth_and_survival_in_open_water_follow_the_closed_form():
    mortality = {"at_rest": 1, "per_m_moved": 0}
    shrimp = biology(growth={"base_sd_mm_d": 0}, density=NO_DENSITY, mortality=mortality)
    result = run(OPEN_WATER, np.zeros(1400), shrimp, count=9000).production
    hazard = integrate.quad(lambda length_mm: 24 * 0.00083 * 2 * 53.092 * length_mm**-1.1163, 15, 70)[0]
    assert result.export_count / result.recruit_count == pytest.approx(np.exp(-hazard), rel=0.01)
    assert result.survivor_growth_mm_d == pytest.approx(1, rel=1e-5)
    assert result.export_kg_ha * 0.09e3 / result.export_count == pytest.approx(3.7e-6 * 70**3.16, rel=0.003)


@settings(max_examples=12)
@given(st.integers(0, 999), st.floats(-0.5, 0.5), st.integers(1, 1500), st.floats(0.1, 1))
def test_mass_and_numbers_balance(seed, mean_m, hours, water_share):
    rng = np.random.default_rng(seed)
    cover = rng.choice(3, (12, 17), p=[0.1, 0.9 * water_share, 0.9 * (1 - water_share)]).astype(np.int8) - 1
    shrimp = Biology(cohorts={"first_day": 1, "peak_day": 20, "last_day": 50})
    p = run(cover, tide_m(hours, mean_m), shrimp, count=300, seed=seed).production
    assert p.recruit_kg_ha + p.growth_kg_ha == pytest.approx(
        p.export_kg_ha + p.trophic_kg_ha + p.remaining_kg_ha
    )
    assert p.recruit_count == pytest.approx(p.export_count + p.dead_count + p.remaining_count)
    assert p.growth_kg_ha > 0


@pytest.mark.parametrize(("dry_hours", "stranded"), [(5, 0), (6, 1)])
def test_a_shrimp_survives_five_dry_hours_in_a_row(dry_hours, stranded):
    level_m = np.tile([0.5] * 4 + [-1] * dry_hours, 3)
    result = run(PATCHY, level_m, biology(mortality={"base_per_h": 0})).production
    assert result.stranded_count == pytest.approx(stranded * result.recruit_count)


def test_shrimp_reach_a_refuge_beyond_one_search():
    cover = np.zeros((4, 200), np.int8)
    cover[:, :120] = 1
    shrimp = biology(mortality={"base_per_h": 0}, movement={"search_m": 10})
    result = run(cover, np.full(20, -1.0), shrimp)
    assert result.production.stranded_count == 0
    assert result.abundance[0, DISTANCES_M >= -50].sum() > 0
    assert result.abundance[2, DISTANCES_M >= -50].sum() == 0


def test_shrimp_leave_the_marsh_three_hours_before_it_drains():
    in_marsh = run(PATCHY, [1.0] * 20 + [0.0] * 5, biology()).abundance[:, DISTANCES_M > 0].sum(axis=1)
    # Those that were in marsh at hour 17 have left it, and only the ones that strayed in since are there.
    assert in_marsh[17] < 0.5 * in_marsh[16]
    assert in_marsh[20:].sum() == 0


def test_a_seed_fixes_a_run():
    one, same, other = (run(PATCHY, tide_m(100), biology(), seed=seed).abundance for seed in (1, 1, 2))
    assert np.array_equal(one, same)
    assert not np.array_equal(one, other)


def test_the_engine_agrees_with_the_plain_model():
    # Fast lives and strong crowding, so that a few days exercise every rule.
    shrimp = biology(
        15_000,
        growth={"base_mm_d": 5, "base_sd_mm_d": 1.5},
        size={"arrival_mm": 28, "export_mm": 48},
        density={"fall": 0.6, "midpoint_g_m2": 1.0, "width_g_m2": 0.5},
        mortality={"base_per_h": 0.002, "per_m_moved": 0.1, "dry_hours": 2},
        movement={"search_m": 4},
    )
    # Deep enough that these large tides strand only some.
    level_m, profile = tide_m(130, 0.1, 0.75), Texas(water_depth_m=0.4)
    plain = reference.simulate(PATCHY, profile, level_m, np.full(130, 32.0), shrimp, np.random.default_rng(4))
    runs = [run(PATCHY, level_m, shrimp, seed=seed, profile=profile).production for seed in range(12)]
    exported = [one for one in plain if one.fate == "exported"]
    for name, scale, sample in [
        ("export_count", len(plain), [one.fate == "exported" for one in plain]),
        ("stranded_count", len(plain), [one.fate == "stranded" for one in plain]),
        ("growth_kg_ha", 15, [3.7e-6 * (one.length_mm**3.16 - 28**3.16) for one in plain]),
        ("survivor_marsh_share", 1, [one.marsh_hours / one.hours for one in exported]),
        ("survivor_growth_mm_d", 1, [24 * (one.length_mm - 28) / one.hours for one in exported]),
    ]:
        tuned, error = (
            np.mean([getattr(each, name) for each in runs]) / scale,
            np.std(sample) / len(sample) ** 0.5,
        )
        assert tuned > 3 * error, name
        assert tuned == pytest.approx(np.mean(sample), abs=3.5 * error), name


def test_super_individuals_feel_the_crowding_that_real_shrimp_do():
    cover, level_m = np.tile(PATCHY, (2, 2)), tide_m(300)
    shrimp = biology(5e4, size={"arrival_mm": 30}, density={"fall": 0.5, "midpoint_g_m2": 3})
    real, pooled = (run(cover, level_m, shrimp, count).production.growth_kg_ha for count in (18_000, 1_800))
    uncrowded = run(cover, level_m, biology(5e4, size={"arrival_mm": 30}, density={"fall": 0})).production
    assert real < 0.8 * uncrowded.growth_kg_ha
    assert pooled == pytest.approx(real, rel=0.04)
