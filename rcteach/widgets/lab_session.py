"""One student at one lab: the prediction, the loading so far, and the report."""

import os
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import Any

from rcteach.derivation import Derivation, Number
from rcteach.derivation.pages import Page
from rcteach.derivation.printable import Document, Printable
from rcteach.derivation.reading import read_number
from rcteach.errors import InputError, bad_input, checked_language
from rcteach.files.writing import unused_name, write_whole
from rcteach.labs import report
from rcteach.labs.blank_sheet import as_sheet
from rcteach.labs.filled_sheet import Sheet, read_sheet
from rcteach.labs.journal import Data, Readings
from rcteach.labs.lab import Lab
from rcteach.text import _, current_language, in_language
from rcteach.widgets.lab_progress import Progress, digest

FilePath = str | os.PathLike[str]

_UPLOADED = "uploaded"


class View:
    """Live in Jupyter. In the book, and before a kernel runs, it shows `still` instead."""

    def __init__(self, live: Any, still: Sequence[str]) -> None:
        self.live, self.widget, self._still = live, live.widget, "\n\n".join(still)

    def _repr_mimebundle_(self, **options: Any) -> dict[str, Any]:
        hint = str(_("Run this cell in JupyterLab to use it."))
        still = {"text/plain": hint, "text/markdown": f"{self._still}\n\n*{hint}*".strip()}
        return {**self.widget._repr_mimebundle_(**options), **still}


