"""Schemes of whole buildings. They have no scale."""

from rcteach.derivation.panels import HEIGHT, box, to_scale
from rcteach.drawing import Picture
from rcteach.drawing.shapes import BLUE, INK, PALE_BLUE, PAPER, VERMILION, Area, Line, Marker, Shape
from rcteach.structures.common.figures import block
from rcteach.structures.multistorey.elevation import ground
from rcteach.text import _


def _grid(lines: list[float], storeys: int) -> list[Shape]:
    columns = [Line([(x, 0), (x, storeys)], INK, 2.5) for x in lines]
    floors = [Line([(lines[0], y), (lines[-1], y)], INK, 2.5) for y in range(1, storeys + 1)]
    return [*columns, *floors]


def systems_picture() -> Picture:
    """Three ways to carry the wind to the ground."""
    frame = [*_grid([0, 1.5, 3, 4.5], 8), ground(-0.5, 5)]
    hinges = [(x, y) for x in (0.2, 1.3, 3.2, 4.3) for y in range(1, 9)]
    braced = [Area(box((1.5, 3), (0, 8)), PALE_BLUE), *frame]
    braced += [
        Marker(at, colour, size) for at in hinges for colour, size in ((VERMILION, 5), (PAPER, 3))
    ]
    doors = [block((2, 2.5), (y, y + 0.7), PAPER, BLUE) for y in range(8)]
    walls = [block((0, 4.5), (0, 8), PALE_BLUE, BLUE), *doors, ground(-0.5, 5)]
    walls += [Line([(0, y), (4.5, y)], BLUE, 1) for y in range(1, 8)]
    titled = (
        (frame, _("Rigid joints")),
        (braced, _("Hinges and a shear wall")),
        (walls, _("Walls alone")),
    )
    panels = [to_scale(shapes, (0, 4.5), (0, 8), title, 300) for shapes, title in titled]
    return Picture(panels, HEIGHT, _("A rigid frame, a braced frame and a building of walls."))


def joints_picture() -> Picture:
    """A joint for changes of temperature, and one for uneven settlement."""
    panels = []
    for title, storeys, footings in (
        (_("Thermal joint"), 3, [(2.4, 3.9)]),
        (_("Settlement joint"), 6, [(2.2, 3.05), (3.25, 4.1)]),
    ):
        shapes = [*_grid([0, 1.5, 3], 3), *_grid([3.3, 4.8, 6.3], storeys)]
        others = [(x - 0.4, x + 0.4) for x in (0, 1.5, 4.8, 6.3)]
        shapes += [block(x, (-0.35, 0)) for x in [*footings, *others]]
        bottom = 0 if len(footings) == 1 else -0.7
        shapes.append(Line([(3.15, bottom), (3.15, 3.4)], VERMILION, 2, (6, 4)))
        panels.append(to_scale(shapes, (0, 6.3), (-0.5, 6), title, 440))
    alt = _("A thermal joint stops at a shared footing; a settlement joint cuts through it.")
    return Picture(panels, HEIGHT, alt)
