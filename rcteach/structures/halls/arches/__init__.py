"""Parabolic arches and vaults, and the three-hinged frame."""

from rcteach.structures.halls.arches.parabolic import three_hinged, two_hinged
from rcteach.structures.halls.arches.portal import three_hinged_frame

__all__ = ["three_hinged", "three_hinged_frame", "two_hinged"]
