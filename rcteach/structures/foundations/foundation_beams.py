"""A beam that carries a masonry wall from one footing to the next."""

from typing import Annotated

from rcteach.codes.quantities import M_Ed, V_Ed
from rcteach.derivation import (
    Choice,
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
from rcteach.derivation.panels import to_scale
from rcteach.derivation.units import MPa, kN, kN_per_m, kN_per_m3, kNm, kPa, m, m4
from rcteach.drawing import Picture
from rcteach.drawing.shapes import (
    BLUE,
    GREY,
    PALE_BLUE,
    PALE_VERMILION,
    VERMILION,
    Area,
    Line,
    Shape,
)
from rcteach.structures.common import TEXTBOOK
from rcteach.structures.common import figures as view
from rcteach.structures.common.figures import DASHES
from rcteach.structures.common.inputs import magnitude
from rcteach.structures.common.limits import require_below
from rcteach.text import _

__all__ = ["wall_load"]

span = Quantity("span", m, _("Span between the centres of the bearings"), "l")
a = Quantity("a", m, _("Length of each bearing"))
t = Quantity("t", m, _("Thickness of the wall"))
H = Quantity("H", m, _("Height of the wall"))
gamma = Quantity("gamma", kN_per_m3, _("Design unit weight of the masonry"))
g = Quantity("g", kN_per_m, _("Design weight of the beam"))
E_b = Quantity("E_b", MPa, _("Initial modulus of the concrete"))
E_0 = Quantity("E_0", MPa, _("Initial modulus of the masonry"))
I_red = Quantity("I_red", m4, _("Second moment of the beam's transformed section"))
H_f = Quantity("H_f", m, _("Height of fresh masonry that loads the beam"))
H_0 = Quantity("H_0", m, _("Height of a belt of masonry as stiff as the beam"))
l_p = Quantity("l_p", m, _("Length of each triangle of pressure"))
F = Quantity("F", kN, _("Weight of the wall on each support"))
p_max = Quantity("p_max", kPa, _("Pressure of the masonry over the beam's end"))
M_fresh = Quantity("M_fresh", kNm, _("Moment at midspan under fresh masonry"))
V_fresh = Quantity("V_fresh", kN, _("Shear under fresh masonry"))
M_hard = Quantity("M_hard", kNm, _("Moment at midspan under the hardened wall"))
V_hard = Quantity("V_hard", kN, _("Shear at the bearing's edge under the hardened wall"))

_LAYING = {
    "summer": _("in summer"),
    "winter": _("frozen, to thaw in spring"),
    "blocks": _("of large blocks"),
}
_WHOLE_WALL = Slip(H, _("Masonry that has set arches over the beam, and does not load it"))
_FRESH_HEIGHT = {
    laying: Formula(H_f, Min(height, H), ref=TEXTBOOK, slips=[_WHOLE_WALL])
    for laying, height in zip(_LAYING, (span / 3, span, span / 2), strict=True)
}
_FRESH = [
    Formula(M_fresh, (gamma * t * H_f + g) * span**2 / 8),
    Formula(V_fresh, (gamma * t * H_f + g) * span / 2),
]
_HARDENED = [
    Formula(F, gamma * t * H * (span + a) / 2),
    Formula(H_0, 2 * (0.85 * E_b * I_red / (0.5 * E_0 * t)) ** (1 / 3), ref=TEXTBOOK),
    Formula(l_p, a + 0.9 * H_0, ref=TEXTBOOK),
    Formula.solved_from(Eq(p_max * l_p * t / 2, F), p_max),
    Formula(
        M_hard,
        F * (l_p / 3 - a / 2) + g * span**2 / 8,
        why=_("Each triangle and the reaction at the centre of its bearing make a couple"),
    ),
    Formula(V_hard, F * (1 - a / l_p) ** 2 + g * (span - a) / 2),
]
_GOVERNING = [Formula(M_Ed, Max(M_fresh, M_hard)), Formula(V_Ed, Max(V_fresh, V_hard))]
_NO_ARCH = [
    Formula(M_Ed, (gamma * t * H + g) * span**2 / 8),
    Formula(V_Ed, (gamma * t * H + g) * span / 2),
]


def _picture(work: Derivation) -> Picture:
    half, bearing = (work["span"] + work["a"]) / 2, work["a"]
    deep, top = half / 8, min(work["H"], 2 * half)
    shapes: list[Shape] = [
        view.block((-half, half), (0, top), PALE_VERMILION),
        view.block((-half, half), (-deep, 0)),
    ]
    for side in (-1, 1):
        shapes.append(view.block((side * half, side * (half - bearing)), (-2 * deep, -deep), GREY))
        if "l_p" in work:
            toe = side * (half - min(work["l_p"], 2 * half))
            shapes.append(
                Area([(toe, 0), (side * half, 0), (side * half, 0.6 * top)], PALE_BLUE, BLUE)
            )
    if "H_f" in work:
        shapes.append(Line([(-half, work["H_f"]), (half, work["H_f"])], VERMILION, 2.5, DASHES))
        shapes += view.measured(work, "H_f", (half, 0), (half, work["H_f"]), 16)
    centre = half - bearing / 2
    shapes += view.measured(work, "span", (-centre, -2 * deep), (centre, -2 * deep), 14)
    alt = _("A wall on a beam, with the height of fresh masonry and the triangles of pressure.")
    panel = to_scale(shapes, (-half, 1.5 * half), (-2 * deep, top), width=660)
    return view.with_legend(work, [panel], "H l_p p_max M_fresh M_hard", alt)


@calculation(
    _("Foundation beam under a wall"),
    results=[M_Ed, V_Ed, p_max],
    example={
        "span": 5.5, "a": 0.45, "t": 0.38, "H": 8, "g": 4, "E_b": 23_000, "E_0": 2600,
        "I_red": 0.0023,
    },
    picture=_picture,
    sketch=_picture,
)  # fmt: skip
def wall_load(
    work: Worksheet,
    *,
    span: Annotated[float, magnitude(span, 4, 12)],
    a: Annotated[float, magnitude(a, 0.3, 0.9)],
    t: Annotated[float, magnitude(t, 0.25, 0.64)],
    H: Annotated[float, magnitude(H, 3, 15)],
    gamma: Annotated[float, Number(gamma, (10, 26))] = 20,
    g: Annotated[float, Number(g, (0, 10), least=0)],
    E_b: Annotated[float, magnitude(E_b, 20_000, 36_000)],
    E_0: Annotated[float, magnitude(E_0, 1000, 6000)],
    I_red: Annotated[float, magnitude(I_red, 0.0005, 0.01)],
    laying: Annotated[str, Choice(_("The wall is laid"), _LAYING)] = "summer",
) -> None:
    """Forces in a simply supported beam while the wall is built, and after it has hardened."""
    require_below(work, "a", span / 2, "span/2")
    work.write(_("Fresh masonry"), _FRESH_HEIGHT[laying], *_FRESH)
    work.heading(_("The hardened wall"))
    work.note(
        _(
            "The wall has no openings and carries only itself. Each bearing is 1 to 1.5 times the "
            "beam's depth. The masonry must also carry $p_max$."
        )
    )
    work.write(*_HARDENED)
    arches = span / 2 <= H and work[l_p] <= (span + a) / 2
    if not arches:
        work.warn(
            _("The wall is too low or the beam too stiff for an arch, so the whole wall loads it.")
        )
    work.write(*(_GOVERNING if arches else _NO_ARCH))
