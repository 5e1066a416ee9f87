"""Water towers: overturning by wind when the tank is empty."""

from typing import Annotated

from rcteach.derivation import (
    Check,
    Derivation,
    Formula,
    Number,
    Quantity,
    Slip,
    Worksheet,
    calculation,
)
from rcteach.derivation.panels import to_scale
from rcteach.derivation.units import kN, kNm, m, ratio
from rcteach.drawing import Picture
from rcteach.drawing.shapes import BLUE, INK, VERMILION, Arrow, Label, Line, Marker, Shape
from rcteach.structures.common.figures import block, measure, symbol, with_legend
from rcteach.structures.common.inputs import amount, length
from rcteach.structures.common.limits import at_most
from rcteach.text import _

__all__ = ["overturning"]

G_1 = Quantity("G_1", kN, _("Weight of the footing and of the soil on it"))
G_2 = Quantity("G_2", kN, _("Weight of the shaft"))
G_3 = Quantity("G_3", kN, _("Weight of the empty tank"))
W_1 = Quantity("W_1", kN, _("Wind force on the shaft"))
W_2 = Quantity("W_2", kN, _("Wind force on the tank"))
h_1 = Quantity("h_1", m, _("Height of that force above the underside of the footing"))
h_2 = Quantity("h_2", m, _("Height of that force above the underside of the footing"))
a = Quantity("a", m, _("Distance from the axis to the edge of the footing"))
M_stb = Quantity("M_stb", kNm, _("Moment that holds the structure up"))
M_dst = Quantity("M_dst", kNm, _("Overturning moment"))
k = Quantity("k", ratio, _("Safety against overturning"))

_STEPS = (
    Formula(
        M_stb,
        0.9 * (G_1 + G_2 + G_3) * a,
        slips=[
            Slip(1.1 * (G_1 + G_2 + G_3) * a, _("A weight that helps is reduced, not increased"))
        ],
    ),
    Formula(M_dst, 1.4 * (W_1 * h_1 + W_2 * h_2)),
    Formula(k, M_stb / M_dst),
)
_STANDS = Check("stands", k >= 1.5, why=_("The structure must not overturn"))


def _picture(work: Derivation) -> Picture:
    half, level = work["a"], work["h_2"]
    tank, gust = level / 9, level / 4
    shapes: list[Shape] = [
        block((-level / 25, level / 25), (0, level)),
        block((-half, half), (0, level / 25)),
        block((-tank, tank), (level - tank, level + tank)),
        Line([(-half - gust, 0), (half + gust, 0)], INK, 1),
        Marker((half, 0), VERMILION),
        measure(work, "a", (0, 0), (half, 0), 18),
        measure(work, "h_2", (half + gust, 0), (half + gust, level), 4),
        Arrow((0, 0.45 * level), (0, 0.2 * level), INK),
        Label((level / 25, 0.3 * level), symbol("G"), "start", (6, 0)),
    ]
    for name, height, face in (("W_1", work["h_1"], level / 25), ("W_2", level, tank)):
        tail = -face - gust, height
        shapes += [
            Arrow(tail, (-face, height), BLUE),
            Label(tail, symbol(name), "end", (-6, 0), BLUE),
        ]
    reach = max(half, tank) + gust
    panel = to_scale(shapes, (-reach, reach), (0, level + tank))
    alt = _("A water tower in the wind, with the edge about which it would turn.")
    return with_legend(work, [panel], {"M_stb": INK, "M_dst": BLUE, "k": INK}, alt, True, 250)


@calculation(
    _("Overturning of a water tower"),
    results=[M_stb, M_dst, k],
    example={
        "G_1": 1500,
        "G_2": 1400,
        "G_3": 700,
        "a": 3.5,
        "W_1": 35,
        "h_1": 14,
        "W_2": 45,
        "h_2": 29,
    },
    picture=_picture,
    sketch=_picture,
)
def overturning(
    work: Worksheet,
    *,
    G_1: Annotated[float, Number(G_1, (300, 4000))],
    G_2: Annotated[float, Number(G_2, (300, 4000))],
    G_3: Annotated[float, Number(G_3, (100, 2000))],
    a: Annotated[float, length(a, 1, 6)],
    W_1: Annotated[float, amount(W_1, 150)],
    h_1: Annotated[float, length(h_1, 5, 16)],
    W_2: Annotated[float, Number(W_2, (10, 200))],
    h_2: Annotated[float, length(h_2, 20, 50)],
) -> None:
    """Loads are characteristic: weights are multiplied by 0.9 and wind by 1.4."""
    at_most(work, "h_1", h_2, _("the shaft is below the tank"))
    work.heading(_("Stability"))
    work.note(_("The tank is empty and the ground is rigid. Check the soil pressure separately."))
    work.write(*_STEPS, _STANDS)
