"""A picture drawn again for a phone: its panels in strips, one under another.

The shapes shrink and the letters do not. A strip whose labels then have no room keeps its whole
width, and the reader scrolls it.
"""

import html
import itertools
import math
import os
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from rcteach.drawing import lettering
from rcteach.drawing.lettering import LINE, Box, Words
from rcteach.drawing.row import Row
from rcteach.drawing.scales import scales
from rcteach.drawing.shapes import (
    FONT_SIZE,
    INK,
    PAPER,
    Area,
    Bar,
    Frame,
    Label,
    Line,
    Margins,
    Marker,
    Panel,
)
from rcteach.drawing.strokes import strokes
from rcteach.drawing.svg import TITLE_BASELINE, element, markup
from rcteach.text import _

SITE_VARIABLE = "RCTEACH_FOR_SITE"

# Painted 340 px wide, on a screen of 360, a label is 12.6 px and its subscript 11.1 px.
WIDTH = 460
_MARKUP = markup(15)
_PIXELS = Frame(Panel(1, (0, 1), (1, 0), Margins(0, 0, 0, 0), ()), 0, 1)
_EDGE = 5
_CAPTION = 400  # the longest line of a centred label
_LEAST_SHARED = 0.62  # panels that would shrink more than this get a strip each
_HEIGHT_ALONE, _HEIGHT_STACKED = 270, 190  # within the margins: a stack should fit one screen
_KEY, _KEY_GAP = 30, 8
_STEP = 16  # of a strip's height, which would otherwise tremble under a slider


def is_wanted() -> bool:
    """Only the site has the style sheet that chooses between a picture's two drawings."""
    return SITE_VARIABLE in os.environ


class Strip(NamedTuple):
    """`box` holds all that is drawn."""

    shapes: list[str]
    labels: list[Words]
    box: Box

    @property
    def width(self) -> float:
        return self.box.right - self.box.left + 2 * _EDGE


def _inner(panel: Panel) -> float:
    return panel.width - panel.margins.left - panel.margins.right


def _is_all_words(panel: Panel) -> bool:
    return panel.axis_titles is None and all(isinstance(s, Label) for s in panel.shapes)


def _is_to_scale(panel: Panel, height: float) -> bool:
    """The two axes may be in units that differ by a power of ten."""
    frame = Frame(panel, 0, height)
    power = math.log10(abs(frame.x_scale / frame.y_scale))
    return panel.axis_titles is None and abs(power - round(power)) < 0.005


def _keys(panel: Panel, height: float) -> dict[int, Line]:
    """A legend's short lines, by the ids of the labels that follow them. Each pair moves as one."""
    frame, keys = Frame(panel, 0, height), {}
    for line, label in itertools.pairwise(panel.shapes):
        if isinstance(line, Line) and isinstance(label, Label) and len(line.points) == 2:
            (x0, y0), (x1, y1), (x, y) = map(frame.pixel, (*line.points, label.at))
            level = abs(y0 - y1) + abs(y + label.shift[1] - y0) < 1
            follows = label.anchor == "start" and 0 < x + label.shift[0] - x1 < 20
            if level and follows and 15 < x1 - x0 < 50:
                keys[id(label)] = line
    return keys


