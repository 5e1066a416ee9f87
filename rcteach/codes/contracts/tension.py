"""The quantities of a member in tension."""

from rcteach.codes import quantities as q
from rcteach.codes.contracts import Contract
from rcteach.derivation import Quantity
from rcteach.derivation.units import kN
from rcteach.text import _

N_t = Quantity("N_t", kN, _("Design tensile force"), "N_Ed")

CONTRACT = Contract(needs=[q.A_s_min], after=["bending"])
