"""Footings in section on their soil pressure, and in plan with their perimeters."""

import math
from collections.abc import Sequence

from rcteach.derivation import Derivation
from rcteach.derivation.charts import axis_title, spread
from rcteach.derivation.panels import arc, box, to_scale
from rcteach.drawing import Picture
from rcteach.drawing.charts import ticks
from rcteach.drawing.shapes import (
    BLUE,
    GREY,
    INK,
    PALE_BLUE,
    PALE_GREY,
    PALE_VERMILION,
    VERMILION,
    Area,
    Arrow,
    Label,
    Line,
    Margins,
    Marker,
    Panel,
    Point,
    Shape,
)
from rcteach.structures.common import figures as view
from rcteach.structures.common.figures import DASHES
from rcteach.structures.foundations.footings.pad import MILLIMETRES
from rcteach.text import Text, _

_IN_SECTION = _("A footing in section, with the pressure of the soil under it.")


def _metres(work: Derivation, name: str) -> float:
    return work[name] / MILLIMETRES


def _section(
    side: float, column: float, height: float, pressure: Sequence[Point], more: list[Shape]
) -> Panel:
    """The base lies at height 0. The pressure is drawn below it, on a scale of its own."""
    half, deep, top = side / 2, 0.16 * side, height + 0.12 * side
    outline = [(half, 0), (half, height), (column / 2, height), (column / 2, top)]
    shapes: list[Shape] = []
    if pressure:
        peak = max(abs(value) for _x, value in pressure) or 1
        under = [(x, -deep * max(value, 0) / peak) for x, value in pressure]
        (start, first), (end, last) = under[0], under[-1]
        shapes.append(Area([(start, 0), *under, (end, 0)], PALE_BLUE, BLUE))
        for share in spread(0.06, 0.94, 6):
            x, y = start + share * (end - start), first + share * (last - first)
            shapes += [Arrow((x, y), (x, 0), BLUE)] if y < -0.3 * deep else []
    mirrored = [(-x, y) for x, y in reversed(outline)]
    shapes += [Area([*outline, *mirrored], PALE_GREY, INK), *more]
    return to_scale(shapes, (-half, half), (-deep, top + 0.12 * side), width=660)


def _loaded(work: Derivation, name: str, side: float, height: float) -> list[Shape]:
    shapes = view.force(work, name, (0, height + 0.24 * side), (0, height + 0.12 * side))
    return shapes + view.measured(
        work, "l_x", (-side / 2, -0.16 * side), (side / 2, -0.16 * side), 14
    )


def _even(side: float) -> list[Point]:
    return [(-side / 2, 1), (side / 2, 1)]


def size_picture(work: Derivation) -> Picture:
    side, deep = work["l_x"], work["H"]
    height = min(deep, side / 4)
    shapes = _loaded(work, "N_Ed", side, height)
    panel = _section(side, side / 6, height, _even(side), shapes)
    return view.with_legend(work, [panel], "N_k A_req l_y p", _IN_SECTION)


def pressure_picture(work: Derivation) -> Picture:
    side, height = work["l_x"], work["h"]
    shapes, pressure = _loaded(work, "N_k", side, height), []
    shapes += view.measured(work, "h", (-side / 2, 0), (-side / 2, height), -16)
    if "e_0" in work:
        sign = math.copysign(1, work["M_tot"])
        at = sign * min(work["e_0"], 0.6 * side)
        shapes.append(Line([(-side / 6, 0), (side / 6, 0)], VERMILION, 6))
        shapes.append(Arrow((at, 0.14 * side), (at, 0), VERMILION))
        shapes.append(Label((at, 0.07 * side), Text("$N_tot$"), "start", (10, 0), VERMILION))
        if "p_max" in work:
            far = side / 2 - work.get("l_c", side)
            pressure = [(sign * far, work["p_min"]), (sign * side / 2, work["p_max"])]
    panel = _section(side, side / 6, height, pressure, shapes)
    return view.with_legend(work, [panel], "M_k e_0 p_max p_min R", _IN_SECTION, "e_0" in work)


def _reinforced(work: Derivation, side: float, name: str) -> tuple[float, list[Shape]]:
    """The footing's height, with a usual cover, and its bottom bars."""
    cover = 0.06
    height = max(_metres(work, name), 0) + cover
    shapes: list[Shape] = [Line([(-0.48 * side, cover), (0.48 * side, cover)], BLUE, 4)]
    return height, shapes + view.measured(work, name, (-side / 2, cover), (-side / 2, height), -16)


