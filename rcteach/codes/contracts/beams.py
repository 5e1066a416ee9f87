"""The quantities of the redistribution of moments."""

from rcteach.codes.contracts import Contract
from rcteach.derivation import Quantity
from rcteach.derivation.units import mm, ratio
from rcteach.text import _

DUCTILITY = ("A", "B", "C")

x_u = Quantity("x_u", mm, _("Depth of the neutral axis at failure, over the support"))
delta_min = Quantity("delta_min", ratio, _("Least share of the elastic moment that must stay"))

CONTRACT = Contract(needs=[delta_min])
