"""An empty buried tank in ground water."""

from typing import Annotated

from rcteach.derivation import Check, Formula, Max, Number, Quantity, Worksheet, calculation
from rcteach.derivation.units import kN, kN_per_m3, m, m2
from rcteach.structures.common.inputs import amount
from rcteach.structures.containers.tanks.pictures import flotation_picture
from rcteach.text import _

G = Quantity("G", kN, _("Weight of the empty tank and of the soil on it"))
A = Quantity("A", m2, _("Area of the tank on plan"))
h_w = Quantity("h_w", m, _("Height of the ground water above the underside"))
gamma_w = Quantity("gamma_w", kN_per_m3, _("Unit weight of water"))
U = Quantity("U", kN, _("Uplift"))
G_d = Quantity("G_d", kN, _("Weight that can be relied on"))
G_add = Quantity("G_add", kN, _("Weight that must be added"))

_RELIABLE = 0.9
_STEPS = Formula(U, gamma_w * h_w * A), Formula(G_d, _RELIABLE * G)
_STAYS_DOWN = Check("stays_down", G_d > U, why=_("The empty tank must not float"))
_BALLAST = Formula(G_add, Max(U / _RELIABLE - G, 0))


@calculation(
    _("Flotation of an empty tank"),
    results=[U, G_d, G_add],
    example={"G": 6200, "A": 250, "h_w": 2},
    picture=flotation_picture,
    sketch=flotation_picture,
)
def flotation(
    work: Worksheet,
    *,
    G: Annotated[float, Number(G, (500, 20000))],
    A: Annotated[float, Number(A, (20, 600), least=0.01, most=1e6)],
    h_w: Annotated[float, amount(h_w, 6)],
    gamma_w: Annotated[float, Number(gamma_w, (9.8, 10.3))] = 10,
) -> None:
    """Friction of the soil on the walls is ignored."""
    work.heading(_("Stability"))
    work.note(_("The water table is below the roof, and friction on the walls is ignored."))
    work.write(*_STEPS, _STAYS_DOWN, _BALLAST)
