import numpy as np
import pytest
from pydantic import ValidationError

from aztecus.errors import InputError
from aztecus.models.marsh import metrics
from aztecus.models.marsh.generate import add_creeks, add_terraces, generate_map, generated_map
from aztecus.models.marsh.landscape import OUTSIDE, distance_from_edge_m
from aztecus.models.marsh.parameters import GENERATED_MAPS, Design, Maps, Strips


def test_metrics_of_a_square():
    cover = np.zeros((20, 20), np.int8)
    cover[5:15, 5:15] = 1
    expected = {"edge_km": 0.04, "marsh_percent": 25, "clumpiness": 1, "fractal_dimension": 1}
    assert metrics.landscape_metrics(cover) == pytest.approx(expected)


def test_metrics_of_a_chessboard_and_a_line():
    board = (np.indices((10, 10)).sum(axis=0) % 2).astype(np.int8)
    assert (metrics.clumpiness(board), metrics.edge_m(board)) == (-1, 180)
    line = np.zeros((10, 18), np.int8)
    line[4, 1:17] = 1
    assert metrics.fractal_dimension(line) == pytest.approx(2 * np.log(34 / 4) / np.log(16))
    assert metrics.clumpiness(line) == pytest.approx((30 / (64 - 16) - 16 / 180) / (1 - 16 / 180))


def test_marsh_at_random_is_not_clumped():
    cover = (np.random.default_rng(1).random((300, 300)) < 0.6).astype(np.int8)
    assert metrics.clumpiness(cover) == pytest.approx(0, abs=0.01)


def test_upland_is_neither_area_nor_edge():
    cover = np.array([[OUTSIDE, 1, 0, 0]] * 3, np.int8)
    assert (metrics.edge_m(cover), metrics.marsh_percent(cover)) == (3, pytest.approx(100 / 3))


@pytest.mark.filterwarnings("ignore")
def test_metrics_match_pylandstats():
    pylandstats = pytest.importorskip("pylandstats", reason="needs pylandstats")
    cover = generate_map(120, 45, 1200, np.random.default_rng(1))
    theirs = pylandstats.Landscape(np.where(cover == 1, 1, 2), res=(1, 1), nodata=0)
    assert metrics.edge_m(cover) == theirs.total_edge(class_val=1)
    assert metrics.marsh_percent(cover) == pytest.approx(theirs.proportion_of_landscape(1))
    # It leaves out patches of one square metre, which FRAGSTATS counts as 1.
    patches = theirs.fractal_dimension(class_val=1).fillna(1)
    assert metrics.fractal_dimension(cover) == pytest.approx(patches.mean())
    # It has no clumpiness, so that is built from its perimeters: all other sides are like adjacencies.
    cells = int(cover.sum())
    like, n = 4 * cells - theirs.perimeter(class_val=1).sum(), int(np.sqrt(cells))
    least = 4 * n if cells == n * n else 4 * n + 2 if cells <= n * (n + 1) else 4 * n + 4
    like_share, share = like / (4 * cells - least), cover.mean()
    assert metrics.clumpiness(cover) == pytest.approx((like_share - share) / (1 - share))


@pytest.mark.parametrize("name", GENERATED_MAPS)
def test_generated_maps_are_in_the_published_ranges_and_have_a_refuge(name):
    cover = generated_map(name, Maps(), 2016)
    low, high = {"solid": (75, 75), "open": (20, 20)}.get(name[3:], (42, 50))
    assert low <= round(metrics.marsh_percent(cover)) <= high
    assert 5 <= round(metrics.edge_m(cover) / 1000) <= 30
    assert 0.86 <= metrics.clumpiness(cover) <= 0.98
    assert distance_from_edge_m(cover).min() < -50


def test_an_impossible_map_is_refused():
    with pytest.raises(InputError, match="The nearest has"):
        generate_map(60, 20, 20_000, np.random.default_rng(1))


def test_earthworks():
    cover = np.zeros((30, 40), np.int8)
    cover[:10], cover[-1] = 1, OUTSIDE
    strips = Strips(width_m=2, spacing_m=10)
    terraced, cut = add_terraces(cover, strips), add_creeks(cover, strips)
    assert np.flatnonzero(terraced[20]).tolist() == [4, 5, 14, 15, 24, 25, 34, 35]
    assert np.array_equal(terraced[:15], cover[:15])
    assert cut[:10].mean() == 0.8
    assert (terraced[-1] == OUTSIDE).all()
    assert (cut[-1] == OUTSIDE).all()


@pytest.mark.parametrize("wrong", [{"terraces": {"width_m": 5, "spacing_m": 5}}, {"marsh_values": [0]}])
def test_a_contradictory_design_is_refused(wrong):
    with pytest.raises(ValidationError):
        Design(map="site.tif", **wrong)
