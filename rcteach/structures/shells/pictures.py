"""Drawings of shell roofs."""

import itertools
import math
from collections.abc import Iterator

from rcteach.derivation import Derivation
from rcteach.derivation.panels import HEIGHT, box, legend, to_scale
from rcteach.derivation.sweeps import sweep
from rcteach.drawing import Picture
from rcteach.drawing.shapes import (
    BLUE,
    INK,
    PALE_BLUE,
    VERMILION,
    Area,
    Label,
    Line,
    Marker,
    Panel,
    Point,
    Shape,
)
from rcteach.errors import InputError
from rcteach.structures.common.figures import block, diagram, load_arrows, measure, with_legend
from rcteach.text import _

_MESH = 12
_CROSSES = 6  # each way, in a quarter of the plan


def circular_arc(chord: float, rise: float, count: int = 40) -> list[Point]:
    """From left to right, with the middle of the chord at the origin."""
    half = 2 * math.atan2(2 * rise, chord)
    radius = chord / 2 / math.sin(half)
    angles = (half * (2 * index / count - 1) for index in range(count + 1))
    return [(radius * math.sin(a), rise - 2 * radius * math.sin(a / 2) ** 2) for a in angles]


def surface_picture(work: Derivation) -> Picture:
    def seen(i: int, j: int) -> Point:
        u, v = 2 * i / _MESH - 1, 2 * j / _MESH - 1
        x, y = u * work["l_x"] / 2, v * work["l_y"] / 2
        return 0.8 * x + 0.6 * y, 0.96 * (-work["f_x"] * u * u - work["f_y"] * v * v) + 0.28 * (
            0.8 * y - 0.6 * x
        )

    # From the back to the front, so that near cells hide far ones.
    cells = [
        Area([seen(i, j), seen(i + 1, j), seen(i + 1, j + 1), seen(i, j + 1)], PALE_BLUE, BLUE)
        for j in reversed(range(_MESH))
        for i in range(_MESH)
    ]
    xs, ys = zip(*(point for cell in cells for point in cell.points), strict=True)
    panel = to_scale(cells, (min(xs), max(xs)), (min(ys), max(ys)), width=620)
    values = legend(work, dict.fromkeys(("f_x", "f_y", "K"), INK), False, 250)
    return Picture([panel, values], HEIGHT, _("The surface, seen from above one corner."))


def _plan(work: Derivation, shapes: list[Shape]) -> Panel:
    a, b = work["l_x"] / 2, work["l_y"] / 2
    outline: list[Shape] = [
        Line(box((-a, a), (-b, b)), INK, 4),
        measure(work, "l_x", (-a, -b), (a, -b), 20),
        measure(work, "l_y", (-a, -b), (-a, b), -20),
        Marker((work.get("x", 0), work.get("y", 0))),
    ]
    return to_scale([*shapes, *outline], (-a, a), (-b, b), _("Plan"), 460)


def shallow_sketch(work: Derivation) -> Picture:
    return Picture([_plan(work, [])], HEIGHT, _("Plan of the shell, with the point marked."))


def _crosses(work: Derivation) -> Iterator[Shape]:
    states = []
    for i, j in itertools.product(range(_CROSSES), repeat=2):
        x, y = ((k + 0.5) / _CROSSES * work[side] / 2 for k, side in ((i, "l_x"), (j, "l_y")))
        try:
            states.append(work.calculation.run({**work.inputs, "x": x, "y": y}, {}))
        except InputError:
            return
    largest = max(abs(state["N_2"]) for state in states)
    reach = 0.45 * min(work["l_x"], work["l_y"]) / _CROSSES / largest
    for state in states:
        angle = math.atan2(2 * state["S"], state["N_x"] - state["N_y"]) / 2
        for force, turn in ((state["N_2"], angle + math.pi / 2), (state["N_1"], angle)):
            dx, dy = force * reach * math.cos(turn), force * reach * math.sin(turn)
            ends = [(state["x"] - dx, state["y"] - dy), (state["x"] + dx, state["y"] + dy)]
            style = (VERMILION, 4) if force > 0 else (BLUE, 1.5)
            for across, up in itertools.product((1, -1), repeat=2):
                yield Line([(across * x, up * y) for x, y in ends], *style)


def shallow_picture(work: Derivation) -> Picture:
    colours = dict.fromkeys(("N_x", "N_y", "S"), INK)
    colours |= {"N_1": VERMILION if work["N_1"] > 0 else BLUE, "N_2": BLUE, "A_s": INK}
    panels = [_plan(work, list(_crosses(work))), legend(work, colours, True, 250)]
    alt = _("Principal forces on plan: thin blue lines push, thick red ones pull.")
    return Picture(panels, HEIGHT, alt)


def _barrel(work: Derivation, extra: list[Shape], width: float = 620) -> Panel:
    half, rise = work["l_2"] / 2, work["f"]
    below = "h_s" if "h_s" in work else "h_1"
    depth, thick = work[below], work.get("b_1", half / 30) / 2
    arc = circular_arc(2 * half, rise)
    beam_bottom = -depth * (1.12 if below == "h_s" else 1)
    shapes: list[Shape] = [
        *(block((x - thick, x + thick), (beam_bottom, 0)) for x in (-half, half)),
        Line(arc, INK, 3),
        *load_arrows(arc[4:-1:4], half / 8),
        *extra,
        measure(work, "l_2", (-half, beam_bottom), (half, beam_bottom), 22),
        measure(work, "f", (half + thick, 0), (half + thick, rise), 14),
        measure(work, below, (half + thick, -depth), (half + thick, 0), 14),
    ]
    return to_scale(shapes, (-half, half), (beam_bottom, rise + half / 6), _("Section"), width)


def barrel_sketch(work: Derivation) -> Picture:
    return Picture([_barrel(work, [])], HEIGHT, _("Section of a barrel vault with its edge beams."))


def barrel_picture(work: Derivation) -> Picture:
    level = -work["h_s"] if "h_s" in work else -0.85 * work["h_1"]
    shapes: list[Shape] = [
        Marker((side * work["l_2"] / 2, level), VERMILION, 5) for side in (1, -1)
    ]
    if "theta" in work:
        radius, angles = work["r"], [work["theta"] * index / 10 for index in range(-10, 11)]
        zone = [(radius * math.sin(a), work["f"] - radius * (1 - math.cos(a))) for a in angles]
        shapes += [
            Line(zone, BLUE, 9),
            Label((0, work["f"]), _("Compression"), shift=(0, 26), colour=BLUE),
        ]
    values = {"M_1": INK, "theta": BLUE, "z": INK, "A_s": VERMILION, "A_s_edge": VERMILION}
    alt = _("Section of a barrel vault: the crown is compressed and the edge beams are stretched.")
    return with_legend(work, [_barrel(work, shapes)], values, alt, "M_max" in work, 250)


def slice_picture(work: Derivation) -> Picture:
    curves = sweep(work, "phi", (0, work["theta_0"]), ["beta", "M_0", "M_T", "M_2"])
    chart = diagram(work, {"M_2": curves["M_2"]}, "phi", 380)
    alt = _("Section of a barrel vault, and the moment across it from the crown to the edge.")
    return Picture([_barrel(work, [], 540), chart], HEIGHT, alt)
