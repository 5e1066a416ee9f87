"""The equilibrium of a cantilever retaining wall and of its three cantilevers."""

from rcteach.derivation import Check, Eq, Formula, Integral, Max, Min, Quantity, Slip
from rcteach.derivation.algebra import Operand
from rcteach.derivation.units import kN_per_m, kN_per_m3, kNm_per_m, kPa, m, ratio
from rcteach.structures.common.earth_pressure import ACTIVE_RATIO, gamma_soil, k, v, y
from rcteach.text import _

H = Quantity("H", m, _("Height from the underside of the base to the top"))
b = Quantity("b", m, _("Width of the base"))
b_1 = Quantity("b_1", m, _("Length of the toe"))
b_2 = Quantity("b_2", m, _("Length of the heel"))
t_s = Quantity("t_s", m, _("Thickness of the stem"))
t_b = Quantity("t_b", m, _("Thickness of the base"))
h_1 = Quantity("h_1", m, _("Height of the stem"))
gamma_b = Quantity("gamma_b", kN_per_m3, _("Unit weight of reinforced concrete"))
mu = Quantity("mu", ratio, _("Coefficient of friction on the base"))
R = Quantity("R", kPa, _("Bearing resistance of the soil"))
F = Quantity("F", kN_per_m, _("Thrust of the soil"))
M_dst = Quantity("M_dst", kNm_per_m, _("Overturning moment"))
z = Quantity("z", m, _("Height of the thrust"))
G_1 = Quantity("G_1", kN_per_m, _("Weight of the stem"))
G_2 = Quantity("G_2", kN_per_m, _("Weight of the base"))
G_3 = Quantity("G_3", kN_per_m, _("Weight of the soil on the heel"))
G = Quantity("G", kN_per_m, _("Weight that is always there"))
M_G = Quantity("M_G", kNm_per_m, _("Its moment about the tip of the toe"))
k_over = Quantity("k_over", ratio, _("Safety against overturning"))
k_slide = Quantity("k_slide", ratio, _("Safety against sliding"))
N = Quantity("N", kN_per_m, _("Vertical force on the ground"))
M = Quantity("M", kNm_per_m, _("Moment about the middle of the base"))
p_mean = Quantity("p_mean", kPa, _("Mean pressure on the ground"))
p_toe = Quantity("p_toe", kPa, _("Pressure under the tip of the toe"))
p_heel = Quantity("p_heel", kPa, _("Pressure under the tip of the heel"))
M_0 = Quantity("M_0", kNm_per_m, _("That moment with no surcharge on the heel"))
p_toe_0 = Quantity("p_toe_0", kPa, _("Pressure under the toe, with no surcharge on the heel"))
p_heel_0 = Quantity("p_heel_0", kPa, _("Pressure under the heel, with no surcharge on it"))
M_stem = Quantity("M_stem", kNm_per_m, _("Moment in the stem; it stretches the soil side"))
M_toe = Quantity("M_toe", kNm_per_m, _("Moment in the toe, positive if it stretches the bottom"))
M_heel = Quantity("M_heel", kNm_per_m, _("Moment in the heel, positive if it stretches the top"))

_PRESSURE = k * (gamma_soil * y + v)
_NO_SURCHARGE = Slip({v: 0}, _("The surcharge presses on the wall too"))
_ABSENT = _("The surcharge may be absent from the heel, so it must not help")


def _tidy(answer: Operand) -> Operand:
    return answer.factor()


THRUST = (
    ACTIVE_RATIO,
    Formula.derived(F, Integral(_PRESSURE, (y, 0, H)), tidy=_tidy, slips=[_NO_SURCHARGE]),
    Formula.derived(
        M_dst,
        Integral(_PRESSURE * (H - y), (y, 0, H)),
        tidy=_tidy,
        slips=[Slip(F * H / 3, _("With a surcharge, the thrust acts above a third of the height"))],
    ),
    Formula.solved_from(Eq(F * z, M_dst), z),
)
WEIGHTS = (
    Formula(h_1, H - t_b),
    Formula(b_2, b - b_1 - t_s),
    Formula(G_1, gamma_b * t_s * h_1),
    Formula(G_2, gamma_b * t_b * b),
    Formula(G_3, gamma_soil * h_1 * b_2),
    Formula(G, G_1 + G_2 + G_3),
    Formula(M_G, G_1 * (b_1 + t_s / 2) + G_2 * b / 2 + G_3 * (b - b_2 / 2)),
)
STABILITY = (
    Formula(k_over, 0.9 * M_G / M_dst, slips=[Slip({M_G: M_G + v * b_2 * (b - b_2 / 2)}, _ABSENT)]),
    Check("stands", k_over >= 1.5, why=_("The structure must not overturn")),
    Formula(k_slide, mu * G / F, slips=[Slip({G: G + v * b_2}, _ABSENT)]),
    Check("holds", k_slide >= 1.3, why=_("The wall must not slide")),
)
BEARING = (
    Formula(N, G + v * b_2),
    Formula(M, M_dst + G * b / 2 - M_G - v * b_2 * (b - b_2) / 2),
    Formula(p_mean, N / b),
    Formula(p_toe, p_mean + 6 * M / b**2),
    Formula(p_heel, p_mean - 6 * M / b**2),
    Formula(M_0, M_dst + G * b / 2 - M_G, why=_ABSENT),
    Formula(p_toe_0, G / b + 6 * M_0 / b**2),
    Formula(p_heel_0, G / b - 6 * M_0 / b**2),
    Check("mean_pressure", p_mean <= R, why=_("The ground must carry the mean pressure")),
    Check(
        "edge_pressure",
        Max(p_toe, p_toe_0, p_heel) <= 1.2 * R,
        unit=kPa,
        why=_("At an edge it may carry a fifth more"),
    ),
)
IN_CONTACT = Check(
    "in_contact",
    Min(p_toe, p_toe_0, p_heel_0) >= 0,
    unit=kPa,
    why=_("The whole base must press on the ground"),
)
STEM = Formula.derived(
    M_stem,
    Integral(_PRESSURE * (h_1 - y), (y, 0, h_1)),
    tidy=_tidy,
    slips=[_NO_SURCHARGE, Slip({h_1: H}, _("The stem starts at the top of the base"))],
)
BASE = (
    Formula(M_toe, (p_toe - gamma_b * t_b) * b_1**2 / 2 - (p_toe - p_heel) * b_1**3 / (6 * b)),
    Formula(
        M_heel,
        (gamma_soil * h_1 + v + gamma_b * t_b - p_heel) * b_2**2 / 2
        - (p_toe - p_heel) * b_2**3 / (6 * b),
    ),
)
