import numpy as np
import pytest

from aztecus.models.croaker import submodels
from aztecus.models.croaker.calendar import DAYS, GONAD_DAY, ONSET_DAY
from aztecus.models.croaker.population import NORMOXIC, Year, initial_population
from aztecus.models.croaker.reference import Reference
from aztecus.models.croaker.world import habitats

SEVERE = 2


def year_at(world, day, severity=SEVERE):
    year = Year(world, initial_population(world, 1), 1, 1, severity)
    year.run_until(day)
    return year


def run_both(year, days):
    plain = Reference(year)
    plain.run_until(year.day + days)
    year.run_until(year.day + days)
    return plain, lambda name: year.blocks[name].ravel()[plain.places]


@pytest.mark.parametrize("day", [25, 215, ONSET_DAY + 5, GONAD_DAY + 10])
def test_fish_follow_the_reference_one_by_one(make_world, day):
    """Spawning, the juvenile stages, the onset of hypoxia, and settled hypoxia."""
    year = year_at(make_world(), day)
    plain, engine = run_both(year, 2)
    # Rounding puts a few fish on the other side of a cell's edge, and their paths then part.
    same = np.hypot(engine("x_km") - plain.fish.x_km, engine("y_km") - plain.fish.y_km) < 0.05
    assert same.mean() > 0.85
    for name in ("weight_g", "worth", "growth_vitality", "gonad_harm_h", "lowest_oxygen_mg_l", "batches"):
        close = np.isclose(engine(name), getattr(plain.fish, name), rtol=2e-3, atol=1e-4)
        # One juvenile whose path parts changes the worth of all those that it crowds.
        coupled = (plain.fish.age == 0) & (name == "worth")
        assert close[same & ~coupled].mean() > 0.97, name
        assert not coupled.any() or close[coupled].mean() > 0.6
    assert (plain.fish.lowest_oxygen_mg_l < 4.4).any() == (day > ONSET_DAY)


def test_velocity_after_avoidance_follows_the_reference(make_world):
    year = year_at(make_world(super_individuals=128, movement={"velocity_after_avoidance": -0.5}), GONAD_DAY)
    keeping = Reference(year)
    keeping.model = make_world(super_individuals=128).model
    keeping.run_until(year.day + 1)
    plain, engine = run_both(year, 1)
    turned = abs(plain.fish.x_km - keeping.fish.x_km) > 0.1
    assert turned.sum() > 10 and np.mean(abs(engine("x_km") - plain.fish.x_km)[turned] < 0.05) > 0.8


def test_a_severe_summer_matches_the_reference_in_the_mean(make_world):
    year = year_at(make_world(super_individuals=48), ONSET_DAY)
    plain, engine = run_both(year, 35)
    for group in (plain.fish.age == 0, (plain.fish.age == 1) | (plain.fish.age == 2), plain.fish.age > 2):
        for name in ("weight_g", "worth", "gonad_harm_h", "y_km"):
            expected = getattr(plain.fish, name)[group]
            gaps = engine(name)[group] - expected
            standard_error = gaps.std() / np.sqrt(len(gaps))
            assert abs(gaps.mean()) <= 3.5 * standard_error + 1e-4 * expected.mean(), name


def test_still_fish_grow_die_and_spawn_as_in_the_reference(make_world):
    """Without movement no paths part, so this bounds the error of the engine's tables and updates."""
    world = make_world(movement={"speed_lengths_s": 0})
    for start, days in ((10, 15), (215, 30)):
        year = year_at(world, start, NORMOXIC)
        before = year.tally["eggs"].sum()
        plain, engine = run_both(year, days)
        assert engine("weight_g") == pytest.approx(plain.fish.weight_g, rel=0.01)
        assert engine("weight_g").mean() == pytest.approx(plain.fish.weight_g.mean(), rel=1e-4)
        assert engine("worth").sum() == pytest.approx(plain.fish.worth.sum(), rel=1e-3)
        assert year.tally["eggs"].sum() - before == pytest.approx(plain.eggs, rel=0.01)


