"""Links that hang a load from the top of a beam."""

from rcteach.codes.contracts import Contract
from rcteach.codes.quantities import f_ywd

CONTRACT = Contract(needs=[f_ywd])
