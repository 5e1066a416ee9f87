"""Continuous beams: load patterns, envelopes and the redistribution of moments."""

from rcteach.structures.floors.beams.hinges import redistribution, two_spans
from rcteach.structures.floors.beams.patterns import continuous

__all__ = ["continuous", "redistribution", "two_spans"]
