"""Buildings of stacked box units: the wind on a stack, and the forces in a unit."""

from rcteach.structures.multistorey.box_units.stack import corner_force, equivalent_wind, wall_force

__all__ = ["corner_force", "equivalent_wind", "wall_force"]
