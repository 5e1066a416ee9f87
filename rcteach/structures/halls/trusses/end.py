"""The support node, which may tear off the bottom chord or turn about its top."""

from typing import Annotated

from sympy import tan

from rcteach.codes import DEFAULT_CODE, Code, CodeInput, Concrete, Steel
from rcteach.codes.quantities import A_s, M_Ed, V_Ed, b, d, f_cd, f_yd
from rcteach.derivation import (
    Check,
    Formula,
    Max,
    Min,
    Number,
    Quantity,
    Slip,
    Worksheet,
    calculation,
)
from rcteach.derivation.units import kN, kNm, mm, rad
from rcteach.members.common import beam
from rcteach.structures.common.limits import require_smaller
from rcteach.structures.halls.roof_beams.pitched import A_p, f_pd
from rcteach.structures.halls.trusses.pictures import support_picture
from rcteach.structures.halls.trusses.quantities import LINKS, A_sw, N_sw, N_t, l_bd, l_s
from rcteach.text import _

l_p = Quantity("l_p", mm, _("Length of the tendons beyond the crack"))
l_bpd = Quantity("l_bpd", mm, _("Length that anchors the tendons' full strength"))
alpha = Quantity("alpha", rad, _("Slope of the crack"))
l_1 = Quantity("l_1", mm, _("Length of the node"))
l_2 = Quantity("l_2", mm, _("Length over which the links stand"))
a = Quantity("a", mm, _("Distance from the end to the reaction"))
c = Quantity("c", mm, _("Length at the end of the links' zone that is not counted"))
N_p = Quantity("N_p", kN, _("Force that the tendons can anchor"))
N_s = Quantity("N_s", kN, _("Force that the bars can anchor"))
x = Quantity("x", mm, _("Depth of the compression zone"))
M_Rd = Quantity("M_Rd", kNm, _("Resistance of the inclined section"))

_TEARING = (
    Formula(A_s, 0.2 * N_t / f_yd, why=_("Ordinary bars are added for a fifth of the force")),
    Formula(
        N_p,
        A_p * f_pd * Min(l_p / l_bpd, 1),
        slips=[Slip(A_p * f_pd, _("This near its end, a tendon slips before it yields"))],
    ),
    Formula(N_s, A_s * f_yd * Min(l_s / l_bd, 1)),
    Formula(
        N_sw,
        Max(N_t - N_p - N_s, 0) * tan(alpha),
        slips=[
            Slip({N_s: 0}, _("The ordinary bars hold a part of the force too")),
            Slip(Max(N_t - N_p - N_s, 0) / tan(alpha), _("Divide by cot α, not by tan α")),
        ],
    ),
    LINKS,
)
_BENDING = (
    Formula(M_Ed, V_Ed * (l_1 - a), unconfirmed=True),
    Formula(x, (N_p + N_s) / (0.8 * f_cd * b)),
    Formula(M_Rd, N_sw * Max(l_2 - c, 0) / 2 + (N_p + N_s) * (d - x / 2), unconfirmed=True),
)
_ZONE_FITS = Check("zone_fits", x <= d, why=_("Does the compression zone fit above the steel?"))
_HOLDS = Check(
    "strong_enough",
    M_Ed <= M_Rd,
    why=_("Does the node resist turning about its top?"),
    no=_("Deepen the node, or add bars or links"),
)
_CHORD_HOLDS = Check(
    "chord_holds", N_t <= A_p * f_pd, why=_("Do the tendons carry the chord away from the node?")
)


@calculation(
    _("Support node of a truss"),
    results=[A_s, N_sw, A_sw, M_Rd],
    example={
        "N_t": 900, "V_Ed": 400, "A_p": 900, "f_pd": 1100, "l_p": 600, "l_bpd": 1500, "l_s": 600,
        "l_bd": 500, "alpha": 0.49, "b": 250, "d": 730, "l_1": 1200, "l_2": 1000, "a": 170,
        "concrete": "C30/37", "steel": "S500",
    },
    picture=support_picture,
    sketch=support_picture,
)  # fmt: skip
def support_node(
    work: Worksheet,
    *,
    N_t: Annotated[float, Number(N_t, (400, 2000))],
    V_Ed: Annotated[float, Number(V_Ed, (150, 900))],
    A_p: Annotated[float, Number(A_p, (400, 2000))],
    f_pd: Annotated[float, Number(f_pd, (500, 1500))],
    l_p: Annotated[float, Number(l_p, (250, 1000))],
    l_bpd: Annotated[float, Number(l_bpd, (600, 2000))],
    l_s: Annotated[float, Number(l_s, (250, 1000))],
    l_bd: Annotated[float, Number(l_bd, (300, 900))],
    alpha: Annotated[float, Number(alpha, (0.35, 0.8), most=1.4)],
    b: beam.Width,
    d: beam.EffectiveDepth,
    l_1: Annotated[float, Number(l_1, (1000, 1600))],
    l_2: Annotated[float, Number(l_2, (600, 1000))],
    a: Annotated[float, Number(a, (100, 250))],
    concrete: Concrete,
    steel: Steel,
    code: Annotated[Code, CodeInput("shear")] = DEFAULT_CODE,
) -> None:
    """The bars and links of the node. `d` is the depth of both tendons and bars below its top."""
    require_smaller(work, "a", "l_1")
    for length in ("l_2", "l_p", "l_s"):
        require_smaller(work, length, "l_1", or_equal=True)
    work.heading(_("Tearing off"))
    work.note(_("This is a textbook's model from tests; the code gives only the strengths."))
    work.write(_CHORD_HOLDS, *_TEARING)
    work.heading(_("Bending on an inclined section"))
    work.state(c, 100, unconfirmed=True)
    work.write(*_BENDING, _ZONE_FITS, _HOLDS)
