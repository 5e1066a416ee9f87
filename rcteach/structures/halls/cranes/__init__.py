"""Bridge cranes: what two of them put on a column, and on a crane beam."""

from rcteach.structures.halls.cranes.beams import beam
from rcteach.structures.halls.cranes.wheels import column_load

__all__ = ["beam", "column_load"]