class LabSession(Printable):
    """Alone in a cell it shows the specimen. `save` writes the report.

    `issued` are the readings that it starts with; a sheet that is uploaded takes their place.
    """

    def __init__(self, lab: Lab, student: str, issued: Sheet | None, progress: Progress) -> None:
        self._lab, self._student, self._issued, self._progress = lab, student, issued, progress
        self._title, self._language = lab.title, current_language()
        self._listeners: list[Callable[[], None]] = []
        self._replayed = issued is not None and issued.simulated

    @property
    def _uploaded(self) -> Sheet | None:
        kept = self._progress.get(_UPLOADED)
        return Sheet(*kept) if kept else None

    @property
    def _sheet(self) -> Sheet:
        sheet = self._uploaded or self._issued
        if sheet is None:
            raise InputError(_("Upload your filled sheet first."))
        return sheet

    @property
    def _readings(self) -> Readings:
        return Readings(self._sheet.data)

    def _recall(self, name: str, default: Any = None) -> Any:
        """Each set of readings has its own progress."""
        return self._progress.get(f"{digest(self._sheet.data)} {name}", default)

    def _keep(self, name: str, value: object) -> None:
        self._progress.set(f"{digest(self._sheet.data)} {name}", value)

    def _changed(self) -> None:
        with in_language(self._language):
            for listener in self._listeners:
                listener()

    @property
    def _step(self) -> int:
        """A test that came from a file has already taken place."""
        steps = self._lab.journal.steps(self._readings)
        return min(self._recall("step", 0), steps) if self._is_live else steps

    @property
    def _is_live(self) -> bool:
        return self._replayed and self._uploaded is None

    @property
    def finished(self) -> bool:
        if self._issued is None and self._uploaded is None:
            return False
        return self._step == self._lab.journal.steps(self._readings)

    @property
    def prediction(self) -> float | None:
        return self._recall("prediction")

    @property
    def readings(self) -> Data:
        """What has been written down so far, by name: a number, or a column as a list."""
        return self._lab.journal.after(self._readings, self._step).data

    def predict(self, value: object) -> None:
        """It can be changed until the loading begins."""
        quantity = self._lab.predicted
        number = read_number(quantity.name, value, quantity.unit)
        Number(quantity, (0, 1)).check(quantity.name, value, number)
        if self._is_live and self._step and number != self.prediction:
            raise bad_input(
                quantity.name, value, _("the test has begun, so the prediction stands.")
            )
        self._keep("prediction", number)
        self._changed()

    def load(self, steps: int | None = None) -> None:
        """Take so many steps of the test, or all that are left."""
        if self._is_live and self.prediction is None:
            raise InputError(_("Record your prediction first."))
        if steps is not None and (not isinstance(steps, int) or steps < 1):
            raise bad_input("steps", steps, _("this must be a whole number above zero."))
        self._keep("step", self._step + (steps or self._lab.journal.steps(self._readings)))
        self._changed()

    def use_readings(self, path: FilePath | None) -> None:
        """Process a filled sheet from now on; with None, the first readings again."""
        sheet = None if path is None else self._accepted(read_sheet(self._lab, Path(path)))
        self._progress.set(_UPLOADED, sheet)
        self._changed()

    def _accepted(self, sheet: Sheet) -> Sheet:
        self._lab.processed(sheet.data)
        return sheet

    def save_sheet(self, path: FilePath | None = None, *, lang: str | None = None) -> Path:
        """A blank XLSX sheet for a real test. A file of that name stays, and another is chosen."""
        return self._save_workbook(path, "blank", None, lang)

    def save_log(self, path: FilePath | None = None, *, lang: str | None = None) -> Path:
        """The readings so far, on the same XLSX sheet."""
        return self._save_workbook(path, "log", Readings(self.readings), lang)

    def _save_workbook(
        self, path: FilePath | None, kind: str, readings: Readings | None, lang: str | None
    ) -> Path:
        target = Path(path or f"lab-{self._lab.name}-{kind}.xlsx")
        if target.suffix.lower() != ".xlsx":
            raise bad_input("path", target.name, _("a sheet's name ends in .xlsx."))
        with in_language(checked_language(lang)):
            content = as_sheet(self._lab, readings, readings is not None and self._sheet.simulated)
        if target.is_file() and target.read_bytes() != content:
            target = unused_name(target, "new")
        write_whole(target, content)
        return target

    def _work(self) -> Derivation:
        if not self.finished:
            self._readings  # noqa: B018 - its own message, if no sheet has come yet
            raise InputError(_("Take the test to its end first."))
        return self._lab.processed(self._sheet.data)

    def _report(self) -> report.Report:
        return report.Report(
            self._lab, self._work(), self._sheet.simulated, self._student, self.prediction,
            conclusions=self._recall("conclusions", ""),
        )  # fmt: skip

    def as_file(self, path: Path, language: str) -> bytes:
        with in_language(language):
            return self._report().document().as_file(path, language)

    def render(self, kind: type[Page], language: str, width: float | None = None) -> str:
        lab, readings = self._lab, Readings(self._issued.data) if self._issued else None
        parts: list[report.Part] = [report.note(lab.aim), *report.specimen(lab, readings)]
        if self._issued:
            parts.insert(2, report.note(report.source(lab, self._issued.simulated)))
        return Document(lab.title, parts).render(kind, language, width)

    def assumptions(self) -> Printable:
        return report.note(*self._lab.assumptions)

    def bench(self) -> View:
        """The prediction, the rig under load and the log."""
        from rcteach.widgets.lab_bench import Bench

        if self._issued is None:
            return View(Bench(self), [])
        readings = Readings(self._issued.data)
        end = Document(None, [self._lab.picture(readings), *report.logs(self._lab, readings)])
        start = self._lab.picture(readings, 1 if self._replayed else None)._repr_markdown_()
        return View(Bench(self), [start, folded(str(_("The finished test")), end)])

    def real(self) -> View:
        """Buttons for a real test: to save the blank sheet, and to upload the filled one."""
        from rcteach.widgets.lab_files import SheetPanel

        return View(SheetPanel(self), [])

    def report(self) -> View:
        """A field for conclusions, and buttons that save the report as DOCX or PDF."""
        from rcteach.widgets.lab_files import ReportPanel

        return View(ReportPanel(self), [report.note(*self._lab.discussion).to_markdown()])


def folded(summary: str, content: Printable) -> str:
    return f"<details><summary>{summary}</summary>\n\n{content.to_markdown()}\n</details>"


def filled(answers: Mapping[str, object]) -> dict[str, object]:
    return {name: answer for name, answer in answers.items() if answer not in (None, "")}
