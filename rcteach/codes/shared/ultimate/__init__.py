"""Sections at failure, worked as by hand. A code departs from this through its `StressBlock`."""
