"""The result of a calculation."""

import json
import math
from collections.abc import Callable, Collection, Hashable, Iterator, Mapping, Sequence
from functools import cached_property
from types import MappingProxyType
from typing import TYPE_CHECKING, Any, NamedTuple, Protocol

import sympy

from rcteach.derivation.charts import axis_title, curve_label, read_range, spread
from rcteach.derivation.data import FORMAT, entries_as_data
from rcteach.derivation.expansion import as_expression, columns_of, source_position
from rcteach.derivation.formula import Check, Formula
from rcteach.derivation.inputs import Number
from rcteach.derivation.pages import Page, page_for
from rcteach.derivation.parameters import Parameter
from rcteach.derivation.rulebook import RuleBook
from rcteach.derivation.steps import Step, failed_steps, is_given, warnings_in
from rcteach.derivation.units import Unit
from rcteach.derivation.working import Working
from rcteach.derivation.worksheet import Worksheet
from rcteach.drawing import Picture
from rcteach.drawing.charts import Curve, line_chart
from rcteach.drawing.shapes import Point
from rcteach.errors import (
    InputError,
    UnknownNameError,
    bad_input,
    checked_language,
    options,
    quoted,
)
from rcteach.text import Text, _, current_language

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

_CHART_INTERVALS = 120


class SlipValue(NamedTuple):
    """A known mistake in one step, and the answer that it leads to."""

    message: Text
    value: float


class Source(Hashable, Protocol):
    """What a derivation needs of the calculation that made it."""

    name: str
    title: Text
    results: tuple[str, ...]
    inputs: Mapping[str, Parameter]

    def run(
        self,
        inputs: Mapping[str, object],
        assume: Mapping[str, object],
        new_sheet: Callable[[RuleBook, Mapping[str, object]], Worksheet] = ...,
    ) -> "Derivation": ...
    def rules_for(self, given: Mapping[str, object]) -> RuleBook: ...
    def check_name(self, name: str) -> None: ...
    def illustrate(self, work: "Derivation") -> Picture | None: ...


