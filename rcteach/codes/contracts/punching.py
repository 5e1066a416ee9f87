"""A slab on a column. The axes x and y lie in the slab; an edge column has its edge across x."""

from rcteach.codes.contracts import Contract
from rcteach.derivation import Quantity
from rcteach.derivation.units import kN, kNm, mm, mm2, ratio
from rcteach.text import _

c_x = Quantity("c_x", mm, _("Side of the column along x, or its diameter"))
c_y = Quantity("c_y", mm, _("Side of the column along y"))
overhang = Quantity("overhang", mm, _("Distance from the column to the free edge"), "c_0")
rho = Quantity(
    "rho", ratio, _("Ratio of tension steel over the column, the geometric mean of both ways")
)
M_x = Quantity("M_x", kNm, _("Moment passed to the column, along x"))
M_y = Quantity("M_y", kNm, _("Moment passed to the column, along y"))
beta = Quantity("beta", ratio, _("Factor for the uneven shear that a moment causes"))

a_1 = Quantity("a_1", mm, _("Distance from the column to the control perimeter"))
u_1 = Quantity("u_1", mm, _("Length of the control perimeter"))
a_out = Quantity("a_out", mm, _("Distance from the column to the outer perimeter"))
u_out = Quantity("u_out", mm, _("Length of the outer perimeter"))
V_Rdc = Quantity("V_Rdc", kN, _("Resistance of the concrete to a centred force"), "V_Rd_c")
V_Rd = Quantity("V_Rd", kN, _("Greatest force at this eccentricity"))

link = Quantity("link", mm, _("Diameter of a leg of the punching links"), "Ø_w")
legs = Quantity("legs", ratio, _("Legs in each row round the column"), "n_w")
rows = Quantity("rows", ratio, _("Rows of links round the column"), "n_r")
s_r = Quantity("s_r", mm, _("Distance between the rows of links"))
s_0 = Quantity("s_0", mm, _("Distance from the column to the first row"))
a_last = Quantity("a_last", mm, _("Distance from the column to the last row"))
A_leg = Quantity("A_leg", mm2, _("Area of one leg"), "A_sw_1")
s_r_max = Quantity("s_r_max", mm, _("Greatest distance between rows"))
rows_min = Quantity("rows_min", ratio, _("Fewest rows allowed"), "n_r_min")
legs_min = Quantity("legs_min", ratio, _("Fewest legs allowed in a row"), "n_w_min")
legs_req = Quantity("legs_req", ratio, _("Legs in a row that the force needs"), "n_w_req")

utilisation = Quantity("utilisation", ratio, _("Utilisation of the slab"), "U")
utilisation_0 = Quantity("utilisation_0", ratio, _("Utilisation at the column's face"), "U_0")
utilisation_c = Quantity("utilisation_c", ratio, _("Utilisation without links"), "U_c")
utilisation_s = Quantity("utilisation_s", ratio, _("Utilisation among the links"), "U_s")
utilisation_out = Quantity("utilisation_out", ratio, _("Utilisation beyond the links"), "U_out")
utilisation_max = Quantity(
    "utilisation_max", ratio, _("Greatest utilisation that links can make good"), "U_c_max"
)

CONTRACT = Contract(
    needs=[
        utilisation_c, utilisation_0, utilisation_max, utilisation_s, utilisation_out, s_r_max,
        rows_min, legs_req, legs_min,
    ],
)  # fmt: skip
