"""Pad and strip footings: the soil sets the plan, punching the depth, and bending the bars."""

from rcteach.structures.foundations.footings.cantilevers import bending, strip
from rcteach.structures.foundations.footings.depths import depth, punching, splitting
from rcteach.structures.foundations.footings.kinds import kinds_picture
from rcteach.structures.foundations.footings.levels import neighbours
from rcteach.structures.foundations.footings.soil import pressure, size

__all__ = [
    "bending",
    "depth",
    "kinds_picture",
    "neighbours",
    "pressure",
    "punching",
    "size",
    "splitting",
    "strip",
]
