"""The check of a rectangular section under an axial force and a moment."""

from rcteach.codes.quantities import A_s, A_s2, M_Ed, d, d_2, h
from rcteach.codes.shared.ultimate import columns as e
from rcteach.codes.shared.ultimate.blocks import StressBlock
from rcteach.codes.shared.ultimate.columns import equations
from rcteach.codes.shared.ultimate.sides import Side
from rcteach.derivation import Worksheet
from rcteach.text import _


def is_symmetrical(work: Worksheet) -> bool:
    return work[A_s] == work[A_s2] and abs(work[d] + work[d_2] - work[h]) <= 1e-9 * work[h]


def check_section(work: Worksheet, block: StressBlock) -> bool:
    """Write the resistance. Returns whether the section carries N_Ed and M_Ed."""
    formulas = equations(block)
    work.write(_("Resistance of the section"), formulas.squashed_bars, formulas.squash)
    if not work.require(e.NOT_CRUSHED):
        return False
    sign = -1 if work[M_Ed] < 0 else 1
    if is_symmetrical(work):
        return _check_side(work, block, max(sign, 0))
    # Under a large force, unequal steel can leave the face that is less loaded to crush first.
    if _check_side(work.draft(), block, sign) and not _check_side(work.draft(), block, -sign):
        work.note(_("The steel is unequal, and the face with less of it crushes first."))
        sign = -sign
    return _check_side(work, block, sign)


def _check_side(work: Worksheet, block: StressBlock, sign: int) -> bool:
    side = Side(work, turned=sign < 0)
    side.introduce(_("The bottom face is the more compressed: the layers change places."))
    side.write(e.ACTION[sign])
    block.resist_axial_force(side)
    side.write(e.ABOUT_THE_CENTRE)
    return side.require(e.STRONG_ENOUGH)
