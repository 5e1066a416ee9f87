"""One page on how a class did: which steps failed, and which slips were common."""

import statistics
from collections import Counter
from collections.abc import Sequence

from rcteach.derivation.printable import Cell, Document, Printable, Table
from rcteach.derivation.steps import Remark, Tone
from rcteach.derivation.working import Working
from rcteach.grading.classes.submissions import Problem, Trouble
from rcteach.grading.exercises.exercise import Exercise
from rcteach.grading.marking.marks import Marks, Verdict
from rcteach.text import Text, _, listed

# What fits on one sheet of A4.
_MOST_STEPS, _MOST_SLIPS, _MOST_NAMES = 10, 6, 4

TROUBLES = {
    Trouble.DAMAGED: _("damaged"),
    Trouble.DUPLICATE: _("duplicate"),
    Trouble.UNKNOWN: _("unknown"),
    Trouble.MISSING: _("missing"),
    Trouble.BLANK: _("blank"),
    Trouble.MISMATCH: _("someone else's"),
}
_VERDICTS = {
    Verdict.CORRECT: _("correct"),
    Verdict.FOLLOWS: _("follows"),
    Verdict.SLIP: _("slip"),
    Verdict.WRONG: _("wrong"),
    Verdict.MISSING: _("blank"),
}


class ClassReport:
    def __init__(self, class_size: int) -> None:
        self._class_size = class_size
        self._percents: list[float] = []
        self._verdicts: dict[tuple[str, Text], Counter[Verdict]] = {}
        self._slips: Counter[tuple[str, Text, Text]] = Counter()

    def add(self, percent: float, exercises: Sequence[Exercise], marks: Sequence[Marks]) -> None:
        self._percents.append(percent)
        for exercise, each in zip(exercises, marks, strict=True):
            for mark in each.values():
                self._verdicts.setdefault((exercise.id, mark.label), Counter())[mark.verdict] += 1
                if mark.verdict is Verdict.SLIP:
                    self._slips[exercise.id, mark.label, mark.reason] += 1

    def document(self, problems: Sequence[Problem]) -> Document:
        summary = _(
            "{marked} of {size} students were marked. Mean: {mean} %. Median: {median} %."
        ).fill(
            marked=len(self._percents),
            size=self._class_size,
            mean=round(statistics.mean(self._percents), 1),
            median=round(statistics.median(self._percents), 1),
        )
        parts: list[Printable] = [Working([Remark(Tone.NOTE, summary)])]
        parts += [_heading(_("Questions, the hardest first")), self._steps()]
        if self._slips:
            rows = [(*slip, count) for slip, count in self._slips.most_common(_MOST_SLIPS)]
            header = [_("Exercise"), _("Question"), _("Slip"), _("Students")]
            parts += [_heading(_("Common slips")), Table(header, rows)]
        if problems:
            parts += [_heading(_("To look into: see problems.csv")), _problem_list(problems)]
        return Document(_("Class report"), parts)

    def _steps(self) -> Table:
        def earned(counts: Counter[Verdict]) -> int:
            return counts[Verdict.CORRECT] + counts[Verdict.FOLLOWS]

        hardest = sorted(self._verdicts.items(), key=lambda item: earned(item[1]))[:_MOST_STEPS]
        rows: list[list[Cell]] = [
            [*question, *(counts[verdict] for verdict in _VERDICTS)] for question, counts in hardest
        ]
        return Table([_("Exercise"), _("Question"), *_VERDICTS.values()], rows)


def _heading(text: Text) -> Working:
    return Working([Remark(Tone.HEADING, text)])


def _problem_list(problems: Sequence[Problem]) -> Working:
    lines = []
    for trouble, word in TROUBLES.items():
        names = [each.student or each.source for each in problems if each.trouble is trouble]
        if names:
            shown = listed([*names[:_MOST_NAMES], *["…"] * (len(names) > _MOST_NAMES)])
            line = Text("{word}: {count} ({names})").fill(word=word, count=len(names), names=shown)
            lines.append(Remark(Tone.CHOICE, line))
    return Working(lines)
