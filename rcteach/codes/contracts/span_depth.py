"""The quantities of the check of span over depth."""

from rcteach.codes.contracts import Contract
from rcteach.derivation import Quantity
from rcteach.derivation.units import mm2, ratio
from rcteach.text import _

A_s_req = Quantity("A_s_req", mm2, _("Tension steel that the moment needs"))
rho = Quantity("rho", ratio, _("Required ratio of tension steel"))
rho_2 = Quantity("rho_2", ratio, _("Required ratio of compression steel"), "rho'")
ratio_max = Quantity("ratio_max", ratio, _("Greatest ratio of span to depth"), "lambda_max")

CONTRACT = Contract(needs=[ratio_max])
