"""The answer form of a student's homework notebook. It knows no answers and marks nothing."""

import contextlib
import hashlib
import html
import json
from pathlib import Path
from typing import TYPE_CHECKING, Any

import ipywidgets
from IPython.display import display

from rcteach.errors import InputError
from rcteach.files.writing import write_whole
from rcteach.grading.classes.notebooks import ANSWERS_TYPE, stamp, storable
from rcteach.labs import READINGS, find_lab
from rcteach.text import _, in_language, listed
from rcteach.text.markup import HTML
from rcteach.text.message import Text
from rcteach.text.symbols import NOTATION
from rcteach.widgets.fields import answer_field, form_box
from rcteach.widgets.progress import Progress

if TYPE_CHECKING:
    from rcteach.widgets.lab.homework import AssignedLab


class Homework:
    """What is typed in the form is also kept in a small file, to outlast the kernel."""

    def __init__(self, assignment: str, student: str, language: str) -> None:
        self._stamp, self._language = stamp(assignment, student), language
        digest = hashlib.sha256(f"{assignment}\0{student}".encode(errors="replace")).hexdigest()
        self._drafts_file = Path(f".rcteach-answers-{digest[:10]}.json").resolve()
        self._owner = assignment, student
        self._given: dict[str, dict[str, object]] = {}
        self._labs: dict[str, AssignedLab] = {}
        self._labels: dict[str, dict[str, str]] = {}

    def label(self, exercise: str, /, **labels: str) -> None:
        """Show these questions under the symbols or numbers that their statement uses."""
        self._labels[exercise] = labels

    def _label(self, exercise: str, name: str) -> str:
        return self._labels.get(exercise, {}).get(name, name)

    def lab(self, exercise: str, name: str, readings: str | None = None, /) -> None:
        """Show a lab's bench. With no `readings`, the student uploads those of a real test."""
        from rcteach.grading.exercises.modes.lab import unpacked
        from rcteach.labs.filled_sheet import Sheet
        from rcteach.widgets.lab.homework import AssignedLab
        from rcteach.widgets.lab.sitting import Sitting

        def answers() -> dict[str, object]:
            typed = self._drafts().get(exercise, {})
            given = self._given.get(exercise, dict.fromkeys(typed))
            return {key: typed.get(key) if each is None else each for key, each in given.items()}

        def receipt() -> dict[str, Any]:
            """Real readings are saved with the notebook, since they are what is marked against."""
            sheet = sitting.uploaded
            said = _("Your readings are recorded.") if sheet else _("No readings are recorded yet.")
            record = {"exercise": exercise, "answers": {READINGS: sheet.data} if sheet else {}}
            return {"text/plain": said.render(self._language), ANSWERS_TYPE: self._stamp | record}

        with in_language(self._language):
            lab = find_lab(name)
            issued = Sheet(lab.journal.checked(unpacked(readings)).data, True) if readings else None
            progress = Progress(*self._owner, exercise)
            sitting = Sitting(lab, self._owner[1], issued, progress, issued is not None, real=True)
            session = self._labs[exercise] = AssignedLab(sitting, answers)
            if issued is None:
                display(session.real().widget)
                shown = display(receipt(), raw=True, display_id=True)
                sitting.listeners.append(lambda: shown.update(receipt(), raw=True))
            display(session.bench().widget)

    def report(self, exercise: str, /) -> None:
        """Show the buttons that save a lab's report, with the answers that are recorded."""
        with in_language(self._language):
            if exercise not in self._labs:
                raise InputError(_("Run the cell with the lab's bench first."))
            display(self._labs[exercise].report().widget)

    def answer(self, exercise: str, /, **answers: object) -> None:
        """Record these answers in the notebook, and show a field for each that is None."""
        given = {name: storable(value) for name, value in answers.items()}
        self._given[exercise], drafts = given, self._drafts().get(exercise, {})
        typed = {name: str(drafts.get(name, "")) for name, value in given.items() if value is None}

        def changed(name: str, text: str) -> None:
            typed[name] = text
            receipt.update(self._receipt(exercise, given | typed), raw=True)
            with contextlib.suppress(InputError):  # in a read-only folder the receipt still serves
                drafts = {"format": 1, "answers": self._drafts() | {exercise: typed}}
                write_whole(self._drafts_file, json.dumps(drafts).encode())

        rows = []
        for name, text in typed.items():
            label = self._label(exercise, name)
            is_symbol = NOTATION.fullmatch(label)
            caption = f"{HTML.symbol(label)} =" if is_symbol else f"{html.escape(label)}:"
            field, row = answer_field(name, caption, text)
            field.observe(lambda change, name=name: changed(name, change["new"]), "value")
            rows.append(row)
        if rows:
            display(form_box(ipywidgets.VBox(rows)))
        receipt = display(self._receipt(exercise, given | typed), raw=True, display_id=True)

    def _receipt(self, exercise: str, answers: dict[str, object]) -> dict[str, Any]:
        """An output that is saved with the notebook, and that `rcteach grade` reads."""
        filled = {name: value for name, value in answers.items() if value != ""}
        pairs = (
            Text("{name} = {value}").fill(name=self._label(exercise, name), value=str(value))
            for name, value in filled.items()
        )
        message = (
            _("Recorded {count} of {asked}: {answers}. Save the notebook before you hand it in.")
            if filled
            else _("No answers are recorded yet.")
        ).fill(count=len(filled), asked=len(answers), answers=listed(pairs, "; "))
        record = self._stamp | {"exercise": exercise, "answers": filled}
        return {"text/plain": message.render(self._language), ANSWERS_TYPE: record}

    def _drafts(self) -> dict[str, dict[str, str]]:
        try:
            saved = json.loads(self._drafts_file.read_bytes())["answers"]
            return {exercise: dict(typed) for exercise, typed in saved.items()}
        except (OSError, ValueError, KeyError, TypeError, AttributeError):
            return {}
