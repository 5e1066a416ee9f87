"""Two piers whose lintels are smeared into a continuous elastic link.

Each factor K solves K'' = β²(K − f) with K = 0 at the roof and K' = 0 at the base, where f is
what the factor would be with a rigid link. They are written so that no large terms cancel.
"""

import sympy

from rcteach.derivation import Check, Derivative, Formula, Quantity, Slip, sqrt
from rcteach.derivation.units import MPa, Unit, kN, kN_per_m, kNm, kNm2, m, mm, percent, ratio
from rcteach.structures.multistorey.hyperbolic import cosh, sinh, tanh
from rcteach.structures.multistorey.storeys import H, h, n, q_b, q_t, storey
from rcteach.text import _

per_kN = Unit(_("1/kN"), "1/kN", -3)

t = Quantity("t", mm, _("Thickness of the wall"))
b_1 = Quantity("b_1", m, _("Width of the first pier"))
b_2 = Quantity("b_2", m, _("Width of the second pier"))
l_0 = Quantity("l_0", m, _("Clear width of the opening"))
E = Quantity("E", MPa, _("Modulus of the wall, with its joints"))
c = Quantity("c", kN_per_m, _("Shear stiffness of one storey's link: force over slip"))
EA_1 = Quantity("EA_1", kN, _("Axial stiffness of the first pier"))
EA_2 = Quantity("EA_2", kN, _("Axial stiffness of the second pier"))
EI = Quantity("EI", kNm2, _("Bending stiffness of the two piers, each by itself"))
arm = Quantity("arm", m, _("Distance between the piers' axes"), "l")
gamma = Quantity("gamma", per_kN, _("Strain across the link that a unit force in the piers causes"))
beta = Quantity("beta", ratio, _("Stiffness of the links against that of the piers"))
eps_1 = Quantity("eps_1", ratio, _("Strain across a cut link at the base, from the even wind"))
eps_2 = Quantity("eps_2", ratio, _("The same from the triangular wind, halved"))
M_0 = Quantity("M_0", kNm, _("Moment of the wind above this level"))
M_1 = Quantity("M_1", kNm, _("Moment in the first pier"))
M_2 = Quantity("M_2", kNm, _("Moment in the second pier"))
M_p = Quantity("M_p", kNm, _("Moment left for the two piers to carry by bending"))
share = Quantity("share", percent, _("Share of the moment that the pair of forces carries"), "eta")
V_l = Quantity("V_l", kN, _("Shear in this storey's lintel"))
M_l = Quantity("M_l", kNm, _("Moment at the ends of the lintel"))

AXIAL = [Formula(EA_1, E * t * b_1), Formula(EA_2, E * t * b_2)]
_STIFFNESS = Formula(beta, n * sqrt(h * gamma * c))
COUPLING = [
    Formula(EI, E * t * (b_1**3 + b_2**3) / 12),
    Formula(arm, (b_1 + b_2) / 2 + l_0),
    Formula(
        gamma,
        1 / EA_1 + 1 / EA_2 + arm**2 / EI,
        slips=[Slip(1 / EA_1 + 1 / EA_2, _("The pair of forces also bends the piers"))],
    ),
    _STIFFNESS,
]
LINKED = Check(
    "linked",
    beta >= 2,
    why=_("Are the links stiff enough to matter?"),
    yes=_("The links make the piers work together"),
    no=_("A rough design may treat the piers as separate"),
)
ONE_SECTION = Check(
    "one_section",
    beta >= 12,
    why=_("Are the links nearly rigid?"),
    yes=_("A rough design may treat the wall as one section"),
    no=_("The slip of the links must be counted"),
)
WIND = [
    Formula(H, n * h),
    Formula(
        eps_1,
        q_b * H**2 * arm / (2 * EI),
        slips=[Slip(q_b * H**2 * arm / (8 * EI), _("The wall is a cantilever, not a simple span"))],
    ),
    Formula(eps_2, (q_t - q_b) * H**2 * arm / (6 * EI)),
]

# Below the first the full solution cancels, and above the second it overflows.
LOOSE, RIGID = 0.1, 600


def linkage(stiffness: float) -> str:
    return "loose" if stiffness < LOOSE else "rigid" if stiffness > RIGID else "elastic"


z = Quantity("z", ratio, _("Depth below the roof, over the height"))
z_l = Quantity("z_l", ratio, _("The same for the lintel"))
K_1 = Quantity("K_1", ratio, _("Factor for the even wind"))
K_2 = Quantity("K_2", ratio, _("Factor for the triangular wind"))
S_1 = Quantity("S_1", ratio, _("Slope of $K_1$ at the lintel"))
S_2 = Quantity("S_2", ratio, _("Slope of $K_2$ at the lintel"))
N = Quantity("N", kN, _("Tension in the first pier, and compression in the second"))


