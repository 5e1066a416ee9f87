"""The membrane state of a spherical dome, and its rings. Compression in the shell is positive."""

from typing import Annotated

from sympy import asin, atan, cos, pi, sin, tan

from rcteach.codes import DEFAULT_CODE, DesignCode, Steel
from rcteach.codes.quantities import f_yd
from rcteach.derivation import (
    Balance,
    Check,
    Eq,
    Formula,
    Inputs,
    Integral,
    Number,
    Quantity,
    Slip,
    Worksheet,
    calculation,
    sqrt,
)
from rcteach.derivation.algebra import Operand
from rcteach.derivation.units import MPa, kN, kN_per_m, kPa, m, mm2, mm2_per_m, rad
from rcteach.structures.common.inputs import Angle, amount, length
from rcteach.structures.common.limits import at_most
from rcteach.structures.common.thin_shells import Thickness, check_thin, r, t
from rcteach.structures.shells.domes.pictures import dome_picture, dome_sketch, lantern_picture
from rcteach.structures.shells.quantities import check_rise, f, g, phi, psi, t_min
from rcteach.text import _

D = Quantity("D", m, _("Diameter of the base"))
p = Quantity("p", kPa, _("Design load on plan"))
phi_0 = Quantity("phi_0", rad, _("Angle from the crown to the edge"))
phi_t = Quantity("phi_t", rad, _("Angle at which the hoops turn to tension"))
F = Quantity("F", kN, _("Whole load on the dome"))
N_0 = Quantity("N_0", kN_per_m, _("Meridian force at the edge"), "N_1_0")
N_1 = Quantity("N_1", kN_per_m, _("Meridian force; compression is positive"))
N_2 = Quantity("N_2", kN_per_m, _("Hoop force; compression is positive"))
H = Quantity("H", kN_per_m, _("Thrust on the ring"))
U = Quantity("U", kN, _("Tension in the ring"))
A_s = Quantity("A_s", mm2, _("Steel in the ring"))
a_s = Quantity("a_s", mm2_per_m, _("Hoop steel in the shell"))
E_c = Quantity("E_c", MPa, _("Initial modulus of the concrete"))


_RADIUS = Formula.solved_from(
    Eq(r**2, (D / 2) ** 2 + (r - f) ** 2),
    r,
    cancel=True,
    why=_("Radius of the sphere, by Pythagoras"),
    slips=[Slip(D / 2, _("That is the radius of the base, not of the sphere"))],
)
_OPENING = Formula(phi_0, 2 * atan(2 * f / D))
_LOAD = Formula.derived(
    F,
    Integral(2 * pi * r**2 * g * sin(psi), (psi, 0, phi_0)) + p * pi * D**2 / 4,
    tidy=lambda answer: answer.factor(),
    slips=[
        Slip((g + p) * pi * D**2 / 4, _("The dome's own weight lies on its surface, not on plan")),
        Slip((g + p) * 2 * pi * r * f, _("Snow lies on plan, not on the surface")),
    ],
)
_AT_EDGE = Formula.solved_from(
    Eq(pi * D * N_0 * sin(phi_0), F),
    N_0,
    why=_("The meridians at the edge hold the whole load up"),
    slips=[
        Slip(
            F * sin(phi_0) / (pi * D),
            _("The sine divides: a sloping force is greater than its vertical part"),
        )
    ],
)
_THRUST = Formula(
    H, N_0 * cos(phi_0), slips=[Slip(N_0 * sin(phi_0), _("The angle is measured from the crown"))]
)
HALF_RING = _("Equilibrium of half the ring")
_RING = Formula.solved_from(
    Eq(2 * U, H * D),
    U,
    why=HALF_RING,
    slips=[Slip(H * D, _("A cut across the ring meets it twice"))],
)
_RING_STEEL = Formula(A_s, U / f_yd)


def meridian_force(angle: Quantity, snow: Operand = p) -> Operand:
    return g * r / (1 + cos(angle)) + snow * r / 2


def normal_load(angle: Quantity, snow: Operand = p) -> Operand:
    return g * cos(angle) + snow * cos(angle) ** 2


_ON_EDGE = Formula(phi, phi_0, why=_("The parallel at the edge"))
_MERIDIAN = Formula(N_1, meridian_force(phi))
_HOOP = Formula.solved_from(
    Eq((N_1 + N_2) / r, normal_load(phi)),
    N_2,
    why=_("Meridians and hoops together carry the load normal to the surface"),
)
_NO_HOOP_FORCE = Balance(
    "no_hoop_force",
    Eq(meridian_force(phi_t), r * normal_load(phi_t)),
    unit=kN_per_m,
    why=_("The hoop force is zero where the meridians alone carry the normal load"),
)
_STRETCHED = Check(
    "hoops_stretched",
    phi_0 > phi_t,
    why=_("Does the dome reach the zone of hoop tension?"),
    yes=_("yes"),
    no=_("no"),
)
_THICK_ENOUGH = Check("thick_enough", t >= r / 600, why=_("The shell must not buckle"))
_BUCKLING = Formula(t_min, r * sqrt(20 * (g + p) / E_c))
_STABLE = Check("stable", t >= t_min, why=_("A heavy load needs a thicker shell than that"))
_HOOP_STEEL = Formula(
    a_s,
    (meridian_force(phi_0) - r * normal_load(phi_0)) / f_yd,
    why=_("The lowest hoop pulls most"),
)
_THINNEST = 50
_FLATTEST = 10


