"""Nodes of a concrete roof truss, where bars are too short to anchor their whole force."""

from rcteach.structures.halls.trusses.end import support_node
from rcteach.structures.halls.trusses.inner import inner_node
from rcteach.structures.halls.trusses.kinds import kinds_picture

__all__ = ["inner_node", "kinds_picture", "support_node"]
