"""Drawings of domes."""

import math

from rcteach.derivation import Derivation
from rcteach.derivation.panels import HEIGHT, legend, named_value, to_scale
from rcteach.derivation.sweeps import sweep
from rcteach.drawing import Picture
from rcteach.drawing.shapes import BLUE, INK, VERMILION, Arrow, Label, Line, Marker, Panel, Shape
from rcteach.structures.common.figures import diagram, load_arrows, measure, symbol
from rcteach.structures.shells.pictures import circular_arc
from rcteach.text import _


def _dome(work: Derivation, extra: list[Shape], width: float) -> Panel:
    half, rise = work["D"] / 2, work["f"]
    arc = circular_arc(2 * half, rise)
    shapes: list[Shape] = [
        Line(arc, INK, 4),
        *load_arrows(arc[4:-1:4], half / 7),
        *extra,
        *(Marker((side * half, 0), VERMILION, 7) for side in (1, -1)),
        measure(work, "D", (-half, 0), (half, 0), 26),
        measure(work, "f", (0, 0), (0, rise), 1),
    ]
    return to_scale(shapes, (-1.05 * half, 1.05 * half), (0, rise + half / 5), _("Section"), width)


def dome_sketch(work: Derivation) -> Picture:
    return Picture([_dome(work, [], 520)], HEIGHT, _("Section of a dome on its ring."))


def dome_picture(work: Derivation) -> Picture:
    half = work["D"] / 2
    shapes: list[Shape] = [Label((0, 0), named_value(work, "U"), shift=(0, 68), colour=VERMILION)]
    if work["H"]:
        shapes += [Arrow((side * half, 0), (side * 1.25 * half, 0), VERMILION) for side in (1, -1)]
        shapes.append(Label((1.2 * half, 0), symbol("H"), shift=(0, -20), colour=VERMILION))
    chart = diagram(work, sweep(work, "phi", (0, work["phi_0"]), ["N_1", "N_2"]), "phi", 400)
    alt = _("Section of a dome, and its meridian and hoop forces from the crown to the edge.")
    return Picture([_dome(work, shapes, 520), chart], HEIGHT, alt)


def edge_picture(work: Derivation) -> Picture:
    reach = min(6 * work["s"], work["r"] * work["phi_0"])
    curves = sweep(work, "x", (0, reach), ["phi", "Delta_N", "N_2", "M"])
    charts = [diagram(work, {name: curves[name]}, "x", 290) for name in ("M", "N_2")]
    alt = _("Section of a dome, and its moment and hoop force near the ring.")
    return Picture([_dome(work, [], 350), *charts], HEIGHT, alt)


def lantern_picture(work: Derivation) -> Picture:
    radius, opening = work["r"], work["r_a"]
    start = math.asin(min(opening / radius, 1))
    angles = [start * (1 + index / 10) for index in range(21) if start * (1 + index / 10) < 1.6]
    arc = [(radius * math.sin(a), -2 * radius * math.sin(a / 2) ** 2) for a in angles]
    top, reach = arc[0][1], arc[-1][0]
    shapes: list[Shape] = [measure(work, "r_a", (0, top), (opening, top), 34)]
    for side in (1, -1):
        ring = side * opening, top
        shapes += [Line([(side * x, y) for x, y in arc], INK, 4), Marker(ring, BLUE, 7)]
        shapes += load_arrows([ring], opening / 2)
        shapes.append(Arrow(ring, (side * opening / 2, top), BLUE))
    shapes.append(Label((opening, top + opening / 2), symbol("f_a"), "start", (10, 0)))
    panel = to_scale(shapes, (-reach, reach), (arc[-1][1], top + opening), _("Section"), 600)
    values = legend(work, {"f_a": INK, "H_a": BLUE, "N_a": BLUE}, False)
    return Picture([panel, values], HEIGHT, _("The crown of a dome, pressing on a lantern ring."))
