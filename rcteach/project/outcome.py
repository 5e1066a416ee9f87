"""What came of designing a floor: its parts, and those of them that fail."""

from typing import NamedTuple

from rcteach.derivation import Check
from rcteach.derivation.steps import failed_steps
from rcteach.errors import InputError
from rcteach.project.contents import advice_for, title_of
from rcteach.project.design import design
from rcteach.project.run import Run
from rcteach.text import Text


class Failure(NamedTuple):
    """The `check` is empty where a part could not be worked out at all."""

    part: str
    check: str
    reason: Text

    @property
    def finding(self) -> Text:
        reason = (
            self.reason if self.reason.english.endswith(".") else Text("{it}.").fill(it=self.reason)
        )
        return Text("{part}. {reason}").fill(part=title_of(self.part), reason=reason)

    @property
    def message(self) -> Text:
        return Text("{finding} {advice}").fill(finding=self.finding, advice=advice_for(self.part))

    def __repr__(self) -> str:
        return str(self.message)


class Outcome(NamedTuple):
    """A design is `complete` if it has all that the tables and drawings need, pass or fail."""

    run: Run
    failures: tuple[Failure, ...]
    complete: bool


def designed(run: Run) -> Outcome:
    stopped = []
    try:
        design(run)
    except InputError as error:
        stopped.append(Failure(run.latest, "", error.message))
    failed = (
        Failure(name, step.name, step.source.outcomes[False])
        for name, work in run.parts.items()
        for step in failed_steps(work.entries)
        if isinstance(step.source, Check)
    )
    return Outcome(run, (*failed, *stopped), not stopped and "main_diagram" in run.diagrams)
