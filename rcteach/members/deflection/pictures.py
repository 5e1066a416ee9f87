"""The moment-curvature line between its bounds, and the deflected member."""

from collections.abc import Mapping

from rcteach.codes.contracts.cracking import M
from rcteach.codes.contracts.deflection import span
from rcteach.derivation import Derivation
from rcteach.derivation.charts import axis_title
from rcteach.derivation.panels import named_value
from rcteach.drawing import Picture
from rcteach.drawing.charts import Curve, line_chart
from rcteach.drawing.shapes import (
    BLUE,
    GREY,
    INK,
    PALE_GREY,
    VERMILION,
    Area,
    Arrow,
    Dimension,
    Label,
    Line,
    Margins,
    Panel,
    Point,
    Shape,
)
from rcteach.members.deflection.loads import LOAD_CASES, LoadCase
from rcteach.text import Text, _

_POINTS, _MOMENTS = 24, 12
_LENGTH, _LIMIT_DEPTH, _DEEPEST = 640, 60, 130  # pixels


def _curvature(
    work: Derivation, moment: float, assume: Mapping[str, object], **changes: object
) -> Point:
    greatest = max(moment, work["M_total"]) if "M_total" in work else None
    inputs = {**work.inputs, "M": moment, "M_total": greatest, **changes}
    return 1000 * work.calculation.run(inputs, assume)["kappa"], moment


def curvature_picture(work: Derivation) -> Picture:
    """Every point is the calculation run again; the bounds assume its decision on cracking."""
    cracking = min(max(work["M_cr"], 1e-6), 1e9)
    top = min(max(1.25 * work["M"], 3 * cracking), 1e12)
    # The points crowd towards the cracking moment, where the line bends most.
    beyond = [
        cracking * 1.000001 + (top - cracking) * (i / _MOMENTS) ** 2 for i in range(_MOMENTS + 1)
    ]
    moments = [*(cracking * share / 2 for share in range(3)), *beyond]
    mean = [_curvature(work, moment, {}) for moment in moments]
    whole, cracked = (
        [_curvature(work, moment, assume, M_total=top) for moment in (0, top)]
        for assume in ({"cracked": False}, {"cracked": True, "zeta": 1, "psi_s": 1})
    )
    curves = [
        Curve(mean, _("mean, with the concrete between the cracks")),
        Curve(cracked, _("cracked everywhere")),
        Curve(whole, _("never cracked")),
    ]
    if work["long_term"]:
        brief = [_curvature(work, moment, {}, long_term=False) for moment in moments]
        curves.append(Curve(brief, _("mean, under a brief load")))
    marked = 1000 * work["kappa"], work["M"]
    return line_chart(curves, _("Curvature $kappa$, 1/km"), axis_title(M), marked)


def deflected_shape(work: Derivation) -> list[Point]:
    """Places as shares of the span, each with its deflection in mm."""
    case = LOAD_CASES[work["load"]]
    step = (1 if case.is_cantilever else 1 / 2) / _POINTS
    middles = [(index + 0.5) * step for index in range(_POINTS)]
    curvatures = [work["kappa_M"] * case.moment_at(at) + work.get("kappa_cs", 0) for at in middles]
    turns = [1000 * each * step * work["span"] ** 2 for each in curvatures]
    rises = [
        sum(turn * max(at - index * step, 0) for at, turn in zip(middles, turns, strict=True))
        for index in range(_POINTS + 1)
    ]
    if case.is_cantilever:
        return [(1 - index * step, rise) for index, rise in enumerate(rises)][::-1]
    half = [(index * step, rises[0] - rise) for index, rise in enumerate(rises)]
    return half + [(1 - place, sag) for place, sag in half[-2::-1]]


def _supports_and_loads(case: LoadCase) -> list[Shape]:
    if case.is_cantilever:
        shapes: list[Shape] = [Area([(-22, -50), (0, -50), (0, 50), (-22, 50)], PALE_GREY, INK)]
    else:
        shapes = [
            Area([(at, 2), (at - 13, 24), (at + 13, 24)], PALE_GREY, INK) for at in (0, _LENGTH)
        ]
    if case.forces is None:
        shapes.append(Line([(0, -36), (_LENGTH, -36)], GREY))
        return shapes + [Arrow((at, -36), (at, -5), GREY) for at in range(0, _LENGTH + 1, 40)]
    if not case.forces:
        for end, inward in ((0, 1), (_LENGTH, -1)):
            outer, inner = end - 22 * inward, end + 12 * inward
            shapes += [
                Line([(outer, 0), (outer, -34)], GREY),
                Arrow((outer, -34), (inner, -34), GREY),
            ]
    return shapes + [Arrow((at * _LENGTH, -50), (at * _LENGTH, -5), GREY) for at in case.forces]


def beam_picture(work: Derivation) -> Picture:
    case, shape = LOAD_CASES[work["load"]], deflected_shape(work)
    # The limit keeps its place while it can, so that a slider moves the beam and not the scale.
    scale = min(_LIMIT_DEPTH / work["a_max"], _DEEPEST / max(work["a"], 1e-12))
    if work["a"] < 0:
        scale = min(scale, -_LIMIT_DEPTH / work["a"])
    allowed, sag = scale * work["a_max"], scale * work["a"]
    length = Text("$l$ = {value}").fill(value=span.unit.after(work["span"]))
    colour = BLUE if work["stiff_enough"] else VERMILION
    at = _LENGTH if case.is_cantilever else _LENGTH / 2
    shapes = [
        *_supports_and_loads(case),
        Line([(0, 0), (_LENGTH, 0)], GREY, 2),
        Line([(0, allowed), (_LENGTH + 30, allowed)], GREY, 1.5, (8, 5)),
        Label((_LENGTH + 30, allowed), named_value(work, "a_max"), "start", (8, 0), GREY),
        Line([(place * _LENGTH, scale * depth) for place, depth in shape], colour, 5),
        Line([(at, 0), (at, sag)], colour),
        Label((at, max(sag, allowed)), named_value(work, "a"), shift=(0, 20), colour=colour),
        Dimension((0, _DEEPEST + 35), (_LENGTH, _DEEPEST + 35), length, 6),
    ]
    title = _("Deflections are enlarged")
    panel = Panel(_LENGTH + 230, (0, _LENGTH), (205, -55), Margins(40, 40, 190, 0), shapes, title)
    alt = _("The deflected member ({load}): {found}, against the limit {limit}.").fill(
        load=case.label, found=named_value(work, "a"), limit=named_value(work, "a_max")
    )
    return Picture([panel], 300, alt)
