"""Mechanics and rules that more than one code uses."""
