"""The loads and spans that the calculations of floors share."""

from typing import Annotated

from rcteach.codes import Code, CodeInput
from rcteach.codes.quantities import V_Ed, d
from rcteach.derivation import Number, Quantity, Worksheet
from rcteach.derivation.units import kPa, m
from rcteach.structures.common.inputs import magnitude
from rcteach.structures.common.limits import require_below
from rcteach.text import Text, _

q = Quantity("q", kPa, _("Whole design load on the floor"))
l_1 = Quantity("l_1", m, _("Shorter span"))
l_2 = Quantity("l_2", m, _("Longer span"))


AreaLoad = Annotated[float, magnitude(q, 2, 30)]
ShortSpan = Annotated[float, magnitude(l_1, 3, 9)]
LongSpan = Annotated[float, magnitude(l_2, 3, 12)]
Reaction = Annotated[float, Number(V_Ed, (50, 600))]
Depth = Annotated[float, magnitude(d, 100, 1000)]
LinkCode = Annotated[Code, CodeInput("hangers")]


def check_spans(work: Worksheet, greatest_ratio: float) -> None:
    require_below(work, l_1.name, work[l_2], l_2.name, or_equal=True)
    scope = _("The method is for a longer span of up to {ratio} times the shorter.")
    text = scope.fill(ratio=greatest_ratio)
    if work[l_2] > greatest_ratio * work[l_1] * (1 + 1e-9):
        work.warn(Text("{scope} {more}").fill(scope=text, more=_("This panel is longer.")))
    else:
        work.note(text)
