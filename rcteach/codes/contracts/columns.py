"""The quantities of a member in compression."""

from rcteach.codes.contracts import Contract
from rcteach.codes.quantities import M_Ed
from rcteach.derivation import Quantity
from rcteach.derivation.units import kN, kNm, kNm2, m, mm, mm2, mm4, ratio
from rcteach.text import _

length = Quantity("length", m, _("Clear length of the member"), "l")
l_0 = Quantity("l_0", m, _("Effective length"))
beta_l = Quantity("beta_l", ratio, _("Effective length over the clear length"))
k_1 = Quantity("k_1", ratio, _("Flexibility of the first end's restraint; leave out for a pin"))
k_2 = Quantity("k_2", ratio, _("Flexibility of the second end's restraint; leave out for a pin"))

I_c = Quantity("I_c", mm4, _("Second moment of area of the concrete section"))
I_s = Quantity("I_s", mm4, _("Second moment of area of the bars, about the section's centre"))
y_s = Quantity("y_s", mm, _("Distance from the section's centre to the outermost bars"))
i = Quantity("i", mm, _("Radius of gyration"))
slenderness = Quantity("slenderness", ratio, _("Slenderness"), "lambda")
lambda_lim = Quantity("lambda_lim", ratio, _("Slenderness up to which deflection is ignored"))
lambda_max = Quantity("lambda_max", ratio, _("Greatest slenderness allowed"))

M_02 = Quantity("M_02", kNm, _("Largest first-order moment"))
M_01 = Quantity("M_01", kNm, _("Moment at the other end, if braced and loaded only at its ends"))
N_long = Quantity("N_long", kN, _("Sustained part of the axial force"), "N_l")
M_long = Quantity("M_long", kNm, _("Sustained part of the moment"), "M_l")
phi_ef = Quantity("phi_ef", ratio, _("Effective creep coefficient"))
e_i = Quantity("e_i", mm, _("Accidental eccentricity, for imperfections"))
e_0 = Quantity("e_0", mm, _("First-order eccentricity, with the imperfection"))
M_0Ed = Quantity("M_0Ed", kNm, _("First-order moment, with the imperfection"))
EI = Quantity("EI", kNm2, _("Nominal stiffness"))
N_B = Quantity("N_B", kN, _("Buckling load"))
magnifier = Quantity("magnifier", ratio, _("Moment magnifier"), "eta_M")

A_s_tot = Quantity("A_s_tot", mm2, _("Area of all the longitudinal steel"))
A_tot_min = Quantity("A_tot_min", mm2, _("Minimum area of all the steel"), "A_s_tot_min")
A_tot_max = Quantity("A_tot_max", mm2, _("Maximum area of all the steel"), "A_s_tot_max")
N_Rd = Quantity("N_Rd", kN, _("Resistance to axial force"))
phi_N = Quantity("phi_N", ratio, _("Reduction for slenderness and eccentricity"), "Phi")

D = Quantity("D", mm, _("Outer diameter"))
wall = Quantity("wall", mm, _("Wall thickness of a ring"), "t")
r_s = Quantity("r_s", mm, _("Radius of the circle through the bars' centres"))
xi_cir = Quantity("xi_cir", ratio, _("Compressed share of the round section"))
M_Rd = Quantity("M_Rd", kNm, _("Bending resistance"))

CONTRACT = Contract(
    needs=[beta_l, lambda_lim, lambda_max, e_0, EI, magnifier, M_Ed, A_tot_min, A_tot_max],
    accepts=[M_Rd],
)
