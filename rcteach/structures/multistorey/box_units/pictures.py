"""A stepped wind with its trapezoid, a stack of units, and a unit's plan."""

from rcteach.derivation import Derivation, Quantity
from rcteach.derivation.panels import HEIGHT, box, legend, named_value, to_scale
from rcteach.derivation.units import kN_per_m
from rcteach.drawing import Picture
from rcteach.drawing.shapes import (
    BLUE,
    GREEN,
    GREY,
    INK,
    PALE_BLUE,
    VERMILION,
    Arrow,
    Label,
    Line,
    Marker,
    Shape,
)
from rcteach.structures.common.figures import block, dimension
from rcteach.structures.multistorey.elevation import over_height, wind_arrows
from rcteach.text import _

_LOAD = Quantity("q", kN_per_m, "")


def wind_picture(work: Derivation) -> Picture:
    levels = [0, work["z_1"], work["z_2"], work["H"]]
    steps = [(work[f"q_{band}"], levels[band - end]) for band in (1, 2, 3) for end in (1, 0)]
    curves = [(steps, GREEN, _("Stepped wind"))]
    if "q_t" in work:
        curves.append(([(work["q_b"], 0), (work["q_t"], work["H"])], BLUE, _("Trapezoid")))
    values = legend(work, {"V_0": GREEN, "M_0": GREEN, "q_t": BLUE, "q_b": BLUE}, False)
    alt = _("Wind load that grows in three steps over the height.")
    return Picture([over_height(curves, _LOAD, 440), values], HEIGHT, alt)


def corner_picture(work: Derivation) -> Picture:
    h, length, count = work["h"], work["L"], int(work["n"])
    height, reach = count * h, max(count * h, length) / 7
    shapes: list[Shape] = [block((0, length), ((j + 0.08) * h, (j + 1) * h)) for j in range(count)]
    shapes += [
        block((0, length), (-h, 0), PALE_BLUE, BLUE),
        *wind_arrows(height, reach, reach),
        *(Marker((x, 0), BLUE, 4) for x in (0, length)),
        Arrow((length, reach), (length, 0), VERMILION),
        Label((0, height), named_value(work, "q_w"), shift=(0, -18), colour=GREEN),
        dimension(work, "L", (0, -h), (length, -h), 22),
    ]
    values = legend(work, {"F_v": INK, "F_h": GREEN, "F": VERMILION}, "F" in work)
    panel = to_scale(shapes, (-reach, length), (-h, height), width=340)
    return Picture([panel, values], HEIGHT, _("A stack of box units on the corners of the lowest."))


def plan_picture(work: Derivation) -> Picture:
    x, y = work["L"] / 2, work["b"] / 2
    load = work["e_x"] / 1000, work["e_y"] / 1000
    shapes: list[Shape] = [
        Line(box((-x, x), (-y, y)), INK, 6),
        Line([(-x, 0), (x, 0)], GREY, 1, (8, 4)),
        Line([(0, -y), (0, y)], GREY, 1, (8, 4)),
        Marker(load, GREEN),
        Label(load, named_value(work, "F_v"), "start", (4, -20), GREEN),
        Marker((x, y), BLUE),
        Marker((-x, -y), VERMILION),
        Label((x, y), named_value(work, "N_max"), "end", (0, -22), BLUE),
        Label((-x, -y), named_value(work, "N_min"), "start", (0, 24), VERMILION),
        dimension(work, "b", (-x, -y), (-x, y), -22),
    ]
    panel = to_scale(shapes, (-x, max(x, load[0])), (-y, max(y, load[1])), width=520)
    alt = _("The plan of a box unit, with the place of its load.")
    return Picture([panel, legend(work, {"e_x": INK, "e_y": INK}, True)], HEIGHT, alt)
