"""Turns one typed function into a calculation with checked inputs, `assume` and a result."""

import functools
from collections.abc import Callable, Mapping, Sequence
from types import MappingProxyType

from rcteach.derivation.algebra import Quantity
from rcteach.derivation.inputs import RulesInput
from rcteach.derivation.parameters import Parameter, Parameters
from rcteach.derivation.result import Derivation
from rcteach.derivation.rulebook import NO_RULES, NoRuleError, RuleBook
from rcteach.derivation.worksheet import Worksheet
from rcteach.drawing import Picture
from rcteach.errors import InputError, bad_input, options, quoted
from rcteach.text import Text, _, as_text, listed
from rcteach.topics import topic_of

Illustrator = Callable[[Derivation], Picture | None]

Sketcher = Callable[[Derivation], Picture | None]


class Calculation:
    """Call it with keyword inputs to get a `Derivation`."""

    def __init__(
        self,
        function: Callable[..., None],
        title: Text,
        results: Sequence[Quantity],
        example: Mapping[str, object],
        picture: Illustrator | None,
        sketch: Sketcher | None = None,
        topic: str = "",
    ) -> None:
        functools.update_wrapper(self, function)
        topic = topic or topic_of(function.__module__)
        self.name = ".".join(filter(None, [topic, function.__name__]))
        self.title = title
        self.results = tuple(quantity.name for quantity in results)
        self._parameters = Parameters(function)
        self.inputs: Mapping[str, Parameter] = MappingProxyType(self._parameters.inputs)
        self._rules_inputs = [
            (name, each.declared)
            for name, each in self.inputs.items()
            if isinstance(each.declared, RulesInput)
        ]
        self._composite = {name for name, each in self.inputs.items() if each.declared.composite}
        self._function = function
        self._example = dict(example)
        self.illustration = picture
        self.sketch = sketch
        self.__signature__ = self._parameters.public_signature()

    @property
    def example(self) -> dict[str, object]:
        """Valid inputs, as a new dictionary."""
        return dict(self._example)

    def __repr__(self) -> str:
        return f"<calculation {self.name}{self.__signature__}>"

    def __call__(
        self, /, *, assume: Mapping[str, object] | None = None, **inputs: object
    ) -> Derivation:
        if assume is not None and not isinstance(assume, Mapping):
            raise bad_input("assume", assume, _('write a dictionary, such as {"x_eff": 120}.'))
        assume = dict(assume or {})
        replaced = {name: assume.pop(name) for name in self.inputs if name in assume}
        work = self.run(inputs | replaced, assume)
        for name in assume:
            if name not in work:
                message = _("assume: this calculation has no step {name} for these inputs. {hint}")
                raise InputError(message.fill(name=quoted(name), hint=options(name, work)))
        return work

    def run(
        self,
        inputs: Mapping[str, object],
        assume: Mapping[str, object],
        new_sheet: Callable[[RuleBook, Mapping[str, object]], Worksheet] = Worksheet,
    ) -> Derivation:
        """As a call, but an assumed step that these inputs never reach is ignored."""
        given = self.completed(inputs)
        sheet = new_sheet(self.rules_for(given), assume)
        sheet.heading(_GIVEN)
        sheet.chosen = values = dict.fromkeys(self.inputs)
        for name, value in given.items():
            values[name] = self.inputs[name].declared.enter(name, value, sheet)
        sheet.chosen = dict(values)
        try:
            self._function(sheet, **self._parameters.arguments(values))
        except NoRuleError as error:
            # An optional input may be one that this code, or this case, cannot do without.
            for name, each in self.inputs.items():
                if (
                    error.quantity is not None
                    and getattr(each.declared, "quantity", None) == error.quantity
                ):
                    raise self._also_needs([name]) from None
            raise
        return Derivation(self, given, values, assume, sheet)

    def rules_for(self, given: Mapping[str, object]) -> RuleBook:
        for name, declared in self._rules_inputs:
            return declared.rules(name, given.get(name, self.inputs[name].default))
        return NO_RULES

    def under(self, code: object, inputs: Mapping[str, object]) -> dict[str, object]:
        """The inputs for another design code, whose nearest classes replace any that it lacks."""
        changed = {
            **self._with_implied(inputs),
            **{name: code for name, _declared in self._rules_inputs},
        }
        rules = self.rules_for(changed)
        return {
            name: self.inputs[name].declared.counterpart(given, rules)
            for name, given in changed.items()
        }

    def check_name(self, name: str) -> None:
        if name not in self.inputs:
            message = _("{calculation} has no input {name}. {hint}")
            hint = options(name, self.inputs)
            raise InputError(message.fill(calculation=self.name, name=quoted(name), hint=hint))

    def illustrate(self, work: Derivation) -> Picture | None:
        return self.illustration(work) if self.illustration else None

    def _with_implied(self, inputs: Mapping[str, object]) -> Mapping[str, object]:
        implied: dict[str, object] = {}
        for name, given in inputs.items():
            self.check_name(name)
            if given is not None and name in self._composite:
                implied |= self.inputs[name].declared.implies(name, given)
        if not implied:
            return inputs
        explicit = {name: given for name, given in inputs.items() if given is not None}
        return {name: given for name, given in implied.items() if name in self.inputs} | explicit

    def completed(self, inputs: Mapping[str, object]) -> dict[str, object]:
        inputs = self._with_implied(inputs)
        given, missing = {}, []
        for name, parameter in self.inputs.items():
            value = inputs.get(name)
            if value is None:
                value = parameter.default
            if value is not None:
                given[name] = value
            elif parameter.required:
                missing.append(name)
        if missing:
            raise self._also_needs(missing)
        return given

    def _also_needs(self, names: Sequence[str]) -> InputError:
        described = (
            Text("{name} ({meaning})").fill(name=name, meaning=self.inputs[name].declared.meaning)
            for name in names
        )
        message = _("{calculation} also needs: {names}.")
        return InputError(message.fill(calculation=self.name, names=listed(described)))


_GIVEN = _("Given")


def calculation(
    title: Text | str,
    *,
    results: Sequence[Quantity],
    example: Mapping[str, object],
    picture: Illustrator | None = None,
    sketch: Sketcher | None = None,
    topic: str = "",
) -> Callable[[Callable[..., None]], Calculation]:
    """Declare a calculation.

    The function takes a `Worksheet`, then keyword inputs annotated with their declarations, as in
    `b: Annotated[float, Number(width, (100, 1000))]`, or with a group of `Inputs`. `results` are
    the steps to show first. `picture` draws the result. `sketch` draws the problem for an exercise,
    and sees only inputs. `topic` leads the calculation's name.
    """
    return lambda function: Calculation(
        function, as_text(title), results, example, picture, sketch, topic
    )
