"""Laboratory tests, simulated and real. Each name in `experiments` defines one, as `LAB`."""

import importlib
import pkgutil
from typing import TYPE_CHECKING

from rcteach.errors import bad_input, options
from rcteach.labs import experiments
from rcteach.labs.experiments import READINGS
from rcteach.text import _

if TYPE_CHECKING:
    from rcteach.labs.lab import Lab

__all__ = ["EXERCISE_PREFIX", "READINGS", "find_lab", "lab_names"]

EXERCISE_PREFIX = "lab-"


def lab_names() -> list[str]:
    return sorted(module.name for module in pkgutil.iter_modules(experiments.__path__))


def find_lab(name: object) -> "Lab":
    spelling = name.strip().lower().removeprefix(EXERCISE_PREFIX) if isinstance(name, str) else ""
    if spelling not in lab_names():
        rule = _("there is no such lab. {hint}").fill(hint=options(name, lab_names()))
        raise bad_input("lab", name, rule)
    return importlib.import_module(f"{experiments.__name__}.{spelling}").LAB
