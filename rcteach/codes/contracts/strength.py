"""What the codes say of test specimens."""

from rcteach.codes.contracts import Contract
from rcteach.derivation import Quantity
from rcteach.derivation.units import days, mm, ratio
from rcteach.text import _

size = Quantity("size", mm, _("Side of a cube, or diameter of a cylinder or bar"), "a")
age = Quantity("age", days, _("Age at testing"), "t")
scale = Quantity("scale", ratio, _("Factor from this size to the standard 150 mm"), "alpha")
shape = Quantity("shape", ratio, _("Factor from a standard cylinder to a cube"), "alpha_cyl")
s_cement = Quantity("s_cement", ratio, _("Coefficient for the speed of hardening"), "s_c")
beta_cc = Quantity("beta_cc", ratio, _("Strength at this age over that at 28 days"))

CONTRACT = Contract(needs=[scale, shape, beta_cc])
