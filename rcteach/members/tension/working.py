"""The steps of checking and of designing a tie."""

from rcteach.codes.contracts.bending import sigma_s2, x_eff, x_eff_lim
from rcteach.codes.quantities import A_s2, A_s_min, M_Ed, d_2
from rcteach.codes.shared.ultimate.bending import DEPTH_AT_LIMIT, DEPTH_FROM_RELATIVE, SINGLY
from rcteach.codes.shared.ultimate.blocks import StressBlock
from rcteach.codes.shared.ultimate.sides import Side
from rcteach.derivation import Worksheet
from rcteach.errors import InputError
from rcteach.members.tension import equations as e
from rcteach.members.tension.equations import equations
from rcteach.text import _


def _locate(work: Worksheet) -> tuple[Side, bool]:
    """The side that the force lies on, and whether it is between the layers."""
    work.heading(_("Where the force acts"))
    side = Side(work, turned=work[M_Ed] < 0)
    side.introduce(_("The force lies towards the top face: the layers change places."))
    side.write(*e.POSITION)
    between = side.decide(e.BETWEEN_THE_LAYERS)
    side.write(*(e.INSIDE if between else e.OUTSIDE))
    work.heading(_("Equilibrium"))
    return side, between


def check_tie(work: Worksheet, block: StressBlock) -> None:
    side, between = _locate(work)
    if between:
        side.write(e.NEAR_STEEL_RESISTS, e.FAR_STEEL_RESISTS, e.HOLDS_ABOUT_FAR, e.HOLDS_ABOUT_NEAR)
    else:
        _check_with_compression(side, block)
    work.heading(_("Limits"))
    side.write(*e.ENOUGH_STEEL[: 2 if between else 1])


def _check_with_compression(side: Side, block: StressBlock) -> None:
    doubly = side[A_s2] > 0
    formulas = equations(block, doubly)
    side.write(e.LIMITING_DEPTH, *([formulas.far_stress] if doubly else []), formulas.depth)
    if side.decide(formulas.shallow):
        side.write(e.ABOUT_FAR_STEEL, e.NEAR_STEEL_RESISTS, e.HOLDS_ABOUT_FAR)
        return
    side.write(formulas.resistance[x_eff if side.decide(e.WITHIN_THE_LIMIT) else x_eff_lim])
    side.require(e.HOLDS_ABOUT_NEAR)


def size_tie(work: Worksheet, block: StressBlock) -> None:
    side, between = _locate(work)
    if between:
        side.write(*e.SHARES)
    else:
        _size_with_compression(side, block)
    work.need(A_s_min)
    side.write(e.PROVIDE_NEAR, e.PROVIDE_FAR[between])


def _size_with_compression(side: Side, block: StressBlock) -> None:
    side.write(equations(block, False).relative_moment, e.LIMITING_MOMENT)
    singly = side.decide(SINGLY)
    formulas = equations(block, not singly)
    if singly:
        side.write(e.REQUIRED_DEPTH, DEPTH_FROM_RELATIVE)
        side.work.state(e.A_far, 0)
    else:
        side.write(e.LIMITING_DEPTH, DEPTH_AT_LIMIT, formulas.far_stress)
        if side[sigma_s2] <= 0:
            message = _(
                "This moment needs compression steel, but {depth} mm from its face that steel is "
                "not compressed. Move it outwards or deepen the section."
            )
            raise InputError(message.fill(depth=side[d_2]))
        side.write(formulas.far_steel)
    side.write(formulas.near_steel)
