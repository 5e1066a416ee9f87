"""A floor project, designed from its plan to its column."""

import os
from collections.abc import Callable, Mapping
from pathlib import Path
from types import MappingProxyType

from rcteach.derivation import Derivation
from rcteach.derivation.pages import Page
from rcteach.derivation.printable import Printable, Table
from rcteach.drawing import Picture
from rcteach.errors import InputError, UnknownNameError, bad_input, options, quoted
from rcteach.project.brief import Brief
from rcteach.project.choices import CHOICES, Value, read_choice
from rcteach.project.contents import TITLE
from rcteach.project.outcome import Failure, designed
from rcteach.project.run import Assumed, Memo, Run
from rcteach.text import _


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
        self._title = TITLE
        self._memo = {} if memo is None else memo
        self.run = Run(brief, fixed, assume or {}, self._memo)
        self._outcome = designed(self.run)
        self.failures: tuple[Failure, ...] = self._outcome.failures

    @property
    def passed(self) -> bool:
        return not self.failures

    @property
    def parts(self) -> Mapping[str, Derivation]:
        return MappingProxyType(self.run.parts)

    @property
    def choices(self) -> dict[str, Value]:
        """Every size and set of bars, whether it was given or proposed."""
        return {name: self.run.chosen[name] for name in CHOICES if name in self.run.chosen}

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

    def require_complete(self) -> None:
        """Raise the failure that stopped the design short of its tables and drawings."""
        if not self._outcome.complete:
            raise InputError(self.failures[0].message)

    def drawing(self, name: str) -> Picture:
        """plan, meshes, slab, envelope, links, beam, sections, main, main-sections or column."""
        from rcteach.project.drawings.sheets import DRAWINGS

        if name not in DRAWINGS:
            raise bad_input("drawing", name, options(name, DRAWINGS))
        self.require_complete()
        return DRAWINGS[name](self.run)

    def schedule(self) -> Printable:
        """The bars and meshes, with their masses."""
        from rcteach.project.report import schedules

        self.require_complete()
        return schedules(self.run)

    def layouts(self) -> Table:
        """The layouts that suit the plan, compared by their concrete."""
        from rcteach.project.tables import layout_table

        return layout_table(self.run)

    def report(self, practical: int | None = None) -> Printable:
        """The whole calculation report, or only the working of one practical, from 1 to 8."""
        from rcteach.project import report

        if practical is not None and practical not in range(1, 9):
            raise bad_input(
                "practical", practical, _("choose from {least} to {most}.").fill(least=1, most=8)
            )
        if practical is None:
            return report.whole(self._outcome, self._author)
        return report.practical(self._outcome, practical)

    def render(self, kind: type[Page], language: str, width: float | None = None) -> str:
        from rcteach.project.report import summary

        return summary(self._outcome).render(kind, language, width)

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
            self.require_complete()
            return as_cad(self.run, language)

        return {ending: through_the_report(ending) for ending in super()._writers(language)} | {
            ".dxf": drawings,
            ".toml": lambda: as_toml(self.brief, self._author, self._fixed, self.choices, language),
        }