class _Drawing:
    def __init__(self, picture: Row, language: str) -> None:
        self._picture, self._language = picture, language

    def strips(self) -> Iterator[Strip]:
        left = list(self._picture.panels)
        while left:
            for count in range(len(left), 0, -1):
                alone = count == len(self._picture.panels)
                panels, height = left[:count], _HEIGHT_ALONE if alone else _HEIGHT_STACKED
                if strip := self._fitted(panels, height) or self._fitted(panels, math.inf):
                    break
            yield strip or self._scrolled(left[0])
            del left[:count]

    def _fitted(self, panels: Sequence[Panel], height: float) -> Strip | None:
        drawn = sum(_inner(panel) for panel in panels if not _is_all_words(panel))
        if not drawn:
            strip = self._strip(panels, 1, height)
            return _in_columns(strip) if strip and strip.width <= WIDTH else None
        # Margins are seldom full, so the first try is generous, and the next makes up the lack.
        least, room = (_LEAST_SHARED, WIDTH + 30) if len(panels) > 1 else (0.25, WIDTH + 100)
        factor = min(1 + (room - sum(panel.width for panel in panels)) / drawn, 1)
        for panel in panels:
            if len(self._picture.panels) > 1 and _is_to_scale(panel, self._picture.height):
                down = self._picture.height - panel.margins.top - panel.margins.bottom
                factor = min(factor, max(height / down, 0.7))
        for attempt in range(6):
            strip = self._strip(panels, factor, height) if factor >= least else None
            if strip is None or strip.width <= WIDTH:
                return strip
            factor -= (strip.width - WIDTH + 2 + 8 * attempt) / drawn
        return None

    def _scrolled(self, panel: Panel) -> Strip:
        strip = self._strip([panel], 1, math.inf, as_they_fall=True)
        assert strip is not None
        return strip

    def _height(self, panels: Sequence[Panel], factor: float, most: float) -> float:
        height = self._picture.height
        margins = max(panel.margins.top + panel.margins.bottom for panel in panels)
        drawn = [panel for panel in panels if not _is_all_words(panel)]
        if any(_is_to_scale(panel, height) for panel in drawn):
            return margins + (height - margins) * factor
        if all(panel.axis_titles for panel in drawn):
            return min(height, margins + most) if drawn else height
        return min(height, margins + max(most, 0.7 * (height - margins)))

    def _strip(
        self, panels: Sequence[Panel], factor: float, most: float, as_they_fall: bool = False
    ) -> Strip | None:
        picture, height = self._picture, self._height(panels, factor, most)
        shapes: list[str] = []
        labels: list[Words] = []
        titles: list[Words] = []
        boxes: list[Box] = []
        left = 0.0
        for whole in panels:
            lost = 0 if _is_all_words(whole) else _inner(whole) * (1 - factor)
            panel = whole._replace(width=whole.width - lost)
            if _is_to_scale(whole, picture.height):  # whatever its neighbours' margins are
                down = (picture.height - panel.margins.top - panel.margins.bottom) * factor
                bottom = height - panel.margins.top - down
                panel = panel._replace(margins=panel.margins._replace(bottom=bottom))
            frame = Frame(panel, left, height)
            span = (left, left + panel.width) if len(panels) > 1 else _around(panel)
            keys = _keys(whole, picture.height)
            unkeyed = [each for each in panel.shapes if not any(each is k for k in keys.values())]
            for stroke in strokes([*scales(panel), *unkeyed], frame):
                if isinstance(stroke, Label):
                    labels += self._words(stroke, keys.get(id(stroke)), frame, span, height)
                elif not isinstance(stroke, Line | Area) or stroke.points:
                    shapes.append(element(stroke, frame))
                    boxes.append(_extent(stroke, frame))
            if panel.title:
                line = panel.title.render(self._language, _MARKUP, picture.symbols)
                lines = lettering.wrapped(line, span[1] - span[0] - 2 * _EDGE, bold=True)
                at = (frame.left + frame.right) / 2, TITLE_BASELINE
                box = _within(lettering.box_for(lines, at, "middle", True, True), span)
                titles.append(Words(lines, box, "middle", INK, bold=True))
            left += panel.width
        placed = lettering.apart(labels) or (labels if as_they_fall or not labels else None)
        if placed is None:
            return None
        boxes += [words.box for words in placed]
        top = min((box.top for box in boxes), default=0) // _STEP * _STEP - 4
        titles = [t._replace(box=t.box.moved(0, top - t.box.bottom)) for t in titles]
        return Strip(shapes, placed + titles, _holding(boxes + [title.box for title in titles]))

    def _words(
        self, label: Label, key: Line | None, frame: Frame, span: tuple[float, float], height: float
    ) -> list[Words]:
        line = label.text.render(self._language, _MARKUP, self._picture.symbols)
        if not line.strip():
            return []
        x, y = frame.pixel(label.at)
        x, y = x + label.shift[0], y + label.shift[1]
        x = frame.pixel(key.points[0])[0] + _KEY + _KEY_GAP if key else x
        room = {"start": span[1] - x, "end": x - span[0]}.get(label.anchor, _CAPTION)
        lines = lettering.wrapped(line, max(room - 2 * _EDGE, 170) if label.upright else height)
        box = lettering.box_for(lines, (x, y), label.anchor, label.upright)
        if label.upright and label.anchor == "middle" and label.shift[1] > 0:
            box = box.moved(0, (len(lines) - 1) * LINE / 2)  # away from what is above it
        if label.upright and label.anchor == "middle" and box.right - box.left > 200:
            box = _within(box, span)  # a caption, which points at nothing
        box = box._replace(left=box.left - _KEY - _KEY_GAP) if key else box
        return [Words(lines, box, label.anchor, label.colour, label.upright, key=key)]


def _around(panel: Panel) -> tuple[float, float]:
    """The room for the words of a panel that has a strip to itself."""
    spare = WIDTH - panel.width if panel.width <= WIDTH + 100 else 0
    if _is_all_words(panel):
        return 0, WIDTH
    return -spare / 2, panel.width + spare / 2


