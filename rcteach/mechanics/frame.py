"""A linear plane frame, solved by its members' transfer matrices.

The unknowns are three forces at the start of each member, and the motions of the nodes. Each
member's matrix must lead from its start to the motion of its far node, and each node must be in
equilibrium. At a pinned start the rotation is unknown in place of the moment; at a pinned end the
moment is zero in place of the rotation's condition.
"""

from functools import cached_property

import numpy as np

from rcteach.mechanics import transfer
from rcteach.mechanics.laws import Array
from rcteach.mechanics.segments import Indices, Layout, Loading, Segments
from rcteach.mechanics.sparse import Equations, levels_of
from rcteach.mechanics.transfer import FORCES, MOTIONS

# A member's block has these columns, and rows in the same places for its two nodes and itself.
_START, _END, _OWN, _ONE = slice(0, 3), slice(3, 6), slice(6, 9), 9


class System:
    """The equations of one frame under one loading, to be solved for any stiffness."""

    def __init__(self, layout: Layout, loading: Loading, cuts: Array) -> None:
        self.layout, self.loading = layout, loading
        self.segments = segments = Segments(layout.lengths, cuts, loading)
        count = len(segments.lengths)
        along, down = (layout.chords / segments.lengths[:, None]).T
        turn = np.zeros((count, 3, 3))  # (right, down, clockwise) to (v, rotation, u)
        turn[:, 0, 0], turn[:, 0, 1], turn[:, 1, 2] = -down, along, 1
        turn[:, 2, 0], turn[:, 2, 1] = along, down

        self._motions, self._forces = np.zeros((count, 3, 10)), np.zeros((count, 4, 10))
        self._motions[:, :, _START], self._forces[:, :, 6:] = turn, np.eye(4)
        pinned_start, self._pinned_end = layout.pinned.T
        self._motions[pinned_start, 1] = self._forces[pinned_start, 0]
        self._forces[pinned_start, 0] = 0
        far_forces = segments.at_end[segments.last][:, FORCES] @ self._forces

        self._blocks = blocks = np.zeros((count, 9, 10))
        # From (M, V, N) at a start to what the node needs from outside; at an end it is reversed.
        push = turn.transpose(0, 2, 1)[:, :, [1, 0, 2]] * (1, -1, 1)
        blocks[:, _START], blocks[:, _END] = push @ self._forces[:, :3], -push @ far_forces
        rigid = transfer.over(segments.lengths)[:, MOTIONS][:, :, MOTIONS]
        blocks[:, _OWN] = rigid @ self._motions
        blocks[:, _OWN, _END] -= turn
        blocks[self._pinned_end, 7] = far_forces[self._pinned_end, 0]
        blocks[self._pinned_end, 5] = 0
        self._number()

    def _number(self) -> None:
        """Give each unknown its place, and each entry of a block its place in the sparse matrix."""
        layout, count = self.layout, len(self._blocks)
        self._free = ~layout.held
        # A node that is pinned to all its members has no rotation of its own.
        self._free[:, 2] &= np.bincount(layout.ends[~layout.pinned], None, len(self._free)) > 0
        nodal = int(self._free.sum())
        self._size = size = nodal + 3 * count
        numbers = np.full(self._free.shape, size)
        numbers[self._free] = np.arange(nodal)
        own = np.arange(nodal, size).reshape(count, 3)
        self._places = places = np.hstack([numbers[layout.ends].reshape(count, 6), own])
        used = self._blocks != 0
        used[:, 6:8, 6:8] = used[:, 8, 8] = True
        used[:, :, :_ONE] &= (places < size)[:, :, None] & (places < size)[:, None, :]
        used[:, :, _ONE] = False
        members, rows, columns = np.nonzero(used)
        self._sources = np.flatnonzero(used)
        # A member goes with its earlier node: the frame so far is then held by the later nodes.
        levels = levels_of(len(layout.points), layout.ends)
        levels = np.append(levels[self._free.nonzero()[0]], levels[layout.ends].min(1).repeat(3))
        self._equations = Equations(places[members, rows], places[members, columns], levels)

    def solve(self, flexibility: Array) -> "Solution":
        """`flexibility` has 1/EI, 1/EI and 1/EA for each segment."""
        segments = self.segments
        # Motions are solved for as multiples of a typical flexibility, to keep the matrix even.
        scale = flexibility[:, 0].min()
        bent = np.add.reduceat(segments.motion * (flexibility / scale)[:, :, None], segments.first)
        bent[self._pinned_end, 1] = 0
        blocks = self._blocks.copy()
        blocks[:, _OWN] += bent @ self._forces
        right = np.zeros(self._size + 1)
        right -= np.bincount(self._places.ravel(), blocks[:, :, _ONE].ravel(), len(right))
        nodal = self.loading.nodes[self._free]
        right[: len(nodal)] += nodal
        right[:-1], right[-1] = self._equations.solve(blocks.take(self._sources), right[:-1]), 0
        return Solution(self, right, scale, flexibility)


class Solution:
    """`forces` has (M, V, N, 1) for the start of each member."""

    def __init__(self, system: System, found: Array, scale: float, flexibility: Array) -> None:
        self.system, self.flexibility = system, flexibility
        self._found, self._scale = found, scale
        self._known = np.ones((len(system._places), 10, 1))
        self._known[:, :_ONE, 0] = found[system._places]
        self.forces = (system._forces @ self._known)[:, :, 0]

    @cached_property
    def motions(self) -> Array:
        """Of each node: right, down and clockwise."""
        free = self.system._free
        motions = np.zeros(free.shape)
        motions[free] = self._found[: free.sum()] * self._scale
        return motions

    @cached_property
    def reactions(self) -> Array:
        """On each node: right, down and clockwise."""
        system = self.system
        needed = -system.loading.nodes
        np.add.at(
            needed, system.layout.ends, (system._blocks[:, :6] @ self._known).reshape(-1, 2, 3)
        )
        return needed * system.layout.held

    @cached_property
    def _states(self) -> Array:
        motions = (self.system._motions @ self._known)[:, :, 0] * self._scale
        return self.system.segments.states(motions, self.forces, self.flexibility)

    def within(self, segments: Indices, places: Array) -> Array:
        """The state at places along members, with true motions in place of EI·v, EI·φ and EA·u."""
        matrices = transfer.over(places - self.system.segments.start[segments])
        states = np.einsum("sij,sj->si", matrices, self._states[segments])
        states[:, MOTIONS] *= self.flexibility[segments]
        return states
