"""A frame under the loads on its floors."""

from typing import Annotated

from rcteach.codes import DEFAULT_CODE, Concrete, DesignCode
from rcteach.codes.quantities import A_c, N_Ed, b, d, f_cd
from rcteach.derivation import (
    Check,
    Eq,
    Formula,
    Number,
    Quantity,
    Slip,
    Worksheet,
    calculation,
    sqrt,
)
from rcteach.derivation.units import kN_per_m, kNm, kNm2, m, mm, ratio
from rcteach.structures.multistorey.multistorey_frames.pictures import gravity_picture
from rcteach.structures.multistorey.storeys import StoreyHeight, h
from rcteach.text import _

L = Quantity("L", m, _("Span of the girders"))
EI_b = Quantity("EI_b", kNm2, _("Bending stiffness of a girder"))
EI_c = Quantity("EI_c", kNm2, _("Bending stiffness of a column"))

Span = Annotated[float, Number(L, (3, 12))]
GirderStiffness = Annotated[float, Number(EI_b, (1e4, 1e6), logarithmic=True)]
ColumnStiffness = Annotated[float, Number(EI_c, (5e3, 1e6), logarithmic=True)]

q = Quantity("q", kN_per_m, _("Design load on a girder"))
k_M = Quantity("k_M", ratio, _("Share of the simple span's moment that the girder keeps"))
k_N = Quantity("k_N", ratio, _("Allowance for bending in the column"))
M_0 = Quantity("M_0", kNm, _("Moment in a simple span"))
a = Quantity("a", mm, _("Side of a square column"))

_SIZES = [
    Formula(M_0, q * L**2 / 8),
    Formula(
        d,
        1.8 * sqrt(k_M * M_0 / (f_cd * b)),
        why=_("A girder of this depth has a compression zone of usual size"),
    ),
    Formula(A_c, k_N * N_Ed / f_cd, why=_("The concrete alone carries the increased force")),
    Formula(a, sqrt(A_c)),
]


@calculation(
    _("Trial sizes of a frame"),
    results=[d, A_c, a],
    example={"q": 70, "L": 6, "b": 300, "N_Ed": 2300, "concrete": "C25/30"},
)
def trial_sizes(
    work: Worksheet,
    *,
    q: Annotated[float, Number(q, (10, 200))],
    L: Span,
    b: Annotated[float, Number(b, (200, 500))],
    N_Ed: Annotated[float, Number(N_Ed, (300, 10000))],
    concrete: Concrete,
    k_M: Annotated[float, Number(k_M, (0.6, 0.8))] = 0.7,
    k_N: Annotated[float, Number(k_N, (1.2, 1.5))] = 1.3,
    code: DesignCode = DEFAULT_CODE,
) -> None:
    """A girder's depth and a column's side to start an analysis with. They are not a design."""
    work.need(f_cd)
    work.heading(_("Trial sizes of a frame"))
    work.note(_("These sizes only start an analysis. They are not a design."))
    work.write(*_SIZES)
    if not (0.6 <= k_M <= 0.8 and 1.2 <= k_N <= 1.5):
        work.warn(_("The rule is for $k_M$ from 0.6 to 0.8 and $k_N$ from 1.2 to 1.5."))


q_1 = Quantity("q_1", kN_per_m, _("Load on the two outer spans"))
q_2 = Quantity("q_2", kN_per_m, _("Load on the middle span"))
EI_above = Quantity("EI_above", kNm2, _("Bending stiffness of a column above the floor"), "EI_a")
i_b = Quantity("i_b", kNm, _("Stiffness of a girder over its length"))
i_c = Quantity("i_c", kNm, _("Stiffness over length of the columns at a joint, together"))
kappa = Quantity("kappa", ratio, _("Stiffness of the columns over that of the girder"))
M_F1 = Quantity("M_F1", kNm, _("Fixed-end moment of an outer span"))
M_F2 = Quantity("M_F2", kNm, _("Fixed-end moment of the middle span"))
m_A = Quantity("m_A", kNm, _("Rotation of the outer joint A, times $i_b$"))
m_B = Quantity("m_B", kNm, _("Rotation of the inner joint B, times $i_b$"))
M_A = Quantity("M_A", kNm, _("Girder moment at the outer column"))
M_BA = Quantity("M_BA", kNm, _("Girder moment at the inner column, in the outer span"))
M_BB = Quantity("M_BB", kNm, _("Girder moment at the inner column, in the middle span"))
M_1 = Quantity("M_1", kNm, _("Moment at the middle of an outer span"))
M_1_max = Quantity("M_1_max", kNm, _("Greatest moment in an outer span"))
M_2 = Quantity("M_2", kNm, _("Moment at the middle of the middle span"))
M_cA = Quantity("M_cA", kNm, _("Moment in the outer column below the floor"))
M_cB = Quantity("M_cB", kNm, _("Moment in the inner column below the floor"))

