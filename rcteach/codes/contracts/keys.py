"""Shear keys."""

from rcteach.codes.contracts import Contract
from rcteach.codes.contracts.connections import h_k_min, t_k_min

CONTRACT = Contract(needs=[t_k_min, h_k_min])
