"""Footings: the punching pyramid, shear across the base, and the least steel."""

from dataclasses import replace

from rcteach.codes.contracts.footings import l_x, l_y, p
from rcteach.codes.contracts.punching import c_x, c_y
from rcteach.codes.quantities import A_s_min, d, f_ctd
from rcteach.codes.shared import pyramid, wording
from rcteach.codes.sp63 import bending
from rcteach.codes.sp63.tables import equation
from rcteach.derivation import Check, Formula, Max, Min, Quantity, Worksheet
from rcteach.derivation.units import kN_per_m, mm
from rcteach.text import _

l_c = Quantity("l_c", mm, _("Longer overhang of the base"))
C = Quantity("C", mm, _("Length on plan of the worst inclined crack"))
q_w = Quantity("q_w", kN_per_m, _("Shear beyond the crack, for each metre of width"), "q")
q_b = Quantity("q_b", kN_per_m, _("Shear that the concrete carries, for each metre of width"))

_ONE_WAY = [
    Formula(l_c, Max(l_x - c_x, l_y - c_y) / 2),
    Formula(C, Min(Max(l_c / 2, 0.6 * d), 3 * d)),
    Formula(q_w, p * Max(l_c - C, 0)),
    Formula(q_b, 1.5 * f_ctd * d**2 / C, ref=equation("8.57")),
]
_ONE_WAY_HOLDS = Check("one_way_holds", q_w <= q_b, **wording.OVERHANG_HOLDS)


def _one_way(work: Worksheet) -> None:
    work.write(_("Shear across the whole base"), *_ONE_WAY, _ONE_WAY_HOLDS)


_PUNCHING = pyramid.chapter(equation("8.88"), one_way=_one_way)

CHAPTER = replace(
    _PUNCHING,
    rules={**_PUNCHING.rules, A_s_min: bending.CHAPTER.rules[A_s_min]},
    symbols={"V_red": "F", "V_Rdc": "F_b_ult"},
)
