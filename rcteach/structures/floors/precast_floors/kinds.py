"""The kinds of floor plank, side by side."""

from rcteach.drawing import Picture
from rcteach.drawing.shapes import (
    BLUE,
    INK,
    PALE_BLUE,
    PALE_GREY,
    PAPER,
    Area,
    Bar,
    Line,
    Margins,
    Panel,
    Shape,
)
from rcteach.structures.common.figures import block
from rcteach.text import _


def kinds_picture() -> Picture:
    """Sections, with no scale, of a hollow-core plank, a ribbed one and a composite floor."""
    hollow: list[Shape] = [block((0, 12), (0, 2.4))]
    hollow += [Bar((1.25 + 1.9 * index, 1.2), 0.8, PAPER) for index in range(6)]
    outline = [(0, 0), (0, 3), (12, 3), (12, 0), (11.2, 0), (10.8, 2.4), (1.2, 2.4), (0.8, 0)]
    ribbed: list[Shape] = [Area(outline, PALE_GREY, INK)]
    composite: list[Shape] = [block((0, 12), (0.8, 2.4), PALE_BLUE), block((0, 12), (0, 0.8))]
    composite += [Line([(x - 0.5, 0.3), (x, 1.9), (x + 0.5, 0.3)], BLUE, 2) for x in (2, 6, 10)]
    sections = [(_("Hollow-core"), hollow), (_("Ribbed"), ribbed), (_("Composite"), composite)]
    panels = [
        Panel(306, (0, 12), (0, 3), Margins(15, 46, 15, 15), shapes, title)
        for title, shapes in sections
    ]
    alt = _("Sections of a hollow-core plank, a ribbed plank, and a thin plank with a topping.")
    return Picture(panels, 130, alt)
