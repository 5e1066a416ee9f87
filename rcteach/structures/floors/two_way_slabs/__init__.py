"""Slabs on four edges: yield lines, the beams that carry the panels, and waffle floors."""

from rcteach.structures.floors.two_way_slabs.beams import beam, waffle
from rcteach.structures.floors.two_way_slabs.design import moments
from rcteach.structures.floors.two_way_slabs.yield_lines import collapse

__all__ = ["beam", "collapse", "moments", "waffle"]
