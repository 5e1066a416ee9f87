"""What a floor project starts from: the building, its loads and its materials."""

import hashlib
import itertools
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple, TypeVar

from rcteach.project.steps.common import BAYS_IN_A_SPAN
from rcteach.project.steps.slab import LAYER
from rcteach.text import Text, _
from rcteach.text.message import verbatim

Item = TypeVar("Item")

_TILE, _SCREED = _("Ceramic tile"), _("Screed")
_FILL, _BARRIER = _("Expanded-clay concrete"), _("Vapour barrier")
FINISHES = _("Finishes")
_KNOWN_LAYERS = {name.english: name for name in (_TILE, _SCREED, _FILL, _BARRIER, FINISHES)}


class Layer(NamedTuple):
    """A `thickness` in mm with a unit `weight` in kN/m³, or else a `sheet` of so many kPa."""

    name: str
    thickness: float = 0
    weight: float = 0
    sheet: float = 0

    @property
    def load(self) -> float:
        return self.sheet + LAYER.right.evaluate(self.thickness, self.weight)

    @property
    def label(self) -> Text:
        return _KNOWN_LAYERS.get(self.name) or verbatim(self.name)


class Brief(NamedTuple):
    """Lengths are in m and loads in kPa. The secondary beams run along the `length`."""

    length: float
    width: float
    storeys: int
    storey_height: float
    imposed: float
    snow: float
    layers: tuple[Layer, ...]
    roof: float
    exposure: str
    concrete: str
    column_concrete: str
    steel: str

    @property
    def finishes(self) -> float:
        return round(sum(layer.load for layer in self.layers), 9)

    def to_dict(self) -> dict[str, Any]:
        return self._asdict() | {"layers": [list(layer) for layer in self.layers]}

    @classmethod
    def from_dict(cls, data: Mapping[str, Any]) -> "Brief":
        return cls(**data)._replace(layers=tuple(Layer(*layer) for layer in data["layers"]))


def _layers(tile: float, screed: float, fill: float) -> tuple[Layer, ...]:
    return (
        Layer(_TILE.english, tile, 20),
        Layer(_SCREED.english, screed, 21),
        Layer(_FILL.english, fill, 12),
        Layer(_BARRIER.english, sheet=0.05),
    )


WORKED = Brief(
    31, 24.6, 5, 4.5, 10.5, 1.6, _layers(12, 35, 55), 0.802, "XC1", "C20/25", "C25/30", "S500"
)
# The course carries on with the heavier of its two layouts, and sizes its main beam by eye.
WORKED_CHOICES = {"spans": 5, "h_main": 600}

_SURROUNDINGS = [("XC1", "C20/25"), ("XC1", "C25/30"), ("XC2", "C25/30"), ("XC3", "C30/37")]


def _draw(*keys: str) -> Brief:
    """The spans come first and the plan follows from them, so that a layout always exists."""

    def pick(name: str, items: Sequence[Item]) -> Item:
        digest = hashlib.sha256("\0".join([*keys, name]).encode(errors="replace")).digest()
        return items[int.from_bytes(digest, "big") % len(items)]

    bays = BAYS_IN_A_SPAN * pick("main spans", range(3, 6))
    exposure, concrete = pick("surroundings", _SURROUNDINGS)
    return WORKED._replace(
        length=pick("spans", range(5, 8)) * pick("span", range(50, 71)) / 10,
        width=(bays * pick("bay", range(20, 25)) - 2 * pick("shorter", range(1, 4))) / 10,
        storeys=pick("storeys", range(4, 7)),
        storey_height=pick("height", (3.6, 4.2, 4.5, 4.8, 5.4)),
        imposed=pick("imposed", range(8, 25)) / 2,
        snow=pick("snow", range(24, 37)) / 20,
        layers=_layers(
            pick("tile", (10, 12, 15)),
            pick("screed", range(20, 45, 5)),
            pick("fill", range(30, 70, 5)),
        ),
        exposure=exposure,
        concrete=concrete,
        column_concrete="C30/37" if concrete == "C30/37" else "C25/30",
    )


def draws(student: str, seed: str) -> Iterator[Brief]:
    """The same on every machine. The first that can be designed is the student's."""
    return (_draw(seed, "floor", student, str(attempt)) for attempt in itertools.count())
