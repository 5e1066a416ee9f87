"""A rectangle of concrete with no steel: it crushes, or it breaks at its first crack."""

from rcteach.codes.contracts.columns import M_Rd, N_Rd, e_0, magnifier, phi_N
from rcteach.codes.contracts.plain import f_cd_pl, f_ctd_pl, f_cvd, sigma_cp
from rcteach.codes.quantities import A_c, M_Ed, N_Ed, V_Ed, b, h
from rcteach.codes.shared import wording
from rcteach.derivation import Check, Eq, Formula, Min, Quantity, Slip
from rcteach.derivation.units import kN, kNm, mm, mm3
from rcteach.text import _

e_tot = Quantity("e_tot", mm, _("Eccentricity with the deflection"))
x_eff = Quantity("x_eff", mm, _("Depth of the uniform stress block"))
N_crush = Quantity("N_crush", kN, _("Force that crushes the concrete"), "N_c")
N_crack = Quantity("N_crack", kN, _("Force that cracks the concrete"), "N_ct")
W = Quantity("W", mm3, _("Elastic section modulus"))
V_Rd = Quantity("V_Rd", kN, _("Shear resistance"))

REDUCED = Formula(
    N_Rd,
    phi_N * f_cd_pl * A_c,
    clause="plain wall",
    slips=[Slip({phi_N: 1}, _("The factor for slenderness is missing"))],
)
ECCENTRICITY = Formula(e_tot, magnifier * e_0, slips=[Slip(e_0, _("The deflection is missing"))])
INSIDE = Check(
    "force_inside",
    e_tot <= 0.9 * h / 2,
    why=_("Is the force well inside the section?"),
    yes=_("Compression alone can balance it"),
    no=_("Only the concrete's tensile strength can hold it"),
    clause="plain eccentricity",
)
CRUSHING = [
    Formula.solved_from(
        Eq(x_eff / 2, h / 2 - e_tot),
        x_eff,
        why=_("The block is centred on the force"),
        slips=[Slip(h - e_tot, _("The block loses twice the eccentricity"))],
    ),
    Formula(N_crush, f_cd_pl * b * x_eff, clause="plain wall"),
]
STRETCHED = Check(
    "face_in_tension",
    e_tot > h / 6,
    why=_("Is the force outside the middle third?"),
    yes=_("The far face is in tension"),
    no=_("The whole section is compressed"),
)
CRACKING = Formula(
    N_crack,
    f_ctd_pl * b * h / (6 * e_tot / h - 1),
    why=_("The elastic stress at the far face reaches the tensile strength"),
    clause="plain cracking",
)
# By whether crushing counts, and whether cracking does.
RESISTANCE = {
    (True, False): Formula(N_Rd, N_crush),
    (False, True): Formula(N_Rd, N_crack),
    (True, True): Formula(N_Rd, Min(N_crush, N_crack)),
}

BENDING = [
    Formula(
        W, b * h**2 / 6, slips=[Slip(b * h**2 / 4, _("The stresses are elastic: divide by 6"))]
    ),
    Formula(M_Rd, f_ctd_pl * W, clause="plain bending"),
]
CARRIES_THE_MOMENT = Check("strong_enough", abs(M_Ed) <= M_Rd, unit=kNm, **wording.CARRIES_MOMENT)

AXIAL_STRESS = [Formula(A_c, b * h), Formula(sigma_cp, N_Ed / A_c)]
_USED_UP = {"yes": _("yes"), "no": _("The axial force leaves no strength for shear")}
NOT_CRUSHED = Check(
    "not_crushed",
    sigma_cp < f_cd_pl,
    why=_("Can the section carry the axial force at all?"),
    **_USED_UP,
)
NOT_TORN = Check(
    "not_torn",
    -sigma_cp < f_ctd_pl,
    why=_("Can the section carry the axial force at all?"),
    **_USED_UP,
)
SHEAR = Formula(
    V_Rd,
    f_cvd * A_c / 1.5,
    why=_("The shear stress peaks at the centre, at 1.5 times its mean"),
    slips=[Slip(f_cvd * A_c, _("The shear stress is not uniform"))],
)
CARRIES_THE_SHEAR = Check(
    "strong_enough",
    abs(V_Ed) <= V_Rd,
    why=_("Does the section carry the shear force?"),
    yes=_("The section carries the force"),
    no=_("The section does not carry the force"),
)
