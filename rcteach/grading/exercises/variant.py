"""One student's version of an exercise."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from rcteach.derivation import Derivation
from rcteach.derivation.result import Source
from rcteach.grading.exercises.draws import Value
from rcteach.grading.marking.reworking import reworked
from rcteach.text import Text

_MOST_REWORKED = 100
_RECORDED = ("inputs", "helpers", "parameters", "picks", "truth")


@dataclass
class Variant:
    """All that was drawn, as plain data: it is what an assignment records.

    `picks` has, for each question that needs one, its order of options or its planted error.
    A lab's input is its readings, and `truth` has its specimen's hidden properties.
    """

    calculation: Source | None
    inputs: dict[str, Any] = field(default_factory=dict)
    helpers: dict[str, Value] = field(default_factory=dict)
    parameters: dict[str, Value] = field(default_factory=dict)
    picks: dict[str, Any] = field(default_factory=dict)
    truth: dict[str, float] = field(default_factory=dict)
    _reworked: dict[object, Derivation | None] = field(default_factory=dict, repr=False)

    @cached_property
    def given(self) -> dict[str, object]:
        given: dict[str, object] = dict(self.inputs)
        if self.parameters:
            assert self.calculation is not None
            name = given.get("code", self.calculation.inputs["code"].default)
            changes = (f"{key}={value}".replace(" ", "") for key, value in self.parameters.items())
            given["code"] = " ".join([str(name), *changes])
        return given

    @cached_property
    def work(self) -> Derivation:
        assert self.calculation is not None
        return self.calculation.run(self.given, {})

    def reworked(
        self, assume: Mapping[str, object], slips: frozenset[Text] = frozenset()
    ) -> Derivation | None:
        """Kept, since each question of an exercise asks about the same slips."""
        key = (*assume.items(), slips)
        if key not in self._reworked:
            if len(self._reworked) >= _MOST_REWORKED:
                self._reworked.clear()
            self._reworked[key] = reworked(self.work, assume, slips)
        return self._reworked[key]

    def numbers(self, work: Derivation | None = None) -> dict[str, Any]:
        """What a formula in an exercise file may name."""
        steps = (work or self.work).steps if self.calculation else {}
        return {**self.helpers, **self.parameters, **{n: step.value for n, step in steps.items()}}

    def to_dict(self) -> dict[str, Any]:
        return {name: part for name in _RECORDED if (part := getattr(self, name))}

    @classmethod
    def from_dict(cls, calculation: Source | None, data: Mapping[str, Any]) -> "Variant":
        return cls(calculation, *(dict(data.get(name, {})) for name in _RECORDED))
