"""What the two kinds of node share."""

from rcteach.codes.quantities import f_ywd
from rcteach.derivation import Formula, Quantity
from rcteach.derivation.units import kN, mm, mm2
from rcteach.text import _

N_t = Quantity("N_t", kN, _("Tension in the member"))
l_s = Quantity("l_s", mm, _("Length of the bars beyond the crack"))
l_bd = Quantity("l_bd", mm, _("Length that anchors the bars' full strength"))
N_sw = Quantity("N_sw", kN, _("Force left for the links"))
A_sw = Quantity("A_sw", mm2, _("Area of all links that cross the crack"))

LINKS = Formula(A_sw, N_sw / f_ywd)
