"""Welded meshes under a bearing plate."""

from rcteach.codes.chapters import Chapter, by_result
from rcteach.codes.contracts import bearing as q
from rcteach.codes.quantities import f_yd
from rcteach.derivation import Formula, Min
from rcteach.text import _

CHAPTER = Chapter(
    rules=by_result(
        q.MESH_FACTOR,
        Formula(
            q.f_cud_eff,
            Min(q.f_cud + 2.5 * q.rho_xy * f_yd * q.phi_s, 2 * q.f_cud),
            clause="meshes",
            unconfirmed=True,
        ),
        Formula(q.pitch_max, Min(100, Min(q.b_x, q.b_y) / 4), empirical=True),
    ),
    clauses={"meshes": _("TKP EN 1992-1-1, ND.6.7(6)")},
    lacks=[q.mesh_depth],
)
