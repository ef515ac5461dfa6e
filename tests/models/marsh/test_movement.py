"""The tuned movement rules against the plain ones, in distribution."""

from collections import Counter

import numpy as np
import pytest
from scipy import stats

from aztecus.models.marsh import movement, reference
from aztecus.models.marsh.biology import Biology
from aztecus.models.marsh.grid import density_pools, lay_out
from aztecus.models.marsh.landscape import FARTHEST_M, OUTSIDE, distance_from_edge_m
from aztecus.models.marsh.relations import mov_dist
from aztecus.models.marsh.simulation import tabulate

REACH = 9
BIOLOGY = Biology(movement={"search_m": REACH})
ROW, COLUMN = np.indices((40, 40))
COVER = (np.sin(ROW / 3.5) + np.cos(COLUMN / 4) + (COLUMN - 20) / 10 > 0.4).astype(np.int8)
COVER[:3, 30:] = OUTSIDE
DISTANCE = distance_from_edge_m(COVER)
GRID = lay_out(COVER, BIOLOGY.movement, worth=1)
MAP_CELLS = np.arange(GRID.band.size).reshape(-1, GRID.columns)[REACH:-REACH, REACH:-REACH]


def moves_from(cell, count):
    moves = np.zeros(count, movement.MOVE)
    moves["cell"], moves["word"] = MAP_CELLS[cell], np.random.default_rng(1).integers(2**32, size=count)
    return moves, np.arange(count, dtype=np.uint32)


def ends(moves):
    row, column = np.divmod(moves["cell"].astype(int), GRID.columns)
    return list(zip((row - REACH).tolist(), (column - REACH).tolist(), strict=True))


def attract(cell, motility, wet_m, dens, count):
    tables, _ = tabulate(BIOLOGY)
    by_band = np.where(np.arange(256) <= wet_m + FARTHEST_M, tables.mov_dist, -np.inf).astype(np.float32)
    by_pool = np.ones(GRID.pool.max() + 1, np.float32)
    by_pool[GRID.pool[MAP_CELLS[COVER != OUTSIDE]]] = dens[COVER != OUTSIDE]
    moves, who = moves_from(cell, count)
    moves["motility"] = motility
    moves["ceiling"] = tables.mov_dist_in_reach[GRID.band[MAP_CELLS[cell]], motility] * dens.max()
    looks = np.zeros(count, movement.LOOK)
    movement.attraction_moves(moves, who, count, looks, GRID, by_band, by_pool, tables.shocks)
    return moves


def same_distribution_p(one, other):
    one, other = Counter(one), Counter(other)
    assert one.keys() >= other.keys()
    return stats.chi2_contingency([[one[key] for key in one], [other[key] for key in one]]).pvalue


def at(distance_m):
    return tuple(np.argwhere(distance_m == DISTANCE)[np.count_nonzero(distance_m == DISTANCE) // 2].tolist())


@pytest.mark.parametrize(
    ("cell", "motility", "wet_m"),
    [(at(1), 1, 99), (at(2), 3, 99), (at(-1), 3, 1), (at(-3), 9, 99), (at(-2), 6, -2), ((3, 39), 2, 99)],
)
def test_attraction_matches_a_shock_for_every_cell(cell, motility, wet_m):
    rng = np.random.default_rng(2)
    dens = rng.uniform(0.5, 1.04, COVER.shape)  # exaggerated, so that ignoring it would show
    wet = (wet_m >= DISTANCE) & (COVER != OUTSIDE)
    appeal = np.where(wet, mov_dist(DISTANCE, BIOLOGY.movement) * dens, -np.inf)
    plain = [reference.attraction_move(cell, motility, appeal, 2.0, rng) for _ in range(15_000)]
    moves = attract(cell, motility, wet_m, dens, 60_000)
    assert same_distribution_p(ends(moves), plain) > 0.001
    assert np.allclose(moves["moved_m"], np.hypot(*(np.array(ends(moves)) - cell).T))


def test_attraction_matches_the_exact_chances():
    cell, count = at(1), 400_000
    near = np.s_[cell[0] - 1 : cell[0] + 2, cell[1] - 1 : cell[1] + 2]
    appeal = mov_dist(DISTANCE[near], BIOLOGY.movement).ravel()
    index = np.linspace(-15, 18, 4000)[:, None]
    below = stats.norm.cdf(index, appeal, 2)
    chance = (stats.norm.pdf(index, appeal, 2) * below.prod(axis=1, keepdims=True) / below).sum(axis=0)
    found = np.unique(attract(cell, 1, 99, np.ones(COVER.shape), count)["cell"], return_counts=True)[1]
    assert stats.chisquare(found, count * chance / chance.sum()).pvalue > 0.001


@pytest.mark.parametrize("safe_m", [1, -1, -4, -9, -60])
def test_emergency_matches_a_search_of_every_cell(safe_m):
    rng = np.random.default_rng(3)
    elevation = np.where(COVER == OUTSIDE, np.inf, DISTANCE)
    plain, tuned = [], []
    for cell in map(tuple, rng.choice(np.argwhere((elevation > safe_m) & (COVER != OUTSIDE)), 25).tolist()):
        moves, who = moves_from(cell, 1000)
        movement.emergency_moves(moves, who, moves.size, GRID, safe_m + FARTHEST_M)
        tuned += [
            (cell, end, round(float(m), 2)) for end, m in zip(ends(moves), moves["moved_m"], strict=True)
        ]
        for _ in range(100):
            end, moved_m = reference.emergency_move(cell, REACH, elevation, elevation <= safe_m, rng)
            plain.append((cell, end, round(moved_m, 2)))
    assert same_distribution_p(tuned, plain) > 0.001


def test_no_cell_in_reach_passes_the_ceiling():
    tables, _ = tabulate(BIOLOGY)
    appeal = np.where(COVER == OUTSIDE, 0, mov_dist(DISTANCE, BIOLOGY.movement)).astype(np.float32)
    for motility in (1, 2, 3, 6, 9):
        window = np.lib.stride_tricks.sliding_window_view(np.pad(appeal, motility), (2 * motility + 1,) * 2)
        ceiling = tables.mov_dist_in_reach[DISTANCE.astype(int) + FARTHEST_M, motility]
        assert (window.max(axis=(2, 3)) <= ceiling)[COVER != OUTSIDE].all()


def test_a_pool_holds_as_many_cells_as_a_model_shrimp_is_worth():
    band = GRID.band.reshape(-1, GRID.columns)
    sizes = np.bincount(density_pools(band, 7.5)[band != 255])[:-1]
    assert set(sizes) == {7, 8}
    assert np.unique(GRID.pool[GRID.band != 255]).size == np.count_nonzero(COVER != OUTSIDE)
