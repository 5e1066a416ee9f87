"""Whole structures, grouped as in the book and built from the calculations of `members`."""
