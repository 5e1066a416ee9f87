"""Stages Ia, Ib and II: the transformed section, whole and cracked."""

from rcteach.codes.contracts.bending import sigma_s, z
from rcteach.codes.quantities import A_s, E_cm, E_s, b, d, f_ck, f_cm, f_ctd, f_ctm, f_yk, h
from rcteach.codes.shared.slips import H_FOR_D
from rcteach.derivation import Balance, Check, Eq, Formula, Slip, Worksheet
from rcteach.derivation.units import mm3
from rcteach.members.stages.quantities import (
    A_I,
    I_I,
    I_II,
    Delta_sigma_s,
    M,
    M_cr,
    M_cr_pl,
    alpha_e,
    kappa,
    sigma_c,
    sigma_ct,
    sigma_s_I,
    sigma_s_II,
    x_I,
    x_II,
    x_pl,
)
from rcteach.text import _

AXIS_UNMOVED = Slip({x_II: x_I}, _("The neutral axis rises when the section cracks"))
FOR_A_TEST = _("A test is predicted with real strengths, not with design ones")
NOT_TENSILE = _("Cracking depends on the tensile strength $f_ctm$, not on $f_ck$")
_UNTRANSFORMED = Slip({alpha_e: 1}, _("The steel counts $alpha_e$ times"))
_AXIS_AT_MIDDLE = Slip({x_I: h / 2}, _("The steel draws the neutral axis below mid-height"))
_TRIANGLE = _("The force of a triangle of stress acts at a third of its depth")

MODULAR_RATIO = Formula(
    alpha_e, E_s / E_cm, slips=[Slip(E_cm / E_s, _("Divide the steel's modulus by the concrete's"))]
)
TRANSFORMED = [
    Formula(
        A_I,
        b * h + alpha_e * A_s,
        why=_("Replace the steel with concrete of the same stiffness"),
        slips=[_UNTRANSFORMED],
    ),
    Formula(
        x_I,
        (b * h**2 / 2 + alpha_e * A_s * d) / A_I,
        why=_("The neutral axis passes through the centroid of the transformed section"),
        slips=[_UNTRANSFORMED, H_FOR_D, Slip(h / 2, _AXIS_AT_MIDDLE.message)],
    ),
    Formula(
        I_I,
        b * h**3 / 12 + b * h * (x_I - h / 2) ** 2 + alpha_e * A_s * (d - x_I) ** 2,
        slips=[_UNTRANSFORMED, Slip(b * h**3 / 12, _("The steel adds to the second moment"))],
    ),
]
UNCRACKED_STRESSES = [
    Formula(sigma_c, M * x_I / I_I, slips=[_AXIS_AT_MIDDLE]),
    Formula(sigma_ct, M * (h - x_I) / I_I, slips=[_AXIS_AT_MIDDLE]),
    Formula(sigma_s, alpha_e * M * (d - x_I) / I_I, slips=[_UNTRANSFORMED, H_FOR_D]),
    Formula(kappa, M / (E_cm * I_I)),
]
STAYS_WHOLE = Check(
    "stays_whole",
    sigma_ct <= f_ctm,
    why=_("Does the concrete bear this tension?"),
    yes=_("The section has not cracked"),
    no=_("The section has cracked, so these stresses do not hold"),
)