def depth_picture(work: Derivation) -> Picture:
    side = work["l_x"]
    height, shapes = _reinforced(work, side, "d" if "d" in work else "d_req")
    shapes += _loaded(work, "N_Ed", side, height)
    panel = _section(side, _metres(work, "c_x"), height, _even(side), shapes)
    return view.with_legend(work, [panel], "c_x p", _IN_SECTION)


def _face(work: Derivation, x: float, side: float, height: float) -> list[Shape]:
    cut = Line([(x, 0), (x, height)], VERMILION, 2.5, DASHES)
    return [cut, *view.measured(work, "c", (x, height), (side / 2, height), -16)]


def bending_picture(work: Derivation) -> Picture:
    side, column = work["l_x"], _metres(work, "c_x")
    height, shapes = _reinforced(work, side, "d")
    shapes += _loaded(work, "N_Ed", side, height) + _face(work, column / 2, side, height)
    # A sketch has no pressures yet, and an even one would mislead under a moment.
    pressure = [] if work["M_base"] else _even(side)
    if "p_max" in work:
        pressure = [(-side / 2, 2 * work["p"] - work["p_max"]), (side / 2, work["p_max"])]
    panel = _section(side, column, height, pressure, shapes)
    names = "p p_max M_face A_s_req"
    return view.with_legend(
        work, [panel], f"M_base {names}" if work["M_base"] else names, _IN_SECTION
    )


def strip_picture(work: Derivation) -> Picture:
    wall = 0.4
    side = wall + 2 * work["c"]
    height, shapes = _reinforced(work, side, "d")
    panel = _section(side, wall, height, _even(side), shapes + _face(work, wall / 2, side, height))
    return view.with_legend(work, [panel], "p V_face m_face a_s", _IN_SECTION)


def _perimeter(x: float, y: float, distance: float) -> list[Point]:
    corners = (x, y), (-x, y), (-x, -y), (x, -y)
    points = [point for turn, at in enumerate(corners) for point in arc(at, distance, turn)]
    return [*points, points[0]]


def _utilisations(work: Derivation) -> Panel:
    furthest = work["a_max"]
    curve = work.varied("a", spread(furthest / 30, furthest, 29), ["utilisation"])["utilisation"]
    curve = [(0, 0), *(point for point in curve if not math.isnan(point[1]))]
    top = ticks(0, max(1.1, *(value for _a, value in curve)))[-1]
    shapes: list[Shape] = [
        Line([(0, 1), (furthest, 1)], GREY, 2, DASHES),
        Line(curve, BLUE, 3),
        Marker((work["a"], work["utilisation"]), VERMILION),
    ]
    quantities = [work.step(name).quantity for name in ("a", "utilisation")]
    across, up = (axis_title(each) for each in quantities if each is not None)
    return Panel(330, (0, furthest), (0, top), Margins(70, 84, 20, 70), shapes, None, (across, up))


def punching_picture(work: Derivation) -> Picture:
    half_x, half_y = work["l_x"] / 2, work["l_y"] / 2
    x, y, d = _metres(work, "c_x") / 2, _metres(work, "c_y") / 2, _metres(work, "d")
    if searched := "a_max" in work:
        inside = _perimeter(x, y, _metres(work, "a"))
        other = _perimeter(x, y, _metres(work, "a_max"))
    else:
        far_x, far_y = min(x + d, half_x), min(y + d, half_y)
        inside = box((-far_x, far_x), (-far_y, far_y))
        other = box((-x - d / 2, x + d / 2), (-y - d / 2, y + d / 2))
    shapes: list[Shape] = [
        view.block((-half_x, half_x), (-half_y, half_y)),
        Area(inside, PALE_VERMILION, VERMILION),
        Line(other, GREY, 2, DASHES),
        view.block((-x, x), (-y, y), GREY),
        *view.measured(work, "l_x", (-half_x, -half_y), (half_x, -half_y), 16),
    ]
    panels = [to_scale(shapes, (-half_x, half_x), (-half_y, half_y), width=370)]
    if searched and work["a_max"] > 30:
        panels.append(_utilisations(work))
    alt = _("A pad in plan, with the area whose soil pressure does not punch it.")
    return view.with_legend(
        work, panels, "a u V_red utilisation v_Ed_w v_Rdc q_w q_b", alt, verdict=True
    )