def _in_columns(strip: Strip) -> Strip:
    """A list of short values takes half the height in two columns."""
    listed, step = strip.labels, LINE + 5
    is_list = all(w.anchor == "start" and len(w.lines) == 1 and not w.bold for w in listed)
    if len(listed) < 3 or not is_list or strip.width > WIDTH / 2:
        return strip
    rows, labels = math.ceil(len(listed) / 2), []
    for index, words in enumerate(listed):
        left, top = index // rows * WIDTH / 2, index % rows * step
        box = words.box.moved(left - words.box.left, top - words.box.top)
        labels.append(words._replace(box=box))
    return Strip([], labels, _holding([words.box for words in labels]))


def _holding(boxes: Sequence[Box]) -> Box:
    lefts, tops, rights, bottoms = zip(*boxes or [Box(0, 0, 0, 0)], strict=True)
    return Box(min(lefts), min(tops), max(rights), max(bottoms))


def _within(box: Box, span: tuple[float, float]) -> Box:
    return box.moved(max(span[0] + _EDGE - box.left, 0) + min(span[1] - _EDGE - box.right, 0), 0)


def _extent(stroke: Line | Area | Bar | Marker, frame: Frame) -> Box:
    if isinstance(stroke, Line | Area):
        xs, ys = zip(*stroke.points, strict=True)
        (x0, y0), (x1, y1) = frame.pixel((min(xs), min(ys))), frame.pixel((max(xs), max(ys)))
        return Box(min(x0, x1), min(y0, y1), max(x0, x1), max(y0, y1))
    x, y = frame.pixel(stroke[0])
    radius = stroke.radius * (abs(frame.x_scale) if isinstance(stroke, Bar) else 1)
    return Box(x - radius, y - radius, x + radius, y + radius)


def _text(words: Words) -> Iterator[str]:
    left, top, right, bottom = words.box
    if words.key:
        sample = [(left, top + LINE / 2), (left + _KEY, top + LINE / 2)]
        yield element(words.key._replace(points=sample), _PIXELS)
        left += _KEY + _KEY_GAP
    share = {"start": 0, "middle": 0.5, "end": 1}[words.anchor]
    style = f'text-anchor="{words.anchor}" fill="{words.colour}"'
    style += ' font-weight="bold"' if words.bold else ""
    # A line may now pass under a label that was clear of it.
    style += f' stroke="{PAPER}"' if words.colour != PAPER else ""
    for index, line in enumerate(words.lines):
        baseline = LINE * (index + 0.5) + 0.3 * FONT_SIZE
        if words.upright:
            place = f'x="{left + share * (right - left):.1f}" y="{top + baseline:.1f}"'
        else:
            along = bottom - share * (bottom - top)
            place = f'transform="translate({left + baseline:.1f} {along:.1f}) rotate(-90)"'
        yield f"<text {place} {style}>{line}</text>"


def _svg(strip: Strip, meaning: str) -> str:
    left, top, right, bottom = strip.box
    width = max(WIDTH, math.ceil(strip.width))
    height = math.ceil((bottom - top + 2 * _EDGE) / _STEP) * _STEP
    x, y = (left + right - width) / 2, top - _EDGE
    labels = "".join(text for words in strip.labels for text in _text(words))
    return (
        f'<svg viewBox="{x:.0f} {y:.0f} {width} {height}" {meaning} '
        f'style="width: {100 * width / WIDTH:.0f}%" font-size="{FONT_SIZE}" '
        f'stroke-linejoin="round">{"".join(strip.shapes)}'
        f'<g paint-order="stroke" stroke-width="3">{labels}</g></svg>'
    )


def strips_of(picture: Row, language: str) -> list[Strip]:
    return list(_Drawing(picture, language).strips())


def to_narrow_html(picture: Row, language: str) -> str:
    """Hidden, until a style sheet shows it in place of the picture before it."""
    alt = html.escape(picture.alt.render(language, symbols=picture.symbols))
    cue = html.escape(_("Scroll sideways to see it all").render(language))
    parts = []
    for index, strip in enumerate(strips_of(picture, language)):
        svg = _svg(strip, 'aria-hidden="true"' if index else f'role="img" aria-label="{alt}"')
        if strip.width > WIDTH:
            scroller = f'<span class="rcteach-pan" tabindex="0" role="group" aria-label="{cue}">'
            svg = f'<small aria-hidden="true">← {cue} →</small>{scroller}{svg}</span>'
        parts.append(svg)
    style = f"display: none; background: {PAPER}"
    return f'<span class="rcteach-narrow" style="{style}">{"".join(parts)}</span><!--narrow-->'