CRACKING_MOMENT = Formula.solved_from(
    Eq(f_ctm, M_cr * (h - x_I) / I_I),
    M_cr,
    why=_("The section cracks when the bottom face reaches the tensile strength"),
    slips=[
        Slip({f_ctm: f_ck}, NOT_TENSILE),
        Slip({f_ctm: f_ctd}, FOR_A_TEST),
        Slip(f_ctm * I_I / x_I, _("Measure from the neutral axis to the bottom face")),
        Slip(f_ctm * b * h**2 / 6, _("That is the plain section: the steel adds to it")),
    ],
)
# At twice the elastic strain, the lower half of the tension zone is a rectangle of stress and
# the upper half a triangle. Each force is written times (h − x)/f_ctm.
_PLASTIC_BALANCE = Balance(
    "plastic_balance",
    Eq(b * x_pl**2, 3 * b * (h - x_pl) ** 2 / 4 + 2 * alpha_e * A_s * (d - x_pl)),
    why=_("Let the bottom face stretch to twice its elastic strain at $f_ctm$; balance the forces"),
    unit=mm3,
)
_PLASTIC_MOMENT = Formula(
    M_cr_pl,
    f_ctm
    * (2 * b * x_pl**3 / 3 + 11 * b * (h - x_pl) ** 3 / 24 + 2 * alpha_e * A_s * (d - x_pl) ** 2)
    / (h - x_pl),
    why=_("Moments of the three forces about the neutral axis"),
)

CRACKED_AXIS = Formula.solved_from(
    Eq(b * x_II**2 / 2, alpha_e * A_s * (d - x_II)),
    x_II,
    root="larger",
    why=_("The concrete above the axis and the transformed steel have equal first moments"),
    slips=[_UNTRANSFORMED, H_FOR_D, Slip(x_I, AXIS_UNMOVED.message)],
)
LEVER_ARM = Formula(
    z, d - x_II / 3, why=_TRIANGLE, slips=[Slip(d - x_II / 2, _TRIANGLE), AXIS_UNMOVED, H_FOR_D]
)
CRACKED_INERTIA = Formula(
    I_II,
    b * x_II**3 / 3 + alpha_e * A_s * (d - x_II) ** 2,
    slips=[
        _UNTRANSFORMED,
        Slip(
            b * x_II**3 / 12 + alpha_e * A_s * (d - x_II) ** 2,
            _("Take the concrete about the neutral axis, not about its own centre"),
        ),
    ],
)
_D_FOR_Z = Slip({z: d}, _("The lever arm is $z$, not $d$"))
CRACKED_STRESSES = [
    Formula(
        sigma_s,
        M / (A_s * z),
        why=_("At a crack the steel carries all the tension"),
        slips=[_D_FOR_Z],
    ),
    Formula(sigma_c, M * x_II / I_II, slips=[Slip({I_II: I_I}, _("Use the cracked section"))]),
    Formula(kappa, M / (E_cm * I_II), slips=[Slip({I_II: I_I}, _("Use the cracked section"))]),
]
IS_CRACKED = Check(
    "is_cracked",
    M_cr < M,
    why=_("Does this moment crack the section?"),
    yes=_("The section has cracked"),
    no=_("It does not: what follows holds only if an earlier load has cracked the beam"),
)
STEEL_ELASTIC = Check(
    "steel_elastic",
    sigma_s <= f_yk,
    why=_("Is the steel still elastic?"),
    yes=_("The steel is elastic"),
    no=_("The steel has yielded, so these stresses do not hold"),
)
CONCRETE_UNCRUSHED = Check("concrete_elastic", sigma_c <= f_cm, why="")

JUMP = [
    Formula(sigma_s_I, alpha_e * M_cr * (d - x_I) / I_I, slips=[_UNTRANSFORMED]),
    Formula(
        sigma_s_II,
        M_cr / (A_s * z),
        slips=[_D_FOR_Z, Slip(M_cr / (A_s * (d - x_I / 3)), AXIS_UNMOVED.message)],
    ),
    Formula(Delta_sigma_s, sigma_s_II - sigma_s_I),
]
SURVIVES = Check(
    "survives_cracking",
    sigma_s_II <= f_yk,
    why=_("Can the steel take over the tension?"),
    yes=_("The beam survives its first crack"),
    no=_("The steel yields as soon as the beam cracks"),
)


def plastic_cracking(work: Worksheet) -> None:
    work.iterate(x_pl, _PLASTIC_BALANCE, between=(0, work[h]), follow=lambda sheet: None)
    work.compute(_PLASTIC_MOMENT)
