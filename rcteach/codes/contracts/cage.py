"""The quantities of the limits on links, on a column's bars and on bars at supports."""

from rcteach.codes.contracts import Contract
from rcteach.derivation import Quantity
from rcteach.derivation.units import m, mm, mm2, ratio
from rcteach.text import _

s_w = Quantity("s_w", mm, _("Spacing of the links"))
s_w_max = Quantity("s_w_max", mm, _("Largest spacing of the links"))
link_min = Quantity("link_min", mm, _("Least diameter of the links"), "Ø_w_min")
legs = Quantity("legs", ratio, _("Legs of a link"), "n_w")
legs_min = Quantity("legs_min", ratio, _("Least number of legs"), "n_w_min")
s_t = Quantity("s_t", mm, _("Distance between the legs"))
s_t_max = Quantity("s_t_max", mm, _("Largest distance between the legs"))

n_b = Quantity("n_b", ratio, _("Bars along each side $b$, with those in the corners"))
n_h = Quantity("n_h", ratio, _("Bars along each side $h$, with those in the corners"))
s_b = Quantity("s_b", mm, _("Spacing of the bars along $b$"))
s_h = Quantity("s_h", mm, _("Spacing of the bars along $h$"))
s_b_max = Quantity("s_b_max", mm, _("Largest spacing across the plane of bending"))
s_h_max = Quantity("s_h_max", mm, _("Largest spacing in the plane of bending"))
l_0 = Quantity("l_0", m, _("Effective length of the column"))
slenderness = Quantity("slenderness", ratio, _("Slenderness about the weaker axis"), "lambda")
slenderness_max = Quantity("slenderness_max", ratio, _("Largest slenderness"), "lambda_max")
A_s_tot = Quantity("A_s_tot", mm2, _("Area of all the longitudinal bars"))
A_s_tot_min = Quantity("A_s_tot_min", mm2, _("Least area of all the bars"), "A_s_min")
A_s_tot_max = Quantity("A_s_tot_max", mm2, _("Largest area of all the bars"), "A_s_max")
diameter_min = Quantity("diameter_min", mm, _("Least diameter of the bars"), "Ø_min")
diameter_max = Quantity("diameter_max", mm, _("Largest diameter of the bars"), "Ø_max")
s_tie_max = Quantity("s_tie_max", mm, _("Largest spacing of the ties"), "s_w_max")
tie_min = Quantity("tie_min", mm, _("Least diameter of the ties"), "Ø_w_min")

A_s_end = Quantity("A_s_end", mm2, _("Bottom steel that reaches the support"))
A_s_end_min = Quantity("A_s_end_min", mm2, _("Least steel that must reach the support"))
l_end_min = Quantity("l_end_min", mm, _("Least length past the face of the support"))

CONTRACT = Contract(
    needs=[
        s_w_max, link_min, legs_min, s_t_max, slenderness_max, A_s_tot_min, A_s_tot_max,
        diameter_min, diameter_max, s_b_max, s_h_max, s_tie_max, tie_min, A_s_end_min, l_end_min,
    ],
    after=["detailing"],
)  # fmt: skip
