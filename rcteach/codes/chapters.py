"""A code's rules on one topic, loaded only when a calculation on that topic runs."""

import importlib
import importlib.util
import pkgutil
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache
from typing import NamedTuple

from rcteach.codes.materials import MaterialTable
from rcteach.derivation import Formula, Quantity, Worksheet
from rcteach.text import Text

Rule = Formula | Callable[[Worksheet], object]


class Parameter(NamedTuple):
    """A value that a country or a lecturer may choose, from `least` to `most`."""

    quantity: Quantity
    value: float
    least: float
    most: float
    clause: str = ""


@dataclass(frozen=True, eq=False)
class Chapter:
    """The `CHAPTER` of a module such as `codes/sp63/shear.py`.

    `lacks` lists what the topic's contract needs and this code has no rule for. `symbols` maps a
    quantity's name to its notation. `ignores` lists inputs that other codes use and this one does
    not; `heeds` takes back what an earlier chapter ignores. `methods` are named alternatives, laid
    over the chapter on request.
    """

    rules: Mapping[Quantity, Rule] = field(default_factory=dict)
    clauses: Mapping[str, Text | str] = field(default_factory=dict)
    symbols: Mapping[str, str] = field(default_factory=dict)
    parameters: Sequence[Parameter] = ()
    ignores: Sequence[Quantity | str] = ()
    methods: Mapping[str, "Chapter"] = field(default_factory=dict)
    tendons: MaterialTable | None = None
    heeds: Sequence[str] = ()
    lacks: Sequence[Quantity] = ()


def by_result(*formulas: Formula) -> dict[Quantity, Rule]:
    return {formula.result: formula for formula in formulas}


@cache
def chapters_on(topic: str, packages: tuple[str, ...]) -> tuple[Chapter, ...]:
    names = (f"{package}.{topic}" for package in packages)
    modules = (importlib.import_module(name) for name in names if importlib.util.find_spec(name))
    return tuple(module.CHAPTER for module in modules if hasattr(module, "CHAPTER"))


@cache
def every_chapter(packages: tuple[str, ...]) -> tuple[Chapter, ...]:
    folders = [path for package in packages for path in importlib.import_module(package).__path__]
    topics = sorted(module.name for module in pkgutil.iter_modules(folders))
    return tuple(chapter for topic in topics for chapter in chapters_on(topic, packages))
