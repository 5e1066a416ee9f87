"""The quantities of loads and their combinations."""

from typing import NamedTuple

from rcteach.codes.contracts import Contract
from rcteach.derivation import Quantity
from rcteach.derivation.units import kN_per_m, ratio
from rcteach.text import Text, _

G_k = Quantity("G_k", kN_per_m, _("Permanent load"))
G_k_fav = Quantity("G_k_fav", kN_per_m, _("Permanent load that acts against the others"))
A_d = Quantity("A_d", kN_per_m, _("Accidental load"))

gamma_G = Quantity("gamma_G", ratio, _("Partial factor for permanent loads"))
gamma_G_fav = Quantity("gamma_G_fav", ratio, _("Partial factor for a permanent load that helps"))
gamma_Q = Quantity("gamma_Q", ratio, _("Partial factor for variable loads"))
xi_G = Quantity("xi_G", ratio, _("Reduction of the permanent load when a variable one leads"), "xi")

p_d = Quantity("p_d", kN_per_m, _("Design load"))
p_acc = Quantity("p_acc", kN_per_m, _("Load in the accidental situation"))
p_char = Quantity("p_char", kN_per_m, _("Characteristic combination"))
p_freq = Quantity("p_freq", kN_per_m, _("Frequent combination"))
p_qp = Quantity("p_qp", kN_per_m, _("Quasi-permanent combination"))


class Variable(NamedTuple):
    """A variable load with its factors psi_0, psi_1 and psi_2."""

    number: int
    load: Quantity
    psi: tuple[Quantity, ...]


_FACTORS = [
    _("Share of load {number} that accompanies another"),
    _("Share of load {number} that is frequent"),
    _("Share of load {number} that is nearly always there"),
]
VARIABLES = [
    Variable(
        number,
        Quantity(f"Q_k{number}", kN_per_m, _("Variable load {number}").fill(number=number)),
        tuple(
            Quantity(f"psi_{kind}_{number}", ratio, meaning.fill(number=number))
            for kind, meaning in enumerate(_FACTORS)
        ),
    )
    for number in (1, 2, 3)
]

CATEGORIES: dict[str, Text] = {
    "residential": _("homes"),
    "office": _("offices"),
    "assembly": _("places of assembly"),
    "shopping": _("shops"),
    "storage": _("storage"),
    "cars": _("vehicles up to 30 kN"),
    "lorries": _("vehicles of 30 to 160 kN"),
    "snow": _("snow"),
    "mountain-snow": _("snow above 1000 m, or in the Nordic countries"),
    "wind": _("wind"),
    "temperature": _("temperature"),
}

CONTRACT = Contract(needs=[gamma_G, gamma_Q, xi_G, p_d, p_acc, p_char, p_freq, p_qp])
