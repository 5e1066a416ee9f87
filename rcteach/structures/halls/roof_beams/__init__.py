"""Precast roofs: the double-pitch beam, and the flange of a double-tee unit."""

from rcteach.structures.halls.roof_beams.pitched import double_pitch
from rcteach.structures.halls.roof_beams.units import double_tee

__all__ = ["double_pitch", "double_tee"]
