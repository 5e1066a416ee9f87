"""What the calculations of floors and footings have in common."""

from typing import Annotated, Any

from rcteach.codes import Code, CodeInput
from rcteach.codes.quantities import V_Ed, d
from rcteach.derivation import Number, Quantity, Worksheet
from rcteach.derivation.units import kPa, m
from rcteach.errors import bad_input
from rcteach.text import Text, _

TEXTBOOK = _("Textbook rule, not a clause of the code")

q = Quantity("q", kPa, _("Whole design load on the floor"))
l_1 = Quantity("l_1", m, _("Shorter span"))
l_2 = Quantity("l_2", m, _("Longer span"))


def length(quantity: Quantity, low: float, high: float, **details: Any) -> Number:
    """A size from a hundredth of the slider's least to a hundred times its greatest."""
    return Number(quantity, (low, high), least=low / 100, most=high * 100, **details)


AreaLoad = Annotated[float, length(q, 2, 30)]
ShortSpan = Annotated[float, length(l_1, 3, 9)]
LongSpan = Annotated[float, length(l_2, 3, 12)]
Reaction = Annotated[float, Number(V_Ed, (50, 600))]
Depth = Annotated[float, length(d, 100, 1000)]
LinkCode = Annotated[Code, CodeInput("hangers")]


def require_below(
    work: Worksheet, name: str, limit: float, what: str, or_equal: bool = False
) -> None:
    """Refuse the input `name`. `limit` is in its unit, and `what` says where that comes from."""
    value = work.chosen[name]
    if value > limit or (value == limit and not or_equal):
        rule = (
            _("this must not exceed {what}, which is {limit}.")
            if or_equal
            else _("this must be less than {what}, which is {limit}.")
        )
        raise bad_input(name, value, rule.fill(what=what, limit=limit))


def check_spans(work: Worksheet, greatest_ratio: float) -> None:
    require_below(work, l_1.name, work[l_2], l_2.name, or_equal=True)
    scope = _("The method is for a longer span of up to {ratio} times the shorter.")
    text = scope.fill(ratio=greatest_ratio)
    if work[l_2] > greatest_ratio * work[l_1] * (1 + 1e-9):
        work.warn(Text("{scope} {more}").fill(scope=text, more=_("This panel is longer.")))
    else:
        work.note(text)
