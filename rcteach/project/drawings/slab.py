"""The slab's meshes, on a corner of the plan and in section."""

from collections.abc import Iterator
from itertools import pairwise

from rcteach.derivation.panels import box
from rcteach.drawing import Picture
from rcteach.drawing.shapes import (
    BLUE,
    GREEN,
    GREY,
    INK,
    PALE_BLUE,
    PALE_GREY,
    PALE_VERMILION,
    VERMILION,
    Area,
    Label,
    Line,
    Margins,
    Range,
    Shape,
)
from rcteach.project.drawings.plan import axes
from rcteach.project.drawings.views import WALL, View, block, chain, measure, sheet
from rcteach.project.run import Run
from rcteach.project.schedule import meshes
from rcteach.project.steps.common import SLAB_BEARING
from rcteach.text import Text, _

_WALL = 380


def _name(number: int) -> Text:
    return _("C{number}").fill(number=number)


def _across(run: Run) -> tuple[list[float], dict[int, list[Range]]]:
    """The first ribs, and where the meshes of strip I lie across them, by their numbers."""
    layout, sizes, half = run.parts["layout"], run.parts["slab_sizes"], run.chosen["b_beam"] / 2
    ribs = axes(layout["bay_end"], layout["bay"], 9)[:4]
    start, first = -sizes["into_wall"], ribs[1] - half - 250 * layout["bay_end"]
    return ribs, {
        1: [(start, start + sizes["b_end"])],
        2: [(first, first + sizes["b_first"])],
        3: [
            ((low + high - sizes["b_inner"]) / 2, (low + high + sizes["b_inner"]) / 2)
            for low, high in pairwise(ribs[1:])
        ],
        4: [(rib - sizes["b_over"] / 2, rib + sizes["b_over"] / 2) for rib in ribs[2:]],
        9: [(-10 * sizes["wall_bar"], sizes["b_wall"] - 10 * sizes["wall_bar"])],
    }


def mesh_plan(run: Run) -> Picture:
    layout, sizes = run.parts["layout"], run.parts["slab_sizes"]
    xs, (ribs, across) = axes(layout["span_end"], layout["span"], 4)[:3], _across(run)
    start, middle = -sizes["into_wall"], (xs[1] + xs[2]) / 2
    strips = (start, start + sizes["l_I"]), (middle - sizes["l_II"] / 2, middle + sizes["l_II"] / 2)
    right, top = xs[-1] + 300, ribs[-1] + 800

    def view(numbers: tuple[int, ...], colours: tuple[str, str], title: Text) -> Iterator[Shape]:
        yield block((-_WALL, right), (-_WALL, 0), WALL, None)
        yield block((-_WALL, 0), (0, top), WALL, None)
        for number in numbers:
            for x, mark in zip(strips, (number, 11 if number == 9 else number + 4), strict=True):
                for y in across[number]:
                    yield block(x, y, *colours)
                    shift = (0, -16) if number == 9 else (0, 0 if number in (1, 3) else -10)
                    yield Label((sum(x) / 2, sum(y) / 2), _name(mark), shift=shift)
        yield from (Line([(0, y), (right, y)], GREY, 1, (7, 4)) for y in ribs[1:])
        yield from (Line([(x, 0), (x, top)], GREY, 1, (7, 4)) for x in xs[1:])
        yield from chain([(x, -_WALL) for x in xs], 14)
        yield from chain([(-_WALL, y) for y in ribs], -14)
        for x, strip in zip(strips, ("I", "II"), strict=True):
            yield Label((sum(x) / 2, top), _("Strip {strip}").fill(strip=strip), shift=(0, -12))
        if 9 in numbers:
            half = sizes["b_first"] / 2
            outline = box((xs[1] - half, xs[1] + half), (start, start + sizes["l_main"]))
            yield Line(outline, GREEN, 2.5)
            yield Label((xs[1], top), _name(10), shift=(0, -12), colour=GREEN)

    views = [
        View(list(view(*each)), (-_WALL, right), (-_WALL, top), Margins(46, 62, 8, 46), each[2])
        for each in (
            ((1, 3), (PALE_BLUE, BLUE), _("Bottom meshes")),
            ((9, 2, 4), (PALE_VERMILION, VERMILION), _("Top meshes")),
        )
    ]
    return sheet(views, _("The meshes in one corner of the floor, bottom and top."))


def slab_section(run: Run) -> Picture:
    ribs, across = _across(run)
    h, depth, half = run.chosen["h_slab"], run.chosen["h_beam"], run.chosen["b_beam"] / 2
    right, d = (ribs[2] + ribs[3]) / 2, run.parts["slab_thickness"]["d"]
    outline = [(-SLAB_BEARING, 0.0), (-SLAB_BEARING, -h)]
    for rib in ribs[1:3]:
        outline += [(rib - half, -h), (rib - half, -depth), (rib + half, -depth), (rib + half, -h)]
    shapes: list[Shape] = [
        block((-_WALL, 0), (-depth, 0), WALL, None),
        Area([*outline, (right, -h), (right, 0)], PALE_GREY, INK),
        *chain([(x, -depth) for x in ribs[:3]], 16),
        measure((right, 0), (right, -h), 12),
    ]
    listed = {mesh.number: mesh for mesh in meshes(run)}
    for number, places in across.items():
        (low, high), below = places[0], number in (1, 3)
        level, colour = (-d, BLUE) if below else (d - h, VERMILION)
        shapes += [
            Line([(a, level), (min(b, right), level)], colour, 2.5) for a, b in places if a < right
        ]
        text = Text("{name}, {bars}").fill(name=_name(number), bars=listed[number].bars)
        middle = (low + high) / 2
        shapes.append(
            Label(
                (middle, -h if below else 0), text, shift=(0, 16 if below else -52), colour=colour
            )
        )
        if not below:
            shapes.append(measure((low, 0), (high, 0), -14))
    view = View(shapes, (-_WALL, right), (-depth, 0), Margins(16, 70, 60, 48))
    return sheet([view], _("Section through strip I of the slab, with its meshes."))
