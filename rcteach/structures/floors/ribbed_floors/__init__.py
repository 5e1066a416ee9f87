"""One-way ribbed floors by the textbook's coefficients, and the details of their main beams."""

from rcteach.structures.floors.ribbed_floors.coefficients import secondary_beam
from rcteach.structures.floors.ribbed_floors.main_beams import column_face, hangers

__all__ = ["column_face", "hangers", "secondary_beam"]
