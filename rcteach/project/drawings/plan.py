"""The framing plan."""

from itertools import accumulate

from rcteach.derivation import Derivation
from rcteach.drawing import Picture
from rcteach.drawing.shapes import (
    BLUE,
    INK,
    PALE_BLUE,
    PALE_VERMILION,
    PAPER,
    VERMILION,
    Dimension,
    Label,
    Margins,
    Shape,
)
from rcteach.project.drawings.views import WALL, WALL_THICKNESS, View, block, chain, measure, sheet
from rcteach.project.steps.common import BAYS_IN_A_SPAN, BEAM_BEARING, MAIN_BEARING
from rcteach.text import Text, _
from rcteach.text.conventions import conventions
from rcteach.text.language import ENGLISH
from rcteach.text.message import in_each_language, verbatim

_TRIAL_COLUMN = 400


def axes(end: float, inner: float, count: float) -> list[float]:
    return [0, *accumulate(1000 * span for span in (end, *[inner] * (int(count) - 2), end))]


def _axis_letter(row: int) -> Text:
    return in_each_language(lambda language: conventions(language).axes[row])


def layout_picture(work: Derivation, column: float = _TRIAL_COLUMN) -> Picture:
    xs = axes(work["span_end"], work["span"], work["spans"])
    ribs = axes(work["bay_end"], work["bay"], BAYS_IN_A_SPAN * work["main_spans"])
    ys, length, width, wall = ribs[::BAYS_IN_A_SPAN], xs[-1], ribs[-1], WALL_THICKNESS
    outside = (-wall, length + wall), (-wall, width + wall)
    shapes: list[Shape] = [block(*outside, WALL), block((0, length), (0, width), PAPER)]

    def about(centre: float, size: float) -> tuple[float, float]:
        return centre - size / 2, centre + size / 2

    along, across = (-BEAM_BEARING, length + BEAM_BEARING), (-MAIN_BEARING, width + MAIN_BEARING)
    shapes += [block(along, about(y, work["b_beam"]), PALE_BLUE, BLUE) for y in ribs[1:-1]]
    shapes += [block(about(x, work["b_main"]), across, PALE_VERMILION, VERMILION) for x in xs[1:-1]]
    shapes += [block(about(x, column), about(y, column), INK) for x in xs[1:-1] for y in ys[1:-1]]
    shapes += [*chain([(x, -wall) for x in xs], 18), measure((0, -wall), (length, -wall), 52)]
    shapes += [*chain([(-wall, y) for y in ys], -18), measure((-wall, 0), (-wall, width), -52)]
    bays = Text("{count} × {bay}").fill(count=len(ribs) - 3, bay=round(1000 * work["bay"]))
    right = length + wall
    shapes += [measure((right, ribs[at]), (right, ribs[at + 1]), 44) for at in (0, -2)]
    shapes.append(Dimension((right, ribs[1]), (right, ribs[-2]), bays, 44))
    shapes += [Label((x, width + wall), verbatim(at), shift=(0, -14)) for at, x in enumerate(xs, 1)]
    for row, y in enumerate(ys[: len(conventions(ENGLISH).axes)]):
        shapes.append(Label((-wall, y), _axis_letter(row), shift=(-92, 0)))
    for row, (member, words, colour) in enumerate(
        (
            ("beam", _("Secondary beams {b} × {h} mm"), BLUE),
            ("main", _("Main beams {b} × {h} mm"), VERMILION),
        )
    ):
        text = words.fill(b=work[f"b_{member}"], h=work[f"h_{member}"])
        shapes.append(Label((0, -wall), text, "start", (0, 96 + 24 * row), colour))
    alt = _("Framing plan, {length} by {width} m, with its walls, beams and columns.")
    view = View(shapes, *outside, Margins(110, 32, 150, 138))
    return sheet([view], alt.fill(length=work["length"], width=work["width"]), 700)
