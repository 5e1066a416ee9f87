"""Characteristic strength and class from the results of tests, and what chance does to them."""

from rcteach.materials.strength.calculations import (
    characteristic,
    conformity,
    reliability,
    repeated,
    simulated,
    target_mean,
)
from rcteach.materials.strength.importing import from_file

__all__ = [
    "characteristic",
    "conformity",
    "from_file",
    "reliability",
    "repeated",
    "simulated",
    "target_mean",
]
