"""What the walls of all tanks share."""

from typing import Annotated

from rcteach.derivation import Formula, Inputs, Number, Quantity
from rcteach.derivation.units import kNm_per_m, kPa, m
from rcteach.structures.common.inputs import length
from rcteach.structures.containers.contents import LoadFactor, gamma, gamma_f
from rcteach.text import _

H = Quantity("H", m, _("Height of the wall"))
p_b = Quantity("p_b", kPa, _("Design pressure at the base"))
p_t = Quantity("p_t", kPa, _("Design pressure at the top"))
M_span = Quantity("M_span", kNm_per_m, _("Greatest moment that stretches the other face"))
x_M = Quantity("x_M", m, _("Height of the greatest moment on the other face"))

Height = Annotated[float, length(H, 3, 12)]
_UnitWeight = Annotated[float, Number(gamma, (7, 13), most=1000)]


class Liquid(Inputs):
    """Water, unless said otherwise."""

    gamma: _UnitWeight = 10
    gamma_f: LoadFactor = 1


WATER_PRESSURE = Formula(p_b, gamma_f * gamma * H)
