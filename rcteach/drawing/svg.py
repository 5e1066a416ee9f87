"""A picture as an SVG string, in well under a millisecond."""

import html
from collections.abc import Iterator, Sequence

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
    Marker,
    Point,
)
from rcteach.drawing.strokes import strokes
from rcteach.text.markup import Markup
from rcteach.text.symbols import letters

TITLE_BASELINE = 24


def markup(subscript_size: int) -> Markup:
    def symbol(notation: str) -> str:
        base, subscript = letters(notation)
        head = f'<tspan font-style="italic">{base}</tspan>'
        if not subscript:
            return head
        # Firefox has no baseline-shift, so move down and let a zero-width space move back up.
        lowered = f'<tspan dy="4" font-size="{subscript_size}">{subscript}</tspan>'
        return f'{head}{lowered}<tspan dy="-4">&#8203;</tspan>'

    return Markup(html.escape, symbol)


_SVG = markup(13)


def to_svg(picture: Row, language: str) -> str:
    width, height = picture.width, picture.height
    alt = html.escape(picture.alt.render(language, symbols=picture.symbols))
    # The picture brings its own paper, so that it reads the same in light and dark themes.
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {width:g} {height:g}" '
        f'width="{width:g}" height="{height:g}" role="img" aria-label="{alt}" '
        f'font-family="Arial, Helvetica, sans-serif" font-size="{FONT_SIZE}" '
        'stroke-linejoin="round">'
        f'<rect width="100%" height="100%" rx="6" fill="{PAPER}"/>'
        f"{''.join(_elements(picture, language))}</svg>"
    )


def _elements(picture: Row, language: str) -> Iterator[str]:
    for panel, frame in picture.frames():
        if panel.title:
            words = panel.title.render(language, _SVG, picture.symbols)
            yield (
                f'<text x="{(frame.left + frame.right) / 2:.1f}" y="{TITLE_BASELINE}" '
                f'text-anchor="middle" font-weight="bold" fill="{INK}">{words}</text>'
            )
        for stroke in strokes([*scales(panel), *panel.shapes], frame):
            if isinstance(stroke, Label):
                yield _label(stroke, frame, stroke.text.render(language, _SVG, picture.symbols))
            else:
                yield element(stroke, frame)


def _label(label: Label, frame: Frame, words: str) -> str:
    x, y = frame.pixel(label.at)
    x, y = x + label.shift[0], y + label.shift[1]
    turn = "" if label.upright else f' transform="rotate(-90 {x:.1f} {y:.1f})"'
    return (
        f'<text x="{x:.1f}" y="{y + 0.35 * FONT_SIZE:.1f}" text-anchor="{label.anchor}" '
        f'fill="{label.colour}"{turn}>{words}</text>'
    )


def element(stroke: Line | Area | Bar | Marker, frame: Frame) -> str:
    if isinstance(stroke, Line):
        dashes = f' stroke-dasharray="{" ".join(map(str, stroke.dashes))}"' if stroke.dashes else ""
        return (
            f'<polyline points="{_points(stroke.points, frame)}" fill="none" '
            f'stroke="{stroke.colour}" stroke-width="{stroke.width:g}"{dashes}/>'
        )
    if isinstance(stroke, Area):
        outline = f' stroke="{stroke.outline}" stroke-width="1.5"' if stroke.outline else ""
        return f'<polygon points="{_points(stroke.points, frame)}" fill="{stroke.fill}"{outline}/>'
    x, y = frame.pixel(stroke[0])
    radius = stroke.radius * abs(frame.x_scale) if isinstance(stroke, Bar) else stroke.radius
    return f'<circle cx="{x:.1f}" cy="{y:.1f}" r="{radius:.1f}" fill="{stroke.colour}"/>'


def _points(points: Sequence[Point], frame: Frame) -> str:
    return " ".join([f"{x:.1f},{y:.1f}" for x, y in map(frame.pixel, points)])
