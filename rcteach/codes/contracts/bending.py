"""The quantities of bending that the codes have rules for."""

from rcteach.codes import quantities as q
from rcteach.codes.contracts import Contract
from rcteach.derivation import Quantity
from rcteach.derivation.units import MPa, kN, kNm, m, mm, mm2, ratio
from rcteach.text import _

omega = Quantity("omega", ratio, _("Fullness of the stress block"))
k_2 = Quantity("k_2", ratio, _("Relative depth of the block's centroid"))
eps_cu = Quantity("eps_cu", ratio, _("Strain of the top face at the greatest moment"))
xi_eff_lim = Quantity("xi_eff_lim", ratio, _("Limiting relative depth of the stress block"))
M_cr = Quantity("M_cr", kNm, _("Cracking moment"))
M_req = Quantity("M_req", kNm, _("Moment that the section must carry"))

span = Quantity("span", m, _("Span"), "l")
l_0 = Quantity("l_0", m, _("Distance between the points of zero moment"))
spacing = Quantity("spacing", mm, _("Distance between the centres of the ribs"), "s")
overhang = Quantity("overhang", mm, _("Free overhang of the flange"), "b_ov")
b_i = Quantity("b_i", mm, _("Slab available on each side of the web"))
b_eff_i = Quantity("b_eff_i", mm, _("Effective width of each overhang"))

r = Quantity("r", ratio, _("Share of the compression zone where the stress is below its peak"))
u = Quantity("u", ratio, _("Position along the rising branch, from its top"))
s_f = Quantity("s_f", ratio, _("Share of the compression zone within the flange"))
u_f = Quantity("u_f", ratio, _("Share of the rising branch within the flange"))
omega_f = Quantity("omega_f", ratio, _("Fullness of the block within the flange"))
k_2f = Quantity("k_2f", ratio, _("Relative depth of that part's centroid"))

x = Quantity("x", mm, _("Depth of the neutral axis"))
x_eff = Quantity("x_eff", mm, _("Depth of the uniform stress block"))
x_eff_lim = Quantity("x_eff_lim", mm, _("Limiting depth of the stress block"))
xi_lim = Quantity("xi_lim", ratio, _("Limiting relative depth of the neutral axis"))
xi_eff = Quantity("xi_eff", ratio, _("Relative depth of the stress block"))
alpha_m = Quantity("alpha_m", ratio, _("Relative moment"))
alpha_m_lim = Quantity("alpha_m_lim", ratio, _("Largest relative moment without top steel"))
z = Quantity("z", mm, _("Lever arm of the concrete force"))

eps_s = Quantity("eps_s", ratio, _("Strain of the tension steel"))
eps_s2 = Quantity("eps_s2", ratio, _("Strain of the compression steel"))
sigma_s = Quantity("sigma_s", MPa, _("Stress in the tension steel"))
sigma_s2 = Quantity("sigma_s2", MPa, _("Stress in the compression steel"))

F_c = Quantity("F_c", kN, _("Force in the concrete"))
F_f = Quantity("F_f", kN, _("Concrete force when the compression zone just fills the flange"))
F_o = Quantity("F_o", kN, _("Force in the flange overhangs"))
F_s = Quantity("F_s", kN, _("Force in the tension steel"))
F_s2 = Quantity("F_s2", kN, _("Force in the compression steel"))
M_c = Quantity("M_c", kNm, _("Moment of the concrete force about the tension steel"))
M_f = Quantity("M_f", kNm, _("Moment when the compression zone just fills the flange"))
M_o = Quantity("M_o", kNm, _("Moment of the overhang force about the tension steel"))
M_Rd = Quantity("M_Rd", kNm, _("Bending resistance"))
A_s_req = Quantity("A_s_req", mm2, _("Tension steel that the moment needs"))

CONTRACT = Contract(needs=[q.A_s_min, q.A_s_max, b_eff_i], accepts=[xi_eff_lim, M_Rd])
