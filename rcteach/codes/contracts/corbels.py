"""A corbel under a beam that rests on it."""

from rcteach.codes.contracts import Contract
from rcteach.codes.contracts.connections import A_s_req, F_t

CONTRACT = Contract(needs=[F_t, A_s_req])
