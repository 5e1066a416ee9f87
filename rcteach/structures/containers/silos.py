"""Silos: bins so tall that friction on the walls carries most of the contents."""

from collections.abc import Sequence
from typing import Annotated

from sympy import factor_terms, pi

from rcteach.codes import DEFAULT_CODE, DesignCode, Steel
from rcteach.derivation import (
    Check,
    Derivative,
    Eq,
    Formula,
    Inputs,
    Number,
    Quantity,
    Slip,
    Worksheet,
    calculation,
    sqrt,
)
from rcteach.derivation.units import kN_per_m, kNm, kPa, m, m2, mm, ratio
from rcteach.structures.common.earth_pressure import ACTIVE_RATIO, Friction, k, y
from rcteach.structures.common.inputs import length
from rcteach.structures.common.limits import at_most, check_range
from rcteach.structures.common.thin_shells import A_s
from rcteach.structures.containers.closed_frame import M_a, M_c, N_a, a
from rcteach.structures.containers.contents import (
    HOOP_STEEL,
    SIDE_PRESSURE,
    LoadFactor,
    N_h,
    gamma,
    gamma_f,
    h,
    p_h,
    p_v,
)
from rcteach.structures.containers.figures import silo_picture, silo_sketch
from rcteach.text import _

__all__ = ["circular", "square"]

d = Quantity("d", m, _("Inner diameter"))
mu = Quantity("mu", ratio, _("Coefficient of friction on the wall"))
k_a = Quantity("k_a", ratio, _("Factor for the rise in pressure during discharge"))
gamma_w = Quantity("gamma_w", ratio, _("Factor for the working conditions of the wall"), "gamma_c")
A = Quantity("A", m2, _("Area of the cell"))
rho = Quantity("rho", m, _("Hydraulic radius: the area over the perimeter"))
h_min = Quantity("h_min", m, _("Height above which a bin is a silo"))
p_lim = Quantity("p_lim", kPa, _("Horizontal pressure at great depth"))
p_free = Quantity("p_free", kPa, _("Horizontal pressure if the wall had no friction"))
p_f = Quantity("p_f", kPa, _("Friction on the wall"))
p_d = Quantity("p_d", kPa, _("Design pressure at this level"))
N_v = Quantity("N_v", kN_per_m, _("Compression of the wall by the weight that friction has taken"))

D = Quantity("D", kNm, _("Bending stiffness of the cracked wall, for each metre of its height"))
w = Quantity("w", mm, _("Deflection in the middle of a wall, with no load factor"))

_TALL = Check("tall", h > h_min, why=_("Janssen's theory is for tall bins"))
_HEIGHT = Formula(h_min, 1.5 * sqrt(A))
_AT_FOOT = Formula(y, h, why=_("The foot of the wall"))
_JANSSEN = Formula.integrated_from(
    Eq(Derivative(p_v, y), gamma - mu * k * p_v / rho),
    p_v,
    start=(0, 0),
    tidy=lambda answer: factor_terms(answer.expand()),
    why=_("Janssen's equation: a slice adds its weight, less the friction on its rim"),
    slips=[Slip(gamma * y, _("Friction on the wall carries part of the weight"))],
)
_PRESSURES = (
    ACTIVE_RATIO,
    _JANSSEN,
    SIDE_PRESSURE,
    Formula(p_f, mu * p_h),
    Formula.solved_from(
        Eq(mu * p_lim, gamma * rho), p_lim, why=_("At great depth, friction carries each new slice")
    ),
    Formula(p_free, k * gamma * y),
)
_WALL = (
    Formula(N_v, gamma_f * rho * (gamma * y - p_v)),
    Formula(p_d, gamma_f * k_a * p_h / gamma_w),
)
_ROUND = (
    Formula(A, pi * d**2 / 4),
    Formula(
        rho,
        A / (pi * d),
        slips=[Slip(d / 2, _("The hydraulic radius of a circle is half its radius"))],
    ),
)
_HOOPS = (
    Formula(
        N_h, p_d * d / 2, slips=[Slip(p_d * d, _("The diameter stands where the radius belongs"))]
    ),
    HOOP_STEEL,
)
_SQUARE = Formula(A, a**2), Formula(rho, A / (4 * a))
_FRAME = (
    Formula(N_a, p_d * a / 2, why=_("Tension in each wall")),
    Formula(
        M_c, p_d * a**2 / 12, why=_("By symmetry the corners do not turn: each wall has fixed ends")
    ),
    Formula(M_a, p_d * a**2 / 8 - M_c),
)

