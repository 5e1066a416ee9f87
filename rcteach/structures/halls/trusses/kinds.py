"""The usual outlines of a concrete roof truss."""

from rcteach.drawing import Picture
from rcteach.drawing.shapes import BLUE, INK, VERMILION, Line, Margins, Panel, Point, Shape
from rcteach.text import _

_PANELS = 8


def _truss(top: list[Point], diagonals: bool) -> list[Shape]:
    web: list[Shape] = [Line([(x, 0), (x, y)], INK, 2 if diagonals else 5) for x, y in top if y]
    if diagonals:
        for index, (x, y) in enumerate(top):
            if y and 2 * index != _PANELS:
                inwards = top[index + (1 if 2 * index < _PANELS else -1)][0]
                web.append(Line([(x, y), (inwards, 0)], INK, 2))
    return [*web, Line(top, BLUE, 5), Line([(0, 0), (1, 0)], VERMILION, 5)]


def kinds_picture() -> Picture:
    """Three trusses, with the compressed chord in blue and the stretched one in red."""
    places = [index / _PANELS for index in range(_PANELS + 1)]
    curved = [(x, 4 * x * (1 - x)) for x in places]
    trusses = [
        (_("Segmental"), _truss(curved, True)),
        (_("Parallel chords"), _truss([(x, 1) for x in places], True)),
        (_("No diagonals"), _truss(curved, False)),
    ]
    panels = [
        Panel(306, (0, 1), (0, 1), Margins(15, 50, 15, 15), shapes, title)
        for title, shapes in trusses
    ]
    alt = _("A segmental truss, one with parallel chords, and one with posts but no diagonals.")
    return Picture(panels, 105, alt)
