"""A code's own stress-strain diagrams, for the section solver."""

import importlib
import importlib.util
from collections.abc import Callable, Mapping
from functools import cache
from typing import NamedTuple

from rcteach.derivation import Formula, Quantity, Worksheet
from rcteach.derivation.units import MPa, ratio
from rcteach.mechanics.laws import BarLaw, ConcreteLaw
from rcteach.text import _

E_cracked = Quantity("E_cracked", MPa, _("Modulus of the concrete in a cracked section"))
mu_xy = Quantity("mu_xy", ratio, _("Volume of the meshes over that of the core"))
f_yd_mesh = Quantity("f_yd_mesh", MPa, _("Design strength of the meshes"), "R_s_xy")


class Diagrams(NamedTuple):
    """The `DIAGRAMS` of a module such as `codes/sp63/diagrams.py`.

    The first law of `concrete` is the default for design, and `service_law` otherwise.
    `steel` is given the strength to use. `service` puts the strengths for service in place of the
    design ones, and `confine` those of a core with meshes. `tension` adds a tensile branch to the
    law of that name.
    """

    concrete: Mapping[str, Callable[[Worksheet], ConcreteLaw]]
    steel: Callable[[Worksheet, Quantity], BarLaw]
    service_law: str
    cracking_strength: Quantity
    cracked_modulus: Formula
    service: Callable[[Worksheet], None] | None = None
    tension: Callable[[ConcreteLaw, Worksheet, str], ConcreteLaw] | None = None
    confine: Callable[[Worksheet], None] | None = None


@cache
def diagrams_in(packages: tuple[str, ...]) -> Diagrams | None:
    """None for a code whose laws are its stress blocks."""
    name = f"{packages[-1]}.diagrams" if packages else ""
    return (
        importlib.import_module(name).DIAGRAMS if name and importlib.util.find_spec(name) else None
    )
