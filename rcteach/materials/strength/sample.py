"""From what the laboratory recorded to strengths of standard specimens, their mean and scatter."""

import math
from functools import cache
from itertools import repeat
from typing import Annotated, NamedTuple

import sympy

from rcteach.codes import Code
from rcteach.codes.contracts.strength import age, beta_cc, scale, shape, size
from rcteach.codes.shared.specimens import is_nominally
from rcteach.derivation import (
    Choice,
    Column,
    Formula,
    Number,
    Quantity,
    Series,
    Slip,
    Sum,
    Worksheet,
    sqrt,
)
from rcteach.derivation.algebra import product
from rcteach.derivation.series import MOST_VALUES, series_text
from rcteach.derivation.units import MPa, MPa2, kN, mm2, ratio
from rcteach.errors import InputError, bad_input
from rcteach.text import _

Values = tuple[float, ...]

STANDARD_SIZE, STANDARD_AGE = 150, 28

f_i = Column("f_i", MPa, _("Strength of a specimen"))
n_i = Column("n_i", ratio, _("Number of specimens in a group"))
F_1 = Quantity("F_1", kN, _("Failure load of the first specimen"))
A_1 = Quantity("A_1", mm2, _("Loaded area"), "A")
f_test = Quantity("f_test", MPa, _("First result, as tested"))
f_1 = Quantity("f_1", MPa, _("Strength of the first specimen"))
n = Quantity("n", ratio, _("Number of results"))
sum_f = Quantity("sum_f", MPa, _("Sum of the results"), "Sigma_f")
sum_squares = Quantity("sum_squares", MPa2, _("Sum of the squared deviations"), "Sigma_d")
s = Quantity("s", MPa, _("Standard deviation"))
V = Quantity("V", ratio, _("Coefficient of variation"))

Results = Annotated[
    Values, Series(_("Test results"), Number(f_i, (20, 60), most=1e5, plausible=(0.5, 2500)))
]
Counts = Annotated[
    Values,
    Series(
        _("Specimens with each result"),
        Number(n_i, (0, 20), least=0, most=MOST_VALUES, whole=True, plausible=(1, MOST_VALUES)),
    ),
]
Loads = Annotated[
    Values, Series(_("Failure loads"), Number(F_1, (400, 1500), plausible=(1, 10_000)))
]
Areas = Annotated[
    Values, Series(_("Loaded areas"), Number(A_1, (10_000, 23_000), plausible=(5, 1e5)))
]
Size = Annotated[float, Number(size, (70, 300), plausible=(3, 500))]
Specimen = Annotated[str, Choice(_("Specimen"), {"cube": _("cube"), "cylinder": _("cylinder")})]

_SQUARE = Formula(A_1, size**2)
_CIRCLE = Formula(A_1, size**2 * sympy.pi / 4)
_COUNT = Formula(n, Sum(n_i))


class Sample(NamedTuple):
    strengths: Values
    counts: Values | None = None

    @property
    def size(self) -> float:
        return sum(self.counts) if self.counts else len(self.strengths)


def recorded(results: Values | None, loads: Values | None, areas: Values | None) -> Values:
    if results and loads:
        raise InputError(_("Give either results or loads, not both."))
    if not (values := results or loads):
        raise InputError(
            _("Give the strengths as results (MPa), or the failure loads as loads (kN).")
        )
    if areas and not loads:
        raise bad_input("areas", list(areas), _("areas go with loads, not with results."))
    if areas and len(areas) not in (1, len(values)):
        rule = _("give one area, or one for each of the {count} loads.").fill(count=len(values))
        raise bad_input("areas", list(areas), rule)
    return values


