"""A retaining wall with the pressures behind and beneath it."""

from rcteach.derivation import Derivation
from rcteach.derivation.panels import box, to_scale
from rcteach.drawing import Picture
from rcteach.drawing.shapes import (
    BLUE,
    INK,
    PALE_BLUE,
    PALE_GREY,
    VERMILION,
    Area,
    Arrow,
    Dimension,
    Label,
    Line,
    Shape,
)
from rcteach.structures.common.figures import SOIL, load_arrows, measure, symbol, with_legend
from rcteach.text import _

_VALUES = {
    "F": VERMILION,
    "k_over": INK,
    "k_slide": INK,
    "p_toe": BLUE,
    "p_heel": BLUE,
    "M_stem": INK,
    "M_toe": INK,
    "M_heel": INK,
}


def wall_picture(work: Derivation) -> Picture:
    height, base, toe, slab = work["H"], work["b"], work["b_1"], work["t_b"]
    back, end, below = toe + work["t_s"], base + 0.6 * height, height / 5
    outline = [
        (0, 0),
        (base, 0),
        (base, slab),
        (back, slab),
        (back, height),
        (toe, height),
        (toe, slab),
        (0, slab),
    ]
    tips = [(back + (end - back) * (index + 0.5) / 6, height) for index in range(6)]
    shapes: list[Shape] = [
        Area(box((back, end), (0, height)), SOIL),
        Area(outline, PALE_GREY, INK),
        *load_arrows(tips if work["v"] else [], height / 11),
        measure(work, "H", (0, 0), (0, height), -18),
        measure(work, "b", (0, -below), (base, -below), 12),
    ]
    if toe:
        shapes.append(Dimension((0, slab), (toe, slab), symbol("b_1"), -14))
    if "F" in work:
        shapes += _forces(work, below)
    panel = to_scale(shapes, (0, end), (-below, 1.1 * height), width=520)
    alt = _("Section of a cantilever retaining wall and its fill.")
    return with_legend(work, [panel], _VALUES, alt, True, 270)


def _forces(work: Derivation, below: float) -> list[Shape]:
    height, base, level = work["H"], work["b"], work["z"]
    reach = 0.35 * height
    top = reach * work["v"] / (work["v"] + work["gamma_soil"] * height)
    scale = below / (max(abs(work["p_toe"]), abs(work["p_heel"])) or 1)
    under = [(0, 0), (0, -scale * work["p_toe"]), (base, -scale * work["p_heel"]), (base, 0)]
    return [
        Line(
            [(base, 0), (base + reach, 0), (base + top, height), (base, height), (base, 0)],
            VERMILION,
        ),
        Arrow((base + 0.45 * height, level), (base, level), VERMILION),
        Label((base + 0.45 * height, level), symbol("F"), "start", (5, 0), VERMILION),
        Area(under, PALE_BLUE, BLUE) if work["in_contact"] else Line(under, BLUE, 1.5, (5, 4)),
    ]
