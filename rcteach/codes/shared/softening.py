"""A curve that falls after its peak, and the top strain that gives the greatest moment."""

from functools import cache

from rcteach.codes.contracts.bending import eps_cu, k_2, omega
from rcteach.codes.quantities import eps_c1, k_curve
from rcteach.derivation import Balance, Eq, Formula, Quantity, Worksheet
from rcteach.derivation.units import ratio
from rcteach.text import _

eta_u = Quantity("eta_u", ratio, _("Top strain as a share of the strain at the curve's peak"))
s_u = Quantity("s_u", ratio, _("Stress at the top as a share of the strength"))
phi_block = Quantity("phi_block", ratio, _("First moment of the block about the axis"), "phi")
chi = Quantity("chi", ratio, _("Depth of the block's centroid over that of the uniform block"))

TOP_STRESS = Formula(s_u, (k_curve * eta_u - eta_u**2) / (1 + (k_curve - 2) * eta_u))
_CENTROID = [Formula(k_2, 1 - phi_block / omega), Formula(chi, k_2 / omega)]
# Yielding steel fixes the force, so the moment is greatest where χ is least; dχ/dη = 0 is this.
_GREATEST_MOMENT = Balance(
    "peak_balance",
    Eq(s_u, 1 / (2 * chi)),
    why=_("The moment is greatest at the top strain that makes $chi$ least"),
)
_TOP_STRAIN = Formula(eps_cu, eta_u * eps_c1)
INTEGRATED = _("the curve integrated numerically")


@cache
def _gauss_rule() -> list[tuple[float, float]]:
    from numpy.polynomial.legendre import leggauss

    return [
        (float(node + 1) / 2, float(weight) / 2) for node, weight in zip(*leggauss(24), strict=True)
    ]


def integrals(stiffness: float, top: float, share: float = 1) -> tuple[float, float]:
    """Of the stress over this share of a zone of unit depth: its area and its moment about the top.

    The closed forms hold logarithms that cancel near K = 2, the value of the strongest classes.
    """
    area = moment = 0.0
    for node, weight in _gauss_rule():
        depth = node * share
        force = weight * share * TOP_STRESS.right.evaluate(stiffness, top * (1 - depth))
        area, moment = area + force, moment + force * depth
    return area, moment


def write_factors(work: Worksheet) -> None:
    """The block's factors at the top strain that is on the sheet."""
    area, moment = integrals(work[k_curve], work[eta_u])
    work.state(omega, area, label=INTEGRATED)
    work.state(phi_block, area - moment, label=INTEGRATED)
    work.write(*_CENTROID, TOP_STRESS)


def write_peak(work: Worksheet) -> None:
    # The stress is back at zero where η = K.
    last = min(1 + 0.9 * (work[k_curve] - 1), 2)
    work.iterate(eta_u, _GREATEST_MOMENT, between=(1, last), follow=write_factors)


def write_failure_strain(work: Worksheet) -> None:
    write_peak(work)
    work.compute(_TOP_STRAIN)
