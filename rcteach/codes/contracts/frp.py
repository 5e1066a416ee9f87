"""The quantities of a section with bars of fibre-reinforced polymer."""

from rcteach.codes.contracts import Contract
from rcteach.codes.contracts.bending import xi_eff_lim
from rcteach.derivation import Quantity
from rcteach.derivation.units import MPa, mm2, ratio
from rcteach.text import _

A_f = Quantity("A_f", mm2, _("Area of the FRP bars"))
A_f_min = Quantity("A_f_min", mm2, _("Minimum area of FRP bars"))
E_f = Quantity("E_f", MPa, _("Elastic modulus of the FRP"))
f_fk = Quantity("f_fk", MPa, _("Characteristic strength of the FRP"))
f_fd = Quantity("f_fd", MPa, _("Design strength of the FRP"))
eps_fu = Quantity("eps_fu", ratio, _("Design strain at which the FRP breaks"))

CONTRACT = Contract(needs=[f_fd, eps_fu, A_f_min, xi_eff_lim], after=["bending"])
