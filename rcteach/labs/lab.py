"""A lab: all that one test needs, from its simulation to the plots of its report."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Annotated, Any, NamedTuple

from rcteach.codes import Code
from rcteach.codes.tkp import TKP
from rcteach.derivation import Calculation, Derivation, Quantity, Worksheet
from rcteach.derivation.inputs import RulesInput
from rcteach.derivation.printable import Printable
from rcteach.derivation.rulebook import RuleBook
from rcteach.derivation.steps import Kind
from rcteach.drawing import Picture
from rcteach.labs.chance import Chance
from rcteach.labs.experiments import READINGS
from rcteach.labs.journal import Data, Journal, Readings
from rcteach.labs.plots import Plot
from rcteach.labs.rig import Canvas, Scene
from rcteach.text import Text, _

# A measured strength takes the place of the characteristic one in the codes' formulas.
_MEASURED = {"f_yk": "f_y"}


def with_notations(code: Code, **notations: str) -> Code:
    return replace(code, symbols=code.symbols.amended(notations))


def code_for_tests(*topics: str, **notations: str) -> Code:
    """The course's code with these chapters and no partial factors."""
    code = TKP.changed({"gamma_c": 1, "gamma_s": 1}).including(*topics)
    return with_notations(code, **_MEASURED, **notations)


class Test(NamedTuple):
    """A simulation's outcome: what the instruments gave, and the specimen's hidden properties."""

    readings: Mapping[Quantity, Any]
    truth: Mapping[Quantity, float]


@dataclass(frozen=True, eq=False, kw_only=True)
class Lab:
    """`process` sees only readings, and so cannot tell simulated ones from real ones.

    `hidden` has each step of the processing that estimates a hidden property, with the share of
    the true value within which 95 % of estimates fall. `predicted` is the step that the student
    guesses first. `trace` is the plot that grows during the test, and `evidence` gives the
    report's processed tables and plots. A lab on a published test returns its readings from
    `simulate`, hides nothing, and gives their credit as `source`.
    """

    title: Text
    aim: Text
    journal: Journal
    simulate: Callable[[Chance], Test]
    assumptions: Sequence[Text]
    hidden: Mapping[Quantity, float]
    predicted: Quantity
    rig: Callable[[Scene], Canvas]
    trace: Callable[[Readings], Plot]
    process: Callable[[Worksheet, Readings], None]
    results: Sequence[Quantity]
    evidence: Callable[[Readings, Derivation], Sequence[Printable | Plot]]
    discussion: Sequence[Text]
    code: Code = field(default_factory=code_for_tests)
    source: Text = field(default_factory=lambda: _("Simulated readings"))

    @property
    def name(self) -> str:
        return self.process.__module__.rpartition(".experiments.")[2].partition(".")[0]

    def specimen(self, seed: str) -> tuple[Data, dict[str, float]]:
        """A simulated test's readings, and its hidden properties by the names of their steps."""
        readings, truth = self.simulate(Chance(f"{self.name}/{seed}"))
        rounded = {each.name: float(f"{value:.8g}") for each, value in truth.items()}
        return self.journal.written(readings), rounded

    @cached_property
    def calculation(self) -> Calculation:
        declared = _ReadingsInput(self)

        def processing(work: Worksheet, *, readings: Annotated[Readings, declared]) -> None:
            self.process(work, readings)

        calculation = Calculation(processing, self.title, self.results, {}, None)
        calculation.name = f"labs.{self.name}"
        return calculation

    def processed(self, data: Data) -> Derivation:
        return self.calculation(**{READINGS: data})

    def picture(self, readings: Readings, step: int | None = None) -> Picture:
        """The rig after so many steps of the test, or at its end."""
        seen = readings if step is None else self.journal.after(readings, step)
        canvas = self.rig(Scene(self.journal, readings, seen))
        return canvas.picture(_("The rig and its instruments: {title}").fill(title=self.title))


class _ReadingsInput(RulesInput):
    meaning = _("Readings")

    def __init__(self, lab: Lab) -> None:
        self._lab = lab
        self._last = Readings({})

    def rules(self, name: str, given: object) -> RuleBook:
        return self._lab.code

    def enter(self, name: str, given: object, work: Worksheet) -> Readings:
        # Marking works the same readings many times over.
        if not given or self._last.data != given:
            self._last = self._lab.journal.checked(given)
        readings = self._last
        for each in self._lab.journal.singles:
            if each.quantity in readings:
                work.state(each.quantity, readings[each.quantity], kind=Kind.INPUT)
        return readings
