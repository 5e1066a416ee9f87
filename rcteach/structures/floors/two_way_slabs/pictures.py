"""A panel in plan with its yield lines, a beam with its load, and a waffle floor."""

import math

from rcteach.derivation import Derivation
from rcteach.derivation.panels import box, chosen_word, to_scale
from rcteach.drawing import Picture
from rcteach.drawing.shapes import BLUE, GREY, VERMILION, Label, Line, Panel, Point, Shape
from rcteach.structures.common import figures as view
from rcteach.structures.floors import beam_views
from rcteach.structures.floors.beam_views import AXIS
from rcteach.text import Text, _

_TITLE = _("Yield lines: solid below, dashed on top")

_ALT = _("A rectangular panel in plan, with its fixed edges and yield lines.")


def _plan(work: Derivation, shapes: list[Shape], title: Text | None = None) -> Panel:
    width, length = work["l_1"], work["l_2"]
    drawn = [view.block((0, length), (0, width)), *shapes]
    drawn += view.measured(work, "l_2", (0, 0), (length, 0), 24)
    drawn += view.measured(work, "l_1", (0, 0), (0, width), -24)
    return to_scale(drawn, (0, length), (0, width), title, 660)


def _edges(work: Derivation) -> list[Shape]:
    a, b, c, d, _a = box((0, work["l_2"]), (0, work["l_1"]))
    edges = {3: (a, b, (0, -16)), 4: (d, c, (0, 18)), 5: (a, d, (20, 0)), 6: (b, c, (-20, 0))}
    shapes: list[Shape] = []
    for number, (start, end, shift) in edges.items():
        if work.get(f"m_{number}") or work.get(f"k_{number}"):
            middle = (start[0] + end[0]) / 2, (start[1] + end[1]) / 2
            shapes.append(Line([start, end], BLUE, 6, (14, 6)))
            shapes.append(Label(middle, Text(f"$m_{number}$"), shift=shift, colour=BLUE))
    return shapes


def _roof(work: Derivation, first: Point, last: Point, along: bool = True) -> list[Shape]:
    a, b, c, d, _a = box((0, work["l_2"]), (0, work["l_1"]))
    paths = [a, first, d if along else b], [first, last], [c, last, b if along else d]
    return [Line(path, VERMILION, 3) for path in paths]


def panel_picture(work: Derivation) -> Picture:
    width, length, a = work["l_1"], work["l_2"], work.get("a", 0)
    shapes, solved = _edges(work), "q_u" in work
    if a:
        shapes.append(Line(box((a, length - a), (a, width - a)), GREY, 1.5, (3, 4)))
    if solved:
        shapes += _roof(work, (width / 2, width / 2), (length - width / 2, width / 2))
    panel = _plan(work, shapes, _TITLE if solved else None)
    return view.with_legend(work, [panel], "m_1 m_2 m_3 m_4 m_5 m_6", _ALT)


def mechanism_picture(work: Derivation) -> Picture:
    def share(span: str, near: str, far: str) -> float:
        """Of two parts that turn about opposite edges, the one with the stronger edge is longer."""
        roots = [math.sqrt(work[span] + work[edge]) for edge in (near, far)]
        return roots[0] / sum(roots)

    width, length, xi = work["l_1"], work["l_2"], work["xi"]
    x, y = share("m_2", "m_5", "m_6"), share("m_1", "m_3", "m_4")
    if along := bool(work["ridge_along"]):
        ends = [(length * at, width * y) for at in (xi * x, 1 - xi * (1 - x))]
    else:
        ends = [(length * x, width * at) for at in (xi * y, 1 - xi * (1 - y))]
    panel = _plan(work, _edges(work) + _roof(work, ends[0], ends[1], along), _TITLE)
    return view.with_legend(work, [panel], "m_1 m_2 xi q_u", _ALT)


def beam_picture(work: Derivation) -> Picture:
    name = "l_1" if chosen_word(work, "side") == "short" else "l_2"
    span, ramp = work[name], work["l_1"] / 2
    shapes = beam_views.spread_load([(0, 0), (ramp, 1), (span - ramp, 1), (span, 0)])
    shapes += [*beam_views.support(0, span), *beam_views.support(span, span)]
    shapes += view.measured(work, name, (0, AXIS), (span, AXIS), 40)

    def moment(x: float) -> float:
        near = min(x, span - x)
        panels = work["p"] * (near**3 - max(near - ramp, 0) ** 3) / (6 * ramp)
        return work["V_C"] * near - work["q_b"] * near**2 / 2 - panels - work["M_in"]

    alt = _("An inner span of the beam, with the load from the panels and its moments.")
    panel = beam_views.beam_panel(span, shapes, [beam_views.sampled(moment, 0, span)])
    return view.with_legend(work, [panel], "p M_0 M_in M_end", alt)


def waffle_picture(work: Derivation) -> Picture:
    width, length, spacing = work["l_1"], work["l_2"], work["spacing"]

    def ribs(side: float) -> list[float]:
        count = min(math.ceil(side / 2 / spacing) - 1, 60)
        return [side / 2 + index * spacing for index in range(-count, count + 1)]

    shapes: list[Shape] = [Line([(x, 0), (x, width)], GREY, 2) for x in ribs(length)]
    shapes += [Line([(0, y), (length, y)], GREY, 2) for y in ribs(width)]
    shapes += [
        Line([(length / 2, 0), (length / 2, width)], VERMILION, 6),
        Line([(0, width / 2), (length, width / 2)], BLUE, 6),
        Label((length / 2, width), Text("$M_1$"), shift=(0, -16), colour=VERMILION),
        Label((length, width / 2), Text("$M_2$"), "start", (8, 0), BLUE),
    ]
    alt = _("A waffle floor in plan, with its two central ribs marked.")
    return view.with_legend(work, [_plan(work, shapes)], "q_1 q_2 M_1 M_2", alt)
