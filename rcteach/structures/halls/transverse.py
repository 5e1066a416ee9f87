"""The transverse frame of a one-bay hall, by the displacement method: its sway is the unknown."""

from typing import Annotated

from rcteach.derivation import Eq, Formula, Number, Quantity, Slip, Worksheet, calculation
from rcteach.derivation.algebra import Operand
from rcteach.derivation.units import kN, kNm, mm, ratio
from rcteach.structures.halls import stepped
from rcteach.structures.halls.column_pictures import frame_picture
from rcteach.structures.halls.quantities import H, H_b, H_t, L, M_top, T, W, e_1, e_2, e_3, q_1, q_2
from rcteach.structures.halls.stepped import SteppedColumn, k_q, k_step, k_T, k_top, r
from rcteach.text import Text, _

N_r = Quantity("N_r", kN, _("Load of the roof on each column"))
D_1 = Quantity("D_1", kN, _("Load of the cranes on the left column"))
D_2 = Quantity("D_2", kN, _("Load of the cranes on the right column"))
c_sp = Quantity("c_sp", ratio, _("Factor for the help of the other frames against a crane"))
Delta_w = Quantity("Delta_w", mm, _("Sway from the wind"), "u_w")
Delta_cr = Quantity("Delta_cr", mm, _("Sway from the cranes"), "u_cr")
Delta = Quantity("Delta", mm, _("Sway of the roof"), "u")

_WIND = k_q * (q_1 + q_2) * H + W
_SWAY = (
    Formula.solved_from(
        Eq(2 * r * Delta_w, _WIND),
        Delta_w,
        why=_("Wind loads all frames alike, so two columns resist it alone"),
        slips=[
            Slip(_WIND / (2 * c_sp * r), _("Other frames cannot help: they have their own wind"))
        ],
    ),
    Formula.solved_from(
        Eq(2 * c_sp * r * Delta_cr, k_step * (D_1 - D_2) * e_3 / H + k_T * T),
        Delta_cr,
        why=_("A crane loads one frame, and the roof calls in the others"),
        slips=[Slip({c_sp: 1}, _("The roof shares a crane's load between the frames"))],
    ),
    Formula(Delta, Delta_w + Delta_cr),
    Formula(M_top, N_r * e_1, why=_("Moment of the roof's load at the top of the left column")),
)


def _column(
    side: int, top: Operand, step: Operand, braking: Operand, wind: Quantity, crane: Quantity
) -> tuple[Formula, ...]:
    def named(name: str, meaning: Text) -> Quantity:
        return Quantity(f"{name}_{side}", kNm if name[0] == "M" else kN, meaning)

    M_step = named("M_step", stepped.M_step.meaning)
    R = named("R", stepped.R.meaning)
    X = named("X", _("Force of the roof on the column's top, rightwards"))
    M_above = named("M_above", _("Moment just above the step"))
    return (
        Formula(M_step, step),
        Formula(R, (k_step * M_step + k_top * top) / H + k_T * braking + k_q * wind * H),
        Formula(X, r * Delta - R, slips=[Slip(-R, _("The prop is not real: the roof sways"))]),
        Formula(M_above, X * H_t + top + wind * H_t**2 / 2),
        Formula(named("M_below", _("Moment just below the step")), M_above + M_step),
        Formula(
            named("M_base", stepped.M_base.meaning),
            X * H + top + M_step + braking * H_b + wind * H**2 / 2,
            slips=[Slip({X: 0}, _("The force at the top of the column is missing"))],
        ),
        Formula(named("V_base", _("Shear at the base")), X + braking + wind * H),
        Formula(named("N_base", _("Axial force at the base")), N_r + crane),
    )


_LEFT = _column(1, M_top, D_1 * e_3 - N_r * e_2, T, q_1, D_1)
_RIGHT = _column(2, -M_top, N_r * e_2 - D_2 * e_3, 0, q_2, D_2)
_MOST_HELP = 4.6


@calculation(
    _("Transverse frame of a hall"),
    results=[Delta, _LEFT[5].result, _RIGHT[5].result],
    example={**stepped.COLUMN, "D_1": 590, "D_2": 177, "e_3": 0.55, "T": 20, "c_sp": 3.4},
    picture=frame_picture,
    sketch=frame_picture,
)
def frame(
    work: Worksheet,
    *,
    column: SteppedColumn,
    L: Annotated[float, Number(L, (12, 36))] = 24,
    q_1: Annotated[float, Number(q_1, (0, 8), least=-1e9)] = 0,
    q_2: Annotated[float, Number(q_2, (0, 8), least=-1e9)] = 0,
    W: Annotated[float, Number(W, (0, 40), least=-1e9)] = 0,
    D_1: Annotated[float, Number(D_1, (0, 1200), least=0)] = 0,
    D_2: Annotated[float, Number(D_2, (0, 1200), least=0)] = 0,
    e_3: Annotated[float, Number(e_3, (0, 0.8), least=-1e9)] = 0,
    T: stepped.Braking = 0,
    c_sp: Annotated[float, Number(c_sp, (1, _MOST_HELP), least=1)] = 1,
    N_r: Annotated[float, Number(N_r, (0, 1200), least=0)] = 0,
    e_1: Annotated[float, Number(e_1, (-0.1, 0.25), least=-1e9)] = 0,
    e_2: Annotated[float, Number(e_2, (0, 0.5), least=0)] = 0,
) -> None:
    """Two equal columns under a pinned roof beam that does not stretch. `T` acts on the left one.

    Forces are positive rightwards, and a positive bending moment stretches a column's left face.
    The span only serves the drawing.
    """
    stepped.describe_column(work)
    if (D_1 or D_2) and not e_3:
        work.warn(_("With e_3 = 0 the cranes' weight bends neither column. Check the rail's arm."))
    if c_sp > _MOST_HELP:
        work.warn(_("c_sp is 3.4 to 4.6 for a rigid roof. A larger value understates the sway."))
    work.write(_("The props are taken away"), *_SWAY)
    work.write(_("The left column"), *_LEFT)
    work.write(_("The right column"), *_RIGHT)
