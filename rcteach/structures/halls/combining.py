"""The combinations of load that govern one section of a hall's column."""

import itertools
from collections.abc import Callable
from functools import cache
from typing import Annotated, NamedTuple

from rcteach.derivation import Formula, Number, Quantity, Slip, Worksheet, calculation
from rcteach.derivation.algebra import Operand, total
from rcteach.derivation.units import kN, kNm, ratio
from rcteach.structures.common.evaluation import evaluate
from rcteach.structures.halls.column_pictures import combinations_picture
from rcteach.structures.halls.planning import N_g, N_s
from rcteach.text import _

M_g = Quantity("M_g", kNm, _("Moment from permanent load"))
M_s = Quantity("M_s", kNm, _("Moment from snow"))
M_near = Quantity("M_near", kNm, _("Moment with the cranes' load at this column"))
N_near = Quantity("N_near", kN, _("Axial force with the cranes' load at this column"))
M_far = Quantity("M_far", kNm, _("Moment with the cranes' load at the other column"))
N_far = Quantity("N_far", kN, _("Axial force with the cranes' load at the other column"))
M_T = Quantity("M_T", kNm, _("Moment from braking, either way"))
M_wl = Quantity("M_wl", kNm, _("Moment from wind from the left"))
M_wr = Quantity("M_wr", kNm, _("Moment from wind from the right"))
psi = Quantity("psi", ratio, _("Factor on variable loads that act together"))
M_max = Quantity("M_max", kNm, _("Greatest moment"))
M_min = Quantity("M_min", kNm, _("Least moment"))
N_max = Quantity("N_max", kN, _("Greatest axial force"))
_SAME = _("From the same loads")
N_at_M_max = Quantity("N_at_M_max", kN, _SAME, "N_1")
N_at_M_min = Quantity("N_at_M_min", kN, _SAME, "N_2")
M_at_N_max = Quantity("M_at_N_max", kNm, _SAME, "M_3")


class _Effect(NamedTuple):
    M: Operand
    N: Operand


def _combined(*variable: _Effect | None) -> _Effect:
    acting = [each for each in variable if each]
    factor = psi if len(acting) > 1 else 1
    return _Effect(
        M_g + factor * total(*(each.M for each in acting)),
        N_g + factor * total(*(each.N for each in acting)),
    )


# Braking needs a crane, and the two count as one load.
_CRANES = [
    _Effect(moment + braking, axial)
    for moment, axial in ((M_near, N_near), (M_far, N_far))
    for braking in (M_T, -M_T)
]
_COMBINATIONS = [
    _combined(*chosen)
    for chosen in itertools.product(
        [None, _Effect(M_s, N_s)], [None, *_CRANES], [None, _Effect(M_wl, 0), _Effect(M_wr, 0)]
    )
]


@cache
def _formula(result: Quantity, index: int) -> Formula:
    effect = _COMBINATIONS[index]
    slips = [Slip({psi: 1}, _("Loads that act together take the factor $psi$"))]
    return Formula(result, effect.M if result.unit is kNm else effect.N, slips=slips)


_Rank = Callable[[float, float], tuple[float, float]]
_GOVERNING: list[tuple[Quantity, Quantity, _Rank]] = [
    (M_max, N_at_M_max, lambda M, N: (M, N)),
    (M_min, N_at_M_min, lambda M, N: (-M, N)),
    (N_max, M_at_N_max, lambda M, N: (N, abs(M))),
]


def _moment(quantity: Quantity) -> Number:
    return Number(quantity, (-300, 300), least=-1e9)


@calculation(
    _("Governing combinations for a column of a hall"),
    results=[M_max, N_at_M_max, M_min, N_at_M_min, N_max, M_at_N_max],
    example={
        "M_g": -34, "N_g": 584, "M_s": -12, "N_s": 202, "M_near": -32, "N_near": 590, "M_far": -63,
        "N_far": 177, "M_T": 65, "M_wl": 243, "M_wr": -218, "psi": 0.9,
    },
    picture=combinations_picture,
)  # fmt: skip
def combinations(
    work: Worksheet,
    *,
    M_g: Annotated[float, _moment(M_g)],
    N_g: Annotated[float, Number(N_g, (200, 1500))],
    psi: Annotated[float, Number(psi, (0.7, 1), most=1)],
    M_s: Annotated[float, _moment(M_s)] = 0,
    N_s: Annotated[float, Number(N_s, (0, 600), least=0)] = 0,
    M_near: Annotated[float, _moment(M_near)] = 0,
    N_near: Annotated[float, Number(N_near, (0, 1200), least=0)] = 0,
    M_far: Annotated[float, _moment(M_far)] = 0,
    N_far: Annotated[float, Number(N_far, (0, 600), least=0)] = 0,
    M_T: Annotated[float, Number(M_T, (0, 150), least=0)] = 0,
    M_wl: Annotated[float, _moment(M_wl)] = 0,
    M_wr: Annotated[float, _moment(M_wr)] = 0,
) -> None:
    """Tries all 30 combinations of snow, cranes and wind. The inputs are design values."""
    work.heading(_("Three pairs of forces"))
    work.note(_("One variable load counts in full; two or three all take $psi$."))
    work.note(_("The permanent load has one value. If less of it is worse, repeat with less."))
    indices = range(len(_COMBINATIONS))
    pairs = [[evaluate(_formula(each, i), {}, work) for each in (M_max, N_max)] for i in indices]
    for leading, companion, rank in _GOVERNING:
        ranks = [rank(*pair) for pair in pairs]
        worst = ranks.index(max(ranks))
        work.write(_formula(leading, worst), _formula(companion, worst))
