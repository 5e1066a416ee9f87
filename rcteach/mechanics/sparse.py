"""Sparse linear equations, solved level by level with NumPy's dense solver."""

import itertools

import numpy as np

from rcteach.mechanics.laws import Array
from rcteach.mechanics.segments import Indices

_SMALLEST_BLOCK = 40  # unknowns; below this a call costs more than its arithmetic
_ROUNDING = 1e-14  # of the greatest term in any equation
_MOST_CORRECTIONS = 3


def levels_of(count: int, links: Indices) -> Indices:
    """A level for each of `count` nodes, such that no link skips a level."""
    neighbours: list[list[int]] = [[] for _node in range(count)]
    for one, other in links.tolist():
        neighbours[one].append(other)
        neighbours[other].append(one)

    def distances(start: int) -> dict[int, int]:
        found, waiting = {start: 0}, [start]
        for node in waiting:
            for other in neighbours[node]:
                if other not in found:
                    found[other] = found[node] + 1
                    waiting.append(other)
        return found

    levels = np.full(count, -1)
    while levels.min() < 0:
        *_nearer, furthest = distances(int(levels.argmin()))  # levels from an end are narrow
        found = distances(furthest)
        levels[list(found)] = levels.max() + 1 + np.array(list(found.values()))
    return levels


class Equations:
    """A matrix with entries in these rows and columns, each in a cell of its own.

    An unknown and the equation of the same number have a level, and no entry skips a level. The
    equations up to any level must fix their own unknowns once the later ones are given. It is
    quickest if, within a level, the unknowns that the level before refers to come first.
    """

    def __init__(self, rows: Indices, columns: Indices, levels: Indices) -> None:
        self._rows, self._columns = rows, columns
        blocks, block, filled = [], 0, 0
        for count in np.bincount(levels).tolist():
            if filled >= _SMALLEST_BLOCK and count:
                block, filled = block + 1, 0
            blocks.append(block)
            filled += count
        self._arrange(np.array(blocks)[levels])

    def _arrange(self, blocks: Indices) -> None:
        """A front is a dense table: a block, what it reaches of the next, and the right side."""
        self._blocks, self._order = blocks, blocks.argsort(kind="stable")
        places, sizes = self._order.argsort(), np.bincount(blocks)
        starts = sizes.cumsum() - sizes
        front = np.minimum(blocks[self._rows], blocks[self._columns])
        rows, columns = places[self._rows] - starts[front], places[self._columns] - starts[front]
        heights = sizes.copy()
        np.maximum.at(heights, front, np.maximum(rows, columns) + 1)
        offsets = np.append(0, (heights * (heights + 1)).cumsum())
        self._cells = offsets[front] + rows * (heights[front] + 1) + columns
        self._right_cells = offsets[blocks] + (places - starts[blocks] + 1) * (heights[blocks] + 1)
        self._right_cells -= 1
        self._store = np.empty(offsets[-1])
        self._fronts = [
            (size, self._store[start:end].reshape(-1, height + 1))
            for size, height, (start, end) in zip(
                sizes.tolist(), heights.tolist(), itertools.pairwise(offsets.tolist()), strict=True
            )
        ]

    def solve(self, entries: Array, right: Array) -> Array:
        """Pivots are chosen within a block only, so the answer is checked and corrected."""
        found = self._eliminate(entries, right)
        if len(self._fronts) == 1:
            return found
        for _correction in range(_MOST_CORRECTIONS):
            terms = entries * found.take(self._columns)
            left_over = right - np.bincount(self._rows, terms, len(right))
            if np.abs(left_over).max() <= _ROUNDING * np.abs(terms).max():
                return found
            found += self._eliminate(entries, left_over)
        self._arrange(self._blocks // 2)  # larger blocks have better pivots
        return self.solve(entries, right)

    def _eliminate(self, entries: Array, right: Array) -> Array:
        self._store.fill(0)
        self._store[self._cells], self._store[self._right_cells] = entries, right
        solved, carried = [], np.zeros((0, 1))
        for size, front in self._fronts:
            reach = len(carried)
            front[:reach, :reach] -= carried[:, :-1]
            front[:reach, -1] -= carried[:, -1]
            solved.append(np.linalg.solve(front[:size, :size], front[:size, size:]))
            carried = front[size:, :size] @ solved[-1]
        parts = [np.zeros(0)]
        for own in reversed(solved):
            parts.append(own[:, -1] - own[:, :-1] @ parts[-1][: own.shape[1] - 1])
        found = np.empty(len(right))
        found[self._order] = np.concatenate(parts[::-1])
        return found
