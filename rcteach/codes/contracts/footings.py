"""A pad footing under a column. The axes x and y lie in its base; a moment acts along x."""

from rcteach.codes.contracts import Contract
from rcteach.codes.quantities import A_s_min
from rcteach.derivation import Quantity
from rcteach.derivation.units import kN, kPa, m, mm, ratio
from rcteach.text import _

l_x = Quantity("l_x", m, _("Side of the base along x"))
l_y = Quantity("l_y", m, _("Side of the base along y"))
p = Quantity("p", kPa, _("Net design pressure, without the weight of footing and fill"))
a = Quantity("a", mm, _("Distance from the column to the control perimeter"))
u = Quantity("u", mm, _("Length of the control perimeter"))
V_red = Quantity("V_red", kN, _("Force less the soil's push inside the perimeter"), "V_Ed_red")
utilisation = Quantity("utilisation", ratio, _("Utilisation in punching"), "U")
d_req = Quantity("d_req", mm, _("Effective depth to start from"))

CONTRACT = Contract(needs=[d_req, utilisation, A_s_min])
