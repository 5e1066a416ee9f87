"""Drawings of tanks."""

import math
from collections.abc import Iterator

from rcteach.derivation import Derivation
from rcteach.derivation.panels import HEIGHT, box, chosen_word, named_value, to_scale
from rcteach.derivation.sweeps import sweep
from rcteach.drawing import Picture
from rcteach.drawing.shapes import (
    BLUE,
    GREY,
    INK,
    PALE_BLUE,
    PAPER,
    VERMILION,
    Area,
    Arrow,
    Label,
    Line,
    Marker,
    Panel,
    Range,
    Shape,
)
from rcteach.structures.common.figures import SOIL, block, diagram, measure, symbol, with_legend
from rcteach.text import _


def _pressure(face: float, heights: Range, reaches: Range, colour: str) -> Iterator[Shape]:
    """Arrows onto an upright face. Their tails are `reaches` away at the lower and upper ends."""
    ends = [(face + reach, height) for reach, height in zip(reaches, heights, strict=True)]
    yield Line([(face, heights[0]), *ends, (face, heights[1])], colour)
    for share in (0.08, 0.28, 0.48, 0.68):
        tail = tuple(low + share * (high - low) for low, high in zip(*ends, strict=True))
        yield Arrow((tail[0], tail[1]), (face, tail[1]), colour)


def _round_tank(work: Derivation, width: float) -> Panel:
    """Half the section, from the axis to the wall."""
    radius, height, thick = work["r"], work["H"], work["t"] / 1000
    reach = min(0.5 * radius, 0.6 * height)
    shapes: list[Shape]
    if "gamma_soil" in work:
        top = work.get("p_t", 0) / work.get("p_b", 1)
        shapes = [
            Area(box((radius, radius + reach), (0, height)), SOIL),
            *_pressure(radius + thick / 2, (0, height), (reach, top * reach), GREY),
        ]
    else:
        shapes = [
            Area(box((0, radius), (0, height)), PALE_BLUE),
            *_pressure(radius - thick / 2, (0, height), (-reach, 0), BLUE),
        ]
    shapes += [
        block((0, radius + 2 * thick), (-1.5 * thick, 0)),
        block((radius - thick / 2, radius + thick / 2), (0, height)),
        Line([(0, -3 * thick), (0, 1.1 * height)], GREY, 1, (12, 4, 3, 4)),
        measure(work, "r", (0, -1.5 * thick), (radius, -1.5 * thick), 20),
        measure(work, "H", (0, 0), (0, height), -16),
    ]
    if chosen_word(work, "base") != "fixed":
        shapes.append(Marker((radius, 0), VERMILION, 5))
    right = radius + (reach if "gamma_soil" in work else 0)
    return to_scale(shapes, (0, right), (0, height), _("Section"), width)


def round_sketch(work: Derivation) -> Picture:
    alt = _("Half the section of a round tank, with the pressure on its wall.")
    return Picture([_round_tank(work, 460)], HEIGHT, alt)


def round_picture(work: Derivation) -> Picture:
    curves = sweep(work, "x", (0, work["H"]), ["N_0", "Delta_N", "N", "M"])
    hoops = diagram(work, {name: curves[name] for name in ("N", "N_0")}, "x", 340, "up")
    moments = diagram(work, {"M": curves["M"]}, "x", 270, "up")
    alt = _("A round tank, with the hoop force and the moment over the height of its wall.")
    return Picture([_round_tank(work, 320), hoops, moments], HEIGHT, alt)


def _flat_wall(work: Derivation) -> Panel:
    height = work["H"]
    thick, reach = height / 20, 0.7 * height
    shapes: list[Shape] = [
        Area(box((-reach, 0), (0, height)), PALE_BLUE),
        *_pressure(0, (0, height), (-height / 2, 0), BLUE),
        block((-reach, 3 * thick), (-thick, 0)),
        block((0, thick), (0, height)),
        measure(work, "H", (-reach, 0), (-reach, height), -16),
    ]
    if chosen_word(work, "top") == "propped":
        shapes += [
            block((-reach, thick), (height, height + thick)),
            Marker((thick / 2, height), VERMILION, 5),
        ]
    return to_scale(shapes, (-reach, 3 * thick), (-thick, height + thick), _("Section"), 360)


def flat_sketch(work: Derivation) -> Picture:
    return Picture([_flat_wall(work)], HEIGHT, _("The wall of a tank under the pressure of water."))


def flat_picture(work: Derivation) -> Picture:
    panels = [_flat_wall(work)]
    if "M" in work:
        panels.append(diagram(work, sweep(work, "y", (0, work["H"]), ["M"]), "y", 310, "down"))
    alt = _("The wall of a tank under the pressure of water.")
    return with_legend(work, panels, "p_b R V M_sup M_span", alt, width=260)


def flotation_picture(work: Derivation) -> Picture:
    half, water = math.sqrt(work["A"]) / 2, work["h_w"]
    height = max(1.3 * water, half / 2)
    ground, size = (-1.4 * half, 1.4 * half), max(half / 4, height / 3)
    shapes: list[Shape] = [
        Area(box(ground, (-size, height)), SOIL),
        Area(box(ground, (-size, water)), PALE_BLUE),
        Area(box((-half, half), (0, height)), PAPER),
        Line(box((-half, half), (0, height)), INK, 5),
        *(
            Arrow((half * i / 3, -0.8 * size), (half * i / 3, 0), BLUE)
            for i in range(-3, 4)
            if water
        ),
        Arrow((0, 0.9 * height), (0, 0.15 * height), INK),
        Label((0, height), named_value(work, "G"), shift=(0, -20)),
        measure(work, "h_w", (ground[1], 0), (ground[1], water), 10),
    ]
    panel = to_scale(shapes, ground, (-size, height), _("Section"), 600)
    alt = _("An empty tank, pushed up by the ground water.")
    return with_legend(work, [panel], {"U": BLUE, "G_d": INK, "G_add": INK}, alt, True, 220)


def plate_picture(work: Derivation) -> Picture:
    half, height = work["c"] / 2, work["H"]
    shapes: list[Shape] = [
        block((-half, half), (0, height)),
        Line([(-half, height), (-half, 0), (half, 0), (half, height)], INK, 6),
        measure(work, "c", (-half, 0), (half, 0), 20),
        measure(work, "H", (-half, 0), (-half, height), -20),
    ]
    if chosen_word(work, "top") == "propped":
        shapes.append(Line([(-half, height), (half, height)], INK, 4, (10, 6)))
    colours = {"M_base": VERMILION, "M_side": VERMILION, "M_v": BLUE, "M_h": BLUE}
    # Each arrow runs along the bars that take its moment.
    size, middle = min(half, height / 2) / 2, 0.55 * height
    bars = [
        ((0, 0), (0, size)),
        ((half, middle), (half - size, middle)),
        ((0, middle), (0, middle + size)),
        ((0, middle), (-size, middle)),
    ]
    shifts = (34, 0), (0, 20), (24, 0), (0, 20)
    for (name, colour), (tail, tip), shift in zip(colours.items(), bars, shifts, strict=True):
        shapes += [Arrow(tail, tip, colour), Label(tip, symbol(name), shift=shift, colour=colour)]
    panel = to_scale(shapes, (-half, half), (0, height), width=560)
    alt = _("Face of a wall, with the direction of the bars for each moment.")
    return with_legend(work, [panel], colours, alt, width=260)
