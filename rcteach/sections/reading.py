"""Checks on what a user gives to a `Section`."""

from collections.abc import Iterator, Sequence
from typing import Any

from rcteach.derivation import Number, Quantity
from rcteach.derivation.reading import read_number
from rcteach.derivation.units import MPa, kN, kNm, mm, mm2, ratio
from rcteach.errors import bad_input
from rcteach.text import Text, _

MOST_LAYERS = 1000
FEWEST_POINTS, MOST_POINTS = 8, 10_000


def _declared(unit: Any, least: float, most: float, whole: bool = False) -> Number:
    return Number(Quantity("value", unit, ""), (least, most), least=least, most=most, whole=whole)


SIZE = _declared(mm, 1e-3, 1e6)
AREA = _declared(mm2, 0, 1e12)
FORCE = _declared(kN, -1e15, 1e15)
MOMENT = _declared(kNm, -1e15, 1e15)
MODULUS = _declared(MPa, 1000, 1e6)
STRENGTH = _declared(MPa, 0, 1e4)
BAR_STRENGTH = _declared(MPa, 10, 1e4)
CREEP = _declared(ratio, 0, 20)
PRESTRAIN = _declared(ratio, 0, 0.02)
MESH_RATIO = _declared(ratio, 0, 0.1)
POINTS = _declared(ratio, FEWEST_POINTS, MOST_POINTS, whole=True)
CORES = _declared(ratio, 1, 100, whole=True)


def read(name: str, given: object, declared: Number) -> float:
    value = read_number(name, given, declared.quantity.unit)
    if declared.least is not None and declared.least <= 0 and abs(value) < 1e-9:
        return 0.0  # round-off from the user's own arithmetic
    declared.check(name, given, value)
    return value


def read_switch(name: str, given: object) -> bool:
    if isinstance(given, str | Sequence) or given not in (True, False):
        raise bad_input(name, given, _("this must be True or False."))
    return bool(given)


def rows_of(name: str, given: Any, length: int, form: Text) -> Iterator[tuple[str, Sequence[Any]]]:
    """Each row of a list such as `bars`, with a name for messages about it."""
    rows = given.tolist() if hasattr(given, "tolist") else () if given is None else given
    if not isinstance(rows, list | tuple):
        raise bad_input(name, given, form)
    if len(rows) > MOST_LAYERS:
        raise bad_input(name, given, _("give at most {limit} layers.").fill(limit=MOST_LAYERS))
    for index, row in enumerate(rows):
        if not isinstance(row, list | tuple) or len(row) != length:
            raise bad_input(name, given, form)
        yield f"{name}[{index}]", row
