"""The shortcut for plain concrete under a nearly axial force."""

from rcteach.codes.contracts import Contract
from rcteach.codes.contracts.columns import phi_N

CONTRACT = Contract(needs=[phi_N], after=["columns", "plain", "axial"])
