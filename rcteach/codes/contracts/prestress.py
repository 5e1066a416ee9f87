"""The quantities of a prestressed member. A loss is a fall of the stress in the tendon."""

from rcteach.codes.contracts import Contract
from rcteach.codes.contracts.time import h_0
from rcteach.derivation import Quantity
from rcteach.derivation.units import (
    MPa,
    Unit,
    degrees_C,
    hours,
    kN,
    kNm,
    m,
    mm,
    mm2,
    mm3,
    mm4,
    per_m,
    percent,
    rad,
    ratio,
)
from rcteach.text import _

MPa_per_m = Unit(_("MPa/m"), "MPa/m", -3)

# The tendon
f_p01k = Quantity("f_p01k", MPa, _("Characteristic proof stress of the tendon"), "f_p0.1k")
f_pd = Quantity("f_pd", MPa, _("Design strength of the tendon"))
E_p = Quantity("E_p", MPa, _("Elastic modulus of the tendon"))
A_p = Quantity("A_p", mm2, _("Area of the tendons"))
d_p = Quantity("d_p", mm, _("Depth of the tendons at midspan"))
d_p_end = Quantity("d_p_end", mm, _("Depth of the tendons at the ends"))
d_px = Quantity("d_px", mm, _("Depth of the tendons at this section"))
A_p2 = Quantity("A_p2", mm2, _("Area of those tendons that lie near the top"))
d_p2 = Quantity("d_p2", mm, _("Depth of the top tendons"))
diameter = Quantity("diameter", mm, _("Diameter of one strand, wire or bar"), "Ø")
tendons = Quantity("tendons", ratio, _("Number of tendons or groups stressed in turn"), "n")
relaxation_class = Quantity("relaxation_class", ratio, _("Relaxation class"), "N_r")
rho_1000 = Quantity("rho_1000", percent, _("Relaxation in a test of 1000 hours"))

# The member
L = Quantity("L", m, _("Length of the member"))
x = Quantity("x", m, _("Distance of the section from the left end"))
L_j = Quantity("L_j", m, _("Length that one jack stresses"))
x_j = Quantity("x_j", m, _("Distance from the nearer jack"))
L_bed = Quantity("L_bed", m, _("Length of the tendon between the abutments"))
b_f2 = Quantity("b_f2", mm, _("Width of the bottom flange"))
h_f2 = Quantity("h_f2", mm, _("Thickness of the bottom flange"))
y_c = Quantity("y_c", mm, _("Depth of the concrete's centroid"))
I_c = Quantity("I_c", mm4, _("Second moment of area of the concrete"))
u_c = Quantity("u_c", mm, _("Perimeter that dries"), "u")
z_cp = Quantity("z_cp", mm, _("Eccentricity of the tendons, below the centroid"))
A_red = Quantity("A_red", mm2, _("Area of the transformed section"))
y_red = Quantity("y_red", mm, _("Depth of the transformed section's centroid"))
I_red = Quantity("I_red", mm4, _("Second moment of area of the transformed section"))
e_p = Quantity("e_p", mm, _("Eccentricity of the prestressing force"), "e_0p")
W_top = Quantity("W_top", mm3, _("Section modulus for the top face"))
W_bot = Quantity("W_bot", mm3, _("Section modulus for the bottom face"))
M_g = Quantity("M_g", kNm, _("Moment from self-weight"))
M_QP = Quantity("M_QP", kNm, _("Moment from self-weight and the lasting load"))
f_cp = Quantity("f_cp", MPa, _("Cube strength of the concrete at transfer"))

# Stressing
sigma_p0 = Quantity("sigma_p0", MPa, _("Jacking stress"))
sigma_p_max = Quantity("sigma_p_max", MPa, _("Greatest jacking stress allowed"))
P_max = Quantity("P_max", kN, _("Force at the jack"))
slip = Quantity("slip", mm, _("Draw-in at the anchorage"), "Delta_l")
form_shortening = Quantity("form_shortening", mm, _("Shortening of the form"), "Delta_l_f")
Delta_T = Quantity("Delta_T", degrees_C, _("Heating of the tendon above the abutments"))
mu = Quantity("mu", ratio, _("Coefficient of friction"))
k = Quantity("k", per_m, _("Unintended turning of the duct, in rad per metre"))
theta = Quantity("theta", rad, _("Angle turned between the jack and this section"))
theta_L = Quantity("theta_L", rad, _("Angle turned over the whole length"))
beta_mu = Quantity("beta_mu", ratio, _("Friction summed from the jack"), "beta")
beta_L = Quantity("beta_L", ratio, _("Friction summed over the length that the jack stresses"))
p = Quantity("p", MPa_per_m, _("Mean friction loss in a metre"))
l_s = Quantity("l_s", m, _("Length that the draw-in reaches"))
joints = Quantity("joints", ratio, _("Number of joints between segments"), "n_j")
D = Quantity("D", m, _("Outer diameter of the wound structure"))
t_hours = Quantity("t", hours, _("Time under stress"))

