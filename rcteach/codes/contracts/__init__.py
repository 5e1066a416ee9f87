"""What each topic asks of a design code: a module a topic, with its quantities and `CONTRACT`."""

import importlib
import importlib.util
import pkgutil
from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

from rcteach.derivation import Quantity

MATERIALS = "materials"  # every code is held to this one


class Contract(NamedTuple):
    """A code has a rule for each of `needs`, or lists it in `lacks`.

    It may also have one for any of `accepts`, which the topic otherwise derives from mechanics.
    The topic's chapter is laid over those that it comes `after`.
    """

    needs: Sequence[Quantity] = ()
    accepts: Sequence[Quantity] = ()
    after: Sequence[str] = ()


@cache
def contract_on(topic: str) -> Contract:
    """A lecturer's own topic asks for nothing."""
    name = f"{__name__}.{topic}"
    module = importlib.import_module(name) if importlib.util.find_spec(name) else None
    return getattr(module, "CONTRACT", Contract())


def topics() -> list[str]:
    names = (module.name for module in pkgutil.iter_modules(__path__))
    return [name for name in names if contract_on(name).needs]
