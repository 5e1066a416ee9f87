"""DBN's design curve, and its steel with a limiting strain."""

from dataclasses import replace

from rcteach.codes import quantities as q
from rcteach.codes.shared.diagrams import Diagrams, E_cracked
from rcteach.derivation import Formula, Quantity, Worksheet
from rcteach.mechanics import laws
from rcteach.mechanics.laws import BarLaw, ConcreteLaw


def _curve(work: Worksheet) -> ConcreteLaw:
    law = laws.softening(work[q.f_cd], work[q.eps_c1], work[q.eps_cu1], work[q.k_curve])
    return replace(law, fails_at_peak=True)


def _steel(work: Worksheet, strength: Quantity) -> BarLaw:
    return BarLaw(work[q.E_s], work[strength], rupture=work[q.eps_ud])


DIAGRAMS = Diagrams(
    concrete={"nonlinear": _curve},
    steel=_steel,
    service_law="nonlinear",
    cracking_strength=q.f_ctm,
    cracked_modulus=Formula(E_cracked, q.E_cm),
)
