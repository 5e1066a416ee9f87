"""The plan of a pad, from what the soil may carry under characteristic loads."""

from typing import Annotated

import sympy

from rcteach.codes.contracts.footings import l_x, l_y, p
from rcteach.codes.quantities import N_Ed
from rcteach.derivation import (
    Check,
    Choice,
    Eq,
    Formula,
    Number,
    Quantity,
    Slip,
    Worksheet,
    calculation,
    sqrt,
)
from rcteach.derivation.units import kN, kN_per_m3, kNm, kPa, m, m2, ratio
from rcteach.errors import bad_input
from rcteach.structures.common import TEXTBOOK
from rcteach.structures.common.inputs import magnitude
from rcteach.structures.foundations.footings import pad
from rcteach.structures.foundations.footings.pictures import pressure_picture, size_picture
from rcteach.text import _

R = Quantity("R", kPa, _("Pressure that the soil may carry"))
H = Quantity("H", m, _("Depth of the base below the floor"))
h = Quantity("h", m, _("Height of the footing"))
gamma_m = Quantity("gamma_m", kN_per_m3, _("Mean unit weight of footing and fill"))
gamma_F = Quantity("gamma_F", ratio, _("Mean partial factor of the loads"))
k_e = Quantity("k_e", ratio, _("Allowance for a moment: 1.2 to 1.6 if there is one"))
aspect = Quantity("aspect", ratio, _("Shorter side of the base over the longer"), "r")
module = Quantity("module", m, _("Step to which the sides are rounded up"), "Delta")
A_req = Quantity("A_req", m2, _("Area that the base needs"))
N_k = Quantity("N_k", kN, _("Characteristic force from the column"))
M_k = Quantity("M_k", kNm, _("Characteristic moment from the column"))
V_k = Quantity("V_k", kN, _("Characteristic shear from the column, turning as the moment does"))
N_tot = Quantity("N_tot", kN, _("Force on the soil"))
M_tot = Quantity("M_tot", kNm, _("Moment about the centre of the base"))
e_0 = Quantity("e_0", m, _("Eccentricity of the force on the soil"))
l_c = Quantity("l_c", m, _("Length of the base that touches the soil"))
p_m = Quantity("p_m", kPa, _("Mean pressure"))
p_max = Quantity("p_max", kPa, _("Greatest pressure"))
p_min = Quantity("p_min", kPa, _("Least pressure"))

Resistance = Annotated[float, magnitude(R, 100, 600)]
Founding = Annotated[float, magnitude(H, 0.5, 4)]
UnitWeight = Annotated[float, Number(gamma_m, (15, 25), least=0)]

_SCOPE = _("The footing is rigid, and $R$ is given: settlement and sliding are not checked here.")
_SIZE = [
    Formula(
        N_k, N_Ed / gamma_F, slips=[Slip(N_Ed, _("The soil is checked under characteristic loads"))]
    ),
    Formula.solved_from(
        Eq(R * A_req, k_e * N_k + gamma_m * H * A_req),
        A_req,
        slips=[Slip({gamma_m: 0}, _("The soil also carries the footing and its fill"))],
    ),
    Formula(l_x, module * sympy.ceiling(sqrt(A_req / aspect) / module)),
    Formula(l_y, module * sympy.ceiling(sqrt(A_req * aspect) / module)),
    pad.NET_PRESSURE,
]
_RESULTANT = [
    Formula(
        N_tot,
        N_k + gamma_m * H * l_x * l_y,
        slips=[Slip(N_k, _("The soil also carries the footing and its fill"))],
    ),
    Formula(
        M_tot, M_k + V_k * h, slips=[Slip(M_k, _("The shear has an arm: the footing's height"))]
    ),
    Formula(e_0, abs(M_tot) / N_tot),
    Formula(p_m, N_tot / (l_x * l_y)),
]
_UPRIGHT = Check(
    "upright",
    e_0 < l_x / 2,
    why=_("Does the force fall within the base?"),
    no=_("The footing overturns"),
)
_IN_KERN = Check(
    "in_kern",
    e_0 <= l_x / 6,
    why=_("Is the force within the middle third?"),
    yes=_("The whole base presses on the soil"),
    no=_("One edge lifts, since soil takes no tension"),
)
_TRAPEZOID = [Formula(p_max, p_m * (1 + 6 * e_0 / l_x)), Formula(p_min, p_m * (1 - 6 * e_0 / l_x))]
_TRIANGLE = [
    Formula.solved_from(
        Eq(l_c / 3, l_x / 2 - e_0), l_c, why=_("The centroid of the triangle lies under the force")
    ),
    Formula.solved_from(
        Eq(p_max * l_c * l_y / 2, N_tot),
        p_max,
        slips=[Slip(p_m * (1 + 6 * e_0 / l_x), _("That formula needs the whole base in contact"))],
    ),
]
_LARGER = _("Make the base larger")
_LIMITS = [
    Check("mean_holds", p_m <= R, why=_("Does the soil carry the mean pressure?"), no=_LARGER),
    Check("edge_holds", p_max <= 1.2 * R, why=_("And that at the edge?"), no=_LARGER, ref=TEXTBOOK),
]
_CRANES = {"none": _("no cranes"), "light": _("cranes up to 75 t"), "heavy": _("cranes over 75 t")}
_EVEN_ENOUGH = {
    cranes: Check(
        "even_enough", relation, why=why, no=_("Lengthen the base, or move it"), ref=TEXTBOOK
    )
    for cranes, relation, why in (
        ("none", e_0 <= l_x / 4, _("Without cranes, a quarter of the base may lift")),
        ("light", e_0 <= l_x / 6, _("Under cranes, the base must not lift")),
        ("heavy", p_min >= 0.25 * p_max, _("Under heavy cranes, the pressure must be fairly even")),
    )
}


