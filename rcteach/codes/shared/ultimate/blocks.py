"""The stress in the compression zone at failure, and the procedure that goes with it."""

from rcteach.codes.contracts.bending import x, x_eff
from rcteach.codes.quantities import A_s, A_s2, N_Ed, h
from rcteach.codes.shared.ultimate import columns
from rcteach.codes.shared.ultimate.bending import COMPRESSION_STEEL_YIELDS, RELATIVE_DEPTH
from rcteach.codes.shared.ultimate.section import SHALLOWEST, Section
from rcteach.codes.shared.ultimate.shape import Shape
from rcteach.codes.shared.ultimate.sides import Side

_DEEPEST = 1e15  # of h: the neutral axis of a section that is all but evenly compressed


class StressBlock(Shape):
    """A shape, with steel that follows its strain. A code that works otherwise has a subclass."""

    section: type[Section] = Section

    def resist_axial_force(self, side: Side) -> None:
        """Write M_Rd1, the resistance of a rectangle under N_Ed."""
        formulas = columns.equations(self)
        # As by hand: suppose that all steel yields, and iterate only if that proves wrong.
        side.write(formulas.depth_at_yield, RELATIVE_DEPTH)
        large = side.decide(columns.LARGE_ECCENTRICITY)
        if large and side[x_eff] > 0:
            side.write(formulas.neutral_axis, formulas.near_strain)
            if side.decide(COMPRESSION_STEEL_YIELDS):
                side.write(formulas.resistance_at_yield)
                return
        if not side[N_Ed] and not side[A_s] and not side[A_s2]:
            side.write(columns.STEEL_ALONE)
            return

        def follow(trial: Side) -> None:
            whole = trial.decide(columns.WHOLLY_COMPRESSED)
            trial.write(*(formulas.wholly_compressed if whole else formulas.partly_compressed))

        side.iterate(x, columns.BALANCE, _bracket(side, formulas), follow)
        side.write(RELATIVE_DEPTH)
        # Near steel that stays elastic deepens the block, perhaps past its limit.
        if side.holds(columns.LARGE_ECCENTRICITY) != large:
            side.decide(columns.LARGE_ECCENTRICITY)
        side.write(formulas.resistance)


def _bracket(side: Side, formulas: columns.Equations) -> tuple[float, float]:
    """Two depths of the neutral axis with the balance between them."""
    low, high = SHALLOWEST * side[h], side[h]
    while high < _DEEPEST * side[h]:
        trial = side.draft()
        trial.work.state(x, high)
        trial.write(*formulas.wholly_compressed)
        if not trial.holds(columns.TOO_SHALLOW):
            break
        low, high = high, 4 * high
    return low, high
