"""Formulas as HTML that a browser breaks to any width, with no script. See `maths.css`.

A `flow` holds parts that may go onto further lines. Flows nest by the rank of their signs, so a
part is broken within only if it is too wide for a line of its own.
"""

import html
import itertools
import re
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from rcteach.web.layout.tex import (
    Fenced,
    Fraction,
    Letters,
    Node,
    Rank,
    Root,
    Row,
    Scripted,
    Sign,
    UnknownTexError,
    read_lines,
)

_SHORT = 7  # ems: anything narrower is never broken
_NUMBER = re.compile(r"\d+(?:(?:\.|\{,\})\d+)?")
_STAND_IN = re.compile(r"98(\d\d)9")
_RADICAL = (
    '<svg viewBox="0 0 10 20" preserveAspectRatio="none" aria-hidden="true">'
    '<path d="M.5 12.5 2.3 11 5.2 20 10 0"/></svg>'
)


class _Box(NamedTuple):
    """What follows a box goes between `start` and `end`, and so stays on its last line."""

    start: str
    width: float  # a guess, in ems
    storeys: int = 1
    end: str = ""

    @property
    def whole(self) -> str:
        return self.start + self.end


def _span(kind: str, content: str) -> str:
    return f'<span class="m-{kind}">{content}</span>'


def _item(box: _Box) -> _Box:
    """As one child of a flex box."""
    return box if box.end else box._replace(start=f"<span>{box.start}", end="</span>")


def _beside(boxes: Sequence[_Box]) -> _Box:
    """With no break between them."""
    joined: list[_Box] = []
    for box in boxes:
        if joined and not box.end:
            last = joined.pop()
            box = last._replace(start=last.start + box.start)
        joined.append(box)
    width, storeys = sum(b.width for b in boxes), max((b.storeys for b in boxes), default=1)
    if len(joined) > 1:
        kind = "flow" if sum(bool(box.end) for box in joined) > 1 else "row"
        return _holding(kind, joined)._replace(width=width, storeys=storeys)
    return joined[0]._replace(width=width, storeys=storeys) if joined else _Box("", 0)


def _holding(kind: str, boxes: Sequence[_Box]) -> _Box:
    *others, last = map(_item, boxes)
    start = f'<span class="m-{kind}">{"".join(box.whole for box in others)}{last.start}'
    width, storeys = sum(box.width for box in boxes), max(box.storeys for box in boxes)
    return _Box(start, width, storeys, f"{last.end}</span>")


def _grouped(row: Row) -> Row:
    """A leading minus is no place to break. Nor, at this level, is a sign in plain brackets."""
    result: Row = []
    opened: list[int] = []
    for node in row:
        text = node.text if isinstance(node, Letters) and not node.style else ""
        if isinstance(node, Sign) and node.rank is Rank.SUM:
            leads = not result or isinstance(result[-1], Sign) or len(result) - 1 in opened
            node = Letters(node.text) if leads else node
        elif text in ("(", "["):
            opened.append(len(result))
        elif text in (")", "]") and opened:
            at = opened.pop()
            left, inside, result = result[at], result[at + 1 :], result[:at]
            assert isinstance(left, Letters)
            node = Fenced(left.text, inside, text)
        result.append(node)
    return result


def _row(row: Row, small: bool = False) -> _Box:
    """`small` is a script or a formula within a sentence, whose fractions are small too."""
    row = _grouped(row)
    boxes = [_node(node, small) for node in row]
    for at, (node, after) in enumerate(itertools.pairwise(row)):
        named = isinstance(node, Letters) and node.style == "name"
        follows = after.base if isinstance(after, Scripted) else [after]
        if named and not any(isinstance(each, Fenced) for each in follows):
            boxes[at] = boxes[at]._replace(start=f"{boxes[at].start}\u2006")
    return _broken(list(zip(row, boxes, strict=True)))


