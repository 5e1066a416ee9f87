"""A beam's envelope and material diagram, over its elevation and its bars drawn out."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from rcteach.codes.bars import BarGroup
from rcteach.drawing import Picture
from rcteach.drawing.shapes import (
    BLUE,
    GREEN,
    GREY,
    INK,
    PALE_BLUE,
    PALE_GREY,
    Area,
    Label,
    Line,
    Margins,
    Point,
    Shape,
)
from rcteach.project.diagram import Bar, Curve, Diagram, Piece
from rcteach.project.drawings import views
from rcteach.project.drawings.views import View, block, clipped, colour_of, measure
from rcteach.project.schedule import Member, bar_marks, cut_length
from rcteach.structures.floors.beams.loading import SUPPORTS
from rcteach.text import Text, _
from rcteach.text.message import verbatim
from rcteach.text.numbers import rounded

_MARGINS = Margins(14, 64, 60, 16)
_MOMENTS, _SAMPLES, _DIGIT = 280, 400, 10  # pixels, places, pixels
_UNCOVERED = "#E8412C"


def _merged(pieces: Sequence[Piece], right: float) -> list[Piece]:
    found: list[Piece] = []
    for piece in pieces:
        if found and found[-1].moment == piece.moment:
            piece = piece._replace(start=found.pop().start)
        if piece.start < right:
            found.append(piece._replace(end=min(piece.end, right)))
    return found


class _Elevation:
    """The soffit is at height zero. The diagram stands above it, and the bars lie below."""

    def __init__(self, member: Member) -> None:
        self.member, self.diagram = member, member.diagram
        supports = member.diagram.supports
        self.left, self.right = -views.WALL_THICKNESS, (supports[2] + supports[3]) / 2
        self.pixel = (self.right - self.left) / (views.WIDTH - _MARGINS.left - _MARGINS.right)
        sagging, hogging = (
            max(*curve.y, *(piece.moment for piece in pieces))
            for curve, pieces in self._faces(member.diagram)
        )
        self.per_kNm = _MOMENTS * self.pixel / (sagging + hogging)
        self.axis = member.h + 104 * self.pixel + sagging * self.per_kNm
        self.top = self.axis + hogging * self.per_kNm
        self.bottom = -56 * self.pixel

    @staticmethod
    def _faces(diagram: Diagram) -> list[tuple[Curve, Sequence[Piece]]]:
        return [(diagram.sagging, diagram.bottom), (diagram.hogging, diagram.top)]

    def moments(self) -> Iterator[Shape]:
        for (curve, pieces), way in zip(self._faces(self.diagram), (-1, 1), strict=True):
            yield from self._face(curve, _merged(pieces, self.right), way)
        yield Line([(0, self.axis), (self.right, self.axis)], INK, 1)
        for letter, x in zip(SUPPORTS, self.diagram.supports[:3], strict=False):
            over = max(each.moment for each in self.diagram.top if each.start <= x <= each.end)
            yield Line([(x, self.axis + over * self.per_kNm), (x, 0)], GREY, 0.7, (7, 4))
            yield Label((x, 0), verbatim(letter), "start", (14, 40))
        for start, words, colour, dashes in (
            (0, _("envelope"), BLUE, ()),
            (160, _("shifted by {shift} mm").fill(shift=round(self.diagram.shift)), BLUE, (5, 4)),
            (410, _("material diagram, kN·m"), GREEN, ()),
        ):
            x, y = start * self.pixel, self.top + 48 * self.pixel
            yield Line([(x, y), (x + 28 * self.pixel, y)], colour, 2, dashes)
            yield Label((x, y), words, "start", (34, 0))

    def _face(self, curve: Curve, pieces: Sequence[Piece], way: int) -> Iterator[Shape]:
        def drawn(points: Sequence[Point]) -> list[Point]:
            return [(x, self.axis + way * max(moment, 0) * self.per_kNm) for x, moment in points]

        def shifted(start: float, end: float) -> list[Point]:
            count, shift = int(_SAMPLES * (end - start) / self.right) + 1, self.diagram.shift
            places = (start + (end - start) * at / count for at in range(count + 1))
            return [(x, curve.peak(x - shift, x + shift)[1]) for x in places]

        envelope = drawn(_with_zeros(curve.between(0, self.right)))
        yield Area([(0, self.axis), *envelope, (self.right, self.axis)], PALE_BLUE)
        for start, end, moment in pieces:
            beyond = [(x, max(asked, moment)) for x, asked in shifted(start, end)]
            if any(asked > moment for _x, asked in beyond):
                yield Area(drawn([(start, moment), *beyond, (end, moment)]), _UNCOVERED)
        yield Line(envelope, BLUE, 1.5)
        yield Line(drawn(shifted(0, self.right)), BLUE, 1.2, (5, 4))
        yield Line(drawn([(x, each.moment) for each in pieces for x in each[:2]]), GREEN, 2.5)
        for at, (start, end, moment) in enumerate(pieces):
            value = float(rounded(moment, 3))
            highest = all(each.moment <= moment for each in pieces[max(at - 1, 0) : at + 2])
            if way < 0:  # the supports' axes cross this face, and must miss the figures
                axes = [x for x in self.diagram.supports if start < x < end]
                start, end = max(pairwise([start, *axes, end]), key=lambda e: e[1] - e[0])
            if highest or (end - start) / self.pixel > _DIGIT * len(f"{value:g}") + 4:
                (place,) = drawn([((start + end) / 2, moment)])
                yield Label(place, verbatim(value), shift=(0, -12 * way), colour=GREEN)

    def beam(self) -> Iterator[Shape]:
        member, supports, h = self.member, self.diagram.supports, self.member.h
        start, below = min(bar.path[0][0] for bar in self.diagram.bars), -10 * self.pixel
        yield block((self.left, member.wall_face), (below, h), views.WALL, None)
        for x in supports[1:3]:
            yield block((x - member.support / 2, x + member.support / 2), (below, h), PALE_GREY)
        yield block((start - 20, self.right), (0, h), "#F4F4F4")
        yield from (
            Line([(x, 30), (x, h - 30)], "#B5B5B5", 0.6)
            for x in self.diagram.links
            if x < self.right
        )
        for bar in self.diagram.bars:
            if path := clipped(bar.path, self.right):
                yield Line(path, colour_of(bar.mark), 2)
        yield from views.chain([(x, below) for x in supports[:3]], 12)
        yield measure((self.right, 0), (self.right, h), 10)
        yield from self._cut_ends()

    def _cut_ends(self) -> Iterator[Shape]:
        h, inner, seen = self.member.h, self.diagram.supports[1:3], set()
        for bar in self.diagram.bars:
            for path, offset in ((bar.path, -10), (bar.path[::-1], -40)):
                (x, y), (next_x, _y) = path[:2]
                crossed = [s for s in inner if min(x, next_x) < s < max(x, next_x)]
                if bar.l_bd and y > h / 2 and crossed and x < self.right and x not in seen:
                    seen.add(x)
                    yield measure((x, h), (crossed[0], h), offset)

    def bars(self) -> Iterator[Shape]:
        """The first bar of each mark, at its place along the beam."""
        first: dict[int, tuple[str, Bar]] = {}
        for name, bar in bar_marks(self.diagram):
            if bar.path[0][0] < self.right and (bar.mark not in first or "." in first[bar.mark][0]):
                first[bar.mark] = name, bar
        for mark, (name, bar) in sorted(first.items()):
            path = clipped(bar.path, self.right)
            low, high = min(y for _x, y in path), max(y for _x, y in path)
            lift = self.bottom - 26 * self.pixel - high
            self.bottom = lift + low - 8 * self.pixel
            yield Line([(x, y + lift) for x, y in path], colour_of(mark), 2.5)
            words = _("{marked}, {length} mm long").fill(
                marked=views.MARKED.fill(mark=name, bars=bar.group.label), length=cut_length(bar)
            )
            middle = min(
                max((path[0][0] + path[-1][0]) / 2, 150 * self.pixel), self.right - 110 * self.pixel
            )
            yield Label((middle, lift + high), words, shift=(0, -13), colour=colour_of(mark))
        yield Label((0, self.bottom - 16 * self.pixel), self._links(), "start", colour=GREY)
        self.bottom -= 24 * self.pixel

    def _links(self) -> Text:
        member = self.member
        close, wide = member.spacings
        links = BarGroup(member.link, spacing=close).label
        if member.hanging:
            words = _("{marked}, and {count} more at each secondary beam between the columns")
            marked = views.MARKED.fill(mark=member.link_mark, bars=links)
            return words.fill(marked=marked, count=member.hanging)
        words = _("{marked}, at {close} mm by the supports and up to {wide} mm in the spans")
        marked = views.MARKED.fill(mark=member.link_mark, bars=Text("Ø{d}").fill(d=member.link))
        return words.fill(marked=marked, close=close, wide=wide)


def _with_zeros(points: Sequence[Point]) -> list[Point]:
    found = [points[0]]
    for (x0, y0), (x1, y1) in pairwise(points):
        if y0 * y1 < 0:
            found.append((x0 + (x1 - x0) * y0 / (y0 - y1), 0))
        found.append((x1, y1))
    return found


def elevation(member: Member, drawn_out: bool = True) -> Picture:
    view = _Elevation(member)
    shapes = [*view.moments(), *view.beam(), *(view.bars() if drawn_out else ())]
    ranges = (view.left, view.right), (view.bottom, view.top)
    alt = _("Envelope and material diagram over the first spans of the beam, with its bars.")
    return views.sheet([View(shapes, *ranges, _MARGINS, pixel=view.pixel)], alt)
