"""An exercise file, read and checked: what all its variants have in common."""

import keyword
from collections.abc import Mapping
from functools import cached_property
from typing import TYPE_CHECKING

from rcteach.codes.inputs import find_code
from rcteach.derivation import Calculation, Number
from rcteach.derivation.units import Unit, ratio
from rcteach.errors import options
from rcteach.grading.exercises.draws import Draw, read_draw
from rcteach.grading.exercises.practicals import PRACTICALS
from rcteach.grading.exercises.source import CARRIED, Field
from rcteach.grading.exercises.source import OTHER_FORMAT as OTHER_FORMAT
from rcteach.grading.marking.questions import read_question
from rcteach.grading.marking.questions.project import ProjectQuestion
from rcteach.labs import READINGS, find_lab
from rcteach.registry import find_calculation
from rcteach.text import LANGUAGES, Text, _, listed
from rcteach.text.message import FIELD

if TYPE_CHECKING:
    from rcteach.labs.lab import Lab

FORMAT = 1
_KEYS = ["format", "calculation", "lab", "practical", "title", "statement", "require", "hide"]
_GROUPS = ["helpers", "parameters", "inputs"]


class Template:
    def __init__(self, name: str, text: str) -> None:
        self.id = name
        self.source = source = Field.read(f"{name}.toml", text)
        if source["format"].number() != FORMAT:
            raise source["format"].fault(OTHER_FORMAT.fill(known=FORMAT))
        source.only([*_KEYS, *_GROUPS, "ask", CARRIED])
        self.title, self.statement = source["title"].text(), source["statement"].text()
        self.calculation: Calculation | None = None
        if source["calculation"]:
            with source["calculation"]:
                self.calculation = find_calculation(source["calculation"].word())
        self.draws: list[tuple[str, str, Draw, Field]] = []
        self.lab: Lab | None = None
        self.practical = self._read_practical() if source["practical"] else 0
        if source["lab"]:
            self._read_lab()
        else:
            self._read_draws()
        self.conditions = [(each, each.formula()) for each in source["require"].items()]
        self.hidden = [self._drawn_name(each, each.word()) for each in source["hide"].items()]
        for version in source["statement"].by_language().values():
            for field in FIELD.finditer(version.word()):
                if field[2]:
                    self._drawn_name(version, field[2])
        self.questions = [read_question(each) for each in source["ask"].items()]
        for number, question in enumerate(self.questions, start=1):
            question.number = number
        self._check_questions()

    @cached_property
    def text(self) -> str:
        """The file as a record should keep it: whole in each language, whatever changes later."""
        return self.source.with_translations()

    def untranslated(self, language: str) -> list[Field]:
        """The texts that a reader of this language is shown in another."""
        return [
            next(iter(versions.values()))
            for text, versions in self.source.texts_read
            if text.translation(language) is None
        ]

    def unused_languages(self) -> list[Text]:
        """A notice for each language that the file gives, but that is not installed."""
        first: dict[str, Field] = {}
        for _text, versions in self.source.texts_read:
            first = versions | first
        message = _("the language {language} is not installed. Those installed: {known}.")
        return [
            field.fault(message.fill(language=language, known=listed(LANGUAGES))).message
            for language, field in first.items()
            if language not in LANGUAGES
        ]

    @property
    def drawn_names(self) -> list[str]:
        return [name for _group, name, _draw, _field in self.draws]

    def _drawn_name(self, field: Field, name: str) -> str:
        if name not in self.drawn_names:
            message = _("{name} is not among the inputs, helpers or parameters. {hint}")
            raise field.fault(message.fill(name=name, hint=options(name, self.drawn_names)))
        return name

    def _read_practical(self) -> int:
        """The floor project stands for the draws and the calculation."""
        for key in ("calculation", "lab", "require", *_GROUPS):
            if self.source[key]:
                raise self.source[key].fault(_("a practical has no {key}.").fill(key=key))
        return int(self.source["practical"].bounded(1, PRACTICALS[0], PRACTICALS[-1]))

    def _read_lab(self) -> None:
        """A lab's simulation stands for the draws, and its processing for the calculation."""
        for key in ("calculation", *_GROUPS):
            if self.source[key]:
                raise self.source[key].fault(_("a lab has no {key}.").fill(key=key))
        with self.source["lab"]:
            self.lab = find_lab(self.source["lab"].word())
        self.calculation = self.lab.calculation

    def _read_draws(self) -> None:
        """In the file's order, so that a formula can use whatever stands above it."""
        for heading, table in self.source.entries():
            group = heading.lower()
            for key, field in table.entries() if group in _GROUPS else ():
                units = self._units_of(group, field)
                name = key if units is None else _known_name(key, units, field)
                if name in self.drawn_names:
                    raise field.fault(_("{name} is given twice.").fill(name=name))
                draw = read_draw(field, self.drawn_names, units[name] if units else ratio)
                self.draws.append((group, name, draw, field))
        given = {name for group, name, _draw, _field in self.draws if group == "inputs"}
        with self.source["inputs"]:
            if self.calculation:
                self.calculation.completed(dict.fromkeys(given, ""))

    def _units_of(self, group: str, field: Field) -> Mapping[str, Unit] | None:
        if group == "helpers":
            return None
        if self.calculation is None:
            raise field.fault(_("{key} is missing.").fill(key="calculation"))
        inputs = self.calculation.inputs
        if group == "inputs":
            return {
                name: each.declared.quantity.unit if isinstance(each.declared, Number) else ratio
                for name, each in inputs.items()
            }
        with field:
            self.calculation.check_name("code")
            code = self.source["inputs"]["code"].items()
            defaults = find_code(code[0].word() if code else inputs["code"].default).defaults
        return {name: each.quantity.unit for name, each in defaults.items()}

    def _check_questions(self) -> None:
        if not self.questions:
            raise self.source.fault(_("{key} is missing.").fill(key="[[ask]]"))
        names = {READINGS} if self.lab else set()
        for question in self.questions:
            if question.name in names or keyword.iskeyword(question.name):
                message = _("the name {name} is already in use.")
                raise question.source.fault(message.fill(name=question.name))
            if question.needs_calculation and self.calculation is None:
                raise question.source.fault(_("{key} is missing.").fill(key="calculation"))
            if isinstance(question, ProjectQuestion) and not self.practical:
                raise question.source.fault(_("{key} is missing.").fill(key="practical"))
            names.add(question.name)


def _known_name(key: str, known: Mapping[str, object], field: Field) -> str:
    matches = [key] if key in known else [name for name in known if name.lower() == key.lower()]
    if len(matches) != 1:
        message = _("{key} is not a known key here. {hint}")
        raise field.fault(message.fill(key=key, hint=options(key, known)))
    return matches[0]