class Derivation(Working):
    """Every step of one calculation. Index it by a step's name for the value.

    `inputs` are as they were given, and `chosen` as the calculation read them.
    """

    calculation: Source
    inputs: Mapping[str, object]
    chosen: Mapping[str, Any]
    found: Mapping[str, str]
    assumed: Mapping[str, object]
    steps: Mapping[str, Step]

    def __init__(
        self,
        calculation: Source,
        given: Mapping[str, object],
        values: Mapping[str, Any],
        assume: Mapping[str, object],
        sheet: Worksheet,
    ) -> None:
        steps = {entry.name: entry for entry in sheet.entries if isinstance(entry, Step)}
        results = [steps[name] for name in calculation.results if name in steps]
        quantities = (step.quantity for step in steps.values() if step.quantity is not None)
        symbols = sheet.rules.symbols_for(quantities)
        super().__init__(sheet.entries, symbols, calculation.title, results)
        vars(self).update(
            calculation=calculation,
            inputs=MappingProxyType(given),
            chosen=MappingProxyType({**values, **sheet.found}),
            found=MappingProxyType(sheet.found),
            assumed=MappingProxyType(assume),
            steps=MappingProxyType(steps),
        )

    def __getitem__(self, name: str) -> Any:
        """A float in the declared unit; True or False for a check; a name for a class."""
        if name not in self.steps and self.chosen.get(name) is not None:
            value = self.chosen[name]
            if type(value) is tuple:
                return list(value)
            if hasattr(value, "as_data"):  # a lab's readings
                return value.as_data()
            return value if isinstance(value, bool) else str(value)
        step = self.step(name)
        return bool(step.value) if isinstance(step.source, Check) else step.value

    def get(self, name: str, default: Any = None) -> Any:
        """The value, or `default` if these inputs did not lead to that step."""
        return self[name] if name in self else default  # noqa: SIM401

    def __contains__(self, name: object) -> bool:
        return name in self.steps or (isinstance(name, str) and self.chosen.get(name) is not None)

    def __iter__(self) -> Iterator[str]:
        """The names of the steps, in order."""
        return iter(self.steps)

    def step(self, name: str) -> Step:
        """The record of one step: its value, unit, reason, formula and clause."""
        if name not in self.steps:
            message = _("This derivation has no step {name}. {hint}")
            raise UnknownNameError(message.fill(name=quoted(name), hint=options(name, self.steps)))
        return self.steps[name]

    def unit(self, name: str) -> Unit:
        """The step's unit; `str` of it is its label."""
        return self.step(name).unit

    @property
    def passed(self) -> bool:
        """Whether the member meets every requirement that was checked."""
        return not failed_steps(self.entries)

    @property
    def warnings(self) -> tuple[str, ...]:
        texts = (warning.text for warning in warnings_in(self.entries))
        return tuple(text.render(current_language(), symbols=self.symbols) for text in texts)

    def summary(self) -> Working:
        """Only the results, with any failed checks and warnings."""
        return Working(self.entries, self.symbols, results=self.results, results_only=True)

    def givens(self, hidden: Collection[str] = ()) -> "Derivation":
        """Only the inputs, less the hidden ones: what an exercise may show."""
        sheet = Worksheet(self.calculation.rules_for(self.inputs), {})
        # A material is entered under the name of its strength.
        materials = (getattr(self.chosen.get(name), "quantity", None) for name in hidden)
        hidden = {*hidden, *(strength.name for strength in materials if strength is not None)}
        for entry in self.entries:
            if is_given(entry) and getattr(entry, "name", "") not in hidden:
                sheet.entries.append(entry)
        shown = {name: value for name, value in self.inputs.items() if name not in hidden}
        return Derivation(self.calculation, shown, {}, {}, sheet)

    def excerpt(self, first: str, last: str | None = None) -> Working:
        """The working of one step, or of all from `first` to `last`."""
        ends = sorted(self.entries.index(self.step(name)) for name in (first, last or first))
        return Working(self.entries[ends[0] : ends[1] + 1], self.symbols)

    def expression(self, name: str, *, expand: bool = False) -> sympy.Basic:
        """The step in plain SymPy symbols, each named as its step and in its declared unit.

        With `expand`, it is in the inputs alone (a material stands as its strength), and holds
        while the calculation's decisions stay as they are. A check gives its inequality. A root
        gives its equation, or with `expand` a function that solves it.
        """
        steps = list(self.steps.values())
        return as_expression(steps, steps.index(self.step(name)), expand)

    def slips(self, name: str) -> tuple[SlipValue, ...]:
        """What each known mistake in this step gives, where the inputs allow it to be made."""
        step, steps = self.step(name), list(self.steps.values())
        found = []
        mistaken = step.source.mistaken if isinstance(step.source, Formula) else {}
        for message, formula in mistaken.items():
            wrong = formula.right
            sources = {q: source_position(steps, q, steps.index(step)) for q in wrong.quantities}
            known = {q: steps[at].value for q, at in sources.items() if at is not None}
            known |= columns_of(step)
            values = [known[quantity] for quantity in sources if quantity in known]
            if len(values) < len(sources):
                continue
            try:
                found.append(SlipValue(message, float(wrong.evaluate(*values))))
            except (ArithmeticError, ValueError, TypeError):
                continue
        return tuple(found)

    def to_dict(self, *, lang: str | None = None) -> dict[str, Any]:
        language = checked_language(lang)
        return {
            "format": FORMAT,
            "calculation": self.calculation.name,
            "title": self.calculation.title.render(language),
            "inputs": {name: self[name] for name in self.inputs if name in self},
            "results": {step.name: step.value for step in self.results},
            **({"found": dict(self.found)} if self.found else {}),
            "passed": self.passed,
            **entries_as_data(self.entries, language, self.symbols),
        }

    def to_json(self, *, lang: str | None = None) -> str:
        return json.dumps(self.to_dict(lang=lang), ensure_ascii=False, indent=2) + "\n"

    @cached_property
    def illustration(self) -> Picture | None:
        """The picture, if there is one."""
        picture = self.calculation.illustrate(self)
        return picture.with_symbols(self.symbols) if picture else None

    def picture(self) -> Picture:
        if self.illustration is None:
            raise InputError(_("{name} has no picture.").fill(name=self.calculation.name))
        return self.illustration

    def plot(self, axes: "Axes | Sequence[Axes] | None" = None) -> "Figure":
        """Draw the picture with matplotlib."""
        return self.picture().plot(axes)

    def chart(
        self,
        name: str,
        *,
        against: str,
        between: tuple[object, object] | None = None,
        curves: Mapping[str, Sequence[object]] | None = None,
    ) -> Picture:
        """How one step changes with one input, with this result marked.

        `curves` draws a line for each value of another input: `{"concrete": ["C20/25", "C40/50"]}`.
        """
        step, inputs, curves = self.step(name), self.calculation.inputs, curves or {}
        for each in (against, *curves):
            self.calculation.check_name(each)
        declared = inputs[against].declared
        if not isinstance(declared, Number) or step.quantity is None:
            raise bad_input("against", against, _("a chart needs a number on each axis."))
        low, high = read_range(against, between or declared.usual, declared)
        logarithmic = declared.logarithmic and low > 0
        positions = spread(low, high, _CHART_INTERVALS, logarithmic)
        rules = self.calculation.rules_for(self.inputs)
        lines = [
            Curve(
                self.varied(against, positions, [name], {key: value})[name],
                curve_label(inputs[key].declared, value, rules),
            )
            for key, values in curves.items()
            for value in values
        ] or [Curve(self.varied(against, positions, [name])[name], None)]
        marked = (self[against], step.value) if against in self else None
        titles = axis_title(declared.quantity), axis_title(step.quantity)
        return line_chart(lines, *titles, marked, logarithmic).with_symbols(self.symbols)

    def varied(
        self,
        against: str,
        positions: Sequence[float],
        names: Sequence[str],
        change: Mapping[str, object] | None = None,
    ) -> dict[str, list[Point]]:
        """Each named step at each value of one input. NaN marks a refusal or a step not reached."""
        found: dict[str, list[Point]] = {name: [] for name in names}
        refusals = []
        for position in positions:
            try:
                inputs = {**self.inputs, **(change or {}), against: position}
                again = self.calculation.run(inputs, self.assumed)
                values = [again[name] for name in names]
            except InputError as error:
                values = [math.nan] * len(names)
                refusals.append(error)
            for name, value in zip(names, values, strict=True):
                found[name].append((position, value))
        if len(refusals) == len(positions):
            raise refusals[-1]
        return found

    def illustrated(self, kind: type[Page], language: str) -> str:
        picture = self.illustration
        figure = page_for(kind, language, self.symbols).figure(picture) if picture else ""
        return self.render(kind, language) + (f"\n{figure}\n" if figure else "")

    def _writers(self, language: str) -> dict[str, Callable[[], str | bytes]]:
        return super()._writers(language) | {
            ".json": lambda: self.to_json(lang=language),
            ".svg": lambda: self.picture().to_svg(lang=language),
        }