_DEFLECTION = Formula(w, k_a * p_h * a**4 / (384 * D))
_STIFF_ENOUGH = Check("stiff_enough", w <= a / 200, why=_("Is the wall stiff enough?"))

_Depth = Annotated[float, length(y, 0.5, 30)]
_Conditions = Annotated[float, Number(gamma_w, (0.8, 2), most=10)]


class _Fill(Inputs):
    """The stored material, its height, and how it acts on the wall."""

    h: Annotated[float, length(h, 15, 40)]
    gamma: Annotated[float, Number(gamma, (6, 18), most=1000)]
    phi: Friction
    mu: Annotated[float, Number(mu, (0.2, 0.7), least=0.01, most=2)]
    k_a: Annotated[float, Number(k_a, (1, 2.5), least=1, most=10)]


class _WallStrip(Inputs):
    """Where the wall is designed, and with what factors."""

    y: _Depth | None = None
    gamma_f: LoadFactor = 1.3
    gamma_w: _Conditions = 1


_GRAIN = {"h": 30, "gamma": 8, "phi": "25°", "mu": 0.4, "k_a": 2}


def _solve(work: Worksheet, cell: Sequence[Formula], wall: Sequence[Formula]) -> None:
    work.heading(_("Shape and range of the method"))
    work.note(_("This holds for a single cell that is filled and emptied centrally."))
    work.write(*cell, _HEIGHT)
    check_range(work, _TALL, _("This bin is a bunker: do not count on wall friction."))
    if y not in work:
        work.compute(_AT_FOOT)
    at_most(work, "y", work[h], _("the point must lie on the wall"))
    work.write(_("Pressures at the depth $y$"), *_PRESSURES)
    work.write(_("Forces in a strip one metre wide"), *_WALL, *wall)
    work.note(_("Add the weight of the wall and of all above it to $N_v$."))


@calculation(
    _("Round silo"),
    results=[p_h, p_v, N_h, A_s, N_v],
    example={"d": 6, **_GRAIN, "steel": "S500"},
    picture=silo_picture,
    sketch=silo_sketch,
)
def circular(
    work: Worksheet,
    *,
    d: Annotated[float, length(d, 3, 18)],
    fill: _Fill,
    steel: Steel,
    strip: _WallStrip,
    code: DesignCode = DEFAULT_CODE,
) -> None:
    """A single cell that is filled and emptied centrally, at the depth `y` or else at its foot."""
    _solve(work, _ROUND, _HOOPS)


@calculation(
    _("Square silo"),
    results=[p_h, N_a, M_c, M_a, N_v],
    example={"a": 3, **_GRAIN},
    picture=silo_picture,
    sketch=silo_sketch,
)
def square(
    work: Worksheet,
    *,
    a: Annotated[float, length(a, 2, 6)],
    fill: _Fill,
    strip: _WallStrip,
    D: Annotated[float, Number(D, (500, 20000))] | None = None,
) -> None:
    """A single cell as a closed frame, at the depth `y` or else at its foot.

    With the stiffness `D`, the deflection is checked too.
    """
    _solve(work, _SQUARE, _FRAME)
    if D is not None:
        work.write(_DEFLECTION, _STIFF_ENOUGH)