# Losses
Delta_sigma_mu = Quantity("Delta_sigma_mu", MPa, _("Loss by friction"), "Delta_sigma_fr")
Delta_sigma_sl0 = Quantity("Delta_sigma_sl0", MPa, _("Loss by draw-in, at the anchorage"))
Delta_sigma_sl = Quantity("Delta_sigma_sl", MPa, _("Loss by draw-in"))
Delta_sigma_gr = Quantity("Delta_sigma_gr", MPa, _("Loss by slip in the grips"))
Delta_sigma_f = Quantity("Delta_sigma_f", MPa, _("Loss by deformation of the form"))
Delta_sigma_r0 = Quantity("Delta_sigma_r0", MPa, _("Loss by relaxation before transfer"))
Delta_sigma_T = Quantity("Delta_sigma_T", MPa, _("Loss by heat curing"))
Delta_sigma_el = Quantity("Delta_sigma_el", MPa, _("Loss by elastic shortening"))
Delta_sigma_pr = Quantity("Delta_sigma_pr", MPa, _("Loss by relaxation"))
Delta_sigma_csr = Quantity("Delta_sigma_csr", MPa, _("Loss that comes with time"))
Delta_sigma_s = Quantity("Delta_sigma_s", MPa, _("Loss by shrinkage"))
Delta_sigma_c = Quantity("Delta_sigma_c", MPa, _("Loss by creep"))
Delta_sigma_r = Quantity("Delta_sigma_r", MPa, _("Loss by relaxation after transfer"))
Delta_sigma_j = Quantity("Delta_sigma_j", MPa, _("Loss by closing of the joints"))
Delta_sigma_w = Quantity("Delta_sigma_w", MPa, _("Loss by crushing under wound wire"))
Delta_sigma_1 = Quantity("Delta_sigma_1", MPa, _("First losses"), "Delta_sigma_I")
Delta_sigma_2 = Quantity("Delta_sigma_2", MPa, _("Second losses"), "Delta_sigma_II")
Delta_sigma = Quantity("Delta_sigma", MPa, _("All losses"))
Delta_P = Quantity("Delta_P", kN, _("Loss of force"))

# What remains
sigma_pi = Quantity("sigma_pi", MPa, _("Stress at which the tendon starts to relax"))
sigma_p1 = Quantity("sigma_p1", MPa, _("Stress in the tendon before the concrete shortens"))
sigma_pm0 = Quantity("sigma_pm0", MPa, _("Stress in the tendon after the first losses"))
sigma_pm0_max = Quantity("sigma_pm0_max", MPa, _("Greatest stress allowed after transfer"))
sigma_pmt = Quantity("sigma_pmt", MPa, _("Stress in the tendon after all losses"))
P_m0 = Quantity("P_m0", kN, _("Prestressing force after the first losses"))
P_mt = Quantity("P_mt", kN, _("Prestressing force after all losses"))
P_net = Quantity("P_net", kN, _("Force that the concrete is left with"))
e_net = Quantity("e_net", mm, _("Eccentricity of that force"))

# Limits on the concrete
sigma_c_lim0_top = Quantity(
    "sigma_c_lim0_top",
    MPa,
    _("Limit on compression at transfer, where later loads add to it"),
    "sigma_c_lim0_t",
)
sigma_c_lim0 = Quantity("sigma_c_lim0", MPa, _("Limit on compression at transfer"))
f_ct_0 = Quantity("f_ct_0", MPa, _("Tension that cracks the concrete at transfer"))
sigma_c_lim = Quantity("sigma_c_lim", MPa, _("Limit on lasting compression"))
f_ct_cr = Quantity("f_ct_cr", MPa, _("Elastic edge stress at which the section cracks"))

# Bond and strength
f_bpt = Quantity("f_bpt", MPa, _("Bond stress at release"))
l_pt = Quantity("l_pt", mm, _("Transfer length"))
l_bpd = Quantity("l_bpd", mm, _("Length that anchors the tendon's design strength"))
xi_eff_lim = Quantity("xi_eff_lim", ratio, _("Limiting relative depth of the stress block"))
x_eff_lim = Quantity("x_eff_lim", mm, _("Limiting depth of the stress block"))
Delta_eps_py = Quantity("Delta_eps_py", ratio, _("Further strain at which the tendon yields"))
N_p = Quantity("N_p", kN, _("Force of the tendons as the concrete crushes"))
M_p = Quantity("M_p", kNm, _("Moment of that force about the top bars"))
M_R0 = Quantity("M_R0", kNm, _("Moment about the top bars that the section resists at release"))

CONTRACT = Contract(
    needs=[
        f_p01k, f_pd, sigma_p_max, sigma_pm0_max, A_red, beta_mu, Delta_sigma_mu, Delta_sigma_sl,
        Delta_sigma_f, Delta_sigma_T, Delta_sigma_el, Delta_sigma_j, Delta_sigma_w, Delta_sigma_pr,
        Delta_sigma_csr, Delta_sigma_1, Delta_sigma_2, Delta_sigma, P_mt, sigma_c_lim0,
        sigma_c_lim0_top, sigma_c_lim, f_ct_0, f_ct_cr, f_bpt, l_pt, l_bpd, Delta_eps_py, x_eff_lim,
        N_p, M_p, M_R0, h_0,
    ],
    after=["time"],
)  # fmt: skip
