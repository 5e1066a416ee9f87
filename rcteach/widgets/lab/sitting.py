"""One student at one lab: the readings, the prediction and the loading so far."""

import os
from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from rcteach.derivation import Derivation, Number
from rcteach.derivation.reading import read_number
from rcteach.errors import InputError, bad_input, checked_language
from rcteach.files.writing import unused_name, write_whole
from rcteach.labs.blank_sheet import as_sheet
from rcteach.labs.filled_sheet import Sheet, read_sheet
from rcteach.labs.journal import Readings
from rcteach.labs.lab import Lab
from rcteach.text import _, current_language, in_language
from rcteach.widgets.progress import Progress, digest

FilePath = str | os.PathLike[str]

_UPLOADED = "uploaded"


@dataclass(eq=False)
class Sitting:
    """A sheet that is uploaded takes the place of the `issued` readings."""

    lab: Lab
    student: str
    issued: Sheet | None
    _progress: Progress
    replayed: bool  # the issued test is taken step by step
    real: bool = False  # a simulated sheet is refused
    language: str = field(default_factory=current_language)
    listeners: list[Callable[[], None]] = field(default_factory=list)

    @property
    def uploaded(self) -> Sheet | None:
        kept = self._progress.get(_UPLOADED)
        return Sheet(*kept) if kept else None

    @property
    def sheet(self) -> Sheet:
        sheet = self.uploaded or self.issued
        if sheet is None:
            raise InputError(_("Upload your filled sheet first."))
        return sheet

    @property
    def readings(self) -> Readings:
        return Readings(self.sheet.data)

    def recall(self, name: str, default: Any = None) -> Any:
        """Each set of readings has its own progress."""
        return self._progress.get(f"{digest(self.sheet.data)} {name}", default)

    def keep(self, name: str, value: object) -> None:
        self._progress.set(f"{digest(self.sheet.data)} {name}", value)

    def _changed(self) -> None:
        with in_language(self.language):
            for listener in self.listeners:
                listener()

    @property
    def step(self) -> int:
        """A test that came from a file has already taken place."""
        steps = self.lab.journal.steps(self.readings)
        return min(self.recall("step", 0), steps) if self.is_live else steps

    @property
    def seen(self) -> Readings:
        return self.lab.journal.after(self.readings, self.step)

    @property
    def is_live(self) -> bool:
        return self.replayed and self.uploaded is None

    @property
    def finished(self) -> bool:
        if self.issued is None and self.uploaded is None:
            return False
        return self.step == self.lab.journal.steps(self.readings)

    @property
    def prediction(self) -> float | None:
        return self.recall("prediction")

    def work(self) -> Derivation:
        if not self.finished:
            self.readings  # noqa: B018 - its own message, if no sheet has come yet
            raise InputError(_("Take the test to its end first."))
        return self.lab.processed(self.sheet.data)

    def predict(self, value: object) -> None:
        """It can be changed until the loading begins."""
        quantity = self.lab.predicted
        number = read_number(quantity.name, value, quantity.unit)
        Number(quantity, (0, 1)).check(quantity.name, value, number)
        if self.is_live and self.step and number != self.prediction:
            raise bad_input(
                quantity.name, value, _("the test has begun, so the prediction stands.")
            )
        self.keep("prediction", number)
        self._changed()

    def load(self, steps: int | None = None) -> None:
        """Take so many steps of the test, or all that are left."""
        if self.is_live and self.prediction is None:
            raise InputError(_("Record your prediction first."))
        if steps is not None and (not isinstance(steps, int) or steps < 1):
            raise bad_input("steps", steps, _("this must be a whole number above zero."))
        steps = steps or self.lab.journal.steps(self.readings)
        self.keep("step", self.step + steps)
        self._changed()

    def use_readings(self, path: FilePath | None) -> None:
        """Process a filled sheet from now on; with None, the first readings again."""
        sheet = None if path is None else read_sheet(self.lab, Path(path))
        if sheet is not None:
            if self.real and sheet.simulated:
                message = _("This sheet holds simulated readings, and a real test is asked for.")
                raise InputError(message)
            self.lab.processed(sheet.data)
        self._progress.set(_UPLOADED, sheet)
        self._changed()

    def save_sheet(self, path: FilePath | None = None, *, lang: str | None = None) -> Path:
        """A blank XLSX sheet for a real test. A file of that name stays, and another is chosen."""
        return self._save_workbook(path, "blank", None, lang)

    def save_log(self, path: FilePath | None = None, *, lang: str | None = None) -> Path:
        """The readings so far, on the same XLSX sheet."""
        return self._save_workbook(path, "log", self.seen, lang)

    def _save_workbook(
        self, path: FilePath | None, kind: str, readings: Readings | None, lang: str | None
    ) -> Path:
        target = Path(path or f"lab-{self.lab.name}-{kind}.xlsx")
        if target.suffix.lower() != ".xlsx":
            raise bad_input("path", target.name, _("a sheet's name ends in .xlsx."))
        with in_language(checked_language(lang)):
            simulated = readings is not None and self.sheet.simulated
            content = as_sheet(self.lab, readings, simulated)
        if target.is_file() and target.read_bytes() != content:
            target = unused_name(target, "new")
        write_whole(target, content)
        return target
