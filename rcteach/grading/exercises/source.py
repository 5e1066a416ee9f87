"""The values of an exercise file, some of which are formulas."""

from collections.abc import Iterable

from rcteach.derivation import fields
from rcteach.files.toml import FileError as FileError
from rcteach.files.toml import translated as translated
from rcteach.grading.exercises.arithmetic import Arithmetic, parse


class Field(fields.Field):
    def formula(self, known: Iterable[str] | None = None) -> Arithmetic:
        with self:
            return parse(self.word(), known)
