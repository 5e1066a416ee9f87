"""What barrels, domes and shallow shells have in common."""

from rcteach.derivation import Quantity, Worksheet
from rcteach.derivation.units import kPa, m, mm, rad
from rcteach.structures.common.limits import at_least, at_most
from rcteach.text import _

f = Quantity("f", m, _("Rise of the shell"))
psi = Quantity("psi", rad, _("Angle from the crown"))
phi = Quantity("phi", rad, _("Angle from the crown"))
g = Quantity("g", kPa, _("Design load on the surface"))
q = Quantity("q", kPa, _("Design load on plan"))
t_min = Quantity("t_min", mm, _("Least thickness against buckling, an empirical rule"))


def check_rise(work: Worksheet, chord: float) -> None:
    at_most(work, "f", chord / 2, _("the arc may be at most a semicircle"))
    at_least(work, "f", chord / 50, _("a flatter roof is a slab"))
