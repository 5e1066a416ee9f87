"""The quantities of torsion, and what the codes' chapters on it have in common."""

from functools import cache

from rcteach.codes import quantities as q
from rcteach.codes.contracts import Contract
from rcteach.codes.contracts.bending import xi_eff_lim
from rcteach.codes.contracts.shear import A_sw, V_abs
from rcteach.codes.quantities import M_Ed, V_Ed, b, d, f_cd
from rcteach.derivation import Check, Formula, Max, Min, Quantity, Slip, Worksheet
from rcteach.derivation.units import kNm, mm2, ratio
from rcteach.text import _

T_Ed = Quantity("T_Ed", kNm, _("Design torque"))
A_s = Quantity("A_s", mm2, _("Bars at the bottom face"))
A_s2 = Quantity("A_s2", mm2, _("Bars at the top face"))
A_s_side = Quantity("A_s_side", mm2, _("Bars at one side face, corner bars included"))
A_sw1 = Quantity("A_sw1", mm2, _("Area of one leg of the closed link"))
A_corners = Quantity("A_corners", mm2, _("Two corner bars to hold the links"))

T_Rdmax = Quantity("T_Rdmax", kNm, _("Torque that crushes the struts"))
T_struts = Quantity("T_struts", kNm, _("Torque that the struts carry beside the shear"))
T_Rd = Quantity("T_Rd", kNm, _("Torsional resistance"))
alpha_m = Quantity("alpha_m", ratio, _("Relative moment"))

T_abs, M_abs = abs(T_Ed), abs(M_Ed)

COMMON_FORMULAS = [
    Formula(
        A_sw1,
        A_sw / 2,
        slips=[Slip(A_sw, _("In torsion each wall has only one leg of the link"))],
    ),
    Formula(xi_eff_lim, q.lambda_block / (1 + q.eps_sy / q.eps_cu3)),
    Formula(alpha_m, M_abs / (f_cd * b * d**2)),
]

COMPRESSION_ZONE_HOLDS = Check(
    "compression_zone_holds",
    alpha_m <= xi_eff_lim * (1 - xi_eff_lim / 2),
    why=_("Can the concrete balance the moment while the bars yield?"),
    yes=_("The compression zone holds"),
    no=_("The section is too small for the moment"),
)
SECTION_TOO_SMALL = _("No steel can help: enlarge the section or use stronger concrete")


def has_shear(work: Worksheet) -> bool:
    return work.get(V_Ed, 0) != 0


def has_moment(work: Worksheet) -> bool:
    return work.get(M_Ed, 0) != 0


@cache
def beside_shear(result: Quantity, alone: Quantity, shear: Quantity, clause: str) -> Formula:
    """Torque and shear add in one wall, so the shares that they use add up to 1."""
    slip = Slip(alone, _("The shear has already used a part of this resistance"))
    return Formula(result, alone * Max(1 - V_abs / shear, 0), slips=[slip], clause=clause)


@cache
def least_of(*limits: Quantity) -> Formula:
    return Formula(T_Rd, Min(*limits), why=_("The least of the limits decides"))


CONTRACT = Contract(needs=[A_s, T_Rd], after=["shear"])
