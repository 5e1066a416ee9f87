"""A stack of box units as a cantilever."""

from typing import Annotated

from rcteach.derivation import Check, Eq, Formula, Number, Quantity, Slip, Worksheet, calculation
from rcteach.derivation.units import kN, kN_per_m, kPa, m, mm, ratio
from rcteach.errors import bad_input
from rcteach.structures.multistorey.box_units.pictures import (
    corner_picture,
    plan_picture,
    wind_picture,
)
from rcteach.structures.multistorey.storeys import M_0, H, Height, StoreyHeight, h, q_b, q_t
from rcteach.text import _

q_1 = Quantity("q_1", kN_per_m, _("Wind load on the lowest band"))
q_2 = Quantity("q_2", kN_per_m, _("Wind load on the middle band"))
q_3 = Quantity("q_3", kN_per_m, _("Wind load on the top band"))
z_1 = Quantity("z_1", m, _("Top of the lowest band"))
z_2 = Quantity("z_2", m, _("Top of the middle band"))
V_0 = Quantity("V_0", kN, _("Shear from the wind at the base"))

_SAME_SHEAR = 2 * V_0 / H - q_t
_TRAPEZOID = [
    Formula(V_0, q_1 * z_1 + q_2 * (z_2 - z_1) + q_3 * (H - z_2)),
    Formula(M_0, (q_1 * z_1**2 + q_2 * (z_2**2 - z_1**2) + q_3 * (H**2 - z_2**2)) / 2),
    Formula.solved_from(
        Eq(_SAME_SHEAR * H**2 / 6 + q_t * H**2 / 3, M_0),
        q_t,
        cancel=True,
        why=_("Of all trapezoids with the same shear, one also has the same moment"),
        slips=[Slip(V_0 / H, _("An even load has the right shear, but too small a moment"))],
    ),
    Formula(q_b, _SAME_SHEAR),
]


@calculation(
    _("Trapezoid that replaces a stepped wind"),
    results=[V_0, M_0, q_b, q_t],
    example={"H": 27, "q_1": 1.1, "q_2": 1.5, "q_3": 1.9},
    picture=wind_picture,
    sketch=wind_picture,
)
def equivalent_wind(
    work: Worksheet,
    *,
    H: Height,
    q_1: Annotated[float, Number(q_1, (0.5, 10), least=0)],
    q_2: Annotated[float, Number(q_2, (0.5, 10), least=0)],
    q_3: Annotated[float, Number(q_3, (0.5, 10))],
    z_1: Annotated[float, Number(z_1, (5, 15))] = 10,
    z_2: Annotated[float, Number(z_2, (10, 40))] = 20,
) -> None:
    """The trapezoid has the same shear and moment at the base; higher up it is only close."""
    if not z_1 <= z_2 <= H:
        raise bad_input("z_2", z_2, _("the middle band must end between z_1 and H."))
    work.heading(_("Trapezoid that replaces a stepped wind"))
    work.note(_("The shear and the moment are exact at the base, and only close higher up."))
    work.write(*_TRAPEZOID)
    if min(work[q_b], work[q_t]) < 0:
        work.warn(_("The trapezoid changes sign: this wind is too uneven to be replaced by one."))


n = Quantity("n", ratio, _("Units that stand on this one"))
b = Quantity("b", m, _("Width of a unit, across the wind"))
L = Quantity("L", m, _("Length of a unit, along the wind"))
G_1 = Quantity("G_1", kN, _("Weight of one unit"))
G_2 = Quantity("G_2", kN, _("Weight of this unit's ceiling"))
Q = Quantity("Q", kN, _("Live load in one unit"))
S = Quantity("S", kN, _("Snow on the stack"))
psi_n = Quantity("psi_n", ratio, _("Factor for live load on many floors at once"))
q_w = Quantity("q_w", kPa, _("Pressure of the wind"))
k = Quantity("k", ratio, _("Factor for uneven seating of the four corners"))
F_v = Quantity("F_v", kN, _("Vertical load on the unit"))
F_h = Quantity("F_h", kN, _("Force on a leeward corner from the wind"))
F = Quantity("F", kN, _("Greatest force on a corner"))

