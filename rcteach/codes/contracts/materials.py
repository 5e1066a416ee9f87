"""The values of concrete and steel, which every code is asked for."""

from rcteach.codes import quantities as q
from rcteach.codes.contracts import Contract

CONTRACT = Contract(
    needs=[
        q.f_cd, q.f_ctd, q.f_cm, q.f_ctm, q.f_ctk, q.E_cm, q.E_cd, q.eps_c1, q.eps_cu1, q.k_curve,
        q.eps_c2, q.eps_cu2, q.n, q.eps_c3, q.eps_cu3, q.lambda_block, q.eta, q.f_yd, q.E_s,
        q.eps_sy,
    ],
    accepts=[q.f_yk, q.f_ycd, q.Delta_c_dev],
)  # fmt: skip
