"""A lab's problem, and a student's report on it, as parts of a document."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from rcteach.derivation import Derivation
from rcteach.derivation.printable import Cell, Document, Printable, Table
from rcteach.derivation.steps import Remark, Tone, is_given, role_of
from rcteach.derivation.working import Working
from rcteach.drawing import Picture
from rcteach.labs.experiments import READINGS
from rcteach.labs.journal import Readings, heading, log_table, singles_table, symbol
from rcteach.labs.lab import Lab
from rcteach.labs.plots import Plot
from rcteach.text import Text, _, listed
from rcteach.text.message import verbatim

Part = Printable | Picture

_RULED_LINE, _RULED_LINES = "_" * 72, 3


def note(*texts: Text) -> Working:
    return Working([Remark(Tone.NOTE, text) for text in texts])


def section(title: Text) -> Working:
    return Working([Remark(Tone.HEADING, title)])


def readings_of(work: Derivation) -> Readings:
    return work.chosen[READINGS]


def source(lab: Lab, simulated: bool) -> Text:
    return lab.source if simulated else _("Readings of a real test")


def specimen(lab: Lab, readings: Readings | None) -> list[Printable]:
    table = singles_table(lab.journal.specimen, readings, lab.code.symbols)
    return [section(_("The specimen")), table]


def logs(lab: Lab, seen: Readings) -> Iterator[Printable]:
    """All that has been written down, with a key to the columns."""
    for index, log in enumerate(lab.journal.logs):
        if log.columns[0].quantity in seen or not index:
            key = (
                Text("{name}: {meaning}").fill(name=symbol(each), meaning=each.meaning)
                for each in (column.quantity for column in log.columns)
            )
            yield from (section(log.title), note(listed([*key, ""], ". ")), log_table(log, seen))
    if noted := [each for each in lab.journal.noted if each.quantity in seen]:
        yield section(_("Noted during the test"))
        yield singles_table(noted, seen, lab.code.symbols)


def rows_to_use(work: Derivation) -> Working:
    """The rows that the processing takes, so that a student takes the same."""
    return Working([each for each in work.entries if role_of(each) is Tone.CHOICE])


def evidence(lab: Lab, work: Derivation) -> list[Part]:
    parts = lab.evidence(readings_of(work), work)
    return [each.picture() if isinstance(each, Plot) else each for each in parts]


def truth_table(lab: Lab, work: Derivation, truth: Mapping[str, float]) -> list[Printable]:
    rows: list[list[Cell]] = [
        [
            each.meaning,
            heading(each, lab.code.symbols),
            work[each.name],
            truth[each.name],
            round(100 * (work[each.name] / truth[each.name] - 1), 1) + 0.0,
            Text("±{size}").fill(size=round(100 * noise, 1)),
        ]
        for each, noise in lab.hidden.items()
        if each.name in work and each.name in truth
    ]
    header = [
        _("Quantity"), _("Symbol"), _("Found"), _("True"), _("Error, %"), _("In 95 % of tests, %"),
    ]  # fmt: skip
    return [section(_("What the specimen was hiding")), Table(header, rows)] if rows else []


def assumptions(lab: Lab) -> list[Printable]:
    title = _("What the simulation assumes") if lab.hidden else _("Source and assumptions")
    return [section(title), note(*lab.assumptions)]


class Report(NamedTuple):
    """Without `worked` it leaves the processing to the student, and gives no result away."""

    lab: Lab
    work: Derivation
    simulated: bool
    student: str = ""
    prediction: float | None = None
    answers: Printable | None = None
    conclusions: str = ""
    truth: Mapping[str, float] = {}
    worked: bool = True

    def document(self) -> Document:
        lab, readings = self.lab, readings_of(self.work)
        author = [_("Student: {name}").fill(name=self.student)] if self.student else []
        parts: list[Part] = [
            note(*author, source(lab, self.simulated)),
            section(_("Aim")),
            note(lab.aim),
            lab.picture(readings),
            *specimen(lab, readings),
            *logs(lab, readings),
            lab.trace(readings).picture(),
            *self._processing(),
            *self._outcome(),
            *(assumptions(lab) if self.simulated and lab.assumptions else ()),
            section(_("Conclusions")),
            note(*self._conclusions()),
        ]
        return Document(lab.title, parts)

    def _processing(self) -> Iterator[Part]:
        work = self.work
        yield section(_("Processing"))
        yield rows_to_use(work)
        if self.worked:
            steps = [each for each in work.entries if not is_given(each)][1:]
            yield Working(steps, work.symbols, results=work.results)
        else:
            yield note(*[verbatim(_RULED_LINE)] * 4 * _RULED_LINES)
        yield section(_("Tables and plots"))
        yield from (p for p in evidence(self.lab, work) if self.worked or isinstance(p, Picture))

    def _outcome(self) -> Iterator[Part]:
        if self.prediction is not None:
            yield section(_("Prediction"))
            yield note(
                prediction_text(self.lab, self.prediction, self.work if self.worked else None)
            )
        if self.answers is not None:
            yield from (section(_("Answers")), self.answers)
        if self.worked:
            yield from truth_table(self.lab, self.work, self.truth)

    def _conclusions(self) -> Iterator[Text]:
        written = [verbatim(line.strip()) for line in self.conclusions.splitlines() if line.strip()]
        for question in self.lab.discussion:
            yield question
            yield from [] if written else [verbatim(_RULED_LINE)] * _RULED_LINES
        yield from written


def prediction_text(lab: Lab, prediction: float, work: Derivation | None) -> Text:
    quantity = lab.predicted
    said = _("{meaning}: you predicted {value}.").fill(
        meaning=quantity.meaning, value=quantity.unit.after(prediction)
    )
    if work is None:
        return said
    found = work[quantity.name]
    return _("{said} The test gave {value}, which is {ratio} times that.").fill(
        said=said, value=quantity.unit.after(found), ratio=float(f"{found / prediction:.3g}")
    )
