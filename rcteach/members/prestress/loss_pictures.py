"""Where the prestress goes: a waterfall of losses, and the force along a tendon."""

import math

from rcteach.codes.contracts import prestress as p
from rcteach.derivation import Derivation, Formula
from rcteach.derivation.charts import axis_title, spread
from rcteach.derivation.panels import named_value
from rcteach.drawing import Picture
from rcteach.drawing.charts import Curve, line_chart, ticks
from rcteach.drawing.shapes import (
    BLUE,
    GREEN,
    GREY,
    INK,
    ORANGE,
    PALE_GREY,
    PALE_VERMILION,
    PAPER,
    VERMILION,
    Area,
    Dimension,
    Label,
    Line,
    Margins,
    Marker,
    Panel,
    Point,
    Shape,
)
from rcteach.members.prestress.stress_pictures import section_panel
from rcteach.text import Text, _
from rcteach.text.message import verbatim

_WIDTH, _ROW = 940, 31
_NAMES = {
    p.Delta_sigma_mu: _("Friction"),
    p.Delta_sigma_sl: _("Draw-in"),
    p.Delta_sigma_gr: _("Slip in the grips"),
    p.Delta_sigma_f: _("Deformation of the form"),
    p.Delta_sigma_r0: _("Relaxation on the bed"),
    p.Delta_sigma_T: _("Heat curing"),
    p.Delta_sigma_el: _("Elastic shortening"),
    p.Delta_sigma_pr: _("Relaxation"),
    p.Delta_sigma_r: _("Relaxation"),
    p.Delta_sigma_s: _("Shrinkage"),
    p.Delta_sigma_c: _("Creep"),
    p.Delta_sigma_j: _("Joints"),
}
_SHARES = p.Delta_sigma_s, p.Delta_sigma_c, p.Delta_sigma_r


def _box(left: float, right: float, row: float, fill: str) -> Area:
    return Area(
        [(left, row - 0.36), (right, row - 0.36), (right, row + 0.36), (left, row + 0.36)], fill
    )


def _terms(work: Derivation, total: str) -> list[tuple[Text, float]]:
    """The losses that the derivation itself added up."""
    formula = work.step(total).source
    assert isinstance(formula, Formula)
    parts = [
        part
        for term in formula.right.quantities
        for part in (_SHARES if term == p.Delta_sigma_csr else [term])
    ]
    return [(_NAMES[part], work[part.name]) for part in parts if part.name in work]


def waterfall(work: Derivation) -> Picture:
    second = _terms(work, "Delta_sigma_2")
    added = work["Delta_sigma"] - work["Delta_sigma_1"] - work["Delta_sigma_2"]
    if added > 1e-6:
        second.append((_("Up to the least total"), added))
    finally_ = _("In the end")
    if "t" in work:
        finally_ = _("At {age} days").fill(age=work["t"])
    stages = [
        ([], _("At the jack"), "sigma_p0", ""),
        (_terms(work, "Delta_sigma_1"), _("After transfer"), "sigma_pm0", VERMILION),
        (second, finally_, "sigma_pmt", ORANGE),
    ]
    shapes: list[Shape] = []
    row, level, highest = 0, work["sigma_p0"], work["sigma_p0"]
    for losses, title, name, colour in stages:
        for label, loss in losses:
            shapes += [
                _box(level - loss, level, row, colour),
                Label((0, row), label, "end", (-10, 0)),
                Label(
                    (max(level, level - loss), row),
                    verbatim(float(f"{-loss:.3g}") + 0),
                    "start",
                    (6, 0),
                ),
            ]
            row, level, highest = row + 1, level - loss, max(highest, level - loss)
        level = work[name]
        share = Text("{share} %").fill(share=round(100 * level / work["sigma_p0"]))
        shapes += [
            _box(0, level, row, BLUE),
            Label((0, row), title, "end", (-10, 0), BLUE),
            Label((level, row), named_value(work, name), "start", (6, 0), BLUE),
            Label((0, row), share, "start", (8, 0), PAPER),
        ]
        row += 1
    panel = Panel(
        _WIDTH,
        (0, highest),
        (row - 0.5, -0.5),
        Margins(250, 46, 180, 12),
        shapes,
        _("Stress in the tendon and its losses, MPa"),
    )
    alt = _("A waterfall of losses, from {first} MPa at the jack to {last} MPa.")
    return Picture(
        [panel], 58 + row * _ROW, alt.fill(first=work["sigma_p0"], last=work["sigma_pmt"])
    )


