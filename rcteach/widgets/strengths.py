"""An upload button for a file of test results, and the working for whatever is uploaded."""

import html
from typing import Any

import ipywidgets

from rcteach.derivation import Derivation
from rcteach.errors import InputError
from rcteach.materials.strength import characteristic
from rcteach.materials.strength.importing import read_report
from rcteach.text import Text, _, in_language
from rcteach.widgets.explorer import Live

_MENUS = ("material", "specimen", "method", "code")
_BOXES = {
    "column": _("Column of results"),
    "counts": _("Column of counts"),
    "unit": _("Unit of the results"),
    "where": _("Only rows with"),
    "sheet": _("Sheet"),
    "size": _("Specimen's size, mm"),
    "age": _("Age, days"),
}
_AS_IN_FILE = _("as in the file")
_INVITATION = _("Upload a CSV, text or XLSX file of strengths or failure loads.")
_USE_THE_BOXES = _("Here, type the choice into its box above; part several with semicolons.")


class StrengthUpload(Live):
    """`work` is the present result, or None. `controls` holds the button, menus and boxes."""

    _hint = _("Run this cell in JupyterLab to upload a file.")

    def __init__(self, inputs: dict[str, Any]) -> None:
        super().__init__()
        self._inputs = inputs
        self.work: Derivation | None = None
        self.error: InputError | None = None
        button = ipywidgets.FileUpload(description=str(_("Upload")), layout={"width": "176px"})
        self.controls: dict[str, Any] = {"file": button}
        boxes = [self._menu(name) for name in _MENUS if "concrete" not in inputs]
        for name, meaning in _BOXES.items():
            example = "age=28" if name == "where" else str(_AS_IN_FILE)
            box = ipywidgets.Text(placeholder=example, continuous_update=False)
            boxes.append(self._labelled(name, meaning, box))
        self._result.value = f"<p>{_INVITATION}</p>"
        self._working = ipywidgets.HTMLMath().add_class("rcteach-working")
        row = ipywidgets.HBox(boxes).add_class("rcteach-controls")
        self._stack(button, row, self._picture, self._result, self._working)
        for control in self.controls.values():
            control.observe(self._changed, "value")

    def _menu(self, name: str) -> ipywidgets.Widget:
        declared = characteristic.inputs[name].declared
        labels = declared.menu(characteristic.rules_for({}))
        options = [("—", ""), *((str(label), word) for word, label in labels.items())]
        return self._labelled(name, declared.meaning, ipywidgets.Dropdown(options=options))

    def _labelled(self, name: str, meaning: Text, control: ipywidgets.Widget) -> ipywidgets.Widget:
        control.layout.width = "auto"
        self.controls[name] = control.add_class(f"rcteach-input-{name}")
        label = ipywidgets.HTML(html.escape(str(meaning)))
        return ipywidgets.VBox([label, control]).add_class("rcteach-control")

    def _options(self) -> dict[str, Any]:
        typed = {name: each.value.strip() for name, each in self.controls.items() if name != "file"}
        options: dict[str, Any] = {name: text for name, text in typed.items() if text}
        if "column" in options:
            options["column"] = options["column"].split(";")
        if "where" in options:
            conditions = (each.partition("=") for each in options["where"].split(";"))
            options["where"] = {key: value.strip() for key, _sign, value in conditions}
        return self._inputs | options

    def _changed(self, _change: object) -> None:
        if not self.controls["file"].value:
            return
        file = self.controls["file"].value[-1]
        with in_language(self._language):
            try:
                report = read_report(bytes(file["content"]), file["name"], **self._options())
                self.work, self.error = report.processed(), None
            except InputError as error:
                self.work, self.error = None, error
            self._show()

    def _show(self) -> None:
        work = self.work
        if work is None:
            words = str(self.error)
            if "--" in words:
                words += f" {_USE_THE_BOXES}"
            self._result.value = f'<p class="rcteach-alert">{html.escape(words)}</p>'
            self._picture.value = self._working.value = ""
            return
        self._working.value = self._summarised(work).render(None, work.entries, ())

    def __repr__(self) -> str:
        return repr(self.work.summary()) if self.work else str(_INVITATION)
