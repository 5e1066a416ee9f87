"""Half a ring under pressure, and a strip of liner that has buckled."""

import math
from itertools import accumulate

from rcteach.derivation import Derivation
from rcteach.derivation.panels import HEIGHT, arc, box, legend, named_value, to_scale
from rcteach.drawing import Picture
from rcteach.drawing.shapes import (
    BLUE,
    GREEN,
    INK,
    PALE_BLUE,
    PALE_GREY,
    VERMILION,
    Area,
    Arrow,
    Label,
    Line,
    Marker,
    Point,
    Shape,
)
from rcteach.structures.common.figures import block, dimension
from rcteach.structures.multistorey.elevation import ground
from rcteach.text import _

_PIECES = 40


def ring_picture(work: Derivation) -> Picture:
    inner = work["D"] / 2
    outer = inner + work["t"] / 1000
    middle, face = (inner + outer) / 2, arc((0, 0), inner, 0, 2)
    shapes: list[Shape] = [
        Area([*face, *reversed(arc((0, 0), outer, 0, 2))], PALE_GREY, INK),
        *(Arrow((0.75 * x, 0.75 * y), (x, y), GREEN) for x, y in face[1::2]),
        *(Arrow((x, 0), (x, -0.35 * inner), VERMILION) for x in (-middle, middle)),
        Label((0, 0.35 * inner), named_value(work, "p"), colour=GREEN),
        dimension(work, "D", (-inner, 0), (inner, 0), 30),
    ]
    values = {"N_ring": VERMILION, "N_up": INK, "s_ring": INK, "sigma_c": INK}
    panel = to_scale(shapes, (-outer, outer), (-0.35 * inner, outer), width=520)
    alt = _("Half of a ring, with the pressure inside and the tension in its wall.")
    return Picture([panel, legend(work, values, False)], HEIGHT, alt)


def liner_picture(work: Derivation) -> Picture:
    length = work["length"]
    # The slope varies almost as a cosine along the strip.
    end_slope = 2 * math.asin(min(abs(work.get("k", 0)), 1))
    slopes = [end_slope * math.cos(math.pi * (i + 0.5) / _PIECES) for i in range(_PIECES)]
    xs, ys = (
        list(accumulate((part(slope) * length / _PIECES for slope in slopes), initial=0.0))
        for part in (math.cos, math.sin)
    )
    reach = length / 6
    shapes: list[Shape] = [
        Area(box((-reach, length + reach), (-reach, 0)), PALE_GREY),
        Line(list(zip(xs, ys, strict=True)), VERMILION, 5, () if "y" in work else (8, 8)),
        Arrow((-reach, 0), (0, 0), GREEN),
        Arrow((xs[-1] + reach, 0), (xs[-1], 0), GREEN),
        *(Marker((x, 0), INK, 4) for x in (0, xs[-1])),
        dimension(work, "length", (0, -reach), (length, -reach), 30),
    ]
    values = {"sigma": GREEN, "sigma_cr": INK, "y": VERMILION, "sigma_max": VERMILION}
    panel = to_scale(shapes, (-reach, length + reach), (-reach, 0.4 * length), width=600)
    alt = _("A strip of steel liner on concrete, pressed from both ends.")
    return Picture([panel, legend(work, values, True)], HEIGHT, alt)


def stations_picture() -> Picture:
    """Schemes, with no scale, of a thermal station's main building and of a containment."""
    thermal: list[Shape] = [Area(box((4, 6), (0, 6)), PALE_BLUE), ground(-0.5, 10.5)]
    thermal += [Line([(x, 0), (x, top)], BLUE, 4) for x, top in ((4, 6), (6, 8))]
    thermal += [Line([(4, y), (6, y)], BLUE, 4) for y in (1.5, 3, 4.5, 6)]
    for outer, inner, top, name in ((0, 4, 4.5, _("Turbines")), (10, 6, 8, _("Boilers"))):
        thermal.append(Line([(outer, 0), (outer, top), (inner, top)], INK, 2.5))
        thermal += [Marker((x, top), VERMILION, 5) for x in (outer, inner)]
        thermal.append(Label(((outer + inner) / 2, 2), name))

    def shell(radius: float) -> list[Point]:
        return [(radius, 0), *arc((0, 5), radius, 0, 2), (-radius, 0)]

    nuclear: list[Shape] = [
        Area([*shell(3.4), *reversed(shell(3))], PALE_GREY, INK),
        block((-4, 4), (-0.6, 0)),
        Line([*shell(2.92), (2.92, 0)], VERMILION, 3),
        Line(shell(3.2), BLUE, 2, (6, 4)),
        Label((-2.9, 4), _("Steel liner"), "start", (8, 0), VERMILION),
        Label((3.4, 6), _("Tendons"), "start", (4, 0), BLUE),
    ]
    panels = [
        to_scale(thermal, (0, 10), (-0.6, 8.4), _("Thermal station"), 460),
        to_scale(nuclear, (-4, 4), (-0.6, 8.4), _("Containment"), 460),
    ]
    alt = _("Two halls hinged to a rigid frame, and a prestressed shell with a steel liner.")
    return Picture(panels, HEIGHT, alt)
