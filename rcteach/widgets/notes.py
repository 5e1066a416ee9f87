"""What a page remembers of a form, and tells its progress page. A notebook remembers none of it."""

from typing import Any

from rcteach.grading.marking.marks import Marks
from rcteach.text import Text, _
from rcteach.widgets import visit
from rcteach.widgets.progress import digest

_HELPED = _("You opened the solution.")


class Notes:
    """`name` is the exercise's id. With no `title` it stays off the progress page."""

    def __init__(self, name: str, student: str, seed: str, title: Text | None = None) -> None:
        self._visit = visit.current or visit.Visit("")
        self._record, self._result = f"form-{digest(name, student, seed)}", f"result/{name}"
        is_own = self._visit.is_own(student)
        self._title = title if is_own else None
        self._visit.opened[self._record] = "" if is_own else student

    def get(self, key: str, default: Any = None) -> Any:
        return self._visit.get(f"{self._record}/{key}", default)

    def set(self, key: str, value: object) -> None:
        self._visit.set(f"{self._record}/{key}", value)

    def begin(self) -> None:
        if self._visit.get(self._result) is None:
            self._report("begun", [])

    def mark(self, marks: Marks | None, helped: bool = False, advice: Text | None = None) -> None:
        """It is done at full marks, unless the solution was opened first."""
        said = [marks.total if marks else None, _HELPED if helped else None, advice]
        is_done = marks is not None and marks.score == 1 and not helped
        self._report("done" if is_done else "revisit", [each for each in said if each is not None])

    def _report(self, state: str, said: list[Text]) -> None:
        """`Result` in web/page/student.d.ts."""
        if self._title is not None:
            words = " ".join(map(str, said))
            self._visit.set(
                self._result, {"title": str(self._title), "state": state, "words": words}
            )
