"""Cantilever retaining walls with level, dry, cohesionless fill. Forces are for one metre."""

from rcteach.structures.foundations.retaining_walls.checking import cantilever, smallest_base

__all__ = ["cantilever", "smallest_base"]
