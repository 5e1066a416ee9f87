"""Punching at the capital of a flat slab."""

from rcteach.codes.contracts import Contract
from rcteach.codes.quantities import f_ctd

CONTRACT = Contract(needs=[f_ctd])
