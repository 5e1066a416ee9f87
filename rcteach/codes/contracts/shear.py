"""The quantities of shear, and what the codes' chapters on it have in common."""

import math

from rcteach.codes.contracts import Contract
from rcteach.codes.contracts.cage import s_t_max
from rcteach.codes.quantities import V_Ed, f_ywd
from rcteach.derivation import Quantity, Slip, Worksheet
from rcteach.derivation.units import kN, kN_per_m, kNm, mm, mm2, mm2_per_m, rad, ratio
from rcteach.text import _

A_sl = Quantity("A_sl", mm2, _("Tension steel that is anchored beyond the section"))
A_sw = Quantity("A_sw", mm2, _("Area of all legs of one link"))
s = Quantity("s", mm, _("Spacing of the links"))
z = Quantity("z", mm, _("Lever arm between the chords"))
alpha = Quantity("alpha", rad, _("Angle between the links and the beam's axis"))
cot_theta = Quantity("cot_theta", ratio, _("Cotangent of the strut angle"))
q = Quantity("q", kN_per_m, _("Uniform load on the top face"))
a_v = Quantity("a_v", mm, _("Distance from the support to the point load"))
F = Quantity("F", kN, _("Point load"))

V_Rdc = Quantity("V_Rdc", kN, _("Shear that the concrete carries"))
V_Rds = Quantity("V_Rds", kN, _("Shear that the links carry"))
V_Rdmax = Quantity("V_Rdmax", kN, _("Shear that crushes the struts"))
V_Rd = Quantity("V_Rd", kN, _("Shear resistance"))
Delta_F_td = Quantity("Delta_F_td", kN, _("Extra pull in the tension bars due to shear"))

rho_w = Quantity("rho_w", ratio, _("Link ratio"))
rho_w_min = Quantity("rho_w_min", ratio, _("Minimum link ratio"))
a_sw = Quantity("a_sw", mm2_per_m, _("Area of links to provide in each metre"))
s_max = Quantity("s_max", mm, _("Largest spacing of the links"))
s_lim = Quantity("s_lim", mm, _("Widest spacing that this design may use"))

M_Rd = Quantity("M_Rd", kNm, _("Moment that the inclined section carries"))
M_crack = Quantity("M_crack", kNm, _("Moment at the far end of the inclined section"))
N_s = Quantity("N_s", kN, _("Force in the bars where the crack crosses them"))
l_s = Quantity("l_s", mm, _("Length of bar behind the crack"))
l_bd = Quantity("l_bd", mm, _("Length that anchors the bar's full strength"))
y = Quantity("y", mm, _("Distance from the reaction to the start of the crack"))

V_abs = abs(V_Ed)  # its sign only says which way the cracks lean
LEVER_SHARE = 0.9  # of the effective depth

ONE_LEG = Slip({A_sw: A_sw / 2}, _("Every leg of a link crosses the crack: count them all"))
WEB_TOO_THIN = _("No links can help: widen the web, deepen the beam or use stronger concrete")


def links_are_inclined(work: Worksheet) -> bool:
    return not math.isclose(work.get(alpha, math.pi / 2), math.pi / 2)


CONTRACT = Contract(
    needs=[V_Rdc, V_Rd, f_ywd, z, a_sw, s_max, s_lim, rho_w, rho_w_min, s_t_max, Delta_F_td]
)
