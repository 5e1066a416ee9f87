"""Corbels, joints, embedded plates and shear keys."""

from rcteach.derivation import Quantity
from rcteach.derivation.units import MPa, kN, kNm, mm, mm2, ratio
from rcteach.text import _

l_1 = Quantity("l_1", mm, _("Reach, from the column's face to the far end of the bearing"))
l_sup = Quantity("l_sup", mm, _("Length of the bearing along the corbel"))
H_Ed = Quantity("H_Ed", kN, _("Horizontal force that pulls the bearing outwards"))
a_H = Quantity("a_H", mm, _("Height of the bearing above the tie"))
A_sw = Quantity("A_sw", mm2, _("Area of the legs of one horizontal link"))
s_w = Quantity("s_w", mm, _("Distance between the horizontal links"))
F_t = Quantity("F_t", kN, _("Force in the tie"))
A_s_req = Quantity("A_s_req", mm2, _("Area that the tie needs"))
A_s_lnk = Quantity("A_s_lnk", mm2, _("Total area that the links need"))
V_Rd = Quantity("V_Rd", kN, _("Shear resistance"))

A_j = Quantity("A_j", mm2, _("Area of the joint"))
A_sj = Quantity("A_sj", mm2, _("Area of the bars that cross the joint"), "A_s_j")

M_beam = Quantity("M_beam", kNm, _("Hogging moment in the beam at the corbel's end"), "M")
d_beam = Quantity("d_beam", mm, _("Effective depth of the beam"), "h_0b")
A_s_beam = Quantity("A_s_beam", mm2, _("Area of the beam's top bars"), "A_s_b")
k_f = Quantity("k_f", mm, _("Leg of the fillet weld between beam and corbel"))
l_w = Quantity("l_w", mm, _("Length of that weld"))
f_wd = Quantity("f_wd", MPa, _("Design shear strength of the weld"), "R_wf")

N_t = Quantity("N_t", kN, _("Force that pulls the plate off, negative if it presses"))
z = Quantity("z", mm, _("Distance between the outer rows of anchors"))
rows = Quantity("rows", ratio, _("Rows of anchors, counted along the shear force"), "n_an")
per_row = Quantity("per_row", ratio, _("Anchors in a row"), "n_1")
anchor = Quantity("anchor", mm, _("Diameter of the anchors"), "d_an")
anchor_req = Quantity("anchor_req", mm, _("Diameter that the anchors need"), "d_an_req")
A_an_req = Quantity("A_an_req", mm2, _("Area that a row of anchors needs"))
A_inc = Quantity("A_inc", mm2, _("Total area that the inclined anchors need"), "A_an_inc")
f_vd = Quantity("f_vd", MPa, _("Design shear strength of the plate's steel"), "R_sq")
t = Quantity("t", mm, _("Thickness of the plate"))
t_min = Quantity("t_min", mm, _("Least thickness of the plate"))

l_k = Quantity("l_k", mm, _("Length of a key"))
n_k = Quantity("n_k", ratio, _("Number of keys"))
t_k = Quantity("t_k", mm, _("Depth of a key"))
h_k = Quantity("h_k", mm, _("Height of a key"))
t_k_min = Quantity("t_k_min", mm, _("Depth at which a key does not crush"))
h_k_min = Quantity("h_k_min", mm, _("Height at which a key does not shear off"))