def concrete_factors(work: Worksheet, code: Code, specimen: str) -> tuple[Quantity, ...]:
    """Those that bring these specimens to the standard ones."""
    factors = []
    if (areas := work.chosen["areas"]) and size not in work and scale not in work:
        across = math.sqrt(areas[0] / (1 if specimen == "cube" else math.pi / 4))
        if not is_nominally(across, STANDARD_SIZE):
            work.warn(_("These areas are not those of 150 mm specimens. Give size, to convert."))
    if scale in work or not is_nominally(work.get(size, STANDARD_SIZE), STANDARD_SIZE):
        factors.append(scale)
    if specimen == "cylinder" and code.gives(shape):
        factors.append(shape)
    if work.get(age, STANDARD_AGE) != STANDARD_AGE:
        factors.append(beta_cc)
        work.warn(
            _(
                "A class is defined at 28 days. Results from another age give only an estimate, "
                "for curing at 20 °C."
            )
        )
    return tuple(factors)


@cache
def _conversion(from_load: bool, factors: tuple[Quantity, ...]) -> Formula:
    top = product(*(each for each in factors if each != beta_cc), F_1 if from_load else f_test)
    bottom = product(A_1 if from_load else 1, beta_cc if beta_cc in factors else 1)
    return Formula(f_1, top / bottom)


def strengths_from(
    work: Worksheet,
    values: Values,
    areas: Values | None,
    is_round: bool,
    factors: tuple[Quantity, ...],
) -> Values:
    """The first specimen is worked in full, and the same formula gives the others."""
    from_load = work.chosen["loads"] is not None
    if not (from_load or factors):
        return values
    work.write(_("Strength of each specimen"), *factors)
    if areas:
        work.state(A_1, areas[0])
    elif from_load:
        if size not in work:
            work.state(size, STANDARD_SIZE, label=_("the standard size"))
        work.compute(_CIRCLE if is_round else _SQUARE)
    reading = F_1 if from_load else f_test
    work.state(reading, values[0])
    formula = _conversion(from_load, factors)
    first = work.compute(formula)
    lists = {reading: values} | ({A_1: areas} if areas and len(areas) > 1 else {})
    columns = (lists.get(each) or repeat(work[each]) for each in formula.right.quantities)
    strengths = tuple(map(formula.right.evaluate, *columns))
    if first != strengths[0] and strengths[0]:
        # Whoever has the first one wrong will have converted the others in the same way.
        strengths = tuple(each * (first / strengths[0]) for each in strengths)
    work.note(_("In the same way, for all: {values}.").fill(values=series_text(strengths, MPa)))
    return strengths


def sample_of(strengths: Values, counts: Values | None) -> Sample:
    if counts and len(counts) != len(strengths):
        rule = _("give one count for each of the {count} results.").fill(count=len(strengths))
        raise bad_input("counts", list(counts), rule)
    total = sum(counts) if counts else len(strengths)
    if total < 2:
        raise InputError(
            _(
                "One result shows no scatter, so it gives no characteristic strength. Give at "
                "least two; three or more are usual."
            )
        )
    if total > MOST_VALUES:
        rule = _("there may be up to {limit} specimens in all.").fill(limit=MOST_VALUES)
        raise bad_input("counts", counts, rule)
    return Sample(strengths, counts)


def weighted(term: sympy.Expr, grouped: bool) -> sympy.Expr:
    return Sum(n_i * term if grouped else term)


@cache
def _moments(mean: Quantity, grouped: bool) -> list[Formula]:
    unweighted = Slip(Sum((f_i - mean) ** 2), _("Each square counts $n_i$ times"))
    by_n = Slip(sqrt(sum_squares / n), _("Divide by $n$ − 1, not by $n$"))
    return [
        Formula(sum_f, weighted(f_i, grouped)),
        Formula(mean, sum_f / n),
        Formula(sum_squares, weighted((f_i - mean) ** 2, grouped), slips=[unweighted]),
        Formula(
            s,
            sqrt(sum_squares / (n - 1)),
            slips=[by_n, Slip(sum_squares / (n - 1), _("This is the variance: take its root"))],
        ),
        Formula(V, s / mean),
    ]


def describe(work: Worksheet, sample: Sample, mean: Quantity) -> None:
    work.heading(_("Mean and scatter"))
    work.tabulate(f_i, sample.strengths)
    if sample.counts:
        work.tabulate(n_i, sample.counts)
        work.compute(_COUNT)
    else:
        work.state(n, len(sample.strengths))
    work.write(*_moments(mean, bool(sample.counts)))
