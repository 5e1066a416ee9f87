"""An inner node, out of which a stretched diagonal may pull."""

from typing import Annotated

from sympy import cos

from rcteach.codes import DEFAULT_CODE, Code, CodeInput, Steel
from rcteach.codes.quantities import A_s, diameter, f_yd
from rcteach.derivation import (
    Check,
    Choice,
    Formula,
    Min,
    Number,
    Quantity,
    Slip,
    Worksheet,
    calculation,
)
from rcteach.derivation.units import MPa, kN, mm, mm2, rad, ratio
from rcteach.errors import bad_input
from rcteach.members.connections.inputs import CountedBars
from rcteach.structures.common.limits import require_smaller
from rcteach.structures.halls.trusses.pictures import inner_picture
from rcteach.structures.halls.trusses.quantities import LINKS, A_sw, N_sw, N_t, l_bd, l_s
from rcteach.text import _

N_2 = Quantity("N_2", kN, _("Tension in a second, lighter diagonal"))
phi = Quantity("phi", rad, _("Angle between the diagonal and the links"))
k_1 = Quantity("k_1", ratio, _("Share of the bars' strength that is used"))
k_2 = Quantity("k_2", ratio, _("Factor for the place of the node"))
k_a = Quantity("k_a", ratio, _("Worth of the end anchor, in diameters"))
a = Quantity("a", mm, _("Length that the end anchor adds"))
share = Quantity("share", ratio, _("Share of the force that bond anchors"), "eta")
sigma_e = Quantity("sigma_e", MPa, _("Stress in the edge bars that keeps cracks narrow"))
A_edge = Quantity("A_edge", mm2, _("Area of the bars along the node's edge"))

_USE = Formula(k_1, N_t / (A_s * f_yd))
_BARS_HOLD = Check("bars_hold", k_1 <= 1, why=_("Do the diagonal's bars carry its force?"))
_PULLING_OUT = (
    Formula(a, k_a * diameter),
    Formula(
        share,
        Min((k_2 * l_s + a) / (k_1 * l_bd), 1),
        slips=[Slip({k_1: 1}, _("A bar below its full strength needs a shorter anchorage"))],
    ),
    Formula(
        N_sw,
        N_t * (1 - share) / cos(phi),
        unconfirmed=True,
        slips=[Slip(N_t * share / cos(phi), _("The links take the share that bond does not"))],
    ),
    LINKS,
)
_EDGE = Formula(A_edge, 0.04 * (N_t + 0.5 * N_2) / sigma_e)
_LEAST_DIAMETERS = 10
_PLACES = {
    "top": (1, _("top chord")),
    "bottom": (1.05, _("bottom chord")),
    "clamped": (1.1, _("bottom chord, with a strut steeper than 40°")),
}
_ANCHORS = {
    "none": (0, _("no anchor")),
    "head": (2, _("upset head")),
    "stub": (3, _("one welded stub, or a loop")),
    "stubs": (5, _("two welded stubs")),
}
_Place = Choice(_("Place of the node"), {word: row[1] for word, row in _PLACES.items()})
_Anchor = Choice(_("End anchor"), {word: row[1] for word, row in _ANCHORS.items()})


@calculation(
    _("Inner node of a truss"),
    results=[N_sw, A_sw, A_edge],
    example={"N_t": 220, "A_s": "4Ø14", "diameter": 14, "l_s": 280, "l_bd": 490, "phi": 0.785,
             "anchor": "stub", "steel": "S500"},
    picture=inner_picture,
    sketch=inner_picture,
)  # fmt: skip
def inner_node(
    work: Worksheet,
    *,
    N_t: Annotated[float, Number(N_t, (40, 400))],
    A_s: Annotated[float, CountedBars(A_s, (200, 1300))],
    diameter: Annotated[float, Number(diameter, (10, 22))],
    l_s: Annotated[float, Number(l_s, (150, 500))],
    l_bd: Annotated[float, Number(l_bd, (300, 900))],
    phi: Annotated[float, Number(phi, (0, 1.1), least=0, most=1.4)],
    steel: Steel,
    place: Annotated[str, _Place] = "top",
    anchor: Annotated[str, _Anchor] = "none",
    N_2: Annotated[float, Number(N_2, (0, 200), least=0)] = 0,
    code: Annotated[Code, CodeInput("shear")] = DEFAULT_CODE,
) -> None:
    """The links that hold a stretched diagonal in the node, and the bars along the node's edge."""
    require_smaller(work, "N_2", "N_t", or_equal=True)
    if not A_s:
        raise bad_input("A_s", 0, _("this must be greater than zero."))
    work.heading(_("Pulling out"))
    work.note(_("This is a textbook's model from tests; the code gives only the strengths."))
    work.write(_USE, _BARS_HOLD)
    work.state(k_2, _PLACES[place][0])
    work.state(k_a, _ANCHORS[anchor][0])
    work.write(*_PULLING_OUT)
    if l_s < _LEAST_DIAMETERS * diameter:
        work.warn(_("The bars reach less than ten diameters past the crack: do not rely on bond."))
    work.state(sigma_e, 90)
    work.compute(_EDGE)
