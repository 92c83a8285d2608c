"""The calculations on many rectangles, against plain ones on a few."""

from itertools import combinations

import numpy as np
import pytest

from compliance.mechanics.neighbours import crowds, linked_groups, pairs_within, union_areas

SEEDS = range(5)


def rectangles(seed, count=40):
    chance = np.random.default_rng(seed)
    low = chance.integers(0, 30, (count, 2))
    return low.astype(float), (low + chance.integers(1, 7, (count, 2))).astype(float)


@pytest.mark.parametrize("seed", SEEDS)
def test_the_pairs_are_those_of_trying_every_two(seed):
    low, high = rectangles(seed)
    expected = [
        (a, b) for a, b in combinations(range(40), 2) if max(*(low[a] - high[b]), *(low[b] - high[a])) <= 2
    ]
    found = pairs_within((low + high) / 2, high - low, 2)
    assert sorted(tuple(sorted(pair)) for pair in zip(*found, strict=True)) == expected


@pytest.mark.parametrize("seed", SEEDS)
def test_a_union_is_the_count_of_the_cells_that_it_covers(seed):
    (low, high), group = rectangles(seed), np.arange(40) % 3
    cells = np.zeros((3, 40, 40), dtype=bool)
    for (x0, y0), (x1, y1), each in zip(low.astype(int), high.astype(int), group, strict=True):
        cells[each, x0:x1, y0:y1] = True
    assert union_areas(low - 17.3, high - 17.3, group) == pytest.approx(cells.sum(axis=(1, 2)))


def test_a_chain_is_one_group_in_any_order():
    chain = np.random.default_rng(1).permutation(np.arange(1, 200))
    assert linked_groups(201, chain[:-1], chain[1:]).tolist() == [0, *[1] * 199, 200]


def test_a_tight_pair_is_tried_apart_from_its_distant_neighbour():
    centre, own = np.array([(0.0, 0), (2, 0), (7, 0), (30, 0)]), np.full((4, 2), 2.0)
    assert [crowd.tolist() for crowd in crowds(centre, own, 3 * own, np.ones(4))] == [[0, 1, 2], [0, 1]]
