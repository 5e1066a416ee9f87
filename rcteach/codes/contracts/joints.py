"""Shear along a joint between two concretes."""

from rcteach.codes.contracts import Contract
from rcteach.codes.contracts.connections import V_Rd

CONTRACT = Contract(needs=[V_Rd])
