"""Tanks for liquids: round and rectangular walls, and flotation."""

from rcteach.structures.containers.tanks.plate import plate_wall
from rcteach.structures.containers.tanks.rectangular import closed_frame, flat_wall
from rcteach.structures.containers.tanks.round import backfilled_wall, round_wall
from rcteach.structures.containers.tanks.uplift import flotation

__all__ = ["backfilled_wall", "closed_frame", "flat_wall", "flotation", "plate_wall", "round_wall"]