def _factors(z: Quantity) -> dict[str, tuple[sympy.Expr, sympy.Expr]]:
    """K_1 and K_2 at a depth, by linkage."""
    from_roof, from_base = cosh(beta * (1 - z)) / cosh(beta), sinh(beta * z) / cosh(beta)
    even, triangular = z**2, 3 * z**2 - z**3
    return {
        "loose": (beta**2 * (4 * z - z**4) / 12, beta**2 * (15 * z - 5 * z**4 + z**5) / 20),
        "elastic": (
            even + 2 * (1 - from_roof - beta * from_base) / beta**2,
            triangular
            + 6 * (1 - z - from_roof) / beta**2
            + (6 - 3 * beta**2) * from_base / beta**3,
        ),
        "rigid": (even, triangular),
    }


FORCE = {
    kind: [
        Formula(z, (n - storey + 1) / n),
        Formula(K_1, one),
        Formula(K_2, two),
        Formula(N, (eps_1 * K_1 + eps_2 * K_2) / gamma),
    ]
    for kind, (one, two) in _factors(z).items()
}
MOMENTS = [
    Formula(
        M_0,
        (z * H) ** 2 * (3 * q_t + (q_b - q_t) * z) / 6,
        slips=[Slip({q_b: q_t, q_t: q_b}, _("The wind at the roof has the longer lever arm"))],
    ),
    Formula(
        M_p,
        M_0 - N * arm,
        slips=[
            Slip(M_0 + N * arm, _("The pair of forces resists the wind, so it relieves the piers"))
        ],
    ),
    Formula(share, N * arm / M_0),
    Formula(M_1, M_p * b_1**3 / (b_1**3 + b_2**3)),
    Formula(M_2, M_p * b_2**3 / (b_1**3 + b_2**3)),
]
_STRESS = _("Stress from wind at an edge, from windward to leeward")
STRESSES = [
    Formula(Quantity(f"sigma_{index}", MPa, _STRESS), stress)
    for index, stress in enumerate(
        (
            -N / (t * b_1) - 6 * M_1 / (t * b_1**2),
            -N / (t * b_1) + 6 * M_1 / (t * b_1**2),
            N / (t * b_2) - 6 * M_2 / (t * b_2**2),
            N / (t * b_2) + 6 * M_2 / (t * b_2**2),
        ),
        start=1,
    )
]
# The slope is taken at the floor: its mean over the storey would halve the lowest lintel's shear.
LINTEL = {
    kind: [
        Formula(z_l, (n - storey) / n),
        Formula.derived(S_1, Derivative(one, z_l)),
        Formula.derived(S_2, Derivative(two, z_l)),
        Formula(
            V_l,
            (eps_1 * S_1 + eps_2 * S_2) / (n * gamma),
            why=_("A lintel adds one storey's growth to the force in the piers"),
        ),
        Formula(M_l, V_l * l_0 / 2),
    ]
    for kind, (one, two) in _factors(z_l).items()
}

N_1 = Quantity("N_1", kN, _("Load on the first pier, summed down to the base"))
N_2 = Quantity("N_2", kN, _("Load on the second pier, summed down to the base"))
Delta_eps = Quantity("Delta_eps", ratio, _("Difference of the piers' strains with the links cut"))
K_v = Quantity("K_v", ratio, _("Share of that difference that the links remove"))
Delta_N = Quantity("Delta_N", kN, _("Load that passes from the second pier to the first"))
N_1_base = Quantity("N_1_base", kN, _("Force at the base of the first pier"))
N_2_base = Quantity("N_2_base", kN, _("Force at the base of the second pier"))

STRAIGHT = [
    Formula(gamma, 1 / EA_1 + 1 / EA_2),
    _STIFFNESS,
    Formula(Delta_eps, N_2 / EA_2 - N_1 / EA_1),
]
EVENING = {
    "loose": Formula(K_v, beta**2 / 3),
    "elastic": Formula(K_v, 1 - tanh(beta) / beta),
    "rigid": Formula(K_v, 1 - 1 / beta),
}
SHARING = [
    Formula(Delta_N, Delta_eps * K_v / gamma),
    Formula(N_1_base, N_1 + Delta_N),
    Formula(N_2_base, N_2 - Delta_N),
]
