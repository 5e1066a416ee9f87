"""A hollow-core plank as a T-beam, and a first size for the girder under it."""

from typing import Annotated

from sympy import pi

from rcteach.codes import DEFAULT_CODE, Concrete, DesignCode
from rcteach.codes.quantities import M_Ed, V_Ed, b, b_f, d, f_cd, h, h_f
from rcteach.derivation import Formula, Number, Quantity, Slip, Worksheet, calculation, sqrt
from rcteach.derivation.units import kNm_per_m, m, mm, ratio
from rcteach.members.common import beam
from rcteach.structures.common import TEXTBOOK
from rcteach.structures.common.inputs import magnitude
from rcteach.structures.common.limits import require_below
from rcteach.structures.floors import inputs as floors
from rcteach.structures.floors.inputs import q
from rcteach.structures.floors.precast_floors.pictures import plank_picture
from rcteach.text import _

grid = Quantity("grid", m, _("Distance between the axes of the girders"), "l")
b_g = Quantity("b_g", mm, _("Width of the girder, or of its web if it has ledges"))
ledge = Quantity("ledge", mm, _("Width of the ledge that carries the plank"), "c")
l_0 = Quantity("l_0", m, _("Span between the centres of the bearings"))
b_n = Quantity("b_n", mm, _("Width of floor that one plank carries, with its joint"))
voids = Quantity("voids", ratio, _("Number of voids"), "n")
void = Quantity("void", mm, _("Height of a void, or its diameter"), "h_v")
void_width = Quantity("void_width", mm, _("Width of an oval void"), "b_v")
h_eq = Quantity("h_eq", mm, _("Height of the rectangle that stands for a void"))
b_eq = Quantity("b_eq", mm, _("Width of the rectangle that stands for a void"))
h_I = Quantity("h_I", mm, _("Side of a square with the void's second moment, for deflection"))
m_flange = Quantity("m_flange", kNm_per_m, _("Moment in the flange over a void"))
xi = Quantity("xi", ratio, _("Chosen relative depth of the stress block"))
alpha_m = Quantity("alpha_m", ratio, _("Relative moment"))
k_d = Quantity("k_d", ratio, _("Coefficient of the depth"))

_ON_TOP = Formula(l_0, grid - b_g / 2)
_ON_LEDGES = Formula(l_0, grid - b_g - ledge)
_NO_JOINT = Formula(b_n, b_f, why=_("The joint is left out, so the load is a little too small"))
_FORCES = [
    Formula(
        M_Ed,
        q * b_n * l_0**2 / 8,
        slips=[Slip({b_n: b_f}, _("The plank also carries the floor over its joint"))],
    ),
    Formula(V_Ed, q * b_n * l_0 / 2),
]
_ROUND = [
    Formula(h_eq, sqrt(pi) * void / 2, why=_("A square with the area of the round void")),
    Formula(b_eq, h_eq),
    Formula(h_I, (12 * (pi * void**4) / 64) ** (1 / 4)),
]
_OVAL = [
    Formula(h_eq, 0.95 * void, ref=TEXTBOOK),
    Formula(b_eq, 0.95 * void_width, ref=TEXTBOOK),
    Formula(m_flange, q * void_width**2 / 16),
]
_TEE = [
    Formula(b, b_f - voids * b_eq, why=_("All the webs together")),
    Formula(
        h_f, (h - h_eq) / 2, slips=[Slip(h - h_eq, _("Half of that concrete is below the voids"))]
    ),
]
_GIRDER = [
    Formula(alpha_m, xi * (1 - xi / 2)),
    Formula(k_d, 1 / sqrt(alpha_m)),
    Formula(d, k_d * sqrt(M_Ed / (f_cd * b))),
]


@calculation(
    _("Hollow-core plank as a T-beam"),
    results=[M_Ed, V_Ed, b, h_f],
    example={
        "q": 9,
        "grid": 6,
        "b_g": 250,
        "b_n": 1200,
        "b_f": 1160,
        "h": 220,
        "voids": 6,
        "void": 159,
    },
    picture=plank_picture,
    sketch=plank_picture,
)
def hollow_core(
    work: Worksheet,
    *,
    q: floors.AreaLoad,
    grid: Annotated[float, magnitude(grid, 3, 9)],
    b_g: Annotated[float, magnitude(b_g, 200, 400)],
    ledge: Annotated[float, magnitude(ledge, 80, 150)] | None = None,
    b_n: Annotated[float, magnitude(b_n, 1200, 1800)] | None = None,
    b_f: Annotated[float, magnitude(b_f, 1000, 1800)],
    h: Annotated[float, magnitude(h, 180, 400)],
    voids: Annotated[float, Number(voids, (2, 9), whole=True, most=50)],
    void: Annotated[float, magnitude(void, 100, 170)],
    void_width: Annotated[float, magnitude(void_width, 170, 520)] | None = None,
) -> None:
    """The forces in a simply supported plank, and the T that `bending` and `shear` can check.

    The plank lies on top of the girders, unless a `ledge` is given.
    """
    require_below(work, "void", h, "h")
    require_below(work, "void_width" if void_width else "void", b_f / voids, "b_f/voids")
    require_below(work, "b_g", 1000 * grid - 2 * (ledge or 0), "grid − 2·ledge")
    work.heading(_("Moments and shears"))
    if b_n is None:
        work.compute(_NO_JOINT)
    else:
        require_below(work, "b_f", b_n, "b_n", or_equal=True)
    work.write(_ON_LEDGES if ledge else _ON_TOP, *_FORCES)
    work.heading(_("The equivalent section"))
    work.note(
        _("The voids lie at mid-height. The cracked bottom flange adds nothing to the strength.")
    )
    work.write(*(_OVAL if void_width else _ROUND), *_TEE)
    if (h - void) / 2 < 25:
        work.warn(_("The flanges of a plank should be at least 25 mm thick."))


@calculation(
    _("Trial depth of a girder"),
    results=[k_d, d],
    example={"M_Ed": 277, "b": 300, "concrete": "C25/30"},
)
def girder_depth(
    work: Worksheet,
    *,
    M_Ed: beam.Moment,
    b: beam.Width,
    concrete: Concrete,
    xi: Annotated[float, Number(xi, (0.1, 0.5), most=1)] = 0.35,
    code: DesignCode = DEFAULT_CODE,
) -> None:
    """The effective depth at which a rectangular block of depth `xi`·d carries the moment."""
    work.heading(_("Trial depth of a girder"))
    scope = _("A section that must turn as a hinge needs $xi$ of 0.35 at most, and often less.")
    (work.warn if xi > 0.35 else work.note)(scope)
    work.write(*_GIRDER)
