"""Cross-sections of the beams, and the column."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from rcteach.codes.bars import BarGroup
from rcteach.derivation.panels import box
from rcteach.drawing import Picture
from rcteach.drawing.shapes import BLUE, GREY, INK, PALE_GREY, Area, Label, Line, Margins, Shape
from rcteach.drawing.shapes import Bar as Disc
from rcteach.project.diagram import Bar, Diagram
from rcteach.project.drawings.views import MARKED, View, block, chain, colour_of, measure, sheet
from rcteach.project.run import Run
from rcteach.project.schedule import COLUMN_BAR, CROSS_TIE, TIE, Member, column_cage
from rcteach.text import Text, _

_OVERHANG, _ROW, _SAME_ROW = 60, 22, 20  # mm, pixels, mm


def _crossing(diagram: Diagram, x: float, h: float) -> list[tuple[Bar, float]]:
    """The bars at a place with their heights. Of two that lap, one stands for both."""
    found: dict[object, tuple[Bar, float]] = {}
    for bar in diagram.bars:
        for (x0, y0), (x1, y1) in pairwise(bar.path):
            if y0 == y1 and x0 <= x <= x1:
                key = (bar.mark, y0) if bar.l_bd else y0 > h / 2
                found.setdefault(key, (bar, y0))
    return sorted(found.values(), key=lambda each: (bool(each[0].l_bd), each[0].mark))


def _discs(bars: Sequence[tuple[Bar, float]], width: float, h: float) -> Iterator[Shape]:
    left = list(bars)
    while left:
        row = [each for each in left if abs(each[1] - left[0][1]) < _SAME_ROW]
        left = [each for each in left if each not in row]
        singles = [(bar, y) for bar, y in row for _one in range(bar.group.number)]
        # The bars that run through stand in the corners.
        singles = [*singles[::2], *singles[1::2][::-1]]
        reach = width / 2 - min(
            min(y, h - y) for _bar, y in bars if (y > h / 2) == (row[0][1] > h / 2)
        )
        for at, (bar, y) in enumerate(singles):
            x = reach * (2 * at / (len(singles) - 1) - 1) if len(singles) > 1 else 0
            yield Disc((x, y), bar.group.diameter / 2, colour_of(bar.mark))


def _section(member: Member, x: float, title: Text) -> View:
    b, h, slab = member.b, member.h, member.h - member.h_slab
    edge, bars = b / 2 + _OVERHANG, _crossing(member.diagram, x, h)
    half = [(b / 2, 0), (b / 2, slab), (edge, slab), (edge, h)]
    shapes: list[Shape] = [Area([*half, *((-x, y) for x, y in half[::-1])], PALE_GREY, INK)]
    inset = min(min(y, h - y) - bar.group.diameter / 2 for bar, y in bars) - member.link / 2
    shapes.append(Line(box((inset - b / 2, b / 2 - inset), (inset, h - inset)), GREY, 2))
    shapes += [*_discs(bars, b, h), measure((-b / 2, 0), (b / 2, 0), 12)]
    shapes.append(measure((-edge, 0), (-edge, h), -12))
    for top in (True, False):
        for row, bar in enumerate(bar for bar, y in bars if (y > h / 2) == top):
            shift = -14 - row * _ROW if top else 50 + row * _ROW
            words = MARKED.fill(mark=bar.mark, bars=bar.group.label)
            shapes.append(
                Label((0, h if top else 0), words, shift=(0, shift), colour=colour_of(bar.mark))
            )
    words = MARKED.fill(mark=member.link_mark, bars=Text("Ø{size}").fill(size=member.link))
    shapes.append(Label((0, 0), words, shift=(0, 50 + 2 * _ROW), colour=GREY))
    return View(shapes, (-edge, edge), (0, h), Margins(46, 104, 26, 112), title)


def beam_sections(member: Member) -> Picture:
    diagram, views = member.diagram, []
    for at, letter in enumerate("BC"):
        left, right = diagram.supports[at : at + 2]
        middle = diagram.sagging.peak(left, right)[0]
        views.append(_section(member, middle, _("Span {span}").fill(span=at + 1)))
        title = _("Support {support}").fill(support=letter)
        views.append(_section(member, right - member.support / 2, title))
    return sheet(views, _("Sections of the beam in its spans and at its supports."), 480)


def column(run: Run) -> Picture:
    cage, side = column_cage(run), run.chosen["column"]
    half, inner = side / 2, side / 2 - run.parts["column_estimate"]["a"]
    top, soffit = cage.height, cage.height - run.chosen["h_main"]
    end, reach = top + cage.lap, half + 450
    standing: list[Shape] = [
        block((-reach, reach), (-300, 0), PALE_GREY),
        block((-half, half), (0, end), PALE_GREY),
        block((-reach, reach), (soffit, top), PALE_GREY),
        *(Line([(-inner, y), (inner, y)], GREY, 1.2) for y in cage.ties),
    ]
    for x in (-inner, inner):
        standing.append(Line([(x, 0), (x, end)], INK, 2))
        standing.append(Line([(0.7 * x, -300), (0.7 * x, cage.lap)], BLUE, 2))
    levels = [0, *(zone_end for zone_end, _spacing in cage.zones), end]
    standing += chain([(-reach, y) for y in levels], -14)
    for (low, high), (_end, spacing) in zip(pairwise(levels), cage.zones, strict=False):
        ties = BarGroup(run.chosen["tie"], spacing=spacing).label
        standing.append(
            Label((reach, (low + high) / 2), MARKED.fill(mark=TIE, bars=ties), "start", (8, 0))
        )
    bars = MARKED.fill(mark=COLUMN_BAR, bars=cage.bars.label)
    standing.append(Label((reach, top + cage.lap / 2), bars, "start", (8, 0)))
    standing.append(Label((reach, -150), _("starter bars"), "start", (8, 0), BLUE))

    count, radius = cage.bars.number // 2, cage.bars.diameter / 2
    hoop = inner + radius + run.chosen["tie"] / 2
    ys = [inner * (2 * at / (count - 1) - 1) for at in range(count)]
    cut: list[Shape] = [
        block((-half, half), (-half, half), PALE_GREY),
        Line(box((-hoop, hoop), (-hoop, hoop)), GREY, 2.5),
        *(
            Line([(-hoop, y + radius), (hoop, y + radius)], GREY, 2.5)
            for y in ys[1:-1]
            if cage.cross_ties
        ),
        *(Disc((x, y), radius) for x in (-inner, inner) for y in ys),
        *chain([(x, -half) for x in (-half, -inner, inner, half)], 14),
        measure((-half, -half), (half, -half), 48),
        measure((-half, -half), (-half, half), -14),
    ]
    notes = [bars, MARKED.fill(mark=TIE, bars=Text("Ø{size}").fill(size=run.chosen["tie"]))]
    if cage.cross_ties:
        notes.append(MARKED.fill(mark=CROSS_TIE, bars=_("cross ties")))
    notes.append(_("The main beam runs left to right."))
    cut += [Label((0, -half), note, shift=(0, 96 + at * _ROW)) for at, note in enumerate(notes)]
    views = [
        View(
            standing,
            (-reach, reach),
            (-300, end),
            Margins(60, 44, 190, 14),
            _("Elevation"),
            (end + 300) / 540,
        ),
        View(cut, (-half, half), (-half, half), Margins(80, 44, 70, 180), _("Section"), side / 260),
    ]
    return sheet(views, _("Elevation and section of the column, with its bars and ties."))
