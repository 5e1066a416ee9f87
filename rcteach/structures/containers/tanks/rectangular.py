"""The flat walls of a rectangular tank, as strips that span one way."""

from typing import Annotated

from rcteach.derivation import (
    Check,
    Choice,
    Eq,
    Formula,
    Integral,
    Number,
    Quantity,
    Slip,
    Worksheet,
    calculation,
    sqrt,
)
from rcteach.derivation.units import kN_per_m, kNm_per_m, kPa, m
from rcteach.structures.common.earth_pressure import y
from rcteach.structures.common.inputs import amount, length
from rcteach.structures.common.limits import at_most, check_range
from rcteach.structures.containers.closed_frame import (
    ClosedFrame,
    M_a,
    M_b,
    M_c,
    N_a,
    N_b,
    SideA,
    SideB,
)
from rcteach.structures.containers.figures import frame_picture, frame_sketch
from rcteach.structures.containers.tanks.inputs import (
    WATER_PRESSURE,
    H,
    Height,
    Liquid,
    M_span,
    p_b,
    x_M,
)
from rcteach.structures.containers.tanks.pictures import flat_picture, flat_sketch
from rcteach.text import _

c = Quantity("c", m, _("Distance between ribs or corners"))
u = Quantity("u", m, _("Depth below the surface"))
p = Quantity("p", kPa, _("Design pressure at this level"))
R = Quantity("R", kN_per_m, _("Reaction at the top"))
V = Quantity("V", kN_per_m, _("Shear at the support"))
M = Quantity("M", kNm_per_m, _("Moment, positive if it stretches the loaded face"))
M_sup = Quantity("M_sup", kNm_per_m, _("Moment at the support; it stretches the inner face"))
y_M = Quantity("y_M", m, _("Depth at which the shear is zero"))

_TOPS = {"free": _("open and free"), "propped": _("propped by the roof")}
Top = Annotated[str, Choice(_("Top of the wall"), _TOPS)]
_SPANS_ACROSS = Check(
    "spans_across",
    c < H / 2,
    why=_("Which way does the wall span?"),
    yes=_("horizontally, between the ribs"),
    no=_("vertically"),
)
_ONE_WAY = Check("one_way", c > 2 * H, why=_("The ribs or corners are too far apart to help"))
_ACROSS = (
    Formula(V, p_b * c / 2),
    Formula(M_sup, p_b * c**2 / 12),
    Formula(M_span, p_b * c**2 / 24),
)
_FREE_TOP = Formula(R, 0)
_PROP = Formula.solved_from(
    Eq(Integral((p_b * u**3 / (6 * H) - R * u) * u, (u, 0, H)), 0),
    R,
    cancel=True,
    why=_("The prop keeps the top from moving"),
)
_UPRIGHT = (
    Formula(V, p_b * H / 2 - R),
    Formula.derived(
        M_sup,
        Integral(p_b * u / H * (H - u), (u, 0, H)) - R * H,
        slips=[Slip(p_b * H**2 / 2 - R * H, _("The pressure is a triangle, not a rectangle"))],
    ),
    Formula.derived(M, Integral(p_b * u / H * (y - u), (u, 0, y)) - R * y),
)
_SPAN = (
    Formula(y_M, sqrt(2 * R * H / p_b)),
    Formula(x_M, H - y_M),
    Formula(M_span, R * y_M - p_b * y_M**3 / (6 * H)),
)


@calculation(
    _("Flat wall of a tank"),
    results=[V, M_sup, M_span],
    example={"H": 4.8, "c": 18, "top": "propped"},
    picture=flat_picture,
    sketch=flat_sketch,
)
def flat_wall(
    work: Worksheet,
    *,
    H: Height,
    c: Annotated[float, length(c, 1, 30)],
    top: Top = "free",
    liquid: Liquid,
    y: Annotated[float, amount(y, 3)] = 0,
) -> None:
    """Fixed at the base and full to the top. M is the moment in a vertical strip at depth `y`."""
    work.heading(_("Pressure and range of the method"))
    at_most(work, "y", H, _("the point must lie on the wall"))
    work.compute(WATER_PRESSURE)
    if work.decide(_SPANS_ACROSS):
        work.note(_("The lowest horizontal strip is taken, as an inner span of a continuous slab."))
        work.note(_("Near its base the wall also bends vertically, and needs steel for that."))
        steps: tuple[Formula, ...] = _ACROSS
    else:
        check_range(
            work,
            _ONE_WAY,
            _("The wall spans both ways, so a strip overstates its moments. Use tanks.plate_wall."),
        )
        work.note(_("Near its ends the wall also bends horizontally, and needs steel for that."))
        steps = (_PROP, *_UPRIGHT, *_SPAN) if top == "propped" else (_FREE_TOP, *_UPRIGHT)
    work.write(_("Forces in a strip one metre wide"), *steps)


_FRAME = ClosedFrame(p)


@calculation(
    _("Tall rectangular tank as a closed frame"),
    results=[N_a, N_b, M_c, M_a, M_b],
    example={"a": 4, "b": 3, "p": 60},
    picture=frame_picture,
    sketch=frame_sketch,
)
def closed_frame(
    work: Worksheet, *, a: SideA, b: SideB, p: Annotated[float, Number(p, (10, 150), most=1e5)]
) -> None:
    """A horizontal strip one metre high, round four walls of one thickness."""
    work.heading(_("Forces in a strip one metre wide"))
    work.note(_("This holds for a tank over twice as high as its longer side, away from the base."))
    _FRAME.solve(work)
