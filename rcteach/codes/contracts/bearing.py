"""A plate that presses on a pedestal, and the welded meshes under it."""

from rcteach.codes.contracts import Contract
from rcteach.derivation import Formula, Min, Quantity, Slip, sqrt
from rcteach.derivation.units import MPa, mm, mm2, ratio
from rcteach.text import _

a_x = Quantity("a_x", mm, _("Side of the plate along x"))
a_y = Quantity("a_y", mm, _("Side of the plate along y"))
b_x = Quantity("b_x", mm, _("Side of the pedestal along x"))
b_y = Quantity("b_y", mm, _("Side of the pedestal along y"))
e_x = Quantity("e_x", mm, _("Shift of the plate from the pedestal's centre, along x"))
e_y = Quantity("e_y", mm, _("Shift of the plate from the pedestal's centre, along y"))
evenness = Quantity("evenness", ratio, _("Least pressure under the plate over the greatest"), "r")
b_1x = Quantity("b_1x", mm, _("Side of the distribution area along x"))
b_1y = Quantity("b_1y", mm, _("Side of the distribution area along y"))
A_c0 = Quantity("A_c0", mm2, _("Area loaded in bearing"))
A_c1 = Quantity("A_c1", mm2, _("Distribution area, concentric with the plate"))
omega_u = Quantity("omega_u", ratio, _("Gain in strength from the surrounding concrete"))
alpha_u = Quantity("alpha_u", ratio, _("Factor for uneven pressure"))
f_cud = Quantity("f_cud", MPa, _("Bearing strength of the concrete"))

l_x = Quantity("l_x", mm, _("Length of a mesh along x, between its outer bars"))
l_y = Quantity("l_y", mm, _("Length of a mesh along y, between its outer bars"))
n_x = Quantity("n_x", ratio, _("Bars of a mesh that run along x"))
n_y = Quantity("n_y", ratio, _("Bars of a mesh that run along y"))
s = Quantity("s", mm, _("Distance between the meshes"))
A_eff = Quantity("A_eff", mm2, _("Area inside the outer bars of a mesh"))
rho_xy = Quantity("rho_xy", ratio, _("Volume of the meshes over that of the concrete inside them"))
phi_s = Quantity("phi_s", ratio, _("Factor for meshes that are wider than the plate"))
f_cud_eff = Quantity("f_cud_eff", MPa, _("Bearing strength with meshes"))
pitch_max = Quantity("pitch_max", mm, _("Greatest distance between the bars of a mesh"), "p_max")
mesh_depth = Quantity("mesh_depth", mm, _("Depth to which the meshes must reach"), "h_m")

alpha_red = Quantity("alpha_red", ratio, _("Degree of confinement"))
f_cd_red = Quantity("f_cd_red", MPa, _("Design strength of the confined concrete"))
eps_c2_red = Quantity("eps_c2_red", ratio, _("Strain at which confined concrete reaches it"))
eps_cu2_red = Quantity("eps_cu2_red", ratio, _("Crushing strain of the confined concrete"))
eps_1 = Quantity("eps_1", ratio, _("End of the elastic line without meshes"), "eps_el")
eps_1_red = Quantity("eps_1_red", ratio, _("End of the elastic line with meshes"), "eps_el_red")
nu_0 = Quantity("nu_0", ratio, _("First secant factor of the confined concrete's curve"))

# Every code keeps the distribution area concentric, so the nearer edge limits both sides.
ROOM_X, ROOM_Y = b_x - 2 * abs(e_x), b_y - 2 * abs(e_y)
NOT_CONCENTRIC = Slip(
    {e_x: 0, e_y: 0}, _("The distribution area must be concentric with the plate")
)
NO_ROOT = _("The gain follows the square root of the ratio of areas")
MESH_FACTOR = Formula(phi_s, sqrt(Min(A_eff, A_c1) / A_c0), clause="meshes", unconfirmed=True)

CONTRACT = Contract(needs=[b_1x, b_1y, omega_u, alpha_u])
