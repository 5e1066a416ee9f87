"""The quantities of a beam on its way from no load to failure."""

from rcteach.derivation import Quantity
from rcteach.derivation.units import MPa, kNm, mm, mm2, mm4, per_m, ratio
from rcteach.text import _

M = Quantity("M", kNm, _("Bending moment"))
alpha_e = Quantity("alpha_e", ratio, _("Modular ratio: how many times stiffer the steel is"))
A_I = Quantity("A_I", mm2, _("Area of the transformed section"))
x_I = Quantity("x_I", mm, _("Depth of the neutral axis before cracking"))
I_I = Quantity("I_I", mm4, _("Second moment of the transformed section"))
x_II = Quantity("x_II", mm, _("Depth of the neutral axis at a crack"))
I_II = Quantity("I_II", mm4, _("Second moment of the cracked section"))

sigma_c = Quantity("sigma_c", MPa, _("Stress in the concrete at the top face"))
sigma_ct = Quantity("sigma_ct", MPa, _("Tension in the concrete at the bottom face"))
kappa = Quantity("kappa", per_m, _("Curvature"))

M_cr = Quantity("M_cr", kNm, _("Cracking moment"))
x_pl = Quantity("x_pl", mm, _("Depth of the neutral axis with a plastic tension zone"))
M_cr_pl = Quantity("M_cr_pl", kNm, _("Cracking moment with a plastic tension zone"))
sigma_s_I = Quantity("sigma_s_I", MPa, _("Stress in the steel just before the crack"))
sigma_s_II = Quantity("sigma_s_II", MPa, _("Stress in the steel just after the crack"))
Delta_sigma_s = Quantity("Delta_sigma_s", MPa, _("Jump in the steel's stress"))

sigma_c_y = Quantity("sigma_c_y", MPa, _("Stress that elastic concrete would have at first yield"))
M_y = Quantity("M_y", kNm, _("Moment at first yield"))
kappa_y = Quantity("kappa_y", per_m, _("Curvature at first yield"))
rho = Quantity("rho", ratio, _("Steel ratio"))
xi_bal = Quantity("xi_bal", ratio, _("Relative depth of the neutral axis in a balanced section"))
rho_bal = Quantity("rho_bal", ratio, _("Balanced steel ratio"))
x_u = Quantity("x_u", mm, _("Depth of the neutral axis at failure"))
M_u = Quantity("M_u", kNm, _("Failure moment"))
kappa_u = Quantity("kappa_u", per_m, _("Curvature at failure"))
