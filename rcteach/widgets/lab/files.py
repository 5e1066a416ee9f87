"""A lab's files: the sheet for a real test, and the report."""

import tempfile
from collections.abc import Callable
from functools import partial
from pathlib import Path

import ipywidgets

from rcteach.derivation.pages import HtmlPage
from rcteach.errors import InputError
from rcteach.files.names import file_stems
from rcteach.files.reading import too_large
from rcteach.labs import report
from rcteach.labs.filled_sheet import SIZE_LIMIT
from rcteach.text import Text, _
from rcteach.widgets import visit
from rcteach.widgets.fields import form_box
from rcteach.widgets.lab.bench import Panel
from rcteach.widgets.lab.sitting import Sitting

_SAVED = _("Saved {path}")


class SheetPanel(Panel):
    def __init__(self, sitting: Sitting) -> None:
        super().__init__(sitting)
        self.upload = ipywidgets.FileUpload(
            description=str(_("Upload the filled sheet")), layout={"width": "auto"}
        )
        self.upload.observe(self._on_upload, "value")
        blank = self._button("blank", _("Save a blank sheet"), self._save_blank)
        back = self._button("back", _("Put the uploaded sheet aside"), self._put_aside)
        self.widget = form_box(ipywidgets.HBox([blank, self.upload, back]), self.message)
        self._follow(self._refresh)

    def _refresh(self) -> None:
        self.buttons["back"].disabled = self.sitting.uploaded is None

    def _save_blank(self) -> Text:
        return _SAVED.fill(path=str(self.sitting.save_sheet()))

    def _put_aside(self) -> None:
        self.sitting.use_readings(None)

    def _on_upload(self, _change: object) -> None:
        if self.upload.value:
            self._attempt(self._read)

    def _read(self) -> Text:
        file, self.upload.value = self.upload.value[0], ()  # so that a corrected file can follow
        given = Path(file["name"])
        if len(file["content"]) > SIZE_LIMIT:
            raise too_large(given.name, SIZE_LIMIT)
        with tempfile.TemporaryDirectory() as folder:
            path = Path(folder, ".".join(file_stems([given.stem, given.suffix[1:]]).values()))
            path.write_bytes(file["content"])
            self.sitting.use_readings(path)
        return _("{name} was read. The lab now uses its readings.").fill(name=given.name)


class ReportPanel(Panel):
    def __init__(self, sitting: Sitting, save_report: Callable[[str], Path]) -> None:
        super().__init__(sitting)
        self._save_report = save_report
        questions = report.note(*sitting.lab.discussion).render(HtmlPage, sitting.language)
        self.conclusions = ipywidgets.Textarea(
            placeholder=str(_("Your conclusions. Left empty, the report has room for them.")),
            rows=5,
            layout={"width": "98%"},
        )
        self.conclusions.observe(lambda _change: self._keep(), "value")
        buttons = [
            self._button(
                kind, _("Save as {kind}").fill(kind=kind.upper()), partial(self._save, kind)
            )
            for kind in (("html",) if visit.current else ("docx", "pdf", "html"))  # a page prints
        ]
        parts = ipywidgets.HTML(questions), self.conclusions, ipywidgets.HBox(buttons)
        self.widget = form_box(*parts, self.message)
        self._follow(self._refresh)

    def _refresh(self) -> None:
        try:
            self.conclusions.value = self.sitting.recall("conclusions", "")
            self.conclusions.disabled = False
        except InputError:  # no sheet has come yet
            self.conclusions.disabled = True

    def _keep(self) -> None:
        if self.conclusions.value != self.sitting.recall("conclusions", ""):
            self.sitting.keep("conclusions", self.conclusions.value)

    def _save(self, kind: str) -> Text:
        (stem,) = file_stems([f"lab-{self.sitting.lab.name}-{self.sitting.student}"]).values()
        return _SAVED.fill(path=str(self._save_report(f"{stem}.{kind}")))
