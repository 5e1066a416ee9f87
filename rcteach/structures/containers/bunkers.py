"""Bunkers: bins so low that friction on their walls is ignored. The hopper is a pyramid."""

from typing import Annotated

from sympy import atan, cos, sin

from rcteach.codes import DEFAULT_CODE, DesignCode, Steel
from rcteach.codes.quantities import f_yd
from rcteach.derivation import (
    Check,
    Formula,
    Inputs,
    Integral,
    Max,
    Number,
    Quantity,
    Slip,
    Worksheet,
    calculation,
    sqrt,
)
from rcteach.derivation.units import kN, kN_per_m, kN_per_m3, kPa, m, m3, rad, ratio
from rcteach.structures.common.earth_pressure import ACTIVE_RATIO, Friction, k, y
from rcteach.structures.common.inputs import amount, length
from rcteach.structures.common.limits import at_most, check_range
from rcteach.structures.common.thin_shells import A_s
from rcteach.structures.containers.closed_frame import ClosedFrame, N_a, N_b, SideA, SideB, a, b
from rcteach.structures.containers.contents import (
    SIDE_PRESSURE,
    LoadFactor,
    gamma,
    gamma_f,
    h,
    p_h,
    p_v,
)
from rcteach.structures.containers.figures import bunker_sketch, hopper_picture, pressures_picture
from rcteach.text import _

__all__ = ["hopper", "pressures"]

h_1 = Quantity("h_1", m, _("Depth of the hopper"))
a_1 = Quantity("a_1", m, _("Side of the square outlet"))
alpha = Quantity("alpha", rad, _("Slope of the hopper's face to the horizontal"))
k_d = Quantity("k_d", ratio, _("Impact factor on the hopper: 1.1 to 1.4 under a large grab"))
p_n = Quantity("p_n", kPa, _("Pressure normal to the sloping face"))
p_t = Quantity("p_t", kPa, _("Pressure along the sloping face"))
gamma_eq = Quantity("gamma_eq", kN_per_m3, _("Unit weight of a liquid that presses as hard"))
u = Quantity("u", ratio, _("Share of the hopper's depth"))
V_1 = Quantity("V_1", m3, _("Volume of the hopper"))
G = Quantity("G", kN, _("Design weight of the hopper itself"))
F = Quantity("F", kN, _("Load that hangs on the walls"))
n_v = Quantity("n_v", kN_per_m, _("Mean vertical pull along the top of the hopper"))
N_m = Quantity("N_m", kN_per_m, _("Mean tension down the flatter face"))

_LOW = Check("low", h <= 1.5 * sqrt(a * b), why=_("In a low bin, wall friction may be ignored"))
_VERTICAL = Formula(p_v, gamma_f * gamma * y)
_SLOPE = Formula(alpha, atan(2 * h_1 / (a - a_1)))
_FLATTER = Formula(alpha, atan(2 * h_1 / (Max(a, b) - a_1)))
_ON_FACE = (
    Formula(
        p_n,
        k_d * (p_v * cos(alpha) ** 2 + p_h * sin(alpha) ** 2),
        slips=[Slip({p_v: p_h, p_h: p_v}, _("The slope is measured from the horizontal"))],
    ),
    Formula(
        p_t,
        k_d * (p_v - p_h) * sin(alpha) * cos(alpha),
        slips=[
            Slip({p_h: p_n}, _("Shear comes from the difference of the two principal pressures"))
        ],
    ),
)
_AS_LIQUID = Formula(
    gamma_eq,
    k * gamma_f * gamma,
    why=_("The walls also bend. Find their moments as for a tank full of this liquid"),
)
_FRAME = ClosedFrame(p_h)
_TALL_WALL = Check(
    "closed_frame",
    h > 2 * Max(a, b),
    why=_("Do the walls bend as a closed frame?"),
    yes=_("yes"),
    no=_("no"),
)
_LOW_WALL = Check(
    "spans_down",
    h < Max(a, b) / 2,
    why=_("Which way does the longer wall span?"),
    yes=_("vertically"),
    no=_("both ways, or horizontally"),
)
_TEAR_OFF = (
    Formula.derived(
        V_1,
        h_1 * Integral((a_1 + (a - a_1) * u) * (a_1 + (b - a_1) * u), (u, 0, 1)),
        tidy=lambda answer: answer.together(),
    ),
    Formula(
        F,
        k_d * gamma_f * gamma * (a * b * h + V_1) + G,
        slips=[
            Slip(
                k_d * gamma_f * gamma * V_1 + G,
                _("With no wall friction, all the contents rest on the hopper"),
            )
        ],
    ),
    Formula(n_v, F / (2 * (a + b))),
    _FLATTER,
    Formula(
        N_m,
        n_v / sin(alpha),
        slips=[
            Slip(
                n_v * sin(alpha),
                _("The sine divides: a sloping force is greater than its vertical part"),
            )
        ],
    ),
    Formula(A_s, N_m / f_yd),
)

