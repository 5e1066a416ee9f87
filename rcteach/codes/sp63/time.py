"""SP 63 has only final values of creep and shrinkage, by class and by humidity."""

from rcteach.codes import quantities as q
from rcteach.codes.chapters import Chapter, by_result
from rcteach.codes.contracts import time as n
from rcteach.codes.sp63.tables import clause, equation
from rcteach.derivation import Formula, Worksheet
from rcteach.text import _


def _shrinkage(work: Worksheet) -> float:
    B = work.draft()[q.f_ck_cube]
    strain = 0.0002 if B <= 35 else 0.00025 if B <= 40 else 0.0003
    return work.state(n.eps_cs, strain, ref=clause("9.1.8"), label=_("the final value"))


CHAPTER = Chapter(
    rules={
        n.eps_cs: _shrinkage,
        **by_result(
            Formula(n.eps_ce, n.sigma_c_QP / q.E_cm),
            Formula(n.eps_cc, q.phi * n.eps_ce, ref=equation("6.3")),
        ),
    },
    symbols={"eps_cs": "eps_b_sh", "sigma_c_QP": "sigma_bp"},
    ignores=[n.t, n.t_0, n.t_s, n.h_0, n.t_heat, "cement"],
    lacks=[n.beta_cc, n.f_cm_t, n.f_ck_t, n.f_ctm_t, n.E_cm_t],
)
