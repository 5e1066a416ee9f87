"""The storeys of a tall building, the wind on it, and the limit of its sway."""

from typing import Annotated

from rcteach.derivation import Check, Number, Quantity
from rcteach.derivation.units import kN, kN_per_m, kNm, m, mm, ratio
from rcteach.errors import bad_input
from rcteach.text import _

n = Quantity("n", ratio, _("Number of storeys"))
storey = Quantity("storey", ratio, _("Storey to look at, counted from the ground"), "j")
h = Quantity("h", m, _("Storey height"))
H = Quantity("H", m, _("Height of the building"))
x = Quantity("x", m, _("Height above the ground"))
w = Quantity("w", kN_per_m, _("Wind load on each metre of height"))
q_b = Quantity("q_b", kN_per_m, _("Wind load at the ground"))
q_t = Quantity("q_t", kN_per_m, _("Wind load at the roof"))
k = Quantity("k", kN, _("Shear stiffness of the frames: storey shear over angle of drift"))
M_0 = Quantity("M_0", kNm, _("Moment of the wind about the base"))
y_top = Quantity("y_top", mm, _("Sway at the top"))

_MOST_STOREYS = 200
Storeys = Annotated[float, Number(n, (3, 25), least=1, most=_MOST_STOREYS, whole=True)]
Storey = Annotated[float, Number(storey, (1, 8), least=1, most=_MOST_STOREYS, whole=True)]
StoreyHeight = Annotated[float, Number(h, (2.8, 6))]
Height = Annotated[float, Number(H, (15, 100))]
Wind = Annotated[float, Number(w, (1, 50))]

STIFF_ENOUGH = Check(
    "stiff_enough", y_top <= H / 1000, why=_("Is the sway within 1/1000 of the height?")
)
TOO_SLENDER = _(
    "The building is at least four times as high as it is wide: it sways more than this."
)


def refuse_missing_storey(chosen: float, storeys: float) -> None:
    if chosen > storeys:
        raise bad_input("storey", chosen, _("the top storey is number {n}.").fill(n=storeys))
