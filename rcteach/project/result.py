"""A floor project, designed from its plan to its column."""

import os
from collections.abc import Callable, Mapping
from pathlib import Path
from types import MappingProxyType
from typing import NamedTuple

from rcteach.derivation import Check, Derivation
from rcteach.derivation.pages import Page
from rcteach.derivation.printable import Printable, Table
from rcteach.derivation.steps import failed_steps
from rcteach.drawing import Picture
from rcteach.errors import InputError, UnknownNameError, bad_input, options, quoted
from rcteach.project.brief import Brief
from rcteach.project.choices import CHOICES, Value, read_choice
from rcteach.project.contents import advice_for, title_of
from rcteach.project.design import design
from rcteach.project.run import Assumed, Memo, Run
from rcteach.text import Text, _


class Failure(NamedTuple):
    """The `check` is empty where a part could not be worked out at all."""

    part: str
    check: str
    reason: Text

    @property
    def finding(self) -> Text:
        reason = (
            self.reason if self.reason.english.endswith(".") else Text("{it}.").fill(it=self.reason)
        )
        return Text("{part}. {reason}").fill(part=title_of(self.part), reason=reason)

    @property
    def message(self) -> Text:
        return Text("{finding} {advice}").fill(finding=self.finding, advice=advice_for(self.part))

    def __repr__(self) -> str:
        return str(self.message)


class Project(Printable):
    """Index it by a part's name for that part's derivation. Alone in a cell it shows a summary."""

    def __init__(
        self,
        brief: Brief,
        fixed: Mapping[str, Value],
        author: str = "",
        assume: Assumed | None = None,
        memo: Memo | None = None,
    ) -> None:
        self.brief, self._fixed, self._author = brief, dict(fixed), author
        self._title = _("A ribbed floor and its column")
        self._memo = {} if memo is None else memo
        self._run = run = Run(brief, fixed, assume or {}, self._memo)
        stopped = []
        try:
            design(run)
        except InputError as error:
            stopped.append(Failure(run.latest, "", error.message))
        self._complete = not stopped and "main_diagram" in run.diagrams
        self.failures: tuple[Failure, ...] = (
            *(
                Failure(name, step.name, step.source.outcomes[False])
                for name, work in run.parts.items()
                for step in failed_steps(work.entries)
                if isinstance(step.source, Check)
            ),
            *stopped,
        )

    @property
    def passed(self) -> bool:
        return not self.failures

    @property
    def parts(self) -> Mapping[str, Derivation]:
        return MappingProxyType(self._run.parts)

    @property
    def choices(self) -> dict[str, Value]:
        """Every size and set of bars, whether it was given or proposed."""
        return {name: self._run.chosen[name] for name in CHOICES if name in self._run.chosen}

    def __getitem__(self, part: str) -> Derivation:
        if part not in self.parts:
            message = _("This project has no part {name}. {hint}")
            raise UnknownNameError(message.fill(name=quoted(part), hint=options(part, self.parts)))
        return self.parts[part]

    def choose(self, **choices: object) -> "Project":
        """The project with these choices too. None hands a choice back to the program."""
        fixed = {**self._fixed, **choices}
        read = {
            name: read_choice(name, given) for name, given in fixed.items() if given is not None
        }
        return Project(
            self.brief, read, self._author, memo=self._memo if len(self._memo) < 5000 else None
        )

    def _require_complete(self) -> None:
        if not self._complete:
            raise InputError(self.failures[0].message)

    def drawing(self, name: str) -> Picture:
        """plan, meshes, slab, envelope, links, beam, sections, main, main-sections or column."""
        from rcteach.project.drawings.sheets import DRAWINGS

        if name not in DRAWINGS:
            raise bad_input("drawing", name, options(name, DRAWINGS))
        self._require_complete()
        return DRAWINGS[name](self._run)

    def schedule(self) -> Printable:
        """The bars and meshes, with their masses."""
        from rcteach.project.report import schedules

        self._require_complete()
        return schedules(self._run)

    def layouts(self) -> Table:
        """The layouts that suit the plan, compared by their concrete."""
        from rcteach.project.tables import layout_table

        return layout_table(self._run)

    def report(self, practical: int | None = None) -> Printable:
        """The whole calculation report, or only the working of one practical, from 1 to 8."""
        from rcteach.project import report

        if practical is not None and practical not in range(1, 9):
            raise bad_input(
                "practical", practical, _("choose from {least} to {most}.").fill(least=1, most=8)
            )
        return report.whole(self) if practical is None else report.practical(self, practical)

    def render(self, kind: type[Page], language: str, width: float | None = None) -> str:
        from rcteach.project.report import summary

        return summary(self).render(kind, language, width)

    def save(self, path: str | os.PathLike[str], *, lang: str | None = None) -> Path:
        """The report; or the drawings as .dxf; or, as .toml, a project file to edit.

        A different file of that name is kept, as `name.old-1.ending`.
        """
        return super().save(path, lang=lang)

    def _writers(self, language: str) -> dict[str, Callable[[], str | bytes]]:
        from rcteach.project.drawings.sheets import as_cad
        from rcteach.project.project_file import as_toml

        def through_the_report(ending: str) -> Callable[[], str | bytes]:
            return lambda: self.report()._writers(language)[ending]()

        def drawings() -> bytes:
            self._require_complete()
            return as_cad(self._run, language)

        return {ending: through_the_report(ending) for ending in super()._writers(language)} | {
            ".dxf": drawings,
            ".toml": lambda: as_toml(self.brief, self._author, self._fixed, self.choices, language),
        }
