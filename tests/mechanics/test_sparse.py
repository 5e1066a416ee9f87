"""The frames' solver, against SciPy's sparse LU."""

import itertools

import numpy as np
import pytest
from scipy.sparse import csc_array
from scipy.sparse.linalg import spsolve
from support.frames import gravity, nine_storeys_on_polylines, random_frame

from rcteach.mechanics.sparse import Equations, levels_of
from rcteach.structures.frames import Frame, LineLoad, Member, PointLoad


class BySciPy:
    def __init__(self, rows, columns, levels):
        self.cells = rows, columns

    def solve(self, entries, right):
        return spsolve(csc_array((entries, self.cells)), right)


def assert_agrees(monkeypatch, results):
    ours = results()
    monkeypatch.setattr("rcteach.mechanics.frame.Equations", BySciPy)
    for found, expected in zip(ours, results(), strict=True):
        assert np.abs(np.subtract(found, expected)).max() <= 1e-9 * np.abs(expected).max()


def elastic(nodes, members, supports, loads):
    state = Frame(nodes, members, supports).elastic(loads)
    return (
        [state.M(name) for name in members],
        [state.displacement(name)[:2] for name in nodes],
        [state.reaction(name) for name in supports],
    )


def tower(name, bays, storeys, skew, EA):
    draw, grid = np.random.default_rng(1), itertools.product(range(bays + 1), range(storeys + 1))
    nodes = {
        f"{name}{i}.{j}": (6 * i + skew * draw.random(), 3 * j + skew * draw.random())
        for i, j in grid
    }
    ends = [((i, j), (i, j + 1)) for i in range(bays + 1) for j in range(storeys)]
    ends += [((i, j + 1), (i + 1, j + 1)) for i in range(bays) for j in range(storeys)]
    members = {
        f"{name}{number}": Member(
            *(f"{name}{i}.{j}" for i, j in pair), 10 ** draw.uniform(3, 6), EA=EA
        )
        for number, pair in enumerate(ends)
    }
    loads = [LineLoad(member, across=20) for member in members]
    loads.append(PointLoad(f"{name}0.{storeys}", right=50))
    return nodes, members, {f"{name}{i}.0": "fixed" for i in range(bays + 1)}, loads


@pytest.mark.parametrize("seed", range(20))
def test_frames_with_pins_and_braces(seed, monkeypatch):
    assert_agrees(monkeypatch, lambda: elastic(*random_frame(seed)))


@pytest.mark.parametrize("EA", [4e6, None])
@pytest.mark.parametrize("skew", [0, 1])
@pytest.mark.parametrize("size", [(4, 9), (14, 28), (40, 1)])
def test_large_frames_even_of_members_that_do_not_stretch(size, skew, EA, monkeypatch):
    assert_agrees(monkeypatch, lambda: elastic(*tower("a", *size, skew, EA)))


def test_a_run_to_collapse(monkeypatch):
    def factor():
        frame, segments = nine_storeys_on_polylines()
        return [frame.to_collapse(gravity(frame), segments=segments, progress=False).factor]

    assert_agrees(monkeypatch, factor)


def test_levels_run_from_an_end_and_through_every_separate_part():
    links = np.array([(0, 1), (0, 2), (2, 3), (4, 5)])
    assert levels_of(7, links).tolist() == [2, 3, 1, 0, 5, 4, 6]


def test_a_block_with_no_good_pivot_joins_the_next():
    draw = np.random.default_rng(0)
    matrix, expected = draw.normal(size=(100, 100)), draw.normal(size=100)
    matrix[:50, :50] *= 1e-18
    rows, columns = matrix.nonzero()
    found = Equations(rows, columns, np.arange(100) // 50).solve(matrix.ravel(), matrix @ expected)
    assert found == pytest.approx(expected, abs=1e-9)
