"""The criteria by which a concrete's test results meet its class."""

from rcteach.codes.contracts import Contract
from rcteach.codes.quantities import f_cd

CONTRACT = Contract(needs=[f_cd], after=["strength"])
