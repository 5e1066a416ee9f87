"""The quantities of bond, anchorage, laps and bends."""

from rcteach.codes.contracts import Contract
from rcteach.derivation import Quantity
from rcteach.derivation.units import MPa, kN, mm, mm2, percent, ratio
from rcteach.text import _

utilisation = Quantity("utilisation", ratio, _("Steel required over steel provided"), "k_A")
c_d = Quantity("c_d", mm, _("Least of the cover and half the clear distance between bars"))
pressure = Quantity("pressure", MPa, _("Pressure across the bar"), "p")
A_st = Quantity("A_st", mm2, _("Area of the links that cross the bar along this length"))
K = Quantity("K", ratio, _("Effect of the links: 0.1 in a corner, 0.05 along a leg, 0 outside"))
saving = Quantity("saving", percent, _("Length saved by cross bars, bends or pressure"), "r")
lapped = Quantity("lapped", percent, _("Share of the bars lapped in one section"), "rho_1")

A_bar = Quantity("A_bar", mm2, _("Area of the bar"), "A_s")
eta_position = Quantity("eta_position", ratio, _("Factor for the bond conditions"), "eta_1")
eta_size = Quantity("eta_size", ratio, _("Factor for the size of the bar"), "eta_2")
eta_surface = Quantity("eta_surface", ratio, _("Factor for the surface of the bar"), "eta_3")
f_bd = Quantity("f_bd", MPa, _("Design bond strength"))
l_b = Quantity("l_b", mm, _("Basic anchorage length"))
l_b_rqd = Quantity("l_b_rqd", mm, _("Basic length for the force that the bar really carries"))
l_b_min = Quantity("l_b_min", mm, _("Least anchorage length"))
l_bd = Quantity("l_bd", mm, _("Design anchorage length"))

alpha_lap = Quantity("alpha_lap", ratio, _("Factor for lapping"), "alpha_6")
l_0_min = Quantity("l_0_min", mm, _("Least lap length"))
l_0 = Quantity("l_0", mm, _("Design lap length"))
gap_max = Quantity("gap_max", mm, _("Largest clear distance between two lapped bars"), "a_max")
gap_min = Quantity("gap_min", mm, _("Least clear distance between neighbouring laps"), "a_min")
stagger = Quantity(
    "stagger", mm, _("Length within which the centres of laps count as one section"), "l_sec"
)

F_bt = Quantity("F_bt", kN, _("Design force in the bar at the start of the bend"))
a_b = Quantity("a_b", mm, _("Half the spacing of bent bars; at a face, the cover plus half a bar"))
mandrel_bar = Quantity("mandrel_bar", mm, _("Least mandrel that does not harm the bar"), "Ø_m_s")
mandrel_concrete = Quantity(
    "mandrel_concrete", mm, _("Least mandrel that does not crush the concrete in the bend"), "Ø_m_c"
)
mandrel_min = Quantity("mandrel_min", mm, _("Least diameter of the mandrel"), "Ø_m_min")

CONTRACT = Contract(
    needs=[f_bd, l_bd, l_0, gap_max, gap_min, stagger, mandrel_bar, mandrel_concrete]
)
