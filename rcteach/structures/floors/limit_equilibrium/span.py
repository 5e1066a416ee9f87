"""One span, with a hinge at each end and one between them."""

from typing import Annotated

from rcteach.derivation import Inputs, Number, Quantity, Slip
from rcteach.derivation.units import kNm, m, mm
from rcteach.structures.common.inputs import magnitude
from rcteach.text import _

span = Quantity("span", m, _("Span"), "l")
M_A = Quantity("M_A", kNm, _("Hogging moment that the hinge at A holds"))
M_B = Quantity("M_B", kNm, _("Hogging moment that the hinge at B holds"))
M_l = Quantity("M_l", kNm, _("Sagging moment that the hinge in the span holds"))
M_0 = Quantity("M_0", kNm, _("Moment of a simple beam at the hinge in the span"))
f = Quantity("f", mm, _("Virtual deflection"))

Span = Annotated[float, magnitude(span, 2, 12)]


class Hinges(Inputs):
    """The moments that the hinges hold: at the two ends, and in the span."""

    M_A: Annotated[float, Number(M_A, (0, 300), least=0, most=1e6)]
    M_B: Annotated[float, Number(M_B, (0, 300), least=0, most=1e6)]
    M_l: Annotated[float, Number(M_l, (20, 300), least=1e-3, most=1e6)]


WORK = _("The work of the load equals the work in the hinges")
ENDS_SWAPPED = Slip(
    {M_A: M_B, M_B: M_A}, _("The end that is nearer to the hinge in the span turns more")
)
SCOPE = _(
    "The hinges must be able to turn: ductile steel, a compression zone of no more than about "
    "0.3 of the effective depth, and no earlier failure in shear or anchorage."
)
