"""A design curve that falls after its peak."""

from rcteach.codes.contracts import Contract
from rcteach.codes.quantities import eps_c1, eps_cu1, k_curve

CONTRACT = Contract(needs=[k_curve, eps_c1, eps_cu1])
