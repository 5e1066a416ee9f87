"""A rib with its slab, and the part of the slab that works with it."""

from rcteach.derivation import Derivation
from rcteach.derivation.panels import named_value
from rcteach.derivation.units import mm
from rcteach.drawing import Picture
from rcteach.drawing.shapes import (
    BLUE,
    INK,
    PALE_BLUE,
    PALE_GREY,
    Area,
    Dimension,
    Label,
    Margins,
    Panel,
    Point,
    Shape,
)
from rcteach.text import Text, _

_WIDEST, _TALLEST = 660, 260
_MARGINS = Margins(70, 60, 130, 70)


def flange_picture(work: Derivation) -> Picture:
    """Also the sketch of an exercise, which has no effective width yet."""
    web, h, h_f = work["b"] / 2, work["h"], work["h_f"]
    edge = work["spacing"] / 2 if "spacing" in work else web + work["overhang"]

    def tee(flange: float) -> list[Point]:
        right = [(flange, 0), (flange, h_f), (web, h_f), (web, h)]
        return right + [(-across, down) for across, down in reversed(right)]

    shapes: list[Shape] = [
        Area(tee(edge), PALE_GREY, INK),
        Dimension((-edge, 0), (-edge, h), named_value(work, "h"), -16),
        Dimension((-web, h), (web, h), named_value(work, "b"), 12),
    ]
    if "spacing" in work:
        shapes.append(
            Dimension(
                (-edge, h), (edge, h), Text("$s$ = {value}").fill(value=mm.after(2 * edge)), 44
            )
        )
    else:
        shapes.append(
            Dimension(
                (web, h),
                (edge, h),
                Text("$b_ov$ = {value}").fill(value=mm.after(work["overhang"])),
                44,
            )
        )
    shapes.append(Label((edge, h_f / 2), named_value(work, "h_f"), "start", (8, 0)))
    alt = _("The section, to scale.")
    if "b_f" in work:
        half = work["b_f"] / 2
        width = Dimension((-half, 0), (half, 0), named_value(work, "b_f"), -14, BLUE)
        shapes += [Area(tee(half), PALE_BLUE, BLUE), width]
        alt = _("A rib and its slab. A width of {width} works with the rib.")
        alt = alt.fill(width=mm.after(work["b_f"]))
    scale = min(_WIDEST / (2 * edge), _TALLEST / h)
    across = 2 * edge * scale + _MARGINS.left + _MARGINS.right
    panel = Panel(across, (-edge, edge), (h, 0), _MARGINS, shapes)
    return Picture([panel], h * scale + _MARGINS.top + _MARGINS.bottom, alt)
