"""The check of a rectangular section under an axial force and a moment."""

from rcteach.codes.contracts.bending import x, x_eff
from rcteach.codes.quantities import A_s, A_s2, M_Ed, N_Ed, d, d_2, h
from rcteach.derivation import Worksheet
from rcteach.members.bending.blocks import Block
from rcteach.members.bending.checking import SHALLOWEST
from rcteach.members.bending.equations import COMPRESSION_STEEL_YIELDS, RELATIVE_DEPTH
from rcteach.members.columns import equations as e
from rcteach.members.columns.equations import Equations, equations
from rcteach.members.columns.sides import Side
from rcteach.text import _

_DEEPEST = 1e15  # of h: the neutral axis of a section that is all but evenly compressed


def is_symmetrical(work: Worksheet) -> bool:
    return work[A_s] == work[A_s2] and abs(work[d] + work[d_2] - work[h]) <= 1e-9 * work[h]


def check_section(work: Worksheet, block: Block) -> bool:
    """Write the resistance. Returns whether the section carries N_Ed and M_Ed."""
    formulas = equations(block)
    work.heading(_("Resistance of the section"))
    work.compute(formulas.squashed_bars)
    work.compute(formulas.squash)
    if not work.require(e.NOT_CRUSHED):
        return False
    sign = -1 if work[M_Ed] < 0 else 1
    if is_symmetrical(work):
        return _check_side(work, formulas, max(sign, 0))
    # Under a large force, unequal steel can leave the face that is less loaded to crush first.
    if _check_side(work.draft(), formulas, sign) and not _check_side(work.draft(), formulas, -sign):
        work.note(_("The steel is unequal, and the face with less of it crushes first."))
        sign = -sign
    return _check_side(work, formulas, sign)


def _check_side(work: Worksheet, formulas: Equations, sign: int) -> bool:
    side = Side(work, turned=sign < 0)
    side.introduce(_("The bottom face is the more compressed: the layers change places."))
    side.compute(e.ACTION[sign])
    if formulas.block.shape.limit_forces:
        _by_limit_forces(side, formulas)
    else:
        _by_strains(side, formulas)
    side.compute(e.ABOUT_THE_CENTRE)
    return side.require(e.STRONG_ENOUGH)


def _by_limit_forces(side: Side, formulas: Equations) -> None:
    side.compute(formulas.depth_at_yield, RELATIVE_DEPTH)
    if not side.decide(e.LARGE_ECCENTRICITY):
        side.compute(formulas.depth_by_limit_forces)
    elif not side.holds(e.HAS_COMPRESSION_ZONE):
        side.decide(e.HAS_COMPRESSION_ZONE)
        side.compute(e.STEEL_ALONE)
        return
    side.compute(formulas.resistance_at_yield)


def _by_strains(side: Side, formulas: Equations) -> None:
    # As by hand: suppose that all steel yields, and iterate only if that proves wrong.
    side.compute(formulas.depth_at_yield, RELATIVE_DEPTH)
    large = side.decide(e.LARGE_ECCENTRICITY)
    if large and side[x_eff] > 0:
        side.compute(formulas.neutral_axis, formulas.near_strain)
        if side.decide(COMPRESSION_STEEL_YIELDS):
            side.compute(formulas.resistance_at_yield)
            return
    if not side[N_Ed] and not side[A_s] and not side[A_s2]:
        side.compute(e.STEEL_ALONE)
        return

    def follow(trial: Side) -> None:
        whole = trial.decide(e.WHOLLY_COMPRESSED)
        trial.compute(*(formulas.wholly_compressed if whole else formulas.partly_compressed))

    side.iterate(x, e.BALANCE, _bracket(side, formulas), follow)
    side.compute(RELATIVE_DEPTH)
    # Near steel that stays elastic deepens the block, perhaps past its limit.
    if side.holds(e.LARGE_ECCENTRICITY) != large:
        side.decide(e.LARGE_ECCENTRICITY)
    side.compute(formulas.resistance)


def _bracket(side: Side, formulas: Equations) -> tuple[float, float]:
    """Two depths of the neutral axis with the balance between them."""
    low, high = SHALLOWEST * side[h], side[h]
    while high < _DEEPEST * side[h]:
        trial = side.draft()
        trial.work.state(x, high)
        trial.compute(*formulas.wholly_compressed)
        if not trial.holds(e.TOO_SHALLOW):
            break
        low, high = high, 4 * high
    return low, high
