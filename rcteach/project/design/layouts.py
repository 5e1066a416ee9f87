"""The layouts that suit a plan, the lightest first."""

import math
from collections.abc import Iterator, Mapping

from rcteach.derivation import Formula
from rcteach.errors import InputError
from rcteach.project.brief import Brief
from rcteach.project.choices import Value
from rcteach.project.steps import layout as step
from rcteach.project.steps.common import BAYS_IN_A_SPAN

LAYOUT = ("spans", "span", "main_spans", "bay")
_MODULES = (10, 20, 100)  # to a metre: the spans are multiples of 100 mm wherever they can be
_MOST = 4


def _divisions(
    total: float, fixed: Mapping[str, Value], count_name: str, name: str
) -> list[tuple[int, float]]:
    """Numbers of spans, each with an inner span that leaves the end ones a little shorter."""
    slab = name == "bay"
    least, most = step.MAIN_SPANS if slab else step.SPANS
    counts = [int(fixed[count_name])] if count_name in fixed else range(least, most + 1)
    formula: Formula = step.END_BAY if slab else step.END_SPAN
    spread = (step.SLAB_SPREAD if slab else step.BEAM_SPREAD) / 100
    low, high = step.USUAL[name]

    def inner_spans(count: int) -> Iterator[float]:
        even = total / (count * (BAYS_IN_A_SPAN if slab else 1))
        for module in _MODULES:
            yield float(fixed.get(name, math.ceil(module * even - 1e-9) / module))

    def unevenness(count: int, inner: float) -> float:
        end = formula.right.evaluate(total, count, inner)
        return abs(inner - end) / min(inner, end) if end > 0 else math.inf

    def misfit(division: tuple[int, float]) -> tuple[float, float]:
        inner = division[1]
        return max(unevenness(*division) - spread - 1e-9, 0), max(low - inner, inner - high, 0)

    def best(count: int) -> tuple[int, float]:
        return min(((count, inner) for inner in inner_spans(count)), key=lambda d: misfit(d)[0])

    found = sorted(map(best, counts), key=misfit)
    return [each for each in found if not any(misfit(each))] or found[:1]


def layouts(brief: Brief, fixed: Mapping[str, Value]) -> list[dict[str, Value]]:
    """Those on the 100 mm module come first. If the plan suits none, the nearest miss."""
    found: list[dict[str, Value]] = [
        dict(zip(LAYOUT, (*along, *across), strict=True))
        for along in _divisions(brief.length, fixed, "spans", "span")
        for across in _divisions(brief.width, fixed, "main_spans", "bay")
    ]

    def rank(option: Mapping[str, Value]) -> tuple[bool, int, float]:
        odd = sum(round(10 * float(option[name]), 6) % 1 > 0 for name in ("span", "bay"))
        try:
            work = step.layout.run({"length": brief.length, "width": brief.width, **option}, {})
        except InputError:
            return True, odd, math.inf
        return not work.passed, odd, work["V"]

    return sorted(found, key=rank)[:_MOST] if len(found) > 1 else found
