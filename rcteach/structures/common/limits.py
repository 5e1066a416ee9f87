"""Limits of inputs that depend on other inputs, and limits of a method.

An input is given by its name, since inside a calculation the parameter hides its quantity.
"""

from typing import NoReturn

from rcteach.derivation import Check, Worksheet
from rcteach.derivation.steps import Step
from rcteach.errors import bad_input
from rcteach.text import Text, _

_ROUND_OFF = 1e-9


def _input(work: Worksheet, name: str) -> Step:
    step = work.named(name)
    assert step is not None, name
    return step


def _refuse(step: Step, rule: Text, limit: float, reason: Text) -> NoReturn:
    shown = step.unit.after(float(f"{limit:.4g}"))
    raise bad_input(step.name, step.value, rule.fill(limit=shown, reason=reason))


def at_most(work: Worksheet, name: str, limit: float, reason: Text) -> None:
    """Refuse an input that the others make impossible, and say why in words."""
    if (step := _input(work, name)).value > limit * (1 + _ROUND_OFF):
        _refuse(step, _("this must be at most {limit}: {reason}."), limit, reason)


def at_least(work: Worksheet, name: str, limit: float, reason: Text) -> None:
    if (step := _input(work, name)).value < limit * (1 - _ROUND_OFF):
        _refuse(step, _("this must be at least {limit}: {reason}."), limit, reason)


def require_below(
    work: Worksheet, name: str, limit: float, what: str, or_equal: bool = False
) -> None:
    """`limit` is in the input's unit, and `what` is the formula that it comes from."""
    value = work.chosen[name]
    if value > limit or (value == limit and not or_equal):
        rule = (
            _("this must not exceed {what}, which is {limit}.")
            if or_equal
            else _("this must be less than {what}, which is {limit}.")
        )
        raise bad_input(name, value, rule.fill(what=what, limit=limit))


def require_smaller(work: Worksheet, name: str, other: str, or_equal: bool = False) -> None:
    """The limit is another input in the same unit. The first may have been left out."""
    step, limit = work.named(name), _input(work, other)
    if step and (step.value > limit.value or (step.value == limit.value and not or_equal)):
        rule = (
            _("this must not exceed {name} = {limit}.")
            if or_equal
            else _("this must be less than {name} = {limit}.")
        )
        shown = limit.unit.after(limit.value)
        raise bad_input(name, step.value, rule.fill(name=other, limit=shown))


def check_range(work: Worksheet, check: Check, warning: Text) -> None:
    """Print a limit of the method, and warn beyond it."""
    if not work.decide(check):
        work.warn(warning)
