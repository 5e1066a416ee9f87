"""Sections to scale, with their cover, links and the gaps between their bars."""

from collections.abc import Sequence

from rcteach.codes.bars import BarGroup
from rcteach.derivation import Derivation
from rcteach.derivation.panels import named_value
from rcteach.drawing import Picture
from rcteach.drawing.shapes import (
    BLUE,
    GREEN,
    INK,
    PALE_BLUE,
    PALE_GREY,
    PALE_VERMILION,
    VERMILION,
    Area,
    Bar,
    Dimension,
    Label,
    Margins,
    Panel,
    Point,
    Shape,
)
from rcteach.text import Text, _

_HEIGHT, _MARGINS = 470, Margins(90, 50, 20, 50)
_DRAWN = _HEIGHT - _MARGINS.top - _MARGINS.bottom
_MOST_BARS = 60

# A check, the step that it concerns, and the limit on that step.
_Finding = tuple[str, str, str]
_OF_A_BEAM = [
    ("cover_enough", "cover", "cover_req"),
    ("bars_fit", "s_clear", "s_min"),
    ("compression_bars_fit", "b_req2", "b"),
    ("close_enough", "s", "s_max"),
    ("enough_bars", "n_bars", "n_bars_min"),
]
_OF_A_COLUMN = [
    ("enough_steel", "A_s_tot", "A_s_tot_min"),
    ("not_too_much_steel", "A_s_tot", "A_s_tot_max"),
    ("stocky", "slenderness", "slenderness_max"),
    ("bars_thick", "diameter", "diameter_min"),
    ("bars_thin", "diameter", "diameter_max"),
    ("far_enough", "s_clear", "s_min"),
    ("close_across", "s_b", "s_b_max"),
    ("close_along", "s_h", "s_h_max"),
    ("links_close", "s_w", "s_tie_max"),
    ("links_thick", "link", "tie_min"),
]


def _inset(work: Derivation, by: float) -> list[Point]:
    across = max(work["b"] / 2 - by, 0)
    top, bottom = min(by, work["h"] / 2), max(work["h"] - by, work["h"] / 2)
    return [(-across, top), (across, top), (across, bottom), (-across, bottom)]


def _row(work: Derivation, count: float, size: float, depth: float, colour: str) -> list[Shape]:
    bars = min(round(count), _MOST_BARS)
    span = max(work["b"] - 2 * (work["cover"] + work["link"]) - size, 0)
    shares = [index / (bars - 1) - 0.5 for index in range(bars)] if bars > 1 else [0]
    return [Bar((span * share, depth), size / 2, colour) for share in shares]


def _section(work: Derivation, bars: Sequence[Shape], caption: Text) -> Panel:
    b, h, reach = work["b"], work["h"], max(work["b"], work["h"]) / 2
    top, bottom = (-b / 2, 0), (-b / 2, h)
    shows_d = "d" in work and h > b / 2  # beside a flat section its label has no room
    band = PALE_BLUE if work.get("cover_enough", True) else PALE_VERMILION
    shapes: list[Shape] = [
        Area(_inset(work, 0), band, INK),
        Area(_inset(work, work["cover"]), BLUE),
        Area(_inset(work, work["cover"] + work["link"]), PALE_GREY),
        *bars,
        Dimension(top, (b / 2, 0), named_value(work, "b"), -12),
        Dimension(top, bottom, named_value(work, "h"), -46 if shows_d else -14),
        Label((0, h), caption, shift=(0, 22)),
    ]
    if shows_d:
        shapes.append(Dimension(top, (-b / 2, work["d"]), named_value(work, "d"), -14))
    width = _MARGINS.left + _DRAWN + _MARGINS.right
    return Panel(width, (-reach, reach), (h / 2 + reach, h / 2 - reach), _MARGINS, shapes)


def _findings(work: Derivation, findings: Sequence[_Finding]) -> Panel:
    lines = [(named_value(work, "cover"), BLUE)] if "cover_enough" not in work else []
    for check, step, limit in findings:
        if check in work:
            shown = (step, limit) if step in work else ("b_req", "b")
            value, bound = (named_value(work, name) for name in shown)
            larger = work[shown[0]] > work[shown[1]]
            sign = (">" if larger else "<") if work[shown[0]] != work[shown[1]] else "="
            line = Text("{mark} {value} {sign} {bound}").fill(
                mark="✓" if work[check] else "✗", value=value, sign=sign, bound=bound
            )
            lines.append((line, GREEN if work[check] else VERMILION))
    shapes = [
        Label((0, _HEIGHT / 2 + 40 * (index - (len(lines) - 1) / 2)), line, "start", colour=colour)
        for index, (line, colour) in enumerate(lines)
    ]
    return Panel(430, (0, 1), (_HEIGHT, 0), Margins(10, 0, 0, 0), shapes)


def layout_picture(work: Derivation) -> Picture:
    size, rows = work["diameter"], round(work["rows"])
    colour = INK if work["bars_fit"] else VERMILION
    bars: list[Shape] = []
    for row in range(rows):
        depth = work["d"] + (size + work["s_min"]) * (row - (rows - 1) / 2)
        bars += _row(work, work["n_bars"], size, depth, colour)
    if "n_bars_2" in work:
        colour = INK if work["compression_bars_fit"] else VERMILION
        bars += _row(work, work["n_bars_2"], work["diameter_2"], work["d_2"], colour)
    caption = BarGroup(size, round(work["n_bars"]) * rows).label
    alt = _("The section to scale, with {bars} and a cover of {cover}.")
    alt = alt.fill(bars=caption, cover=named_value(work, "cover"))
    return Picture([_section(work, bars, caption), _findings(work, _OF_A_BEAM)], _HEIGHT, alt)


def column_picture(work: Derivation) -> Picture:
    size, levels = work["diameter"], round(work["n_h"])
    first = work["cover"] + work["link"] + size / 2
    colour = INK if work["far_enough"] else VERMILION
    bars: list[Shape] = []
    for level in range(levels):
        count = work["n_b"] if level in (0, levels - 1) else 2
        bars += _row(work, count, size, first + level * work["s_h"], colour)
    caption = BarGroup(size, len(bars)).label
    alt = _("The section to scale, with {bars} and a cover of {cover}.")
    alt = alt.fill(bars=caption, cover=named_value(work, "cover"))
    return Picture([_section(work, bars, caption), _findings(work, _OF_A_COLUMN)], _HEIGHT, alt)
