"""The quantities of a member in service, and of its cracks."""

from rcteach.codes.contracts import Contract
from rcteach.derivation import Quantity
from rcteach.derivation.units import MPa, kN, kNm, mm, mm2, mm3, mm4, ratio
from rcteach.text import _

M = Quantity("M", kNm, _("Service moment"))
M_total = Quantity("M_total", kNm, _("Greatest service moment, with the short-term loads"), "M_tot")
N = Quantity("N", kN, _("Tensile force in service"))
N_total = Quantity("N_total", kN, _("Greatest tensile force, with the short-term loads"), "N_tot")
P = Quantity("P", kN, _("Prestressing force after all losses"))
e_0p = Quantity("e_0p", mm, _("Depth of that force below the transformed section's centroid"))
e_sp = Quantity("e_sp", mm, _("Height of the prestressing force above the tension steel"))
sigma_sp = Quantity("sigma_sp", MPa, _("Stress in the tendons after all losses"))
cover = Quantity("cover", mm, _("Cover to the tension bars"), "c")
spacing = Quantity("spacing", mm, _("Spacing of the tension bars"), "s")

f_ct_eff = Quantity("f_ct_eff", MPa, _("Tensile strength of the concrete when it cracks"))
E_c_eff = Quantity("E_c_eff", MPa, _("Effective modulus of the concrete, with creep"))
alpha_e = Quantity("alpha_e", ratio, _("Modular ratio: how many times stiffer the steel is"))
alpha_eff = Quantity("alpha_eff", ratio, _("Modular ratio for the effective modulus"))
A_I = Quantity("A_I", mm2, _("Area of the transformed section"))
x_I = Quantity("x_I", mm, _("Depth of the neutral axis before cracking"))
I_I = Quantity("I_I", mm4, _("Second moment of the transformed section"))
x = Quantity("x", mm, _("Depth of the neutral axis"))
I_II = Quantity("I_II", mm4, _("Second moment of the cracked section"))
W = Quantity("W", mm3, _("Section modulus for the tension face"))
M_cr = Quantity("M_cr", kNm, _("Cracking moment"))
N_cr = Quantity("N_cr", kN, _("Cracking force"))
sigma_s = Quantity("sigma_s", MPa, _("Stress in the tension steel"))
sigma_s_total = Quantity(
    "sigma_s_total", MPa, _("Stress in the steel under the whole load"), "sigma_s_tot"
)

h_c_eff = Quantity("h_c_eff", mm, _("Depth of the concrete that works with the bars"))
A_c_eff = Quantity("A_c_eff", mm2, _("Area of the concrete that works with the bars"))
rho_eff = Quantity("rho_eff", ratio, _("Effective steel ratio"))
tau_m = Quantity("tau_m", MPa, _("Mean bond stress"))
s_r = Quantity("s_r", mm, _("Crack spacing"))
zeta = Quantity("zeta", ratio, _("Share of the member that acts as fully cracked"))
eps_sm = Quantity("eps_sm", ratio, _("Mean strain of the steel"))
w_k = Quantity("w_k", mm, _("Crack width"))
w_short = Quantity("w_short", mm, _("Crack width while the short-term loads act as well"), "w_sh")
w_max = Quantity("w_max", mm, _("Greatest allowed crack width"))
w_max_short = Quantity(
    "w_max_short", mm, _("Greatest allowed width under short-term loads"), "w_max_sh"
)

CONTRACT = Contract(
    needs=[
        alpha_e, M_cr, N_cr, e_sp, sigma_s, sigma_s_total, h_c_eff, A_c_eff, tau_m, s_r, w_k,
        w_short, w_max, w_max_short,
    ],
)  # fmt: skip
