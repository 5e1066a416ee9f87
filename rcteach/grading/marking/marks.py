"""A score and its reason, together."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from enum import StrEnum

from rcteach.derivation.pages import Page
from rcteach.derivation.printable import Document, Printable, Table
from rcteach.derivation.steps import Remark, Tone
from rcteach.derivation.working import Working
from rcteach.errors import UnknownNameError, options, quoted
from rcteach.text import Text, _


class Verdict(StrEnum):
    CORRECT = "correct"
    FOLLOWS = "follows"
    SLIP = "slip"
    WRONG = "wrong"
    MISSING = "missing"

    def __repr__(self) -> str:
        return repr(self.value)


@dataclass(frozen=True, repr=False)
class Mark:
    """`label` names the question and `answer` is what the student gave, cut short."""

    verdict: Verdict
    reason: Text
    label: Text
    answer: str
    out_of: int

    def __repr__(self) -> str:
        return f"{self.verdict}, {self.points}/{self.out_of}: {self.message}"

    @property
    def message(self) -> str:
        return str(self.reason)

    @property
    def earned(self) -> bool:
        return self.verdict in (Verdict.CORRECT, Verdict.FOLLOWS)

    @property
    def points(self) -> int:
        return self.out_of if self.earned else 0


class Marks(Printable, Mapping[str, Mark]):
    """The mark of each question, by name."""

    def __init__(self, marks: Sequence[tuple[str, Mark]]) -> None:
        self._marks = dict(marks)

    def __getitem__(self, name: str) -> Mark:
        if name not in self._marks:
            raise not_asked(name, self._marks)
        return self._marks[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self._marks)

    def __len__(self) -> int:
        return len(self._marks)

    @property
    def points(self) -> int:
        return sum(mark.points for mark in self._marks.values())

    @property
    def out_of(self) -> int:
        return sum(mark.out_of for mark in self._marks.values())

    @property
    def score(self) -> float:
        """From 0 to 1."""
        return self.points / self.out_of

    @property
    def total(self) -> Text:
        return _("{points} of {out_of} points.").fill(points=self.points, out_of=self.out_of)

    def render(self, kind: type[Page], language: str, width: float | None = None) -> str:
        rows = [
            (
                mark.label,
                mark.answer,
                f"{'✓' if mark.earned else '✗'} {mark.points}/{mark.out_of}",
                mark.reason,
            )
            for mark in self._marks.values()
        ]
        table = Table([_("Question"), _("Answer"), _("Points"), _("Comment")], rows)
        parts = [table, Working([Remark(Tone.NOTE, self.total)])]
        return Document(None, parts).render(kind, language, width)


def not_asked(name: object, asked: Mapping[str, object]) -> UnknownNameError:
    message = _("This exercise does not ask for {name}. {hint}")
    return UnknownNameError(message.fill(name=quoted(name), hint=options(name, asked)))
