"""A plank beside its T, and the parts of a girder's joint."""

from rcteach.derivation import Derivation
from rcteach.derivation.panels import arc, to_scale
from rcteach.drawing import Picture
from rcteach.drawing.shapes import (
    BLUE,
    INK,
    PALE_BLUE,
    PALE_GREY,
    PALE_VERMILION,
    PAPER,
    VERMILION,
    Area,
    Arrow,
    Label,
    Line,
    Shape,
)
from rcteach.structures.common import figures as view
from rcteach.structures.common.figures import DASHES
from rcteach.text import Text, _


def plank_picture(work: Derivation) -> Picture:
    half, h, count = work["b_f"] / 2, work["h"], int(work["voids"])
    radius = min(work["void"], work.get("void_width", h)) / 2
    straight = work.get("void_width", 2 * radius) / 2 - radius
    shapes: list[Shape] = [view.block((-half, half), (0, h))]
    for index in range(count):
        x = half * ((2 * index + 1) / count - 1)
        ends = arc((x + straight, h / 2), radius, 3, 2) + arc((x - straight, h / 2), radius, 1, 2)
        shapes.append(Area(ends, PAPER, INK))
    shapes += view.measured(work, "b_f", (-half, h), (half, h), -16)
    shapes += view.measured(work, "h", (-half, 0), (-half, h), -16)
    foot = 0.0
    if "b" in work:
        web, top = work["b"] / 2, -0.4 * h
        foot, under = top - h, top - work["h_f"]
        outline = [(half, top), (half, under), (web, under), (web, foot)]
        shapes.append(Area([*outline, *((-x, y) for x, y in reversed(outline))], PALE_BLUE, INK))
        shapes += view.measured(work, "b", (-web, foot), (web, foot), 16)
    alt = _("A hollow-core plank in section, above the T-section that stands for it.")
    panel = to_scale(shapes, (-half, half), (foot, h), width=660)
    return view.with_legend(work, [panel], "h_f l_0 M_Ed V_Ed", alt)


def joint_picture(work: Derivation) -> Picture:
    z = work["z"]
    shapes: list[Shape] = [
        view.block((-0.7 * z, 0), (-0.8 * z, 1.4 * z)),
        view.block((0, 0.5 * z), (-0.5 * z, 0)),
        view.block((0.1 * z, 2 * z), (0, 1.1 * z), PALE_BLUE),
        Line([(-0.7 * z, z), (2 * z, z)], BLUE, 3),
        Arrow((0.7 * z, z), (0.1 * z, z), VERMILION),
        Arrow((0.1 * z, 0), (0.7 * z, 0), VERMILION),
        *(
            Label((0.5 * z, y), Text("$N$"), shift=(0, down), colour=VERMILION)
            for y, down in ((z, 18), (0, -18))
        ),
        *view.measured(work, "z", (2 * z, 0), (2 * z, z), 16),
    ]
    alt = _("A girder on a corbel, with the couple of forces that holds its end.")
    panel = to_scale(shapes, (-0.7 * z, 2.6 * z), (-0.8 * z, 1.4 * z), width=660)
    return view.with_legend(work, [panel], "M_Ed N A_s_req", alt)


def corbel_picture(work: Derivation) -> Picture:
    h, gap = work["h"], work["gap"]
    tip, tie = gap + work["l_sup"], work["d"] - h
    end, top, back = tip + 1.2 * h, 0.7 * h, -0.8 * h
    girder = [(gap, 0), (tip + gap, 0), (tip + gap, -h), (end, -h), (end, top), (gap, top)]
    column = [(back, -1.2 * h), (0, -1.2 * h), (0, -h), (tip, -h), (tip, 0), (0, 0), (0, top)]
    shapes: list[Shape] = [
        Area(girder, PALE_BLUE, INK),
        Area([*column, (back, top)], PALE_GREY, INK),
        Area([(gap, 0), (tip, 0), (tip, 0.25 * h)], PALE_VERMILION, VERMILION),
        Line([(0.9 * back, tie), (0.95 * tip, tie)], BLUE, 4),
        *view.measured(work, "d", (back, -h), (back, tie), -16),
        *view.measured(work, "l_1", (0, -1.2 * h), (tip, -1.2 * h), 14),
    ]
    if "l_0" in work:
        shapes += view.force(work, "V_Ed", (work["l_0"], 1.05 * top), (work["l_0"], 0))
    alt = _("A corbel hidden in the notch of a girder, with its tie and the pressure on it.")
    panel = to_scale(shapes, (back, end), (-1.2 * h, top), width=660)
    return view.with_legend(work, [panel], "l_sup l_0 A_s_req", alt, "l_0" in work)


def dap_picture(work: Derivation) -> Picture:
    d, d_1, a_0 = work["d"], work["d_1"], work["a_0"]
    cover, reach = 0.08 * d, work.get("l_nib", d)
    seat, tip, end = d - d_1 - cover, -1.6 * a_0, max(1.15 * reach, 1.5 * d)
    outline = [(tip, seat), (0, seat), (0, -cover), (end, -cover), (end, d), (tip, d)]
    shapes: list[Shape] = [
        Area(outline, PALE_GREY, INK),
        Line([(cover, 0), (end, 0)], BLUE, 4),
        Line([(0.9 * tip, d - d_1), (reach, d - d_1)], BLUE, 4),
        *(Line([(at * cover, 0), (at * cover, d - cover)], BLUE, 3) for at in (1, 2, 3)),
        Line([(0, seat), (d_1, seat + d_1)], VERMILION, 2.5, DASHES),
        Arrow((-a_0, seat - 0.35 * d), (-a_0, seat), VERMILION),
        *view.measured(work, "d_1", (tip, d - d_1), (tip, d), -16),
        *view.measured(work, "l_nib", (0, -cover), (reach, -cover), 16),
    ]
    alt = _("The notched end of a girder, with the crack from its corner and the hangers.")
    panel = to_scale(shapes, (tip, end), (min(-cover, seat - 0.35 * d), d), width=660)
    return view.with_legend(work, [panel], "V_Ed d A_sw A_sw_full a_sw", alt)
