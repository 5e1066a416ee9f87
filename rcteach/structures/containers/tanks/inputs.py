"""What the walls of all tanks share."""

from typing import Annotated

from rcteach.derivation import Formula, Number, Quantity
from rcteach.derivation.units import kPa, m
from rcteach.structures.common.inputs import length
from rcteach.structures.containers.contents import gamma, gamma_f
from rcteach.text import _

H = Quantity("H", m, _("Height of the wall"))
p_b = Quantity("p_b", kPa, _("Design pressure at the base"))
p_t = Quantity("p_t", kPa, _("Design pressure at the top"))

Height = Annotated[float, length(H, 3, 12)]
Liquid = Annotated[float, Number(gamma, (7, 13), most=1000)]

WATER_PRESSURE = Formula(p_b, gamma_f * gamma * H)
