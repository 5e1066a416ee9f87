"""The quantities of concrete as it ages, creeps and shrinks."""

from rcteach.codes.contracts import Contract
from rcteach.codes.quantities import phi
from rcteach.derivation import Quantity
from rcteach.derivation.units import MPa, days, degrees_C, hours, mm, ratio
from rcteach.text import _

FIFTY_YEARS = 18_250  # days

t = Quantity("t", days, _("Age of the concrete"))
t_0 = Quantity("t_0", days, _("Age at loading"))
t_s = Quantity("t_s", days, _("Age when curing ends and drying starts"))
T_max = Quantity("T_max", degrees_C, _("Temperature of heat curing"))
t_heat = Quantity("t_heat", hours, _("Time spent at that temperature"))
t_T = Quantity("t_T", days, _("Age that would give the same maturity without heating"))
h_0 = Quantity("h_0", mm, _("Notional size: twice the area over the drying perimeter"))

beta_cc = Quantity("beta_cc", ratio, _("Share of the 28-day strength"))
f_cm_t = Quantity("f_cm_t", MPa, _("Mean strength at that age"))
f_ck_t = Quantity("f_ck_t", MPa, _("Characteristic strength at that age"))
f_ctm_t = Quantity("f_ctm_t", MPa, _("Mean tensile strength at that age"))
f_ctd_t = Quantity("f_ctd_t", MPa, _("Design tensile strength at that age"))
E_cm_t = Quantity("E_cm_t", MPa, _("Modulus of the concrete at that age"))

sigma_c_QP = Quantity("sigma_c_QP", MPa, _("Lasting stress in the concrete"))
phi_nl = Quantity("phi_nl", ratio, _("Creep coefficient under a high stress"))
eps_ce = Quantity("eps_ce", ratio, _("Elastic strain at loading"))
eps_cc = Quantity("eps_cc", ratio, _("Creep strain"))
eps_cd = Quantity("eps_cd", ratio, _("Drying shrinkage"))
eps_ca = Quantity("eps_ca", ratio, _("Autogenous shrinkage"))
eps_cs = Quantity("eps_cs", ratio, _("Shrinkage strain"))

CONTRACT = Contract(needs=[beta_cc, f_cm_t, f_ck_t, f_ctm_t, E_cm_t, phi, eps_ce, eps_cc, eps_cs])
