"""The calculation report: the parts' working, with what it repeats left out."""

from collections.abc import Iterator

from rcteach.derivation import Derivation
from rcteach.derivation.long_report import Chapter, LongReport, Section
from rcteach.derivation.printable import Document, Printable
from rcteach.derivation.steps import Entry, Kind, Remark, Step, Tone
from rcteach.derivation.working import Working
from rcteach.drawing import Picture
from rcteach.project import schedule
from rcteach.project.contents import STAGES, TITLE, Stage, Topic
from rcteach.project.drawings.sheets import DRAWINGS
from rcteach.project.outcome import Outcome
from rcteach.project.run import Run
from rcteach.project.tables import TABLES, brief_table, choice_table, note
from rcteach.text import Text, _

# Passages of the members' calculations that a designer does not need.
_LEFT_OUT = {_("Strains and forces at failure"), _("Along the bar"), _("Placing the laps")}
_LIMITS = _(
    "The method is the course's, at the ultimate limit state. Cracks, deflections, fire, the shear "
    "between flange and web, the walls and the foundations are not checked. The walls take all "
    "horizontal load. Each member passes its load on as if simply supported. The column's "
    "slenderness is checked only in the plane of the main beam."
)


class _Abridger:
    """A value or a check is printed when it first appears, and again only if it has changed.

    Each chapter lists its own inputs afresh.
    """

    def __init__(self) -> None:
        self._worked: dict[object, object] = {}
        self._known: dict[object, object] = {}

    def new_chapter(self) -> None:
        self._known = {}

    def _is_new(self, entry: Entry, results: tuple[str, ...]) -> bool:
        if isinstance(entry, Remark):
            key = dict(entry.text.values).get("meaning", entry.text)
            new, self._known[key] = self._known.get(key) != entry, entry
            return new or entry.tone is Tone.WARNING
        if entry.quantity is None:
            made = (entry.source, entry.arguments)
            new, self._known[made] = made not in self._known, True
            return new or not entry.value
        looks, same = entry.quantity.looks, (entry.source, entry.arguments, entry.value)
        repeated = self._known.get(looks) == entry.value
        if entry.kind is not Kind.INPUT:
            repeated = self._worked.get(looks) == same and entry.name not in results
            self._worked[looks] = same
        self._known[looks] = entry.value
        return not repeated

    def working(self, work: Derivation) -> Working:
        entries, wanted = [], True
        for entry in work.entries:
            if not isinstance(entry, Step) and entry.tone is Tone.HEADING:
                wanted = entry.text not in _LEFT_OUT
            elif wanted and self._is_new(entry, work.calculation.results):
                entries.append(entry)
        return Working(entries, work.symbols)


def _parts(outcome: Outcome, topic: Topic, abridger: _Abridger) -> Iterator[Printable | Picture]:
    """Tables and drawings need the whole design; without it, every part is printed."""
    run, complete = outcome.run, outcome.complete
    for item in topic.items:
        if item in run.parts:
            yield abridger.working(run.parts[item])
        elif complete and item[0] == "#":
            yield from TABLES[item[1:]](run)
        elif complete and item[0] == "@":
            yield DRAWINGS[item[1:]](run)
    for name in topic.tabled:
        if name in run.parts and not (complete and run.parts[name].passed):
            yield abridger.working(run.parts[name])


def _chapter(outcome: Outcome, stage: Stage, abridger: _Abridger) -> Chapter:
    abridger.new_chapter()
    sections = (Section(each.title, list(_parts(outcome, each, abridger))) for each in stage.topics)
    return Chapter(stage.title, [section for section in sections if section.parts])


def _verdict(outcome: Outcome) -> Working:
    warnings = dict.fromkeys(
        entry
        for work in outcome.run.parts.values()
        for entry in work.entries
        if isinstance(entry, Remark) and entry.tone is Tone.WARNING
    )
    if not outcome.failures:
        return Working([Remark(Tone.NOTE, _("Every check is met.")), *warnings])
    failures = dict.fromkeys(Remark(Tone.CHOICE, each.message) for each in outcome.failures)
    return Working([Remark(Tone.NOTE, _("This floor does not pass:")), *failures, *warnings])


def summary(outcome: Outcome) -> Printable:
    run = outcome.run
    return Document(TITLE, [brief_table(run), choice_table(run), _verdict(outcome)])


def schedules(run: Run) -> Printable:
    return Document(None, [Document(title, [table]) for title, table in schedule.tables(run)])


def practical(outcome: Outcome, number: int) -> Printable:
    (stage,) = (each for each in STAGES if each.practical == number)
    return _chapter(outcome, stage, _Abridger()).document(number)


def whole(outcome: Outcome, author: str) -> LongReport:
    run, abridger = outcome.run, _Abridger()
    opening = [
        Section(_("The brief"), [brief_table(run), note(_LIMITS)]),
        Section(_("The design in short"), [choice_table(run), _verdict(outcome)]),
    ]
    chapters = [Chapter(_("Brief and results"), opening)]
    chapters += [_chapter(outcome, stage, abridger) for stage in STAGES]
    if outcome.complete:
        listed = [Section(title, [table]) for title, table in schedule.tables(run)]
        chapters.append(Chapter(_("Schedule of bars"), listed))
    lines: list[Text] = [
        _("Calculation report"),
        _("TKP EN 1992-1-1-2009, as the course teaches it"),
    ]
    if author:
        lines.append(_("Student: {name}").fill(name=author))
    if outcome.failures:
        lines.append(_("This design does not meet every check."))
    return LongReport(TITLE, lines, [each for each in chapters if each.sections])
