"""Reads a calculation's inputs from the signature of its function."""

import inspect
import typing
from collections.abc import Callable, Iterator, Mapping
from typing import Any, NamedTuple, dataclass_transform

from rcteach.derivation.inputs import Input
from rcteach.errors import InputError
from rcteach.text import _

_REQUIRED = inspect.Parameter.empty


@dataclass_transform(kw_only_default=True)
class Inputs:
    """Inputs that travel together, declared once as the annotated fields of a subclass.

    A calculation takes the group as one parameter, and its callers give the fields one by one. A
    field may be a group itself, and a subclass may add fields or declare one again.

    In a class, a field's default hides a quantity of the same name: write `Number(q.h, ...) = 500`.
    """

    def __init__(self, **values: object) -> None:
        vars(self).update(values)


class Parameter(NamedTuple):
    declared: Input
    required: bool
    default: object


class Parameters:
    """The keyword parameters of a function, or the fields of a group, with each group opened."""

    def __init__(self, owner: Callable[..., object]) -> None:
        self.inputs: dict[str, Parameter] = {}
        self._names: list[str] = []
        self._groups: dict[str, tuple[type[Inputs], Parameters]] = {}
        for name, hint, default in _fields(owner):
            if _is_group(hint):
                self._groups[name] = hint, (group := Parameters(hint))
                self._add(group.inputs)
            elif declared := _declaration(hint):
                required = default is _REQUIRED
                self._names.append(name)
                self._add({name: Parameter(declared, required, None if required else default)})
            else:
                message = _("The input {name} needs a declaration: Annotated[float, Number(...)].")
                raise InputError(message.fill(name=name))

    def _add(self, inputs: Mapping[str, Parameter]) -> None:
        for name in inputs.keys() & self.inputs.keys():
            raise InputError(_("The input {name} is declared twice.").fill(name=name))
        self.inputs |= inputs

    def arguments(self, values: Mapping[str, object]) -> dict[str, object]:
        found = {name: values[name] for name in self._names}
        for name, (group, fields) in self._groups.items():
            found[name] = group(**fields.arguments(values))
        return found

    def public_signature(self) -> inspect.Signature:
        defaults = {
            name: _REQUIRED if each.required else each.default for name, each in self.inputs.items()
        }
        return inspect.Signature(
            [
                inspect.Parameter(name, inspect.Parameter.KEYWORD_ONLY, default=default)
                for name, default in (defaults | {"assume": None}).items()
            ]
        )


def _is_group(hint: object) -> bool:
    return isinstance(hint, type) and issubclass(hint, Inputs)


def _fields(owner: Callable[..., object]) -> Iterator[tuple[str, Any, object]]:
    hints = typing.get_type_hints(owner, include_extras=True)
    if _is_group(owner):
        return ((name, hint, getattr(owner, name, _REQUIRED)) for name, hint in hints.items())
    _sheet, *keywords = inspect.signature(owner).parameters.values()
    return ((each.name, hints.get(each.name), each.default) for each in keywords)


def _declaration(hint: Any) -> Input | None:
    """Looks inside `Annotated[...]` and `... | None`."""
    if isinstance(hint, Input):
        return hint
    return next(filter(None, map(_declaration, typing.get_args(hint))), None)