@calculation(
    _("Plan of a pad footing"),
    results=[A_req, l_x, l_y, p],
    example={"N_Ed": 2400, "R": 300, "H": 1.5},
    picture=size_picture,
)
def size(
    work: Worksheet,
    *,
    N_Ed: pad.Force,
    R: Resistance,
    H: Founding,
    gamma_F: Annotated[float, Number(gamma_F, (1, 1.5), least=1, most=3)] = 1.4,
    gamma_m: UnitWeight = 20,
    k_e: Annotated[float, Number(k_e, (1, 1.6), least=1, most=10)] = 1,
    aspect: Annotated[float, Number(aspect, (0.6, 1), least=0.1, most=1)] = 1,
    module: Annotated[float, magnitude(module, 0.1, 0.3)] = 0.3,
) -> None:
    """The sides of the base. With a moment they are a first guess, to check with `pressure`."""
    if gamma_m * H * (1 + 1e-6) >= R:
        rule = _("the footing and its fill alone press with {pressure} kPa.")
        raise bad_input("R", R, rule.fill(pressure=gamma_m * H))
    work.heading(_("Plan of a pad footing"))
    work.note(_SCOPE)
    if H < 0.5:
        work.warn(_("A base lies at least 0.5 m deep, and below the reach of frost."))
    work.write(*_SIZE)


@calculation(
    _("Pressure under an eccentric pad"),
    results=[e_0, p_max, p_min],
    example={
        "N_k": 1200,
        "M_k": 250,
        "V_k": 30,
        "l_x": 3,
        "l_y": 2.4,
        "h": 1.35,
        "H": 1.5,
        "R": 250,
    },
    picture=pressure_picture,
    sketch=pressure_picture,
)
def pressure(
    work: Worksheet,
    *,
    N_k: Annotated[float, magnitude(N_k, 200, 4000)],
    M_k: Annotated[float, Number(M_k, (0, 1500), least=-1e9)] = 0,
    V_k: Annotated[float, Number(V_k, (0, 200), least=-1e9)] = 0,
    l_x: pad.Length,
    l_y: pad.Width | None = None,
    h: Annotated[float, magnitude(h, 0.3, 3)],
    H: Founding,
    R: Resistance,
    gamma_m: UnitWeight = 20,
    cranes: Annotated[str, Choice(_("The building has"), _CRANES)] = "none",
) -> None:
    """The pressure under characteristic loads, with a moment along x only."""
    work.heading(_("The force on the soil"))
    work.note(_SCOPE)
    pad.complete_base(work)
    work.write(*_RESULTANT)
    if not work.require(_UPRIGHT):
        return
    work.heading(_("Pressure"))
    if work.decide(_IN_KERN):
        work.write(*_TRAPEZOID)
    else:
        work.write(*_TRIANGLE)
        work.state(p_min, 0)
    work.write(*_LIMITS, _EVEN_ENOUGH[cranes])
