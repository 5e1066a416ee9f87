"""The forces and motions of a frame under one load."""

from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np

from rcteach.derivation.printable import Table
from rcteach.derivation.units import kN, kNm, m
from rcteach.drawing import Picture
from rcteach.errors import bad_input
from rcteach.mechanics import transfer
from rcteach.mechanics.frame import Solution
from rcteach.mechanics.laws import Array
from rcteach.sections.analysis import KILO
from rcteach.sections.materials import read_word
from rcteach.sections.results import Drawn
from rcteach.structures.frames import diagrams
from rcteach.structures.frames.canvas import WIDTH, Canvas
from rcteach.structures.frames.model import Model
from rcteach.structures.frames.reading import Name, as_list, is_list
from rcteach.text import Text, _
from rcteach.text.message import USUAL_SYMBOLS
from rcteach.text.numbers import rounded

if TYPE_CHECKING:
    from matplotlib.figure import Figure


class Displacement(NamedTuple):
    """In mm and radians."""

    right: float
    down: float
    clockwise: float


class Reaction(NamedTuple):
    """What a support puts on the frame, in kN and kN·m."""

    right: float
    up: float
    clockwise: float


class State(Drawn):
    """`M`, `V`, `N` and `deflection` take a member, and a place in m from its start.

    Given a list of places they return a list, and given none, the values at the start, the middle
    and the end. A positive `M` stretches the bottom face, and a positive `N` compresses. At a point
    load they give the value just past it.
    """

    _diagrams = tuple(diagrams.TITLES)

    def __init__(self, model: Model, solution: Solution) -> None:
        self._model, self._solution = model, solution
        self._symbols, self._warnings = USUAL_SYMBOLS, ()

    def M(self, member: Name, x: object = None) -> Any:
        return self._along(member, x, transfer.MOMENT)

    def V(self, member: Name, x: object = None) -> Any:
        """The slope of the moment diagram."""
        return self._along(member, x, transfer.SHEAR)

    def N(self, member: Name, x: object = None) -> Any:
        return self._along(member, x, transfer.AXIAL)

    def deflection(self, member: Name, x: object = None) -> Any:
        """In mm, at right angles to the member and towards its bottom face."""
        return self._along(member, x, transfer.DEFLECTION, KILO)

    def displacement(self, node: Name) -> Displacement:
        motion = self._solution.motions[self._model.node(node)] * (KILO, KILO, 1)
        return Displacement(*(motion + 0.0).tolist())

    def reaction(self, node: Name) -> Reaction:
        index = self._model.node(node)
        if not self._model.layout.held[index].any():
            raise bad_input("node", node, _("there is no support at this node."))
        return Reaction(*(self._solution.reactions[index] * (1, -1, 1) + 0.0).tolist())

    def table(self, members: object = None) -> Table:
        """The forces at the start, the middle and the end of these members, or of all."""
        rows: list[tuple[Any, ...]] = []
        titles = ("x", m), ("M", kNm), ("V", kN), ("N", kN)
        noise = diagrams.noise(self._solution)
        for name in self._model.members if members is None else as_list(members):
            places = self._places(name, None)[1].tolist()
            forces = (np.array(each(name)) for each in (self.M, self.V, self.N))
            clean = (np.where(np.abs(each) > noise, each, 0).tolist() for each in forces)
            rows += zip([str(name), "", ""], places, *clean, strict=True)
        header = (Text(f"${symbol}$, {{unit}}").fill(unit=unit.label) for symbol, unit in titles)
        return Table([_("Member"), *header], rows)

    def picture(self, diagram: str = "M") -> Picture:
        """The diagram of "M", "V" or "N", or the deflected "shape"."""
        canvas = self._canvas(diagram, WIDTH)
        return Picture([canvas.panel()], canvas.height, canvas.alt)

    def plot(self, axes: Any = None, diagram: str = "M") -> "Figure":
        return self.picture(diagram).plot(axes)

    def diagram_named(self, diagram: object) -> str:
        """The name of one of this state's diagrams, however it was typed."""
        spellings = {word.lower(): word for word in self._diagrams}
        if isinstance(diagram, str) and diagram.strip().lower() in spellings:
            return spellings[diagram.strip().lower()]
        return read_word("diagram", diagram, list(self._diagrams))

    def _canvas(self, diagram: str, width: float, sized_by: "State | None" = None) -> Canvas:
        """`sized_by` sets the diagram's scale, so that it stands still under a slider."""
        canvas = Canvas(self._model, width)
        diagrams.draw(
            canvas, self.diagram_named(diagram), self._solution, (sized_by or self)._solution
        )
        return canvas

    def _caption(self) -> Text:
        moments = diagrams.Samples(self._solution).cleaned(transfer.MOMENT)
        low, high = (float(rounded(each)) for each in (moments.min(), moments.max()))
        return _("$M$ from {low} to {high} kN·m").fill(low=low, high=high)

    def _places(self, member: object, x: object) -> tuple[np.ndarray, Array]:
        """The segment at each place, and the places."""
        index = self._model.member(member)
        places = np.array([0, 0.5, 1]) * self._model.lengths[index]
        if x is not None:
            places = np.array([self._model.along("x", each, index) for each in as_list(x)])
        return self._solution.system.segments.holding(np.full(len(places), index), places), places

    def _along(self, member: object, x: object, row: int, factor: float = 1) -> Any:
        return as_asked(self._solution.within(*self._places(member, x))[:, row] * factor, x)


def as_asked(values: Array, x: object) -> Any:
    """One number for one place, and else a list."""
    one = x is not None and not is_list(x)
    return float(values[0]) + 0.0 if one else (values + 0.0).tolist()