def _broken(pairs: Sequence[tuple[Node, _Box]]) -> _Box:
    boxes = [box for _node, box in pairs]
    signs = {at: node.rank for at, (node, _box) in enumerate(pairs) if isinstance(node, Sign)}
    signs = {at: rank for at, rank in signs.items() if 0 < at < len(pairs) - 1}
    if not signs or sum(box.width for box in boxes) <= _SHORT:
        return _beside(boxes)
    rank = min(signs.values())
    cuts = [at for at in signs if signs[at] is rank]
    parts = []
    for after, before in itertools.pairwise([-1, *cuts, len(pairs)]):
        part = _broken(pairs[after + 1 : before])
        if rank is Rank.LIST:  # a comma ends its line, and any other sign starts the next
            parts.append(_beside([part, *boxes[before : before + 1]]))
        else:
            parts.append(_beside([boxes[after], part]) if after >= 0 else part)
    return _holding("flow", parts)


def _node(node: Node, small: bool) -> _Box:
    if isinstance(node, Letters):
        text = html.escape(node.text)
        if node.style == "italic":
            text = f"<var>{text}</var>"
        elif text == "′":
            text = _span("prime", text)
        elif node.style == "large":
            return _Box(_span("large", text), 1.2, 2)
        return _Box(text, 0.55 * len(node.text))
    if isinstance(node, Sign):
        return _Box(_span(node.rank.name.lower(), html.escape(node.text)), 1.1)
    if isinstance(node, Fraction):
        top, bottom = _row(node.top, small), _row(node.bottom, small)
        parts = _span("top", top.whole) + _span("over", "") + _span("bottom", bottom.whole)
        fraction = _span("fraction m-small" if small else "fraction", parts)
        storeys = 1 if small else top.storeys + bottom.storeys
        return _sealed(_Box(fraction, max(top.width, bottom.width) + 0.3, storeys))
    if isinstance(node, Root):
        inside = _row(node.inside, small)
        root = _span("root", _RADICAL + _item(inside).whole)
        return _sealed(_Box(root, inside.width + 1, inside.storeys))
    if isinstance(node, Fenced):
        inside = _row(node.inside, small)
        left, right = (_fence(each, inside.storeys) for each in (node.left, node.right))
        return _beside([left, inside, right])
    return _scripted(node, small)


def _sealed(box: _Box) -> _Box:
    """A long fraction or root breaks under its own bar, so its neighbours must leave it room."""
    if box.width <= _SHORT:
        return box
    start = f'<span class="m-row">{_span("sealed", box.start)}<span>'
    return box._replace(start=start, end="</span></span>")


def _fence(mark: str, storeys: int) -> _Box:
    if storeys == 1:
        return _Box(mark, 0.4)
    return _Box(_span(f"{'bar' if mark == '|' else 'fence'} m-high{min(storeys, 3)}", mark), 0.75)


def _scripted(node: Scripted, small: bool) -> _Box:
    base, below, above = _row(node.base, small), _row(node.below, True), _row(node.above, True)
    scripts = f"<sub>{below.whole}</sub>" if node.below else ""
    if node.above:
        high = f' class="m-high{min(base.storeys, 3)}"' if base.storeys > 1 else ""
        scripts += f"<sup{high}>{above.whole}</sup>"
    if node.below and node.above:
        scripts = _span("limits" if base.storeys > 1 else "scripts", scripts)
    return _beside([base, _Box(scripts, 0.7 * max(below.width, above.width))])


@lru_cache(maxsize=2048)
def _laid_out(source: str, display: bool) -> str | None:
    try:
        lines = [_row(line, not display) for line in read_lines(source)]
    except UnknownTexError:
        return None
    return _span("maths", "".join(_span("line", b.whole) if display else b.whole for b in lines))


def as_html(source: str, display: bool) -> str | None:
    """None for a formula with TeX that is not known here.

    Under a slider only the numbers change, so a layout is made with stand-ins for them, once.
    """
    numbers: list[str] = []

    def stand_in(number: re.Match[str]) -> str:
        digits = number[0].replace("{,}", ",")
        if len(digits) < 2:
            return number[0]
        numbers.append(digits)
        return f"98{len(numbers) - 1:02}9"

    shape = _NUMBER.sub(stand_in, source)
    if len(numbers) > 100:  # a stand-in has two digits to count with
        return _laid_out(source, display)
    layout = _laid_out(shape, display)
    return layout and _STAND_IN.sub(lambda found: numbers[int(found[1])], layout)
