"""A lab as users get it: its steps, its report, and its panels with their still pictures."""

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from rcteach.derivation.pages import Page
from rcteach.derivation.printable import Document, Printable
from rcteach.labs import report
from rcteach.labs.journal import Data, Readings
from rcteach.text import _, in_language
from rcteach.widgets.lab.bench import Bench
from rcteach.widgets.lab.files import ReportPanel, SheetPanel
from rcteach.widgets.lab.sitting import Sitting
from rcteach.widgets.practice import folded


class View:
    """Live in Jupyter. In the book, and before a kernel runs, it shows `still` instead."""

    def __init__(self, live: Any, still: Sequence[str], reported: Printable | None = None) -> None:
        self.reported = reported  # what a page prints from it
        self.live, self.widget, self._still = live, live.widget, "\n\n".join(still)

    def _repr_mimebundle_(self, **options: Any) -> dict[str, Any]:
        hint = str(_("Run this cell in JupyterLab to use it."))
        still = {"text/plain": hint, "text/markdown": f"{self._still}\n\n*{hint}*".strip()}
        return {**self.widget._repr_mimebundle_(**options), **still}


class LabSession(Printable):
    """Alone in a cell it shows the specimen. `save` writes the report."""

    def __init__(self, sitting: Sitting) -> None:
        self._sitting, self._lab, self._title = sitting, sitting.lab, sitting.lab.title
        self.predict, self.load = sitting.predict, sitting.load
        self.use_readings = sitting.use_readings
        self.save_sheet, self.save_log = sitting.save_sheet, sitting.save_log

    @property
    def finished(self) -> bool:
        return self._sitting.finished

    @property
    def prediction(self) -> float | None:
        return self._sitting.prediction

    @property
    def readings(self) -> Data:
        """What has been written down so far, by name: a number, or a column as a list."""
        return self._sitting.seen.data

    def _report(self) -> report.Report:
        sitting = self._sitting
        return report.Report(
            self._lab, sitting.work(), sitting.sheet.simulated, sitting.student, self.prediction,
            conclusions=sitting.recall("conclusions", ""),
        )  # fmt: skip

    def as_file(self, path: Path, language: str) -> bytes:
        with in_language(language):
            return self._report().document().as_file(path, language)

    def render(self, kind: type[Page], language: str, width: float | None = None) -> str:
        lab, issued = self._lab, self._sitting.issued
        readings = Readings(issued.data) if issued else None
        parts: list[report.Part] = [report.note(lab.aim), *report.specimen(lab, readings)]
        if issued:
            parts.insert(2, report.note(report.source(lab, issued.simulated)))
        return Document(lab.title, parts).render(kind, language, width)

    def assumptions(self) -> Printable:
        return report.note(*self._lab.assumptions)

    def bench(self) -> View:
        """The prediction, the rig under load and the log."""
        lab, sitting = self._lab, self._sitting
        if sitting.issued is None:
            return View(Bench(sitting), [])
        readings = Readings(sitting.issued.data)
        end = Document(None, [lab.picture(readings), *report.logs(lab, readings)])
        start = lab.picture(readings, 1 if sitting.replayed else None)._repr_markdown_()
        return View(Bench(sitting), [start, folded(_("The finished test"), end)])

    def real(self) -> View:
        """Buttons for a real test: to save the blank sheet, and to upload the filled one."""
        return View(SheetPanel(self._sitting), [])

    def report(self) -> View:
        """A field for conclusions, and buttons that save the report as DOCX, PDF or HTML."""
        discussion = report.note(*self._lab.discussion).to_markdown()
        return View(ReportPanel(self._sitting, self.save), [discussion], self)


def filled(answers: Mapping[str, object]) -> dict[str, object]:
    return {name: answer for name, answer in answers.items() if answer not in (None, "")}
