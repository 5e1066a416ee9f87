"""The quantities of cover and of the spacing of bars."""

from rcteach.codes.contracts import Contract
from rcteach.codes.quantities import c_min_dur, cover, s_min
from rcteach.derivation import Quantity
from rcteach.derivation.units import mm, ratio
from rcteach.text import _

n_bars = Quantity("n_bars", ratio, _("Tension bars in a row"), "n_b")
rows = Quantity("rows", ratio, _("Rows of tension bars"), "n_r")
n_bars_2 = Quantity("n_bars_2", ratio, _("Number of compression bars"), "n_b2")
diameter_2 = Quantity("diameter_2", mm, _("Diameter of the compression bars"), "Ø_2")
link = Quantity("link", mm, _("Diameter of the links"), "Ø_w")
s_min_2 = Quantity("s_min_2", mm, _("Least clear distance between the top bars"), "s_min_top")

structural_class = Quantity("structural_class", ratio, _("Structural class"), "S")
cover_req = Quantity("cover_req", mm, _("Cover that this exposure needs"), "c_req")
s = Quantity("s", mm, _("Spacing of the bars, centre to centre"))
s_max = Quantity("s_max", mm, _("Largest spacing of the bars"))
n_bars_min = Quantity("n_bars_min", ratio, _("Least number of bars"), "n_min")
diameter_n = Quantity(
    "diameter_n", mm, _("Diameter of the one bar that stands for a bundle"), "Ø_n"
)
diameter_n_max = Quantity("diameter_n_max", mm, _("Largest diameter of a bundle"), "Ø_n_max")

CONTRACT = Contract(
    needs=[c_min_dur, cover, cover_req, s_min, s_min_2, s_max, n_bars_min, diameter_n_max]
)
