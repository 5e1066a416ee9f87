"""The moment that an inclined section carries."""

from rcteach.codes.contracts import Contract
from rcteach.codes.contracts.shear import M_Rd

CONTRACT = Contract(needs=[M_Rd])