def find_sphere(work: Worksheet) -> None:
    check_rise(work, work[D])
    work.write(_("Shape and range of the method"), _RADIUS, _OPENING)
    check_thin(work)
    if work[f] < work[D] / _FLATTEST:
        work.warn(
            _("The rise is under a tenth of the diameter: bending reaches far into the dome.")
        )


class Dome(Inputs):
    """Its size, and the load on its surface."""

    D: Annotated[float, length(D, 12, 60)]
    f: Annotated[float, length(f, 2, 18)]
    t: Thickness
    g: Annotated[float, Number(g, (1, 6), most=1e4)]


@calculation(
    _("Spherical dome and its ring"),
    results=[N_1, N_2, H, U, A_s],
    example={"D": 30, "f": 6, "t": 80, "g": 3, "p": 1.5, "steel": "S500"},
    picture=dome_picture,
    sketch=dome_sketch,
)
def membrane(
    work: Worksheet,
    *,
    dome: Dome,
    steel: Steel,
    p: Annotated[float, amount(p, 4)] = 0,
    phi: Annotated[float, Angle(phi, (0, 90), (0, 90))] | None = None,
    E_c: Annotated[float, Number(E_c, (25_000, 40_000), least=1000, most=1e5)] = 30_000,
    code: DesignCode = DEFAULT_CODE,
) -> None:
    """Own weight `g` and snow `p`. N_1 and N_2 are at the edge, unless `phi` says where."""
    find_sphere(work)
    work.write(_THICK_ENOUGH, _BUCKLING, _STABLE)
    if dome.t < _THINNEST:
        work.warn(_("A shell cast in place should be at least 50 mm thick."))
    work.note(_("This holds for a closed dome under even loads, on a ring that is held all round."))
    work.write(_("The base ring"), _LOAD, _AT_EDGE, _THRUST, _RING, _RING_STEEL)
    work.heading(_("Membrane forces"))
    _shell_forces(work)


def _shell_forces(work: Worksheet) -> None:
    if phi not in work:
        work.compute(_ON_EDGE)
    at_most(work, "phi", work[phi_0], _("the point must lie on the shell"))
    work.write(_MERIDIAN, _HOOP)
    work.iterate(phi_t, _NO_HOOP_FORCE, between=(0.7, 1), follow=lambda sheet: None)
    if work.decide(_STRETCHED):
        work.compute(_HOOP_STEEL)


r_a = Quantity("r_a", m, _("Radius of the opening"))
f_a = Quantity("f_a", kN_per_m, _("Design load along the edge of the opening"))
phi_a = Quantity("phi_a", rad, _("Angle from the crown to the opening"))
H_a = Quantity("H_a", kN_per_m, _("Thrust on the ring"))
N_a = Quantity("N_a", kN, _("Compression in the lantern ring"))
_LANTERN = (
    Formula(phi_a, asin(r_a / r)),
    Formula.solved_from(
        Eq(H_a * tan(phi_a), f_a),
        H_a,
        why=_("The load and the ring's reaction must add up along the meridian"),
        slips=[
            Slip(f_a * cos(phi_a), _("A flat meridian needs a large thrust: use the cotangent"))
        ],
    ),
    Formula(
        N_a,
        H_a * r_a,
        why=HALF_RING,
        slips=[Slip(2 * H_a * r_a, _("A cut across the ring meets it twice"))],
    ),
)


@calculation(
    _("Lantern ring of a dome"),
    results=[N_a],
    example={"r": 21.75, "r_a": 2, "f_a": 5},
    picture=lantern_picture,
    sketch=lantern_picture,
)
def lantern(
    work: Worksheet,
    *,
    r: Annotated[float, length(r, 10, 60)],
    r_a: Annotated[float, length(r_a, 1, 6)],
    f_a: Annotated[float, Number(f_a, (1, 30))],
) -> None:
    """The ring round an opening at the crown, under a vertical load along it."""
    at_most(work, "r_a", 0.9 * r, _("the opening must leave a dome round it"))
    work.write(_("Membrane forces"), *_LANTERN)
    work.note(_("This is the membrane state: the ring is taken not to bend the shell."))
