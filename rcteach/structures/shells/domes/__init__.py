"""Spherical domes: membrane forces, the base ring, bending at the edge and the lantern ring."""

from rcteach.structures.shells.domes.edge_bending import edge
from rcteach.structures.shells.domes.forces import lantern, membrane

__all__ = ["edge", "lantern", "membrane"]
