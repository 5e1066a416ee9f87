"""The contents of a container, their pressure, and the hoops that hold them."""

from typing import Annotated

from rcteach.codes.quantities import f_yd
from rcteach.derivation import Formula, Number, Quantity
from rcteach.derivation.units import kN_per_m, kN_per_m3, kPa, m, ratio
from rcteach.structures.common.earth_pressure import k
from rcteach.structures.common.thin_shells import A_s
from rcteach.text import _

gamma = Quantity("gamma", kN_per_m3, _("Unit weight of the contents"))
gamma_f = Quantity("gamma_f", ratio, _("Load factor"))
N_h = Quantity("N_h", kN_per_m, _("Hoop tension"))
p_v = Quantity("p_v", kPa, _("Vertical pressure"))
p_h = Quantity("p_h", kPa, _("Horizontal pressure"))
h = Quantity("h", m, _("Height of the wall"))

LoadFactor = Annotated[float, Number(gamma_f, (1, 1.5), most=10)]

SIDE_PRESSURE = Formula(p_h, k * p_v)
HOOP_STEEL = Formula(A_s, N_h / f_yd)
