"""Concrete shear keys (annex E)."""

from rcteach.codes.chapters import Chapter, by_result
from rcteach.codes.contracts.connections import h_k_min, l_k, n_k, t_k_min
from rcteach.codes.quantities import N_Ed, V_Ed, f_cd, f_ctd
from rcteach.codes.sp63.annexes import annex
from rcteach.codes.sp63.tables import clause
from rcteach.derivation import Formula, Max, Min, Quantity, Slip, Worksheet
from rcteach.derivation.units import MPa, ratio
from rcteach.text import _

n_eff = Quantity("n_eff", ratio, _("Keys that count, since they do not share the force evenly"))
f_cd_pl = Quantity("f_cd_pl", MPa, _("Design strength of concrete without bars"), "R_b_pl")

_ALL_KEYS = Slip({n_eff: n_k}, _("Only a few of the keys count"))
_COUNTED = {socket: Formula(n_eff, Min(n_k, most)) for socket, most in ((False, 3), (True, 5))}
_HEIGHT = {
    pressed: Formula(
        h_k_min, force / (2 * f_ctd * l_k * n_eff), ref=annex("E", number), slips=[_ALL_KEYS]
    )
    for pressed, force, number in ((False, V_Ed, 2), (True, Max(V_Ed - 0.7 * N_Ed, V_Ed / 2), 3))
}


def _height(work: Worksheet) -> float:
    return work.compute(_HEIGHT[work[N_Ed] > 0])


CHAPTER = Chapter(
    rules={
        **by_result(
            Formula(f_cd_pl, 0.9 * f_cd, ref=clause("6.1.12")),
            Formula(t_k_min, V_Ed / (f_cd_pl * l_k * n_eff), ref=annex("E", 1), slips=[_ALL_KEYS]),
        ),
        n_eff: lambda work: work.compute(_COUNTED[work.chosen["socket"]]),
        h_k_min: _height,
    }
)
