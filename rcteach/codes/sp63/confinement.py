"""The law of concrete that welded meshes confine (annex K)."""

from rcteach.codes.chapters import Chapter, by_result
from rcteach.codes.contracts import bearing as q
from rcteach.codes.contracts.bearing import alpha_red, rho_xy
from rcteach.codes.quantities import E_cm, eps_c2, eps_cu2, f_cd, f_yd
from rcteach.codes.sp63.annexes import annex
from rcteach.codes.sp63.tables import clause
from rcteach.derivation import Formula

CHAPTER = Chapter(
    rules=by_result(
        Formula(alpha_red, rho_xy * f_yd / (f_cd + 10), ref=annex("K", 12), empirical=True),
        Formula(q.f_cd_red, f_cd + rho_xy * f_yd / (0.23 + alpha_red), ref=annex("K", 7)),
        Formula(q.eps_c2_red, eps_c2 + 0.02 * alpha_red, ref=annex("K", 8)),
        Formula(q.eps_cu2_red, eps_cu2 * q.eps_c2_red / eps_c2, ref=annex("K", 9)),
        Formula(q.eps_1, 0.6 * f_cd / E_cm, ref=clause("6.1.20")),
        Formula(q.eps_1_red, 0.6 * q.f_cd_red / E_cm, ref=clause("6.1.20")),
        Formula(q.nu_0, f_cd / q.f_cd_red, ref=annex("K", 13)),
    ),
    symbols={
        "A_eff": "A_ef", "rho_xy": "mu_s_xy", "f_cd_red": "R_b_red", "eps_c2_red": "eps_b0_red",
        "eps_cu2_red": "eps_b2_red",
    },
)  # fmt: skip
