"""A pitched frame with upright legs, hinged at its feet and its ridge."""

from typing import Annotated

from rcteach.derivation import (
    Derivation,
    Eq,
    Formula,
    Max,
    Min,
    Number,
    Quantity,
    Slip,
    Worksheet,
    calculation,
)
from rcteach.derivation.charts import spread
from rcteach.derivation.units import kN, kN_per_m, kNm, m, ratio
from rcteach.drawing import Picture
from rcteach.structures.common.evaluation import evaluate
from rcteach.structures.common.limits import require_smaller
from rcteach.structures.halls.arches.loading import s
from rcteach.structures.halls.arches.pictures import portal_picture
from rcteach.structures.halls.quantities import L, q
from rcteach.text import _

h = Quantity("h", m, _("Height of the eaves"))
f = Quantity("f", m, _("Height of the ridge"))
w = Quantity("w", kN_per_m, _("Wind on the left leg, rightwards"))
R_A = Quantity("R_A", kN, _("Left reaction, upwards"))
R_B = Quantity("R_B", kN, _("Right reaction, upwards"))
H_A = Quantity("H_A", kN, _("Thrust at the left foot, inwards"))
H_B = Quantity("H_B", kN, _("Thrust at the right foot, inwards"))
M_left = Quantity("M_left", kNm, _("Moment at the left knee"))
M_right = Quantity("M_right", kNm, _("Moment at the right knee"))
i = Quantity("i", ratio, _("Slope of the rafters"))
x = Quantity("x", m, _("Where the left rafter sags most"))
M_span = Quantity("M_span", kNm, _("Moment at that section"))

_RIGHT_HALF = R_B * L / 2 - q * L**2 / 8
_LEFT_KNEE = Formula(M_left, -H_A * h - w * h**2 / 2)
_RIGHT_KNEE = Formula(
    M_right, -H_B * h, slips=[Slip({h: f}, _("The knee is at the height of the eaves"))]
)
_RAFTER = Formula(M_span, M_left + (R_A - H_B * i) * x - (q + s) * x**2 / 2)
_STATICS = (
    Formula.solved_from(
        Eq(R_B * L, q * L**2 / 2 + s * L**2 / 8 + w * h**2 / 2),
        R_B,
        why=_("Moments of the whole frame about its left foot"),
    ),
    Formula(R_A, q * L + s * L / 2 - R_B),
    Formula.solved_from(
        Eq(H_B * f, _RIGHT_HALF),
        H_B,
        why=_("Moments of the right half about the ridge"),
        slips=[Slip({f: h}, _("The thrust's arm reaches up to the ridge"))],
    ),
    Formula(H_A, H_B - w * h),
    _LEFT_KNEE,
    _RIGHT_KNEE,
    Formula(i, 2 * (f - h) / L),
    Formula(x, Min(Max((R_A - H_B * i) / (q + s), 0), L / 2)),
    _RAFTER,
)


def _picture(work: Derivation) -> Picture:
    if "M_span" not in work:
        return portal_picture(work, [])
    legs, rafters = spread(0, work["h"], 10), spread(0, work["L"] / 2, 20)
    mirrored = {M_left: work["M_right"], R_A: work["R_B"], s: 0}
    members = [
        [evaluate(_LEFT_KNEE, {h: at}, work) for at in legs],
        [evaluate(_RAFTER, {x: at}, work) for at in rafters],
        [evaluate(_RAFTER, {x: at, **mirrored}, work) for at in reversed(rafters)],
        [evaluate(_RIGHT_KNEE, {h: at}, work) for at in reversed(legs)],
    ]
    return portal_picture(work, members)


@calculation(
    _("Three-hinged frame"),
    results=[R_A, R_B, H_B, M_left, M_right],
    example={"L": 18, "h": 3.6, "f": 5.85, "q": 15, "s": 8},
    picture=_picture,
    sketch=_picture,
)
def three_hinged_frame(
    work: Worksheet,
    *,
    L: Annotated[float, Number(L, (9, 24))],
    h: Annotated[float, Number(h, (2.4, 5))],
    f: Annotated[float, Number(f, (5, 9))],
    q: Annotated[float, Number(q, (5, 40))],
    s: Annotated[float, Number(s, (0, 20), least=0)] = 0,
    w: Annotated[float, Number(w, (0, 8), least=-1e9)] = 0,
) -> None:
    """A positive moment stretches the inner face. Loads on the roof are per metre of plan."""
    require_smaller(work, "h", "f", or_equal=True)
    work.heading(_("Reactions and moments"))
    work.note(_("This holds for upright legs, feet that cannot spread, and no wind on the roof."))
    work.write(*_STATICS)
