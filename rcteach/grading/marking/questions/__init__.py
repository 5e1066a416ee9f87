"""The kinds of question that an exercise file can ask."""

from collections.abc import Callable

from rcteach.errors import options
from rcteach.grading.exercises.source import Field
from rcteach.grading.marking.questions.bars import BarsQuestion
from rcteach.grading.marking.questions.choice import ChoiceQuestion, ErrorQuestion
from rcteach.grading.marking.questions.formula import FormulaQuestion
from rcteach.grading.marking.questions.project import DesignQuestion, PartQuestion
from rcteach.grading.marking.questions.question import Question
from rcteach.grading.marking.questions.step import StepQuestion
from rcteach.text import _

_KINDS: dict[str, Callable[[Field], Question]] = {
    "step": StepQuestion,
    "formula": FormulaQuestion,
    "bars": BarsQuestion,
    "error": ErrorQuestion,
    "choice": ChoiceQuestion,
    "part": PartQuestion,
    "design": DesignQuestion,
}


def read_question(source: Field) -> Question:
    kind = source["kind"].word().lower() if source["kind"] else "step"
    if kind not in _KINDS:
        raise source["kind"].fault(
            _("this kind is not known. {hint}").fill(hint=options(kind, _KINDS))
        )
    return _KINDS[kind](source)