_Impact = Annotated[float, Number(k_d, (1, 1.4), least=1, most=10)]


class _Bunker(Inputs):
    """A box on a hopper, and what fills them."""

    a: SideA
    b: SideB
    h: Annotated[float, length(h, 1, 8)]
    h_1: Annotated[float, length(h_1, 1.5, 6)]
    a_1: Annotated[float, length(a_1, 0.3, 1.5)]
    gamma: Annotated[float, Number(gamma, (6, 25), most=1000)]


_BUNKER = {"a": 6, "b": 5, "h": 3, "h_1": 3.6, "a_1": 0.9, "gamma": 16}


def _check_shape(work: Worksheet) -> None:
    at_most(work, "a_1", 0.9 * min(work[a], work[b]), _("the hopper must narrow to its outlet"))
    work.heading(_("Shape and range of the method"))
    warning = _("This bin is a silo: wall friction lowers the pressures and loads the walls.")
    check_range(work, _LOW, warning)


@calculation(
    _("Pressures in a bunker"),
    results=[p_v, p_h, p_n, p_t, N_a, N_b],
    example={**_BUNKER, "phi": "30°", "y": 3},
    picture=pressures_picture,
    sketch=bunker_sketch,
)
def pressures(
    work: Worksheet,
    *,
    bunker: _Bunker,
    phi: Friction,
    y: Annotated[float, length(y, 0.5, 8)],
    gamma_f: LoadFactor = 1.3,
    k_d: _Impact = 1,
) -> None:
    """At the depth `y`: the tension in the walls above the hopper, the load on its face within it.

    The face is the one that is cut by a section along `a`.
    """
    _check_shape(work)
    at_most(work, "y", bunker.h + bunker.h_1, _("the point must lie in the bin"))
    work.heading(_("Pressures at the depth $y$"))
    work.write(ACTIVE_RATIO, _VERTICAL, SIDE_PRESSURE)
    if y >= bunker.h:
        work.write(_SLOPE, *_ON_FACE)
    if y <= bunker.h:
        work.heading(_("Forces in a strip one metre wide"))
        work.decide(_LOW_WALL)
        framed = work.decide(_TALL_WALL)
        work.write(*_FRAME.tensions, *(_FRAME.moments if framed else (_AS_LIQUID,)))


@calculation(
    _("Tearing off of a hopper"),
    results=[F, N_m, A_s],
    example={**_BUNKER, "G": 200, "steel": "S500"},
    picture=hopper_picture,
    sketch=bunker_sketch,
)
def hopper(
    work: Worksheet,
    *,
    bunker: _Bunker,
    G: Annotated[float, amount(G, 600)],
    steel: Steel,
    gamma_f: LoadFactor = 1.3,
    k_d: _Impact = 1,
    code: DesignCode = DEFAULT_CODE,
) -> None:
    """The bars that hang a central hopper on the walls, with the load spread evenly round it."""
    _check_shape(work)
    work.heading(_("Equilibrium of the hopper"))
    work.note(
        _(
            "The outlet is central and the fill is level. "
            "The pull is a mean: the middle of each side takes more."
        )
    )
    work.write(*_TEAR_OFF)
