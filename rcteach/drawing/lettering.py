"""Labels as boxes of words: how much room they take, and where they can all have it."""

import html
import re
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from rcteach.drawing.shapes import FONT_SIZE, Line

LINE = 19
_FURTHEST = 26  # pixels that a label may move and still name the same thing
_FURTHEST_IN_ALL = 60
_GAP = 4
_TAG = re.compile(r"<[^>]*>|&#8203;")
# Not within a tag, nor between a number and its unit, nor before a sign.
_SPACE = re.compile(r"(?<![\d=]) (?![^<]*>|=)")
# In ems, a little over those of Arial.
_WIDTHS = {
    **dict.fromkeys("ijl'′|", 0.25),
    **dict.fromkeys(" \u00a0.,:;/!ftI·()[]-r", 0.32),
    **dict.fromkeys("cksvxyzгзкстух", 0.51),
    **dict.fromkeys("wжмыюшщфω", 0.78),
    **dict.fromkeys("mMWМЖШЩЮФ%", 0.9),
    **dict.fromkeys("‰—…→", 1.05),
}


class Box(NamedTuple):
    left: float
    top: float
    right: float
    bottom: float

    def meets(self, other: "Box") -> bool:
        return (
            self.left < other.right + _GAP - 0.01
            and other.left < self.right + _GAP - 0.01
            and self.top < other.bottom - 0.01
            and other.top < self.bottom - 0.01
        )

    def moved(self, right: float, down: float) -> "Box":
        return Box(self.left + right, self.top + down, self.right + right, self.bottom + down)


class Words(NamedTuple):
    """`lines` are SVG. `anchor` says which side of `box` they keep to."""

    lines: Sequence[str]
    box: Box
    anchor: str
    colour: str
    upright: bool = True
    bold: bool = False
    key: Line | None = None  # of a legend: a sample of a curve, which starts the box


@lru_cache(maxsize=1024)
def width_of(line: str, bold: bool = False) -> float:
    letters = html.unescape(_TAG.sub("", line))
    ems = sum([_WIDTHS.get(each) or (0.73 if each.isupper() else 0.58) for each in letters])
    return ems * FONT_SIZE * (1.09 if bold else 1)


def wrapped(line: str, room: float, bold: bool = False) -> list[str]:
    if width_of(line, bold) <= room:
        return [line]
    lines: list[str] = []
    for word in _SPACE.split(line):
        opened = lines and lines[-1].count("<tspan") > lines[-1].count("</tspan")
        if lines and (opened or width_of(f"{lines[-1]} {word}", bold) <= room):
            lines[-1] += f" {word}"
        else:
            lines.append(word)
    return lines


def box_for(
    lines: Sequence[str], at: tuple[float, float], anchor: str, upright: bool, bold: bool = False
) -> Box:
    length, depth = max(width_of(line, bold) for line in lines), LINE * len(lines)
    before = length * {"start": 0, "middle": 0.5, "end": 1}[anchor]
    x, y = at
    if upright:
        return Box(x - before, y - depth / 2, x - before + length, y + depth / 2)
    return Box(x - depth / 2, y + before - length, x + depth / 2, y + before)


def apart(labels: Sequence[Words]) -> list[Words] | None:
    """Each is moved as little as clears those before it; None if they would stray too far."""
    placed: list[Words] = []
    strayed = 0.0
    for words in labels:
        near = [other.box for other in placed if _is_near(words.box, other.box)]
        box = _clear_of(words.box, near) if near else words.box
        if box is None:
            return None
        strayed += abs(box.left - words.box.left) + abs(box.top - words.box.top)
        placed.append(words._replace(box=box))
    return placed if strayed <= _FURTHEST_IN_ALL else None


def _is_near(box: Box, other: Box) -> bool:
    reach = _FURTHEST + _GAP
    return (
        box.top - reach < other.bottom
        and other.top < box.bottom + reach
        and box.left - reach < other.right
        and other.left < box.right + reach
    )


def _clear_of(box: Box, others: Sequence[Box]) -> Box | None:
    if not any(map(box.meets, others)):
        return box
    moves: list[tuple[float, float]] = []
    for other in others:
        moves += [(0, other.bottom - box.top), (0, other.top - box.bottom)]
        moves += [(other.right + _GAP - box.left, 0), (other.left - _GAP - box.right, 0)]
    for right, down in sorted(moves, key=lambda move: abs(sum(move))):
        if abs(right + down) > _FURTHEST:
            break
        if not any(map(box.moved(right, down).meets, others)):
            return box.moved(right, down)
    return None
