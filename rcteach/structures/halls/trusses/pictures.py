"""Nodes of a truss with their cracks. The steel is to scale; the concrete's outline is typical."""

import math

from rcteach.derivation import Derivation
from rcteach.derivation.charts import spread
from rcteach.derivation.panels import named_value
from rcteach.drawing import Picture
from rcteach.drawing.shapes import (
    BLUE,
    GREEN,
    INK,
    PALE_GREY,
    VERMILION,
    Area,
    Arrow,
    Label,
    Line,
    Point,
    Shape,
)
from rcteach.structures.common.figures import block, dimension
from rcteach.structures.halls.figures import dashed, force, scene
from rcteach.text import _


def support_picture(work: Derivation) -> Picture:
    length, top, slope = work["l_1"], work["d"], math.tan(work["alpha"])
    half, far, held = top / 5, 1.45 * length, work["l_p"]
    rise = 0.2 * length
    outline = [(0, -half), (0, 0.7 * top), (length, top), (far, top + rise)]
    outline += [(far, 0.62 * top + rise), (length, 0.62 * top), (length, half), (far, half)]
    start, end = max(held - half / slope, 0), min(held + 0.62 * top / slope, length)
    shapes: list[Shape] = [Area([*outline, (far, -half)], PALE_GREY, INK)]
    for x in spread(length - work["l_2"], 0.97 * length, 7):
        shapes.append(Line([(x, -0.8 * half), (x, top * (0.65 + 0.3 * x / length))], GREEN, 2))
    shapes += [
        Line([(0, 0), (far, 0)], BLUE, 2),
        Line([(0, 0), (held, 0)], BLUE, 6),
        dashed([(x, (x - held) * slope) for x in (start, end)], VERMILION, 3),
        Arrow((far, 0), (1.15 * far, 0), BLUE),
        Label((far, 0), named_value(work, "N_t"), "start", (6, -18), BLUE),
        *force(work, "V_Ed", (work["a"], -2.5 * half), (work["a"], -half), (-66, -14)),
        dimension(work, "l_p", (0, -2.5 * half), (held, -2.5 * half), 10),
        dimension(work, "l_1", (0, top), (length, top), -20),
    ]
    values = {"N_p": BLUE, "N_s": INK, "N_sw": GREEN, "A_sw": GREEN, "M_Ed": INK, "M_Rd": INK}
    alt = _("The end of a truss, with a crack across its tendons and links.")
    extent = (-0.1 * length, 1.2 * far), (-2.5 * half, top + rise)
    return scene(work, shapes, extent, values, alt, "strong_enough")


def inner_picture(work: Derivation) -> Picture:
    held, angle = work["l_s"], work["phi"]
    down = 1 if str(work.inputs["place"]).strip().casefold() == "top" else -1

    def at(along: float, across: float = 0) -> Point:
        """In lengths of embedment, from where the crack crosses the diagonal's axis."""
        x = along * math.sin(angle) + across * math.cos(angle)
        y = across * math.sin(angle) - along * math.cos(angle)
        return held * x, down * held * y

    def level(low: float, high: float) -> tuple[float, float]:
        return down * held * low, down * held * high

    shapes: list[Shape] = [
        Area([at(0, -0.25), at(1.3, -0.25), at(1.3, 0.25), at(0, 0.25)], PALE_GREY, INK),
        block((-2.4 * held, 2.2 * held), level(0.4, 1.15)),
        block((-1.5 * held, 0.9 * held), level(-0.3, 1.15)),
        *(
            Line([(x, y) for y in level(-0.22, 1.07)], GREEN, 2)
            for x in spread(-held, 0.7 * held, 5)
        ),
        Line([at(0), at(1.3)], BLUE, 2),
        Line([at(-1), at(0)], BLUE, 6),
        dashed(
            [(-0.9 * held, level(-0.3, 0)[0]), at(0), (0.9 * held, level(0.4, 0)[0])], VERMILION, 3
        ),
        Arrow(at(1.3), at(1.8), BLUE),
        Label(at(1.8), named_value(work, "N_t"), "start", (10, 0), BLUE),
        Label(
            (-0.4 * held, down * 1.15 * held),
            named_value(work, "l_s"),
            "middle",
            (0, -16 * down),
            BLUE,
        ),
    ]
    values = {"share": BLUE, "N_sw": GREEN, "A_sw": GREEN, "A_edge": INK}
    alt = _("A node of a truss, with a diagonal's bars embedded beyond a crack.")
    low, high = sorted(level(-1.8 * math.cos(angle) - 0.2, 1.15))
    return scene(work, shapes, ((-2.4 * held, 2.4 * held), (low, high)), values, alt, "bars_hold")
