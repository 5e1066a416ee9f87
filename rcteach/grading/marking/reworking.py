"""A calculation worked again as a student might: from their values, with their slips, by hand."""

from collections.abc import Mapping
from functools import partial

from rcteach.derivation import Derivation, Formula, Worksheet
from rcteach.derivation.rulebook import RuleBook
from rcteach.derivation.steps import Kind, Step
from rcteach.derivation.worksheet import UndefinedStepError
from rcteach.errors import InputError
from rcteach.text import Text

HAND_FIGURES = 3


class _StudentSheet(Worksheet):
    faithful = False

    def __init__(
        self,
        slips: frozenset[Text],
        only_in: str | None,
        by_hand: bool,
        rules: RuleBook,
        assume: Mapping[str, object],
    ) -> None:
        super().__init__(rules, assume)
        self._slips, self._only_in, self._by_hand = slips, only_in, by_hand

    def compute(self, formula: Formula) -> float:
        if self._slips and self._only_in in (None, formula.result.name):
            for message, wrong in formula.mistaken.items():
                if message in self._slips:
                    try:
                        return super().compute(wrong)
                    except UndefinedStepError:
                        raise
                    except InputError:
                        continue  # the slip needs a value, such as h, that this problem lacks
        return super().compute(formula)

    def _record(self, step: Step) -> float:
        if self._by_hand and step.kind in (Kind.FORMULA, Kind.ROOT):
            step = step._replace(value=float(f"{step.value:.{HAND_FIGURES}g}"))
        return super()._record(step)


def reworked(
    work: Derivation,
    assume: Mapping[str, object] | None = None,
    slips: frozenset[Text] = frozenset(),
    only_in: str | None = None,
    by_hand: bool = False,
) -> Derivation | None:
    """Each slip is made wherever it can be, or `only_in` one step. None if that leads nowhere."""
    if not (assume or slips or by_hand):
        return work
    try:
        sheet = partial(_StudentSheet, slips, only_in, by_hand)
        return work.calculation.run(work.inputs, assume or {}, sheet)
    except InputError:
        return None


def steps_up_to(work: Derivation, name: str) -> list[Step]:
    steps = list(work.steps.values())
    return steps[: steps.index(work.step(name)) + 1]


def possible_slips(work: Derivation, name: str) -> list[Text]:
    """The slips of every formula on the way to this step."""
    formulas = (step.source for step in steps_up_to(work, name) if isinstance(step.source, Formula))
    return list(dict.fromkeys(message for formula in formulas for message in formula.mistaken))
