"""The inputs that describe the bars at a crack."""

import math
from typing import Annotated

from rcteach.codes import Bars
from rcteach.codes.bars import BarGroup, read_bars
from rcteach.codes.contracts import cracking as c
from rcteach.codes.quantities import A_s, d, diameter, h
from rcteach.derivation import Choice, Number, Worksheet
from rcteach.text import _

_ROUNDING = 1  # mm


class PlacedArea(float):
    """An area that remembers the bars it was given as."""

    groups: list[BarGroup]


class _PlacedBars(Bars):
    def enter(self, name: str, given: object, work: Worksheet) -> PlacedArea:
        area = PlacedArea(super().enter(name, given, work))
        area.groups = read_bars(name, given) or []
        return area


TensionBars = Annotated[PlacedArea, _PlacedBars(A_s, (100, 5000))]
Diameter = Annotated[float, Number(diameter, (6, 40), most=100, plausible=(3, 50))]
Cover = Annotated[float, Number(c.cover, (15, 75), plausible=(10, 150))]
Spacing = Annotated[float, Number(c.spacing, (40, 400), plausible=(15, 1000))]
WidthLimit = Annotated[float, Number(c.w_max, (0.1, 0.4), plausible=(0.05, 1))]
ShortWidthLimit = Annotated[float, Number(c.w_max_short, (0.2, 0.4), plausible=(0.05, 1))]
Method = Annotated[
    str, Choice(_("Route to the width"), {"standard": _("the code's own"), "snb": _("SNB 5.03.01")})
]


def place_bars(work: Worksheet, bars: PlacedArea) -> None:
    """Take the spacing from notation such as Ø12@200, and warn of inputs that disagree."""
    sizes = [group.diameter for group in bars.groups]
    if sizes and not min(sizes) <= work[diameter] <= max(sizes):
        message = _("diameter = {size} mm is not the size of the bars in A_s.")
        work.warn(message.fill(size=work[diameter]))
    if len(sizes) == 1 and (pitch := bars.groups[0].spacing) and c.spacing not in work:
        # A tie's bars are shared between its two faces.
        work.offer(c.spacing, pitch if d in work else 2 * pitch)
    room = work[h] - work[d] if d in work else work[h] / 2
    if work.get(c.cover, -math.inf) + work[diameter] / 2 > room + _ROUNDING:
        message = _(
            "The cover and half a bar exceed the {room} mm from the face to the bars' centre."
        )
        work.warn(message.fill(room=room))
