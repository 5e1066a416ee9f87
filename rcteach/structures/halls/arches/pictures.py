"""Arches and the three-hinged frame. Moments are drawn on the stretched face."""

import math
from collections.abc import Sequence
from itertools import chain, pairwise
from typing import NamedTuple

from rcteach.derivation import Derivation
from rcteach.derivation.charts import spread
from rcteach.derivation.panels import named_value
from rcteach.drawing import Picture
from rcteach.drawing.shapes import (
    BLUE,
    GREEN,
    INK,
    PALE_BLUE,
    PALE_VERMILION,
    VERMILION,
    Area,
    Arrow,
    Label,
    Line,
    Marker,
    Shape,
)
from rcteach.structures.common.figures import dimension
from rcteach.structures.halls.figures import (
    dashed,
    force,
    hinge,
    note,
    scale_for,
    scene,
    spread_load,
    support,
)
from rcteach.text import _


class Station(NamedTuple):
    x: float
    y: float
    moment: float


def _roof_loads(work: Derivation, level: float, size: float) -> list[Shape]:
    shapes: list[Shape] = []
    for name, share in (("q", 1), ("s", 0.5)):
        if work.get(name):
            band = level, level + 1.6 * size
            shapes += spread_load((0, share * work["L"]), band, named_value(work, name))
            level = band[1]
    if work.get("p"):
        span = work["L"]
        curve = [(x, level + 1.6 * size * (1 - 2 * x / span) ** 2) for x in spread(0, span, 24)]
        shapes.append(Area([(0, level), *curve, (span, level)], PALE_BLUE, BLUE))
        shapes.append(Label((span / 2, level + size), named_value(work, "p")))
    return shapes


def arch_picture(work: Derivation, stations: Sequence[Station], hinges: int) -> Picture:
    span, rise = work["L"], work["f"]
    size = max(span / 36, rise / 10)
    base, depth = -6.5 * size, 2.5 * size
    shapes: list[Shape] = [
        *_roof_loads(work, rise + 1.2 * size, size),
        *(support((x, 0), size) for x in (0, span)),
        Line([(each.x, each.y) for each in stations], INK, 5),
        dimension(work, "L", (0, -size), (span, -size), 6),
        dimension(work, "f", (0, 0), (0, rise), -20),
    ]
    if "A_t" in work:
        shapes.append(Line([(0, 0), (span, 0)], BLUE, 3))
    if work.get("F"):
        under = min(stations, key=lambda each: abs(each.x - work["a"]))
        tip = under.x, under.y
        shapes += force(work, "F", (under.x, under.y + 2.5 * size), tip, (0, 62))
    if "M" in work:
        if work["H"] > 0:
            thrust = [(each.x, each.y + each.moment / work["H"]) for each in stations]
            shapes.append(dashed(thrust, GREEN, 2.5))
            shapes.append(Label((span / 2, 0.4 * rise), _("line of thrust"), colour=GREEN))
        # A small moment must look small: the scale does not fall below 2 % of the thrust's moment.
        scale = scale_for([0.02 * work["H"] * rise, *(each.moment for each in stations)], depth)
        shapes += [
            Area(
                [(each.x, base - scale * each.moment) for each in stations],
                PALE_VERMILION,
                VERMILION,
            ),
            Line([(0, base), (span, base)]),
            Marker((work["x"], base - scale * work["M"]), VERMILION),
            Marker((work["x"], work["y"]), VERMILION),
            note((span / 2, base - depth), _("moments"), (0, 16)),
        ]
    for point in [(0, 0), (span, 0), (span / 2, rise)][:hinges]:
        shapes += hinge(point)
    values = {"H": GREEN, "x": VERMILION, "M": VERMILION, "N": INK, "V": INK}
    alt = _("A parabolic arch with its loads, its line of thrust and its moments.")
    return scene(work, shapes, ((0, span), (base - depth, rise + 2 * size)), values, alt)


def portal_picture(work: Derivation, members: Sequence[Sequence[float]]) -> Picture:
    span, eaves, ridge = work["L"], work["h"], work["f"]
    size = max(span / 28, ridge / 12)
    corners = [(0, 0), (0, eaves), (span / 2, ridge), (span, eaves), (span, 0)]
    scale = scale_for(chain([0], *members), 2.5 * size)
    shapes: list[Shape] = _roof_loads(work, max(ridge + size, eaves + 3 * size), size)
    for (start, end), moments in zip(pairwise(corners), members, strict=False):
        dx, dy = end[0] - start[0], end[1] - start[1]
        length = math.hypot(dx, dy)
        edge = [
            (
                start[0] + dx * t + dy * scale * M / length,
                start[1] + dy * t - dx * scale * M / length,
            )
            for t, M in zip(spread(0, 1, len(moments) - 1), moments, strict=True)
        ]
        shapes.append(Area([start, *edge, end], PALE_VERMILION, VERMILION))
    shapes += [Line(corners, INK, 4), *(support((x, 0), size) for x in (0, span))]
    for point in corners[::2]:
        shapes += hinge(point)
    if work["w"]:
        tail, tip = (0.4 * size, 2.4 * size)[:: 1 if work["w"] > 0 else -1]
        shapes += [Arrow((tail, y), (tip, y), BLUE) for y in spread(0.15 * eaves, 0.85 * eaves, 3)]
        shapes.append(Label((2.4 * size, eaves / 2), named_value(work, "w"), "start", (8, 0), BLUE))
    shapes += [
        dimension(work, "L", (0, -size), (span, -size), 10),
        dimension(work, "f", (span / 2, 0), (span / 2, ridge), 1),
        dimension(work, "h", (span, 0), (span, eaves), -24),
    ]
    values = dict.fromkeys(["R_A", "R_B", "H_A", "H_B"], INK)
    values |= dict.fromkeys(["M_left", "M_right", "M_span"], VERMILION)
    alt = _("A three-hinged frame with its loads and moments.")
    extent = (-2 * size, span + 2 * size), (-size, max(ridge, eaves + 2 * size) + 3 * size)
    return scene(work, shapes, extent, values, alt)
