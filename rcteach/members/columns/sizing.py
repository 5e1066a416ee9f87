"""The equal steel at two faces that a column needs."""

import math
from collections.abc import Callable

from rcteach.codes.contracts.columns import A_tot_min
from rcteach.codes.quantities import A_c, A_s
from rcteach.codes.shared.ultimate.blocks import StressBlock
from rcteach.derivation import Formula, Max, Quantity, Worksheet
from rcteach.derivation.units import mm2
from rcteach.members.columns import member
from rcteach.members.columns.checking import check_section
from rcteach.members.columns.inputs import face_steel
from rcteach.text import _

A_s_req = Quantity("A_s_req", mm2, _("Steel that each face needs for strength"))

_MOST_STEEL = 0.1  # of the section at each face: where the search gives up
_TO_PROVIDE = Formula(
    face_steel, Max(A_s_req, A_tot_min / 2), why=_("The steel to provide at each face")
)


def check_column(work: Worksheet, block: StressBlock) -> bool:
    return member.design_moment(work) and check_section(work, block)


def size_steel(work: Worksheet, block: StressBlock) -> None:
    """More steel stiffens the column and lowers its moment, so each trial is a whole check."""

    def suffices(area: float) -> bool:
        trial = work.draft()
        trial.state(A_s, area)
        trial.write(*member.EQUAL_FACES)
        return check_column(trial, block)

    work.heading(_("Steel"))
    most = math.ceil(_MOST_STEEL * work[A_c])
    if suffices(most):
        why = _("The least steel at each face that passes the check below, found by trial")
        work.state(A_s_req, _least_whole(suffices, most), why=why)
        work.compute(_TO_PROVIDE)
    else:
        work.warn(
            _("No amount of steel is enough: make the section larger. The check is shown for 20 %.")
        )
        work.state(face_steel, most)
    work.write(*member.EQUAL_FACES)
    check_column(work, block)


def _least_whole(suffices: Callable[[float], bool], enough: int) -> int:
    too_little = -1
    while enough - too_little > max(1, enough * 1e-9):
        middle = (too_little + enough) // 2
        too_little, enough = (too_little, middle) if suffices(middle) else (middle, enough)
    return enough
