"""The flange of a double-tee roof unit: a strip on two ribs, with two overhangs."""

from typing import Annotated

from rcteach.derivation import (
    Derivation,
    Formula,
    Max,
    Min,
    Number,
    Quantity,
    Slip,
    Worksheet,
    calculation,
)
from rcteach.derivation.panels import named_value
from rcteach.derivation.units import kN, kN_per_m, kNm, m
from rcteach.drawing import Picture
from rcteach.drawing.shapes import BLUE, VERMILION, Shape
from rcteach.structures.common.figures import block, dimension
from rcteach.structures.halls.figures import force, note, scene, spread_load
from rcteach.text import _

l_0 = Quantity("l_0", m, _("Distance between the ribs"))
a = Quantity("a", m, _("Overhang of the flange"))
g = Quantity("g", kN_per_m, _("Permanent load on a strip one metre wide"))
s = Quantity("s", kN_per_m, _("Snow on that strip"))
P = Quantity("P", kN, _("Weight of a worker with tools"))
M_rib_s = Quantity("M_rib_s", kNm, _("Moment over a rib, with snow"))
M_mid_s = Quantity("M_mid_s", kNm, _("Moment between the ribs, with snow"))
M_rib_P = Quantity("M_rib_P", kNm, _("Moment over a rib, with the worker at the tip"))
M_mid_P = Quantity("M_mid_P", kNm, _("Moment between the ribs, with the worker there"))
M_rib = Quantity("M_rib", kNm, _("Moment for the top bars"))
M_mid = Quantity("M_mid", kNm, _("Moment for the bottom bars"))

_SPAN = l_0**2 / 8 - a**2 / 2
_RELIEF = Slip({a: 0}, _("The overhangs relieve the span"))
_MOMENTS = (
    Formula(M_rib_s, -(g + s) * a**2 / 2),
    Formula(M_mid_s, (g + s) * _SPAN, slips=[_RELIEF]),
    Formula(M_rib_P, -g * a**2 / 2 - P * a),
    Formula(M_mid_P, g * _SPAN + P * l_0 / 4, slips=[_RELIEF]),
    Formula(M_rib, Min(M_rib_s, M_rib_P)),
    Formula(M_mid, Max(M_mid_s, M_mid_P, 0)),
)


def _picture(work: Derivation) -> Picture:
    rib = work["l_0"] / 2
    tip = rib + work["a"]
    size = tip / 16
    shapes: list[Shape] = [
        *(block((x - 0.7 * size, x + 0.7 * size), (-6 * size, 0)) for x in (-rib, rib)),
        block((-tip, tip), (-size / 2, 0)),
        *spread_load((-tip, tip), (size / 3, 2 * size), named_value(work, "g")),
        *force(work, "P", (0, 5 * size), (0, 2 * size)),
        *force(work, "P", (tip, 5 * size), (tip, 2 * size)),
        note((tip / 2, 4 * size), _("one or the other")),
        dimension(work, "l_0", (-rib, -6 * size), (rib, -6 * size), 16),
        dimension(work, "a", (rib, -6 * size), (tip, -6 * size), 16),
    ]
    values = dict.fromkeys(["M_rib_s", "M_rib_P"], VERMILION)
    values |= dict.fromkeys(["M_mid_s", "M_mid_P"], BLUE)
    alt = _("Cross-section of a double-tee unit, with the loads on its flange.")
    return scene(work, shapes, ((-tip, tip), (-6 * size, 5 * size)), values, alt)


@calculation(
    _("Flange of a double-tee roof unit"),
    results=[M_rib, M_mid],
    example={"l_0": 1.5, "a": 0.74, "g": 2, "s": 1.4, "P": 1.2},
    picture=_picture,
    sketch=_picture,
)
def double_tee(
    work: Worksheet,
    *,
    l_0: Annotated[float, Number(l_0, (1, 2))],
    a: Annotated[float, Number(a, (0.3, 1), least=0)],
    g: Annotated[float, Number(g, (1, 4))],
    s: Annotated[float, Number(s, (0, 4), least=0)],
    P: Annotated[float, Number(P, (0, 2), least=0)],
) -> None:
    """Design moments in a strip one metre wide, under snow or under one worker."""
    work.heading(_("Three cases of load"))
    work.note(_("This holds for even snow, and ribs that let the flange turn freely."))
    work.write(*_MOMENTS)
    work.note(_("A worker at a tip can make the whole flange hog: run the top bars right across."))
