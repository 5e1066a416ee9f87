"""Two equal four-wheeled cranes, buffer to buffer, and the influence line of a column."""

from typing import Annotated

from rcteach.derivation import Formula, Inputs, Max, Number, Quantity, Slip, Worksheet, calculation
from rcteach.derivation.algebra import Operand
from rcteach.derivation.units import kN, m, ratio
from rcteach.structures.common.limits import require_smaller
from rcteach.structures.halls.cranes.pictures import column_picture
from rcteach.structures.halls.quantities import T
from rcteach.text import _

L = Quantity("L", m, _("Span of the crane beam"))
K = Quantity("K", m, _("Wheel base of a crane"))
B = Quantity("B", m, _("Width of a crane over its buffers"))
c = Quantity("c", m, _("Distance between the nearest wheels of two cranes"))
P_max = Quantity("P_max", kN, _("Design load of a wheel on the heavier side"))
P_min = Quantity("P_min", kN, _("Design load of a wheel on the lighter side"))
T_n = Quantity("T_n", kN, _("Design force from braking one crane's trolley"))
n_br = Quantity("n_br", ratio, _("Braked wheels on one rail"))
y_2 = Quantity("y_2", ratio, _("Ordinate under the first crane's other wheel"))
y_3 = Quantity("y_3", ratio, _("Ordinate under the second crane's near wheel"))
y_4 = Quantity("y_4", ratio, _("Ordinate under the second crane's far wheel"))
sum_y = Quantity("sum_y", ratio, _("Sum of the ordinates, with one wheel over the column"), "Y")
D_max = Quantity("D_max", kN, _("Greatest load of the cranes on a column"))
D_min = Quantity("D_min", kN, _("Load on the opposite column at that time"))
T_l = Quantity("T_l", kN, _("Braking force along the hall, for the bracing"))

GAP = Formula(c, B - K)


def ordinate(distance: Operand) -> Operand:
    """Of a support's reaction, for a wheel at this distance from it."""
    return Max(1 - distance / L, 0)


def place_cranes(work: Worksheet) -> None:
    require_smaller(work, "K", "B")
    work.note(_("This holds for two equal cranes with two wheels a side, on simple spans."))
    work.compute(GAP)


_LOADS = (
    Formula(y_2, ordinate(K)),
    Formula(y_3, ordinate(c)),
    Formula(y_4, ordinate(B)),
    Formula(sum_y, 1 + y_2 + y_3 + y_4, slips=[Slip(1 + y_2, _("The second crane is missing"))]),
    Formula(
        D_max,
        P_max * sum_y,
        slips=[Slip(4 * P_max, _("Only a wheel right over the column gives it all its load"))],
    ),
    Formula(D_min, P_min * sum_y),
    Formula(
        T, T_n * sum_y / 2, slips=[Slip(T_n * sum_y, _("Two wheels share a crane's braking force"))]
    ),
    Formula(T_l, 0.1 * n_br * P_max),
)


class Runway(Inputs):
    """One span of the track, and the wheel base and width of each crane on it."""

    L: Annotated[float, Number(L, (6, 12))]
    K: Annotated[float, Number(K, (3.5, 5.5))]
    B: Annotated[float, Number(B, (5.6, 7))]


@calculation(
    _("Load of two cranes on a column"),
    results=[D_max, D_min, T, T_l],
    example={"L": 12, "K": 5, "B": 6.3, "P_max": 200, "P_min": 60, "T_n": 14},
    picture=column_picture,
    sketch=column_picture,
)
def column_load(
    work: Worksheet,
    *,
    runway: Runway,
    P_max: Annotated[float, Number(P_max, (80, 450))],
    P_min: Annotated[float, Number(P_min, (0, 150), least=0)] = 0,
    T_n: Annotated[float, Number(T_n, (0, 40), least=0)] = 0,
    n_br: Annotated[float, Number(n_br, (1, 4), whole=True, most=4)] = 2,
) -> None:
    """The wheel loads already include their partial and combination factors."""
    require_smaller(work, "P_min", "P_max", or_equal=True)
    work.heading(_("The influence line"))
    place_cranes(work)
    work.write(*_LOADS)
