"""What several calculations of a hall have in common."""

from rcteach.derivation import Quantity
from rcteach.derivation.units import kN, kN_per_m, kNm, m
from rcteach.text import _

L = Quantity("L", m, _("Span"))
q = Quantity("q", kN_per_m, _("Design load on the whole span"))
H_b = Quantity("H_b", m, _("Length of the column below the step"))
H_t = Quantity("H_t", m, _("Length of the column above the step"))
H = Quantity("H", m, _("Whole length of the column"))
e_1 = Quantity("e_1", m, _("Roof's reaction, inwards from the axis of the upper part"))
e_2 = Quantity("e_2", m, _("Distance between the axes of the two parts"))
e_3 = Quantity("e_3", m, _("Rail, inwards from the axis of the lower part"))
q_1 = Quantity("q_1", kN_per_m, _("Wind on the windward column"))
q_2 = Quantity("q_2", kN_per_m, _("Wind on the leeward column"))
W = Quantity("W", kN, _("Wind on the walls above the columns"))
T = Quantity("T", kN, _("Braking force across the hall, at the step"))
M_top = Quantity("M_top", kNm, _("Moment applied at the top"))