def test_adults_die_at_table_1s_rate_and_spawn_twelve_batches(make_world):
    year = year_at(make_world(mortality={"starvation_share": 0}), DAYS, NORMOXIC)
    year.finish()
    tally = year.tally
    assert tally["surviving"][1:] / tally["starting"][1:] == pytest.approx(np.exp(-0.0012 * 365))
    assert tally["starting"][2:].sum() == pytest.approx(1e7, rel=0.01)
    assert set(year.blocks["batches"][3:, :32].ravel()) == {12}
    assert tally["eggs"][5] / tally["spawner_g"][5] == pytest.approx(97.7, abs=0.1)


def test_every_surviving_larva_becomes_a_recruit(make_world):
    world = make_world(super_individuals=150, mortality={"estuary_larva": (0.04, 0.04)})
    year = year_at(world, DAYS, NORMOXIC)
    survivors = year.tally["eggs_by_day"] @ world.larvae.survival[:, -1, 0]
    assert year.tally["entered"][0] == pytest.approx(survivors)
    assert year.blocks["filled"].sum() == 150 * 8


def test_fish_keep_to_their_depths_and_out_of_hypoxia(make_world, small_shelf):
    year, allowed = year_at(make_world(), 0), habitats(small_shelf.depth_m).reshape(3, -1)
    for day in range(150, DAYS + 1, 5):
        year.run_until(day)
        fish, real = year.blocks, year.blocks["worth"] > 0
        assert allowed[fish["stage"][real], fish["cell"][real]].all()
        assert (fish["cell"] == fish["y_km"].astype(int) * 90 + fish["x_km"].astype(int)).all()
    assert np.mean(small_shelf.oxygen_mg_l[SEVERE].flat[fish["cell"][real]] < 2) < 0.03


def test_hypoxia_harms_only_the_young_and_only_the_next_spawning(make_world):
    world = make_world()
    year = year_at(world, DAYS)
    after = Year(world, year.finish(), 1, 2, NORMOXIC)
    assert (year.tally["exposed"][:3] > 0).all() and not year.tally["exposed"][3:].any()
    later = Year(world, after.finish(), 1, 3, NORMOXIC)
    later.finish()
    ratio = (after.tally["eggs"][2:] / after.tally["spawner_g"][2:]) / (
        later.tally["eggs"][2:] / later.tally["spawner_g"][2:]
    )
    assert (ratio[:2] < 0.99).all() and ratio[2:] == pytest.approx(1, abs=0.002)


def test_remembered_searches_change_nothing(make_world):
    world = make_world()
    first = year_at(world, DAYS)
    assert world.refuges.any()
    assert year_at(world, DAYS).blocks.tobytes() == first.blocks.tobytes()


def test_starved_fish_are_removed_and_never_shorten(make_world):
    year = year_at(make_world({"feeding": (1, 0.05, 0.05)}), DAYS, NORMOXIC)
    assert not year.blocks["worth"][1:].any() and year.tally["starved"] > 1e6
    assert year.blocks["length_mm"][1:, 0] == pytest.approx(submodels.LENGTH_AT_AGE_MM, rel=1e-4)


def test_crowding_lowers_late_juvenile_survival(make_world):
    years = [year_at(make_world({"crowding_per_km2": each}), DAYS, NORMOXIC) for each in (1e12, 1e3)]
    sparse, crowded = (year.blocks["worth"][0].sum() for year in years)
    assert crowded < sparse / 2


def test_crowding_does_not_depend_on_the_number_of_super_individuals(make_world):
    years = [year_at(make_world(super_individuals=count), DAYS) for count in (128, 1024)]
    few, many = (year.blocks["worth"][year.blocks["age"] == 0].sum() for year in years)
    uncrowded = year_at(make_world({"crowding_per_km2": 1e12}, 128), DAYS).blocks["worth"][0].sum()
    assert few == pytest.approx(many, rel=0.1) and few < 0.75 * uncrowded
