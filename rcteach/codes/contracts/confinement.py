"""The diagram of concrete that meshes confine."""

from rcteach.codes.contracts import Contract
from rcteach.codes.contracts.bearing import (
    eps_1,
    eps_1_red,
    eps_c2_red,
    eps_cu2_red,
    f_cd_red,
    nu_0,
)

CONTRACT = Contract(needs=[f_cd_red, eps_c2_red, eps_cu2_red, eps_1, eps_1_red, nu_0])
