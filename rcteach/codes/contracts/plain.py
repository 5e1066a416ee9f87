"""The quantities of plain concrete."""

from rcteach.codes.contracts import Contract
from rcteach.codes.contracts.columns import phi_N
from rcteach.derivation import Quantity
from rcteach.derivation.units import MPa
from rcteach.text import _

f_cd_pl = Quantity("f_cd_pl", MPa, _("Design compressive strength of plain concrete"))
f_ctd_pl = Quantity("f_ctd_pl", MPa, _("Design tensile strength of plain concrete"))
sigma_cp = Quantity("sigma_cp", MPa, _("Axial stress; compression is positive"))
f_cvd = Quantity("f_cvd", MPa, _("Shear stress that the concrete can carry with this axial stress"))

CONTRACT = Contract(needs=[f_cd_pl, f_ctd_pl, f_cvd, phi_N], after=["columns"])
