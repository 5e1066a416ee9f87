"""What must be true of every derivation."""

import json
import math
import operator
import re
from functools import reduce
from itertools import islice

import pytest
import sympy

from rcteach import InputError
from rcteach.derivation import Formula, Quantity, algebra
from rcteach.derivation.figures import figures_of
from rcteach.derivation.pages import LatexPage, TextPage, page_for
from rcteach.derivation.reading import pint_registry
from rcteach.derivation.sums import Total
from rcteach.derivation.worksheet import UndefinedStepError
from support.calculator import from_latex, from_text, press

CALCULATOR = 0.005


def _extreme(pick):
    """A bare zero takes the unit of the values beside it."""

    def picked(*parts):
        best, dimensional = pick(parts), [part for part in parts if hasattr(part, "units")]
        return 0 * dimensional[0] if dimensional and best == 0 else best

    return picked


_OPERATIONS = {
    algebra.Terms: lambda *terms: reduce(operator.add, terms),
    algebra.Factors: lambda *factors: reduce(operator.mul, factors),
    algebra.Negated: operator.neg,
    algebra.Quotient: operator.truediv,
    algebra.Power: operator.pow,
    algebra.Least: _extreme(min),
    algebra.Greatest: _extreme(max),
    sympy.Abs: abs,
    sympy.ceiling: lambda value: math.ceil(round(float(value), 9)),
    sympy.floor: lambda value: math.floor(round(float(value), 9)),
}


def _with_pint(node, values):
    if isinstance(node, Quantity):
        return values[node]
    if not node.args:
        return float(node)
    parts = [_with_pint(part, values) for part in node.args]
    if type(node) in _OPERATIONS:
        return _OPERATIONS[type(node)](*parts)
    return getattr(math, type(node).__name__)(*map(float, parts))


def _worked_sides(step):
    if isinstance(step.source, Formula) and isinstance(total := step.source.right, Total):
        rows = islice(total.rows(step.arguments[0]), 3)  # every term has the same dimensions
        return [(total.term, row, total.term.evaluate(*row)) for row in rows]
    if isinstance(step.source, Formula):
        return [(step.source.right, step.arguments[0], step.computed[0])]
    sides = step.source.sides if step.computed else ()
    return zip(sides, step.arguments, step.computed, strict=True)


def audit_dimensions(work):
    """Pint, given each formula as written, must reach the same value in the same unit."""
    registry = pint_registry()
    for step in work.steps.values():
        for side, arguments, result in _worked_sides(step):
            empirical = getattr(step.source, "empirical", False)
            values = {
                quantity: value if empirical else registry.Quantity(value, quantity.unit.pint)
                for quantity, value in zip(side.quantities, arguments, strict=True)
            }
            found = _with_pint(side.written, values)
            if side.quantities and not empirical and found != 0:
                found = registry.Quantity(found)
                assert found.is_compatible_with(side.unit.pint), f"{step.name} is in {found.units}"
                found = found.to(side.unit.pint).magnitude
            round_off = 1e-9 * max(map(abs, arguments), default=0) if result == 0 else 0
            assert found == pytest.approx(result, rel=1e-3, abs=round_off), step.name


def audit_printed_lines(work):
    """In JSON, text and LaTeX, in both languages, on wide and narrow pages."""
    for step in work.to_dict()["steps"]:
        if step["numbers"] is not None:
            assert _agrees(press(step["numbers"]), step["value"]), step
    pages = [(TextPage, "en", 96), (TextPage, "ru", 40)]
    pages += [(LatexPage, "ru", 38), (LatexPage, "en", 12)]
    for kind, language, width in pages:
        page = page_for(kind, language, work.symbols, width)
        for step in work.steps.values():
            if not isinstance(step.source, Formula):
                continue
            if step.source.right.shows_numbers(figures_of(step)[0][:-1]):
                _audit_line(step, page)


def _audit_line(step, page):
    line = " ".join(page.render(None, [step], ()).split())
    line = re.sub(r"\\\\ &|\\end\{aligned\}|\\\]", "", line)
    *parts, result = line.split(" = ")
    if isinstance(page, LatexPage):
        read, result = from_latex, result.partition(r"\ ")[0]
    else:
        read, result = lambda text: from_text(text, page.language), result.split()[0]
    if step.source.exact and re.fullmatch(r"\d+/\d+|\\frac\{\d+\}\{\d+\}", parts[-1].split()[0]):
        assert _agrees(read(parts.pop()), read(result)), line
    assert _agrees(read(parts[-1]), read(result)), line
    assert _agrees(read(result), step.value), line


def _agrees(found, printed):
    return math.isclose(found, printed, rel_tol=CALCULATOR, abs_tol=1e-9 if printed == 0 else 0)


def run_or_refuse(calculation, inputs):
    """None for inputs that are refused with a reason of their own."""
    try:
        return calculation(**inputs)
    except UndefinedStepError as error:
        raise AssertionError(f"{inputs}: {error}") from error
    except InputError:
        return None


def audit_finite(work):
    json.dumps(work.to_dict(), allow_nan=False)
    for output in (work.to_text(lang="ru"), work.to_latex(), work._repr_markdown_()):
        assert not re.search(r"\b(nan|inf)\b", output.partition("base64")[0])
    if work.illustration:
        assert not re.search(r"\b(nan|inf)\b", work.picture().to_svg())