_CORNER = [
    Formula(F_v, n * (G_1 + psi_n * Q) + G_2 + S),
    Formula.solved_from(
        Eq(2 * F_h * L, q_w * b * (n * h) ** 2 / 2),
        F_h,
        why=_("Two pairs of corners resist the moment of the wind above"),
    ),
    Formula(F, k * F_v / 4 + F_h, slips=[Slip(F_v / 4 + F_h, _("Four corners never seat evenly"))]),
]
_STAYS_DOWN = Check(
    "stays_down",
    F_h <= 0.9 * (n * G_1 + G_2) / 4,
    why=_("Does 0.9 of the weight alone hold the windward corners down?"),
    yes=_("The windward corners stay seated"),
    no=_("The windward corners lift, and must be tied down"),
)

Width = Annotated[float, Number(b, (2.4, 4.2))]
Length = Annotated[float, Number(L, (4, 7.5))]


@calculation(
    _("Box unit on four corners"),
    results=[F_h, F],
    example={
        "n": 8,
        "h": 3,
        "b": 3.3,
        "L": 5.4,
        "G_1": 100,
        "G_2": 20,
        "Q": 30,
        "psi_n": 0.6,
        "S": 25,
        "q_w": 0.45,
    },
    picture=corner_picture,
    sketch=corner_picture,
)
def corner_force(
    work: Worksheet,
    *,
    n: Annotated[float, Number(n, (1, 12), least=1, most=100, whole=True)],
    h: StoreyHeight,
    b: Width,
    L: Length,
    G_1: Annotated[float, Number(G_1, (60, 250))],
    G_2: Annotated[float, Number(G_2, (0, 50), least=0)],
    Q: Annotated[float, Number(Q, (0, 80), least=0)],
    psi_n: Annotated[float, Number(psi_n, (0.4, 1), most=1)],
    S: Annotated[float, Number(S, (0, 60), least=0)],
    q_w: Annotated[float, Number(q_w, (0, 1.5), least=0)],
    k: Annotated[float, Number(k, (1, 1.5), least=1)] = 1.2,
) -> None:
    """The force on a top corner of a unit that has `n` others above it."""
    work.heading(_("Box unit on four corners"))
    work.note(_("This holds for one stack of like units, with wind that is even over its height."))
    work.write(*_CORNER, _STAYS_DOWN)
    if n >= 9 and k <= 1.2:
        work.warn(_("The factor $k$ = 1.2 is for buildings of up to nine storeys."))


e_x = Quantity("e_x", mm, _("Eccentricity along the unit"))
e_y = Quantity("e_y", mm, _("Eccentricity across the unit"))
N_0 = Quantity("N_0", kN_per_m, _("Force in the walls under a central load"))
N_x = Quantity("N_x", kN_per_m, _("Force added in an end wall"))
N_y = Quantity("N_y", kN_per_m, _("Force added in a side wall"))
N_max = Quantity("N_max", kN_per_m, _("Force in the walls at the most loaded corner"))
N_min = Quantity("N_min", kN_per_m, _("Force in the walls at the least loaded corner"))

_WALLS = [
    Formula(N_0, F_v / (2 * (L + b))),
    Formula(N_x, F_v * e_x * (L / 2) / (L**3 / 6 + b * L**2 / 2)),
    Formula(N_y, F_v * e_y * (b / 2) / (b**3 / 6 + L * b**2 / 2)),
    Formula(N_max, N_0 + N_x + N_y),
    Formula(N_min, N_0 - N_x - N_y),
]
_SEATED = Check(
    "seated",
    N_x + N_y <= N_0,
    why=_("Is the joint in compression all round?"),
    no=_("The joint opens, and the forces are larger than these"),
)


@calculation(
    _("Box unit on its whole perimeter"),
    results=[N_max, N_min],
    example={"b": 3.3, "L": 5.4, "F_v": 990, "e_x": 430, "e_y": 50},
    picture=plan_picture,
)
def wall_force(
    work: Worksheet,
    *,
    b: Width,
    L: Length,
    F_v: Annotated[float, Number(F_v, (100, 3000))],
    e_x: Annotated[float, Number(e_x, (0, 2000), least=0)] = 0,
    e_y: Annotated[float, Number(e_y, (0, 1000), least=0)] = 0,
) -> None:
    """The force on each metre of the walls, from a load off the centre of the plan."""
    work.heading(_("Box unit on its whole perimeter"))
    work.note(_("The four walls are thin, equally thick and without openings."))
    work.write(*_WALLS, _SEATED)