_SAME_ABOVE = Formula(EI_above, EI_c)
_STIFFNESS = [
    Formula(i_b, EI_b / L),
    Formula(i_c, (EI_c + EI_above) / h),
    Formula(kappa, i_c / i_b),
]
_RULES_OF_THUMB = [
    Check(
        "continuous_beam",
        3 * kappa <= 1,
        unit=ratio,
        why=_("Is the girder three times as stiff as the columns?"),
        yes=_("By the rule of thumb, the girder is a continuous beam"),
        no=_("The columns restrain the girder"),
    ),
    Check(
        "fixed_ends",
        kappa >= 6,
        why=_("Are the columns six times as stiff as the girder?"),
        yes=_("By the rule of thumb, the girder has fixed ends"),
        no=_("The joints turn"),
    ),
]
_TURN_OF_A = (M_F1 - 2 * m_B) / (4 + 6 * kappa)
_JOINTS = [
    Formula(M_F1, q_1 * L**2 / 12),
    Formula(M_F2, q_2 * L**2 / 12),
    Formula.solved_from(
        Eq(2 * _TURN_OF_A + (6 + 6 * kappa) * m_B, M_F2 - M_F1),
        m_B,
        why=_("The moments at joint B balance, with joint A free to turn"),
    ),
    Formula(m_A, _TURN_OF_A, why=_("The moments at joint A balance")),
]
_MOMENTS = [
    Formula(M_A, -6 * kappa * m_A),
    Formula(M_BA, -M_F1 - 2 * m_A - 4 * m_B),
    Formula(M_BB, 2 * m_B - M_F2),
    Formula(M_1, q_1 * L**2 / 8 + (M_A + M_BA) / 2),
    Formula(M_2, q_2 * L**2 / 8 + M_BB),
    Formula(
        M_cA,
        abs(M_A) * EI_c / (EI_c + EI_above),
        slips=[Slip(abs(M_A), _("The columns above and below share the joint's moment"))],
    ),
    Formula(M_cB, abs(M_BA - M_BB) * EI_c / (EI_c + EI_above)),
]
_PEAK = Formula(
    M_1_max,
    M_1 + (M_A - M_BA) ** 2 / (2 * q_1 * L**2),
    why=_("Unequal ends move the peak off centre, to where the shear is zero"),
)


@calculation(
    _("Floor of a frame under gravity"),
    results=[M_A, M_1, M_BA, M_BB, M_2, M_cA],
    example={"L": 6, "h": 3.6, "EI_b": 180000, "EI_c": 63000, "q_1": 70, "q_2": 30},
    picture=gravity_picture,
    sketch=gravity_picture,
)
def gravity(
    work: Worksheet,
    *,
    L: Span,
    h: StoreyHeight,
    EI_b: GirderStiffness,
    EI_c: ColumnStiffness,
    q_1: Annotated[float, Number(q_1, (10, 150), least=0)],
    q_2: Annotated[float, Number(q_2, (10, 150), least=0)],
    EI_above: Annotated[float, Number(EI_above, (0, 1e6), least=0)] | None = None,
) -> None:
    """One floor of three equal spans, with its columns hinged at mid-height.

    `EI_above` is that of the columns below unless it is given; it is zero at the roof.
    """
    work.heading(_("Stiffness of the frame"))
    work.note(_("The method is for spans within 20 % of each other, and a load that is symmetric."))
    if EI_above is None:
        work.compute(_SAME_ABOVE)
    work.write(*_STIFFNESS)
    for rule in _RULES_OF_THUMB:
        work.decide(rule)
    work.write(_("Moments in the frame"), *_JOINTS, *_MOMENTS)
    if abs(work[M_A] - work[M_BA]) < q_1 * L**2 / 2:
        work.compute(_PEAK)
