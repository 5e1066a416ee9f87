"""Floors: continuous beams, limit equilibrium, and each system of slabs."""
