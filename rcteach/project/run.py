"""Runs the project's parts in order, and searches for the choices that were left open."""

from collections.abc import Callable, Hashable, Iterable, Mapping
from typing import Any

from rcteach.derivation import Calculation, Derivation
from rcteach.errors import InputError
from rcteach.project.brief import Brief
from rcteach.project.choices import Value
from rcteach.project.diagram import Diagram

Assumed = Mapping[str, Mapping[str, object]]  # by part, then by step
Memo = dict[Hashable, Derivation]


class _DeadEndError(Exception):
    """An attempt has failed in the part `name`, after `reached` parts."""

    def __init__(self, reached: int, name: str) -> None:
        self.reached, self.name = reached, name


class Run:
    """`chosen` holds the `fixed` choices and the proposals, as far as the design has come."""

    def __init__(
        self, brief: Brief, fixed: Mapping[str, Value], assume: Assumed, memo: Memo
    ) -> None:
        self.brief, self.fixed = brief, fixed
        self.parts: dict[str, Derivation] = {}
        self.chosen: dict[str, Any] = {}
        self.diagrams: dict[str, Diagram] = {}
        self.latest = ""
        self._assume, self._memo, self._trying = assume, memo, False

    @property
    def materials(self) -> dict[str, str]:
        return {"concrete": self.brief.concrete, "steel": self.brief.steel}

    def sizes(self, *names: str) -> dict[str, Any]:
        """Choices and spans, as inputs of the same names."""
        layout = self.parts["layout"]
        return {name: self.chosen[name] if name in self.chosen else layout[name] for name in names}

    def part(self, name: str, calculation: Calculation, /, **inputs: object) -> Derivation:
        assume, self.latest = self._assume.get(name, {}), name
        key = (calculation, *inputs.items(), None, *assume.items())
        if key not in self._memo:
            self._memo[key] = calculation.run(inputs, assume)
        work = self.parts[name] = self._memo[key]
        if self._trying and not work.passed:
            raise _DeadEndError(len(self.parts), name)
        return work

    def choose(
        self,
        options: Iterable[Mapping[str, Value]],
        write: Callable[["Run"], None],
        grows_for: tuple[str, ...] = (),
        usual: Mapping[str, Value] | None = None,
    ) -> None:
        """Take the first option with which all that `write` adds passes.

        If none does, take the one that comes furthest, to show its failure. Of equals that is the
        `usual` or the first, but the last if the failing part begins with one of `grows_for`.
        """
        tried: list[dict[str, Value]] = []
        best: tuple[dict[str, Value], _DeadEndError] | None = None
        for proposed in options:
            option = {name: self.fixed.get(name, value) for name, value in proposed.items()}
            if option in tried:
                continue
            tried.append(option)
            failure = self._attempt(option, write)
            if failure is None:
                return
            handicap = 0 if failure.name.startswith(grows_for) or option == usual else 1
            if best is None or failure.reached >= best[1].reached + handicap:
                best = option, failure
        assert best is not None
        if self._trying:
            raise best[1]
        self.chosen |= best[0]
        write(self)

    def pass_over(self, name: str) -> None:
        """Do not propose the present value of this choice, though it may stand if it is fixed."""
        if self._trying and name not in self.fixed:
            raise _DeadEndError(len(self.parts), self.latest)

    def passes(self, option: Mapping[str, Value], write: Callable[["Run"], None]) -> bool:
        """Only the answer: nothing is kept."""
        before = self.parts, self.chosen, self.diagrams
        failure = self._attempt(option, write)
        self.parts, self.chosen, self.diagrams = before
        return failure is None

    def _attempt(
        self, option: Mapping[str, Value], write: Callable[["Run"], None]
    ) -> _DeadEndError | None:
        before, was_trying = (self.parts, self.chosen, self.diagrams), self._trying
        self.parts, self.chosen = dict(self.parts), {**self.chosen, **option}
        self.diagrams, self._trying = dict(self.diagrams), True
        try:
            write(self)
        except _DeadEndError as error:
            failure = error
        except InputError:
            failure = _DeadEndError(len(self.parts), self.latest)
        else:
            return None
        finally:
            self._trying = was_trying
        self.parts, self.chosen, self.diagrams = before
        return failure


def each(name: str, values: Iterable[Value]) -> list[dict[str, Value]]:
    return [{name: value} for value in values]
