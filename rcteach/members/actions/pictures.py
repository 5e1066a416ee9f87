"""Combinations as stacked bars and as lines."""

from collections.abc import Sequence

from rcteach.codes.contracts.actions import VARIABLES
from rcteach.derivation import Derivation, Formula
from rcteach.derivation.panels import named_value
from rcteach.derivation.units import kN_per_m
from rcteach.drawing import Picture
from rcteach.drawing.charts import ticks
from rcteach.drawing.shapes import (
    BLUE,
    GREEN,
    INK,
    ORANGE,
    PALE_BLUE,
    PURPLE,
    VERMILION,
    Area,
    Label,
    Line,
    Margins,
    Marker,
    Panel,
    Shape,
)
from rcteach.text import Text, _, listed

_HEIGHT = 400
_FILLS = {"G_k": "#B5B5B5", "Q_k1": PALE_BLUE, "Q_k2": ORANGE, "Q_k3": PURPLE}
_LINES = [(VERMILION, ()), (BLUE, (10, 5)), (GREEN, (3, 4)), (INK, (12, 4, 3, 4))]


def _with_loads(work: Derivation, name: str, loads: dict[str, float]) -> float:
    """A combination's own formula, for other values of some loads."""
    step = work.step(name)
    assert isinstance(step.source, Formula)
    right = step.source.right
    values = zip(right.quantities, step.arguments[0], strict=True)
    return right.evaluate(*(loads.get(quantity.name, value) for quantity, value in values))


def _cases(work: Derivation, result: str) -> list[str]:
    names = (f"{result}_{number}" for number in range(len(VARIABLES) + 1))
    return [name for name in names if name in work] or [result]


def _symbol(name: str) -> Text:
    return Text(f"${name}$")


def _stacks(work: Derivation, cases: Sequence[str], colours: Sequence[str], width: float) -> Panel:
    loads = [name for name in _FILLS if name in work]
    shares = {
        case: [_with_loads(work, case, {}) - _with_loads(work, case, {load: 0}) for load in loads]
        for case in cases
    }
    longest = max(sum(each) for each in shares.values()) or 1
    shapes: list[Shape] = []
    for row, (case, colour) in enumerate(zip(cases, colours, strict=False)):
        start, top, bottom = 0.0, row + 0.45, row + 0.9
        for load, share in zip(loads, shares[case], strict=True):
            corners = [(start, top), (start + share, top), (start + share, bottom), (start, bottom)]
            shapes.append(Area(corners, _FILLS[load], INK))
            start += share
        shapes.append(Label((0, top), named_value(work, case), "start", (0, -15), colour))
    rows, pixel = max(len(cases), 3), longest / (width - 50)
    for index, load in enumerate(loads):
        left, right = (90 * index * pixel, (90 * index + 22) * pixel)
        key = [(left, rows + 0.2), (right, rows + 0.2), (right, rows + 0.36), (left, rows + 0.36)]
        label = Label((right, rows + 0.28), _symbol(load), "start", (7, 0))
        shapes += [Area(key, _FILLS[load], INK), label]
    return Panel(width, (0, longest), (rows, 0), Margins(20, 16, 30, 56), shapes)


def _against_the_ratio(work: Derivation, cases: Sequence[str]) -> Panel:
    permanent = work["G_k"]
    now = work["Q_k1"] / permanent
    right = ticks(0, max(1.5, now))[-1]
    lines = [
        [(x, _with_loads(work, case, {"Q_k1": x * permanent})) for x in (0, right)]
        for case in cases
    ]
    heights = [y for line in lines for _x, y in line]
    levels = ticks(min(heights), max(heights))
    shapes: list[Shape] = [
        Line(line, colour, 2.5, dashes)
        for line, (colour, dashes) in zip(lines, _LINES, strict=False)
    ]
    shapes.append(Marker((now, max(_with_loads(work, case, {}) for case in cases))))
    titles = Text("$Q_k1$ / $G_k$"), Text("$p_d$, {unit}").fill(unit=kN_per_m.label)
    margins = Margins(84, 20, 24, 62)
    return Panel(520, (0, right), (levels[0], levels[-1]), margins, shapes, axis_titles=titles)


def _described(work: Derivation, cases: Sequence[str]) -> Text:
    message = _("The share of each load in the combinations: {values}.")
    return message.fill(values=listed((named_value(work, case) for case in cases), "; "))


def ultimate_picture(work: Derivation) -> Picture:
    cases = _cases(work, "p_d")
    panels = [_stacks(work, cases, [colour for colour, _dashes in _LINES], 400)]
    if work["G_k"] > 0:
        panels.append(_against_the_ratio(work, cases))
    return Picture(panels, _HEIGHT, _described(work, cases))


def service_picture(work: Derivation) -> Picture:
    results = ("p_char", "p_freq", "p_qp")
    cases = [max(_cases(work, result), key=work.__getitem__) for result in results]
    return Picture([_stacks(work, cases, [INK] * 3, 640)], 340, _described(work, cases))
