"""Pictures of masonry: strength curves, a wall's thrust line, a bearing and a beam."""

from dataclasses import replace
from itertools import pairwise

from rcteach.derivation import Derivation
from rcteach.derivation.charts import axis_title, spread
from rcteach.derivation.panels import HEIGHT, legend, named_value, to_scale
from rcteach.drawing import Picture
from rcteach.drawing.charts import Curve, line_chart
from rcteach.drawing.shapes import (
    BLUE,
    GREEN,
    GREY,
    INK,
    PALE_BLUE,
    PALE_VERMILION,
    VERMILION,
    Area,
    Arrow,
    Dimension,
    Label,
    Line,
    Margins,
    Marker,
    Panel,
    Shape,
)
from rcteach.structures.common.figures import block, dimension
from rcteach.text import Text, _

_LEVELS = {"top": 1.0, "mid": 0.5, "bot": 0.0}


def _curve(work: Derivation, name: str, against: str, low: float, high: float) -> Picture:
    positions = sorted([*spread(low, max(high, work[against]), 50), work[against]])
    points = work.varied(against, positions, [name])[name]
    across, up = (work.step(each).quantity for each in (against, name))
    assert across is not None
    assert up is not None
    marked = work[against], work[name]
    return line_chart([Curve(points)], axis_title(across), axis_title(up), marked)


def _with_values(chart: Picture, work: Derivation, *names: str) -> Picture:
    return replace(chart, panels=[*chart.panels, legend(work, dict.fromkeys(names, INK), False)])


def strength_picture(work: Derivation) -> Picture:
    return _with_values(_curve(work, "f_k", "f_m", 0.5, 25), work, "f_k", "f_d")


def shear_picture(work: Derivation) -> Picture:
    return _with_values(_curve(work, "f_vk", "sigma_d", 0, 3), work, "f_vk", "f_vd")


def wall_picture(work: Derivation) -> Picture:
    t, h = work["t"], work["h"]
    storey: list[Shape] = [
        block((-t / 2, t / 2), (0, h), PALE_VERMILION),
        *(block((-t / 2, h / 4), (y, y + h / 20)) for y in (-h / 20, h)),
        dimension(work, "h", (-t / 2, 0), (-t / 2, h), -26),
    ]
    section: list[Shape] = [
        block((-0.5, 0.5), (0, 1), PALE_VERMILION),
        Line([(0, 0), (0, 1)], GREY, 1, (8, 4)),
        dimension(work, "t", (-0.5, 0), (0.5, 0), 34),
    ]
    thrust = []
    for level, y in _LEVELS.items():
        lateral = work["e_hm" if level == "mid" else "e_he"]
        side = -1 if work[f"M_{level}"] / work[f"N_{level}"] * 1000 + lateral < 0 else 1
        thrust.append((side * min(work[f"e_{level}"] / t, 0.55), y))
        stressed = side * (0.5 - work[f"Phi_{level}"]), side * 0.5
        colour = GREEN if work[f"{level}_holds"] else VERMILION
        section.append(block(stressed, (0.92 * y, 0.92 * y + 0.08), PALE_BLUE, BLUE))
        for row, name in enumerate(("e", "Phi", "N", "N_Rd")):
            text, shift = named_value(work, f"{name}_{level}"), (22, 23 * row - 34)
            section.append(Label((0.5, 0.05 + 0.9 * y), text, "start", shift, colour))
    section += [Line(thrust, INK, 2.5), *(Marker(point, INK, 4) for point in thrust)]
    section.append(Arrow((thrust[0][0], 1.13), thrust[0]))
    panels = [
        to_scale(storey, (-t / 2, h / 4), (-h / 20, 1.05 * h), width=220),
        Panel(470, (-0.5, 0.5), (0, 1), Margins(30, 84, 250, 64), section, _("Widened section")),
        legend(work, {"h_ef": INK, "slenderness": INK}, True),
    ]
    alt = _("A wall with its line of thrust, and its stress blocks at top, middle and foot.")
    return Picture(panels, HEIGHT, alt)


