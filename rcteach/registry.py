"""Finds the calculations: each is a function in the `__all__` of a topic module."""

import importlib
from types import ModuleType
from typing import TYPE_CHECKING

from rcteach.errors import bad_input, options
from rcteach.text import _
from rcteach.topics import TOPICS

if TYPE_CHECKING:
    from rcteach.derivation import Calculation


def topic(name: str) -> ModuleType:
    return importlib.import_module(TOPICS[name])


def _calculations_of(topic_name: str) -> "dict[str, Calculation]":
    from rcteach.derivation import Calculation

    module = topic(topic_name)
    exported = (getattr(module, name) for name in module.__all__)
    return {each.name: each for each in exported if isinstance(each, Calculation)}


def calculations() -> "dict[str, Calculation]":
    return {name: each for topic in TOPICS for name, each in _calculations_of(topic).items()}


def find_calculation(name: object) -> "Calculation":
    """Imports only the topic that the name asks for."""
    spelling = name.strip().lower() if isinstance(name, str) else ""
    topic_name = spelling.partition(".")[0]
    found = _calculations_of(topic_name).get(spelling) if topic_name in TOPICS else None
    if found is None:
        rule = _("there is no such calculation. {hint}").fill(hint=options(name, calculations()))
        raise bad_input("name", name, rule)
    return found


def as_calculation(given: object) -> "Calculation":
    from rcteach.derivation import Calculation

    return given if isinstance(given, Calculation) else find_calculation(given)
