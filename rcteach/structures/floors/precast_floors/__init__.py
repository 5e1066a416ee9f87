"""Precast floors: hollow-core planks, their girders, and the joints of girders with columns."""

from rcteach.structures.floors.precast_floors.joints import dapped_end, hidden_corbel, joint_bars
from rcteach.structures.floors.precast_floors.kinds import kinds_picture
from rcteach.structures.floors.precast_floors.planks import girder_depth, hollow_core

__all__ = [
    "dapped_end",
    "girder_depth",
    "hidden_corbel",
    "hollow_core",
    "joint_bars",
    "kinds_picture",
]
