"""The wheels of two cranes on their track."""

from collections.abc import Callable

from rcteach.derivation import Derivation
from rcteach.derivation.charts import spread
from rcteach.drawing import Picture
from rcteach.drawing.shapes import (
    BLUE,
    INK,
    PALE_BLUE,
    PALE_VERMILION,
    VERMILION,
    Area,
    Bar,
    Label,
    Line,
    Marker,
    Shape,
)
from rcteach.structures.common.figures import block, dimension
from rcteach.structures.halls.figures import dashed, note, scale_for, scene, support
from rcteach.text import _
from rcteach.text.message import verbatim


def _wheels(work: Derivation, inner: float) -> list[float]:
    return [inner - work["K"], inner, inner + work["B"] - work["K"], inner + work["B"]]


def _cranes(work: Derivation, inner: float, size: float) -> list[Shape]:
    wheels, buffer = _wheels(work, inner), (work["B"] - work["K"]) / 2
    bodies = [(wheels[i] - buffer, wheels[i + 1] + buffer) for i in (0, 2)]
    return [
        *(block(body, (size, 2.4 * size), PALE_BLUE) for body in bodies),
        *(Bar((x, 0.6 * size), 0.6 * size, BLUE) for x in wheels),
        dimension(work, "K", (wheels[0], 2.4 * size), (inner, 2.4 * size), -12),
        dimension(work, "B", (bodies[1][0], 2.4 * size), (bodies[1][1], 2.4 * size), -12),
    ]


def column_picture(work: Derivation) -> Picture:
    span = work["L"]
    reach = max(span, 1.5 * work["B"] - work["K"] / 2)
    size, base = reach / 22, -0.65 * reach
    shapes: list[Shape] = [
        *(block(ends, (-size, 0)) for ends in ((-span, 0), (0, span))),
        *(block((x - size / 2, x + size / 2), (-4 * size, -size)) for x in (-span, 0, span)),
        *_cranes(work, 0, size),
        dimension(work, "L", (-span, base), (0, base), 14),
    ]
    height = 0.3 * reach
    shapes.append(
        Area([(-span, base), (0, base + height), (span, base)], PALE_VERMILION, VERMILION)
    )
    shapes.append(note((span / 2, base), _("influence line"), (0, 26)))
    if "sum_y" in work:
        ordinates = [work["y_2"], 1, work["y_3"], work["y_4"]]
        for x, y, shift in zip(_wheels(work, 0), ordinates, (-16, -10, 22, 22), strict=True):
            tip = x, base + y * height
            label = Label(tip, verbatim(round(y, 3)), shift=(shift, -14), colour=VERMILION)
            shapes += [Line([(x, base), tip], VERMILION, 2.5), label]
    values = {"sum_y": VERMILION} | dict.fromkeys(["D_max", "D_min", "T", "T_l"], INK)
    alt = _("Two cranes over a column, and the influence line of its load.")
    return scene(work, shapes, ((-reach, reach), (base, 3 * size)), values, alt)


def beam_picture(work: Derivation, under_wheel: Callable[[float], float]) -> Picture:
    span = work["L"]
    solved = "M_max" in work
    # Two wheels of one crane govern if they are closer than the wheels of neighbours.
    own_pair = solved and work["n"] == 2 and work["K"] < work["c"]
    worst = span - work["x_M"] if own_pair else work.get("x_M", span / 2)
    inner = work.get("x", worst)
    ends = min(0, span / 2 - work["B"]), max(span, span / 2 + 1.2 * work["B"])
    size = (ends[1] - ends[0]) / 36
    base, depth = -4.2 * size, 8 * size
    shapes: list[Shape] = [
        dashed([(min(inner - work["K"], 0), 0), (max(inner + work["B"], span), 0)]),
        block((0, span), (-size, 0)),
        *(support((x, -size), size) for x in (0, span)),
        *_cranes(work, inner, size),
        dimension(work, "L", (0, -2 * size), (span, -2 * size), 6),
    ]
    if solved:
        scale = scale_for([work["M_max"]], depth)
        curve = [(x, base - scale * under_wheel(x)) for x in spread(0, span, 96)]
        peak = worst, base - scale * work["M_max"]
        now = inner, base - scale * under_wheel(min(max(inner, 0), span))
        shapes += [
            Area(curve, PALE_VERMILION, VERMILION),
            Marker(peak, VERMILION),
            dashed([(inner, base), now], BLUE, 2),
            Marker(now, BLUE, 4),
            note((span / 2, base - depth), _("Moment under this wheel as it travels"), (0, 24)),
        ]
    values = {"M_max": VERMILION, "M_x": BLUE} | dict.fromkeys(["x_M", "n", "V_max", "M_h"], INK)
    if "a" in work:
        values |= {"a": INK if work.passed else VERMILION, "a_lim": INK}
    alt = _("Two cranes on a beam, and the moment under an inner wheel at each place.")
    extent = (ends[0] - size, ends[1] + size), (base - depth, 3 * size)
    return scene(work, shapes, extent, values, alt)
