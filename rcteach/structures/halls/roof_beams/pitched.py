"""A beam that deepens towards its ridge, so that its critical section is off midspan."""

from typing import Annotated

from rcteach.derivation import (
    Check,
    Derivation,
    Derivative,
    Eq,
    Formula,
    Max,
    Number,
    Quantity,
    Slip,
    Worksheet,
    calculation,
)
from rcteach.derivation.charts import spread
from rcteach.derivation.panels import named_value
from rcteach.derivation.units import MPa, kN, kNm, m, mm, mm2, ratio
from rcteach.drawing import Picture
from rcteach.drawing.shapes import (
    BLUE,
    INK,
    PALE_GREY,
    PALE_VERMILION,
    VERMILION,
    Area,
    Label,
    Line,
    Marker,
    Shape,
)
from rcteach.structures.common.evaluation import evaluate
from rcteach.structures.common.figures import dimension
from rcteach.structures.halls.figures import dashed, scale_for, scene, spread_load, support
from rcteach.structures.halls.quantities import L, q
from rcteach.text import Text, _

h_s = Quantity("h_s", mm, _("Depth at the support"))
i = Quantity("i", ratio, _("Slope of the top face"))
k_z = Quantity("k_z", ratio, _("Lever arm as a share of the overall depth"))
f_pd = Quantity("f_pd", MPa, _("Design strength of the tendons"))
A_p = Quantity("A_p", mm2, _("Area of the tendons"))
r = Quantity("r", ratio, _("Depth at the support over the rise of the slope in one span"))
xi = Quantity("xi", ratio, _("Place of the critical section, as a share of the span"))
x = Quantity("x", m, _("Distance from the support to the critical section"))
M = Quantity("M", kNm, _("Moment at that section"))
z = Quantity("z", mm, _("Lever arm at that section"))
T = Quantity("T", kN, _("Greatest force in the tendons"))
T_mid = Quantity("T_mid", kN, _("Force in the tendons at midspan"))
A_req = Quantity("A_req", mm2, _("Area of tendons needed"))
x_gap = Quantity("x_gap", m, _("Where the resistance of the given tendons has the least margin"))

_MOMENT = Formula(M, q * x * (L - x) / 2)
_ARM = Formula(
    z,
    k_z * (h_s + i * x),
    slips=[Slip({x: L / 2}, _("The beam is shallower here than at its ridge"))],
)
_BENDING, _DEPTH = xi * (1 - xi), r + xi  # the shapes of the moment and of the lever arm
_DESIGN = (
    Formula(r, h_s / (i * L)),
    Formula.solved_from(
        Eq(Derivative(_BENDING, xi) * _DEPTH, _BENDING * Derivative(_DEPTH, xi)),
        xi,
        root="larger",
        why=_("Moment over lever arm peaks where its derivative is zero: use the quotient rule"),
    ),
    Formula(
        x, xi * L, slips=[Slip(L / 2, _("The moment peaks at midspan, but the force does not"))]
    ),
    _MOMENT,
    _ARM,
    Formula(T, M / z),
    Formula(A_req, T / f_pd),
    Formula(T_mid, q * L**2 / (8 * k_z * (h_s + i * L / 2))),
)
_LEAST_MARGIN = Formula(x_gap, Max(L / 2 - f_pd * A_p * k_z * i / q, 0))
_ENOUGH = Check("strong_enough", A_p >= A_req, why=_("Do the tendons suffice at every section?"))


def _picture(work: Derivation) -> Picture:
    span, end = work["L"], work["h_s"] / 1000
    ridge, size = end + work["i"] * span / 2, span / 36
    base, depth = -3.6 * size, 8 * size
    outline = [(0, 0), (0, end), (span / 2, ridge), (span, end), (span, 0)]
    shapes: list[Shape] = [
        Area(outline, PALE_GREY, INK),
        *(support((at, 0), size) for at in (0, span)),
        *spread_load((0, span), (ridge + size / 2, ridge + 2.3 * size), named_value(work, "q")),
        dimension(work, "L", (0, -size), (span, -size), 8),
    ]
    if "T" in work:
        pull = work["T"] * (work["A_p"] / work["A_req"] if "A_p" in work and work["A_req"] else 1)
        resisted = [pull * evaluate(_ARM, {x: at}, work) / 1000 for at in (0, span / 2, 0)]
        moments = [(at, evaluate(_MOMENT, {x: at}, work)) for at in spread(0, span, 48)]
        scale = scale_for([*resisted, moments[24][1]], depth)
        limit = [(k * span / 2, base - scale * value) for k, value in enumerate(resisted)]
        critical = work["x"], base - scale * work["M"]
        shapes += [
            Area([(at, base - scale * value) for at, value in moments], PALE_VERMILION, VERMILION),
            Line(limit, BLUE, 3),
            dashed([(work["x"], ridge), critical], INK),
            Marker(critical),
            Label((span / 2, base), Text("$M_Ed$"), shift=(0, 30), colour=VERMILION),
            Label(limit[2], Text("$M_Rd$"), shift=(-10, 26), colour=BLUE),
        ]
    values = dict.fromkeys(["x", "T", "T_mid", "A_req"], INK)
    alt = _("A double-pitch beam, with its moment and its resistance along the span.")
    extent = (0, span), (base - depth, ridge + size)
    return scene(work, shapes, extent, values, alt, "strong_enough")


@calculation(
    _("Double-pitch roof beam"),
    results=[x, T, A_req],
    example={"L": 18, "q": 40, "h_s": 790, "i": 1 / 12, "k_z": 0.85, "f_pd": 1200},
    picture=_picture,
    sketch=_picture,
)
def double_pitch(
    work: Worksheet,
    *,
    L: Annotated[float, Number(L, (9, 24))],
    q: Annotated[float, Number(q, (15, 80))],
    h_s: Annotated[float, Number(h_s, (400, 1200))],
    i: Annotated[float, Number(i, (0.02, 0.15), least=0.001, most=1)],
    k_z: Annotated[float, Number(k_z, (0.7, 0.95), most=1)],
    f_pd: Annotated[float, Number(f_pd, (400, 1500))],
    A_p: Annotated[float, Number(A_p, (300, 2500))] | None = None,
) -> None:
    """The tendons that a simple span needs under a uniform load, checked against any `A_p`."""
    work.heading(_("The critical section"))
    work.note(_("This holds for a uniform load, and a lever arm in proportion to the depth."))
    if i > 1 / 8:
        work.warn(_("The usual slope is 1/12. On one this steep, check the ridge for uplift."))
    work.write(*_DESIGN)
    if A_p is not None:
        work.write(_LEAST_MARGIN, _ENOUGH)
