"""The quantities of crack control without a calculated width."""

from rcteach.codes import quantities as q
from rcteach.codes.contracts import Contract
from rcteach.codes.contracts.cracking import f_ct_eff
from rcteach.derivation import Quantity
from rcteach.derivation.units import kN, mm, mm2, ratio
from rcteach.text import _

N_c = Quantity("N", kN, _("Axial force in service; compression is positive"))
h_cr = Quantity("h_cr", mm, _("Depth of the tension zone just before cracking"))
A_ct = Quantity("A_ct", mm2, _("Area of the tension zone just before cracking"))
k_c = Quantity("k_c", ratio, _("Factor for the shape of the stress diagram"))
A_s_min = q.A_s_min.reworded(_("Minimum steel for crack control"))
diameter_max = Quantity("diameter_max", mm, _("Greatest bar diameter"), "Ø_max")
spacing_max = Quantity("spacing_max", mm, _("Greatest bar spacing"), "s_max")

CONTRACT = Contract(needs=[A_s_min, f_ct_eff, diameter_max, spacing_max])