def bearing_picture(work: Derivation) -> Picture:
    a, near, h = work["a"], work["a_1"], work["h_c"]
    end = near + a + work.get("a_2", 0.6 * h)
    shapes: list[Shape] = [block((0, end), (0, h), PALE_VERMILION)]
    if "l_efm" in work:
        reach = work["spread"]
        left, right = max(near - reach, 0), min(near + a + reach, end)
        fall = h / 2 / reach if reach else 0
        outline = [(near, h), (left, h - fall * (near - left)), (left, h / 2), (right, h / 2)]
        outline += [(right, h - fall * (right - near - a)), (near + a, h)]
        shapes += [
            Area(outline, PALE_BLUE, BLUE),
            Dimension((left, h / 2), (right, h / 2), Text("$l_efm$"), 20, BLUE),
        ]
    shapes += [
        block((near, near + a), (h, 1.08 * h)),
        Arrow((near + a / 2, 1.25 * h), (near + a / 2, 1.08 * h)),
        dimension(work, "h_c", (0, 0), (0, h), -26),
    ]
    values = {"a_1": INK, "a": INK, "l_efm": BLUE, "beta": BLUE, "N_Rd": BLUE}
    panels = [
        to_scale(shapes, (0, end), (0, 1.1 * h), width=520),
        legend(work, values, "strong_enough" in work),
    ]
    return Picture(
        panels, HEIGHT, _("A wall with a beam's end on it, whose load spreads downwards.")
    )


def beam_picture(work: Derivation) -> Picture:
    b, d, x = work["b"], work["d"], work["x"]
    shapes: list[Shape] = [
        block((0, b), (-0.15 * d, d), PALE_VERMILION),
        block((0, b), (d - x, d), PALE_BLUE, BLUE),
        Line([(0.15 * b, 0), (0.85 * b, 0)], VERMILION, 7),
        dimension(work, "z", (0, 0), (0, work["z"]), -24),
        dimension(work, "b", (0, -0.15 * d), (b, -0.15 * d), 30),
        Arrow((b + 0.25 * d, work["z"]), (b, work["z"]), BLUE),
        Arrow((b, 0), (b + 0.25 * d, 0), VERMILION),
    ]
    chart = _curve(work, "M_Rd", "A_s", 0, 600).panels[0]._replace(width=420)
    section = to_scale(shapes, (0, b + 0.25 * d), (-0.15 * d, d), width=320)
    values = legend(work, {"x": BLUE, "M_Rd": INK, "M_Ed": INK}, "M_Ed" in work, 200)
    alt = _("The section of a masonry beam, and its resistance against the area of its bars.")
    return Picture([section, chart, values], HEIGHT, alt)


def failure_picture() -> Picture:
    """The four stages of a brick pier under a rising load. The cracks are schematic."""
    courses = 12
    bricks: list[Shape] = [
        block(x, (row, row + 1), PALE_VERMILION, GREY)
        for row in range(courses)
        for x in pairwise((0, 3, 6) if row % 2 else (0, 1.5, 4.5, 6))
    ]
    stages = {
        _("No cracks"): [],
        _("Units crack"): [(1.5, 5, 6), (3, 8, 9), (4.5, 3, 4)],
        _("Cracks join"): [(1.5, 3, 8), (3, 6, 11), (4.5, 1, 6)],
        _("Slivers buckle"): [(x, 0, courses) for x in (1.5, 3, 4.5)],
    }
    panels = []
    for stage, (title, cracks) in enumerate(stages.items()):
        lines = [Line([(x, low), (x, high)], INK, 1.5 + stage) for x, low, high in cracks]
        load = Arrow((3, courses + 1.2 + 0.6 * stage), (3, courses))
        panels.append(to_scale([*bricks, *lines, load], (0, 6), (0, 15), title, 230))
    return Picture(panels, HEIGHT, _("A brick pier that splits into slivers as its load rises."))
