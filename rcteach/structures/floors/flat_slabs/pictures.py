"""One bay of a flat slab with each of its mechanisms, and a capital in section."""

from itertools import product

from rcteach.derivation import Derivation
from rcteach.derivation.panels import to_scale
from rcteach.drawing import Picture
from rcteach.drawing.shapes import (
    BLUE,
    GREY,
    INK,
    PALE_GREY,
    PALE_VERMILION,
    VERMILION,
    Area,
    Line,
    Marker,
    Shape,
)
from rcteach.structures.common import figures as view
from rcteach.structures.common.figures import DASHES
from rcteach.text import _


def mechanisms_picture(work: Derivation) -> Picture:
    x, y = work["l_x"] / 2, work.get("l_y", work["l_x"]) / 2
    c, hinge = work["c"], x - work["c_1"]
    corners = list(product((-1, 1), repeat=2))
    middle = Line([(0, -y), (0, y)], VERMILION, 3)
    strip: list[Shape] = [Line([(at, -y), (at, y)], BLUE, 3, DASHES) for at in (-hinge, hinge)]
    full: list[Shape] = [Line([(-x, 0), (x, 0)], VERMILION, 3)]
    for i, j in corners:
        ends = [(i * (x - c), j * y), (i * x, j * (y - c))]
        full.append(Area([*ends, (i * x, j * y)], GREY))
        full.append(Line([(0, j * y), *ends, (i * x, 0)], BLUE, 3, DASHES))
    common: list[Shape] = [middle, *(Marker((i * x, j * y), INK, 8) for i, j in corners)]
    common += view.measured(work, "l_x", (-x, -y), (x, -y), 20)
    panels = [
        to_scale([view.block((-x, x), (-y, y)), *lines, *common], (-x, x), (-y, y), title, 350)
        for lines, title in ((strip, _("One strip loaded")), (full, _("All bays loaded")))
    ]
    alt = _("A bay of a flat slab with the yield lines of its two mechanisms, dashed on top.")
    return view.with_legend(work, panels, "M_strip M_full A_top A_span", alt)


def capital_picture(work: Derivation) -> Picture:
    half, d = work["c_x"] / 2, work["d"]
    end, stem = half + 3 * d, half / 4
    foot = -1.2 * half
    outline = [(half, 0), (stem, stem - half), (stem, foot)]
    shapes: list[Shape] = [
        view.block((-end, end), (0, 1.15 * d)),
        Area([*outline, *((-x, y) for x, y in reversed(outline))], PALE_GREY, INK),
        Area([(-half, 0), (half, 0), (half + d, d), (-half - d, d)], PALE_VERMILION, VERMILION),
        Line([(-end, d), (end, d)], BLUE, 3),
        *view.measured(work, "c_x", (-half, 1.15 * d), (half, 1.15 * d), -16),
        *view.force(work, "V_Ed", (0, 1.25 * foot), (0, foot)),
    ]
    panel = to_scale(shapes, (-end, end), (1.25 * foot, 1.15 * d), width=660)
    alt = _("A capital in section, with the pyramid that it pushes out of the slab.")
    return view.with_legend(work, [panel], "d u_m V_Rd", alt, "V_Rd" in work)
