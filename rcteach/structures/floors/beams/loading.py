"""The loads on a continuous beam, and the envelope that the solver finds for them."""

from collections.abc import Sequence
from functools import lru_cache
from itertools import accumulate
from typing import TYPE_CHECKING, Annotated, NamedTuple

from rcteach.derivation import Derivation, Number, Quantity
from rcteach.derivation.units import kN, kN_per_m, ratio
from rcteach.drawing.shapes import Point
from rcteach.text import _

if TYPE_CHECKING:
    from rcteach.mechanics.continuous import Envelope

SUPPORTS = "ABCDEFGHIJKLM"

g = Quantity("g", kN_per_m, _("Design permanent load, on every span"))
q = Quantity("q", kN_per_m, _("Design variable load, on any of the spans"))
G = Quantity("G", kN, _("Permanent part of each point load"))
Q = Quantity("Q", kN, _("Variable part of each point load"))
delta = Quantity("delta", ratio, _("Support moment after redistribution, over the elastic one"))

Permanent = Annotated[float, Number(g, (0, 60), least=0, plausible=(0.01, 1e4))]
Variable = Annotated[float, Number(q, (0, 60), least=0, plausible=(0.01, 1e4))]
Redistribution = Annotated[float, Number(delta, (0.5, 1), most=1)]


class Beam(NamedTuple):
    """In metres and kilonewtons. `points` are measured from the beam's left end."""

    spans: tuple[float, ...]
    g: float = 0
    q: float = 0
    G: float = 0
    Q: float = 0
    points: tuple[float, ...] = ()

    @property
    def supports(self) -> list[float]:
        return [0, *accumulate(self.spans)]

    def points_on(self, span: int) -> list[float]:
        """From the span's left end. A load over a support bends nothing, and is left out."""
        start, end = self.supports[span : span + 2]
        return [at - start for at in self.points if start * (1 + 1e-9) < at < end * (1 - 1e-9)]


def beam_of(work: Derivation) -> Beam:
    spans = work["spans"] if "spans" in work else (work["l_1"], work["l_2"])
    loads = (work.get(name, 0) for name in "gqGQ")
    return Beam._make([tuple(spans), *loads, tuple(work.get("points", ()))])


@lru_cache(maxsize=16)  # a calculation and its picture ask for the same one
def solved(beam: Beam, share: float = 1) -> "Envelope":
    from rcteach.mechanics.continuous import Load, Span, envelope

    def span(at: int) -> Span:
        places = beam.points_on(at)
        permanent = Load(beam.g, [(place, beam.G) for place in places])
        return Span(beam.spans[at], permanent, Load(beam.q, [(place, beam.Q) for place in places]))

    return envelope([span(at) for at in range(len(beam.spans))], share)


def outlines(beam: Beam, share: float = 1) -> tuple[Sequence[Point], Sequence[Point]]:
    """The greatest and the least moment along the whole beam."""
    most: list[Point] = []
    least: list[Point] = []
    for start, span in zip(beam.supports, solved(beam, share).spans, strict=False):
        x = (start + span.x).tolist()
        most += zip(x, span.most.tolist(), strict=True)
        least += zip(x, span.least.tolist(), strict=True)
    return most, least
