"""Limit equilibrium of beams: plastic hinges, mechanisms and collapse loads."""

from rcteach.structures.floors.limit_equilibrium.concentrated import point_load
from rcteach.structures.floors.limit_equilibrium.distributed import uniform_load

__all__ = ["point_load", "uniform_load"]
