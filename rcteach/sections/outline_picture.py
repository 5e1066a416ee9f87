"""A section of any shape drawn to scale, with its bars and its compression zone."""

import math
from collections.abc import Iterator, Sequence

from rcteach.codes.bars import bar_area
from rcteach.drawing.shapes import (
    GREEN,
    INK,
    PALE_BLUE,
    PALE_GREY,
    PAPER,
    PURPLE,
    VERMILION,
    Area,
    Bar,
    Line,
    Point,
    Shape,
)
from rcteach.mechanics.outline import Outline
from rcteach.sections.reinforcement import Role, Row

COLOURS = {Role.BAR: VERMILION, Role.TENDON: GREEN, Role.FRP: PURPLE}
_CIRCLE = [(math.sin(math.pi * k / 24), math.cos(math.pi * k / 24)) for k in range(48)]
_MOST_BARS = 40


def _circle(across: float, depth: float, radius: float) -> list[Point]:
    return [(across + radius * right, depth + radius * down) for right, down in _CIRCLE]


def _edge(outline: Outline) -> list[Point]:
    if not outline.bands:
        return _circle(0, outline.height / 2, outline.height / 2)
    right = [(b.width / 2, depth) for b in outline.bands if b.width > 0 for depth in b[:2]]
    return right + [(-across, depth) for across, depth in reversed(right)]


def _holes(outline: Outline) -> Iterator[list[Point]]:
    for top, bottom, width in outline.bands:
        if width < 0:
            yield [(width / 2, top), (-width / 2, top), (-width / 2, bottom), (width / 2, bottom)]
    for centre, radius, number in outline.discs:
        for middle in _core_centres(outline, -number):
            yield _circle(middle, centre, radius)


def _core_centres(outline: Outline, count: int) -> list[float]:
    return [outline.width * ((index + 0.5) / count - 0.5) for index in range(count)]


def _width_at(outline: Outline, depth: float) -> float:
    if not outline.bands:
        return 2 * math.sqrt(depth * (outline.height - depth))
    return max(band.width for band in outline.bands if band.top <= depth <= band.bottom)


def _solid_parts(outline: Outline, depth: float, width: float) -> list[Point]:
    """Where a level line runs in concrete, as starts and ends."""
    ends = [-width / 2, width / 2]
    for top, bottom, gap in outline.bands:
        if gap < 0 and top < depth < bottom:
            ends += [gap / 2, -gap / 2]
    for centre, radius, number in outline.discs:
        if abs(depth - centre) < radius:
            half = math.sqrt(radius**2 - (depth - centre) ** 2)
            for middle in _core_centres(outline, -number):
                ends += [middle - half, middle + half]
    ends.sort()
    return list(zip(ends[::2], ends[1::2], strict=True))


def _places(outline: Outline, depth: float, count: int, size: float) -> list[float]:
    """Evenly across the concrete, or shared among the webs where there are holes."""
    inwards = depth + math.copysign(size, outline.height / 2 - depth)
    parts = _solid_parts(outline, inwards, _width_at(outline, depth))
    shares = [0] * len(parts)
    for index in range(count):
        shares[int((index + 0.5) / count * len(parts))] += 1
    places = []
    for (start, end), share in zip(parts, shares, strict=True):
        span = end - start - 2 * min(45, (end - start) / 4)
        offsets = (i / (share - 1) - 0.5 if share > 1 else 0 for i in range(share))
        places += [(start + end) / 2 + span * offset for offset in offsets]
    return places


def _bars(outline: Outline, row: Row, filled: float) -> Iterator[Bar]:
    """Only depths matter to the solver, so bars are spread evenly; a bare area is shared out."""
    width = _width_at(outline, row.depth)
    if row.groups:
        counts = (min(max(round(g.count_across(filled)), 1), _MOST_BARS) for g in row.groups)
        sizes = [g.diameter for g, n in zip(row.groups, counts, strict=True) for _bar in range(n)]
        sizes = sizes[::2] + sizes[1::2][::-1]
    else:
        wanted = max(2, width / 200, min(row.area / bar_area(25), width / 55))
        count = min(math.ceil(wanted), _MOST_BARS)
        sizes = [math.sqrt(row.area / count / bar_area(1))] * count
    places = row.across or _places(outline, row.depth, len(sizes), max(sizes))
    for across, size in zip(places, sizes, strict=True):
        yield Bar((across, row.depth), size / 2, COLOURS[row.role])


def section_shapes(
    outline: Outline, rows: Sequence[Row], filled: float, compressed: tuple[float, float] = (0, 0)
) -> list[Shape]:
    """`compressed` is the top and bottom of the compression zone."""
    edge, (top, bottom) = _edge(outline), compressed
    shapes: list[Shape] = [Area(edge, PALE_GREY)]
    if bottom > top:
        shapes.append(Area([(x, min(max(y, top), bottom)) for x, y in edge], PALE_BLUE))
    shapes.append(Line([*edge, edge[0]]))
    shapes += [Area(hole, PAPER, INK) for hole in _holes(outline)]
    return shapes + [bar for row in rows for bar in _bars(outline, row, filled)]