def relaxation_picture(work: Derivation) -> Picture | None:
    if "mu_p" not in work:
        return None
    hours = spread(1, max(work["t"], 500_000), 24, logarithmic=True)
    curve = Curve(work.varied("t", hours, ["Delta_sigma_pr"])["Delta_sigma_pr"])
    marked = work["t"], work["Delta_sigma_pr"]
    return line_chart([curve], axis_title(p.t_hours), axis_title(p.Delta_sigma_pr), marked, True)


def _forces(work: Derivation) -> tuple[list[Point], list[Point]]:
    """Along the length, at the jack's pull and after lock-off."""
    length, both = work["L"], "L_j" in work
    reach = length / 2 if both else length
    places = sorted({*spread(0, reach, 4), min(max(work.get("l_s", 0), 0), reach)})
    found = work.varied("x", places, ["sigma_px", "sigma_p_locked"])
    before, after = (
        [(x, stress * work["A_p"] / 1000) for x, stress in points if not math.isnan(stress)]
        for points in found.values()
    )
    if both:
        before, after = (
            line + [(length - x, force) for x, force in line[::-1]] for line in (before, after)
        )
    return before, after


def along_the_tendon(work: Derivation) -> Picture:
    before, after = _forces(work)
    forces = [force for _x, force in before + after]
    levels = ticks(0.97 * min(forces), max(forces))
    low, high, length = levels[0], levels[-1], work["L"]
    legend = [(_("At the jack's full pull"), GREY, (10, 5)), (_("After lock-off"), BLUE, ())]
    shapes: list[Shape] = [Area(before + after[::-1], PALE_VERMILION)]
    for index, (line, (label, colour, dashes)) in enumerate(
        zip((before, after), legend, strict=True)
    ):
        start, row = 0.34 * index * length, high + 0.08 * (high - low)
        shapes += [
            Line(line, colour, 3, dashes),
            Line([(start, row), (start + 0.05 * length, row)], colour, 3, dashes),
            Label((start + 0.05 * length, row), label, "start", (8, 0)),
        ]
    if work.get("draw_in_dies_out") and 0 < work["l_s"] <= length:
        level = low + 0.05 * (high - low)
        shapes += [
            Line([(work["l_s"], low), (work["l_s"], high)], VERMILION, 1, (4, 4)),
            Label(
                (work["l_s"], level),
                named_value(work, "l_s"),
                "start" if work["l_s"] < length / 2 else "end",
                (6 if work["l_s"] < length / 2 else -6, 0),
                VERMILION,
            ),
        ]
    shapes.append(Marker((work["x"], work["P_locked"]), INK))
    titles = axis_title(p.x), Text("$P$, {unit}").fill(unit=p.P_max.unit.label)
    panel = Panel(_WIDTH, (0, length), (low, high), Margins(96, 50, 34, 62), shapes, None, titles)
    alt = _("Force along the tendon. The shaded area between the lines is lost to draw-in.")
    return Picture([panel], 400, alt)


def member_sketch(given: Derivation) -> Picture | None:
    if "b" not in given or "h" not in given or "d_p" not in given:
        return None
    panels = [section_panel(given)._replace(title=None)]
    if "L" in given:
        panels.append(_elevation(given))
    return Picture(panels, 330, _("The section, to scale, and the path of its tendons."))


def _elevation(given: Derivation) -> Panel:
    """Much shortened, since a real member is too slender to show its tendon."""
    height, middle = given["h"], given["d_p"]
    end = given.get("d_p_end", middle)
    path = [(0, end), (1 / 3, middle), (2 / 3, middle), (1, end)]
    if given.calculation.name != "prestress.pretensioned":
        path = [(s, end + 4 * (middle - end) * s * (1 - s)) for s in spread(0, 1, 16)]
    shapes: list[Shape] = [
        Area([(0, 0), (1, 0), (1, height), (0, height)], PALE_GREY, INK),
        Line(path, GREEN, 3),
        *(
            Area([(s, height), (s - 0.02, 1.2 * height), (s + 0.02, 1.2 * height)], PAPER, INK)
            for s in (0, 1)
        ),
        Dimension((0, height), (1, height), named_value(given, "L"), 36),
        Label((0.5, 0), _("Side view, not to scale"), shift=(0, -18), colour=GREY),
    ]
    return Panel(480, (0, 1), (height, 0), Margins(40, 116, 30, 134), shapes)
