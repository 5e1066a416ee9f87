"""The envelope of moments, drawn on the side that is in tension."""

from collections.abc import Sequence

from rcteach.derivation import Derivation
from rcteach.drawing import Picture
from rcteach.drawing.charts import ticks
from rcteach.drawing.shapes import (
    BLUE,
    GREY,
    INK,
    PALE_BLUE,
    VERMILION,
    Area,
    Label,
    Line,
    Margins,
    Marker,
    Panel,
    Point,
    Shape,
)
from rcteach.structures.floors.beams.loading import SUPPORTS, Beam, beam_of, outlines
from rcteach.text import Text, _
from rcteach.text.message import verbatim

Outlines = tuple[Sequence[Point], Sequence[Point]]
_WIDTH, _HEIGHT = 900, 440
_MARGINS = Margins(90, 66, 24, 62)


def envelope_picture(work: Derivation) -> Picture:
    return compared(beam_of(work), work["delta"])


def compared(beam: Beam, delta: float, other: tuple[Text, Outlines] | None = None) -> Picture:
    """The elastic envelope, the redistributed one, and any `other` with its name."""
    most, least = outlines(beam, delta)
    named = _("elastic") if delta == 1 else _("redistributed, $delta$ = {delta}").fill(delta=delta)
    curves: list[tuple[Text, Outlines, str, tuple[float, ...]]] = [(named, (most, least), BLUE, ())]
    if delta != 1:
        curves.append((_("elastic"), outlines(beam), GREY, (7, 4)))
    if other:
        curves.append((*other, VERMILION, ()))
    moments = [moment for curve in curves for line in curve[1] for _x, moment in line]
    levels, length = ticks(min(0, *moments), max(0, *moments)), beam.supports[-1]
    pixel = (
        length / (_WIDTH - _MARGINS.left - _MARGINS.right),
        (levels[-1] - levels[0]) / (_HEIGHT - _MARGINS.top - _MARGINS.bottom),
    )
    shapes: list[Shape] = [Area([*most, *least[::-1]], PALE_BLUE), Line([(0, 0), (length, 0)])]
    row = levels[0] - 46 * pixel[1]
    for at, (name, lines, colour, dashes) in enumerate(curves):
        shapes += [Line(line, colour, 2.5, dashes) for line in lines]
        start = (0, 330, 500)[at] * pixel[0]
        shapes.append(Line([(start, row), (start + 30 * pixel[0], row)], colour, 2.5, dashes))
        shapes.append(Label((start, row), name, "start", (36, 0)))
    for letter, x in zip(SUPPORTS, beam.supports, strict=False):
        shapes += [Marker((x, 0), INK, 5), Label((x, levels[0]), verbatim(letter), shift=(0, -14))]
    titles = _("Distance along the beam, m"), _("Moment, kN·m")
    panel = Panel(_WIDTH, (0, length), (levels[-1], levels[0]), _MARGINS, shapes, None, titles)
    alt = _("Envelope of the moments in a beam of {spans} spans, with sagging drawn downwards.")
    return Picture([panel], _HEIGHT, alt.fill(spans=len(beam.spans)))
