"""Welded meshes under a bearing plate."""

from rcteach.codes.chapters import Chapter, by_result
from rcteach.codes.contracts import bearing as q
from rcteach.codes.quantities import f_yd, h
from rcteach.codes.sp63.tables import clause
from rcteach.derivation import Formula, Max, Min

_DEEP = 2 * Max(q.a_x, q.a_y)
_DEPTH = {
    has_depth: Formula(q.mesh_depth, Min(_DEEP, h) if has_depth else _DEEP, ref=clause("10.3.18"))
    for has_depth in (False, True)
}

CHAPTER = Chapter(
    rules={
        **by_result(
            q.MESH_FACTOR,
            Formula(
                q.f_cud_eff,
                Min(q.f_cud + 2 * q.phi_s * f_yd * q.rho_xy, 2 * q.f_cud),
                clause="meshes",
            ),
        ),
        q.mesh_depth: lambda work: work.compute(_DEPTH[h in work]),
    },
    clauses={"meshes": clause("8.1.45")},
    symbols={
        "A_eff": "A_b_loc_ef", "rho_xy": "mu_s_xy", "phi_s": "phi_s_xy", "f_cud_eff": "R_bs_loc",
    },
    lacks=[q.pitch_max],
)  # fmt: skip
