"""Quantities, units and readings that several labs share."""

from rcteach.codes import quantities as q
from rcteach.derivation import Quantity
from rcteach.derivation.units import MPa, Unit, kN, mm, ratio
from rcteach.labs.journal import Reading
from rcteach.text import _

kg = Unit(_("kg"), "kg")
kg_per_m3 = Unit(_("kg/m³"), "kg/m**3", -9)
minutes = Unit(_("min"), "minute")

side_a = Quantity("a", mm, _("First side of the section"))
side_b = Quantity("b", mm, _("Second side of the section"))
mass = Quantity("m", kg, _("Mass"))
gauge_length = Quantity("l_0", mm, _("Gauge length"))
F = Quantity("F", kN, _("Load"))
F_cr = Quantity("F_cr", kN, _("Load at the first crack"))
F_u = Quantity("F_u", kN, _("Greatest load"))
w = Quantity("w", mm, _("Width of the widest crack"))
r_t = Quantity("r_t", ratio, _("Test over theory, at failure"))
r_cr = Quantity("r_cr", ratio, _("Test over theory, for cracking"))
f_ct = Quantity("f_ct", MPa, _("Tensile strength that the first crack implies"))
u = Quantity("u", mm, _("Dial at midspan"))

WIDTH = Reading(q.b, 1, (30, 1000))
HEIGHT = Reading(q.h, 1, (30, 2000))
DEPTH = Reading(q.d, 1, (20, 2000))
STEEL_AREA = Reading(q.A_s, 0.1, (10, 20_000))
# Both come from control specimens. The codes' formulas take them where they have f_cm and f_yk.
CONCRETE_STRENGTH = Reading(q.f_cm.reworded(_("Strength of the control cylinders")), 0.1, (16, 98))
YIELD_STRENGTH = Reading(q.f_yk.reworded(_("Yield strength of the control bars")), 1, (150, 1500))
CRACK_WIDTH = Reading(w, 0.01, (0, 50), optional=True)
