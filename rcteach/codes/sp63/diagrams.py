"""The diagrams of the deformation model, with short-term strains: 6.1.20-22, 6.2.14-15, G and K."""

import math
from dataclasses import replace

import numpy as np

from rcteach.codes import quantities as q
from rcteach.codes.quantities import E_cm, eps_c2, eps_c3, eps_cu2, f_cd, f_ctd
from rcteach.codes.shared.diagrams import Diagrams, E_cracked, f_yd_mesh, mu_xy
from rcteach.codes.sp63 import tables
from rcteach.derivation import Formula, Quantity, Worksheet
from rcteach.derivation.units import ratio
from rcteach.mechanics import laws
from rcteach.mechanics.laws import Array, BarLaw, ConcreteLaw
from rcteach.text import Text, _

_ELASTIC_SHARE = 0.6  # of the strength, at the first corner of the trilinear diagram
_TENSILE_CORNER, _TENSILE_PEAK, _CRACKING = 0.00008, 0.0001, 0.00015
_LOWEST_FALLING_STRESS = 0.85

# These quantities are never printed, so they have no words.
eps_peak, nu_0, alpha_red, gain = (
    Quantity(name, ratio, Text("")) for name in ("eps_peak", "nu_0", "alpha_red", "gain")
)

_B = q.f_ck_cube
_PEAK_STRAIN = Formula(
    eps_peak,
    _B / E_cm * (1 + 0.75 * _B / 60 + 0.2 / _B) / (0.12 + _B / 60 + 0.2 / _B),
    empirical=True,
)
_CONFINED = [
    Formula(alpha_red, mu_xy * f_yd_mesh / (f_cd + 10), empirical=True),
    Formula(gain, mu_xy * f_yd_mesh / (0.23 + alpha_red) / f_cd),
    Formula(nu_0, 1 / (1 + gain)),
    Formula(f_cd, f_cd * (1 + gain)),
    Formula(eps_cu2, eps_cu2 * (eps_c2 + 0.02 * alpha_red) / eps_c2),
    Formula(eps_c2, eps_c2 + 0.02 * alpha_red),
    Formula(eps_peak, eps_c2),
]


def _limited(law: ConcreteLaw, work: Worksheet) -> ConcreteLaw:
    """Equation 8.53 gives the limiting strain of a wholly compressed section."""
    return replace(law, uniform=work[eps_c2], by_face_ratio=True)


def _bilinear(work: Worksheet) -> ConcreteLaw:
    return _limited(laws.polyline([(work[eps_c3], work[f_cd])], work[eps_cu2]), work)


def _three_points(strength: float, modulus: float, peak: float) -> list[tuple[float, float]]:
    elastic = _ELASTIC_SHARE * strength
    return [(elastic / modulus, elastic), (peak, strength)]


def _trilinear(work: Worksheet) -> ConcreteLaw:
    points = _three_points(work[f_cd], work[E_cm], work[eps_c2])
    return _limited(laws.polyline(points, work[eps_cu2]), work)


def _rectangle(work: Worksheet) -> ConcreteLaw:
    return laws.rectangle(work[f_cd], work[q.lambda_block], work[eps_c2], work[eps_cu2])


def _secant_share(at_peak: float, start: float, fullness: float, reach: Array) -> Array:
    """Annex G's ν at a strain of `reach` times the peak's; its equation G.2 is a quadratic in ν."""
    spread, stress_per_nu = (start - at_peak) ** 2, reach / at_peak
    a = 1 + spread * (1 - fullness) * stress_per_nu**2
    b = 2 * at_peak - spread * fullness * stress_per_nu
    c = at_peak**2 - spread
    root = np.sqrt(np.maximum(b * b - 4 * a * c, 0))
    # Two forms of the larger root, so that neither divides by a vanishing term.
    return np.where(b > 0, b + root, 2 * c) / np.where(b > 0, 2 * a, b - root)


def _curved(work: Worksheet) -> ConcreteLaw:
    strength = work[f_cd]
    peak = work[eps_peak] if eps_peak in work else work.compute(_PEAK_STRAIN)
    if strength < work[q.f_ck] and nu_0 not in work:
        work.warn(
            _(
                "Annex G gives its curve for $f_ck$. For design it is taken here with $f_cd$ and "
                "the same strain at the peak, which is unconfirmed."
            )
        )
    at_peak = strength / (work[E_cm] * peak)
    rising = work.get(nu_0, 1), 2 - 2.5 * at_peak
    start, fullness = falling = 2.05 * at_peak, 1.95 * at_peak - 0.138
    level = _LOWEST_FALLING_STRESS
    last = at_peak - (start - at_peak) * math.sqrt(1 - fullness * level - (1 - fullness) * level**2)
    ultimate = min(level * peak * at_peak / last, work[eps_cu2])

    def stress(strain: Array) -> Array:
        reach = np.clip(strain, 0, ultimate) / peak
        before = _secant_share(at_peak, *rising, np.minimum(reach, 1))
        after = _secant_share(at_peak, *falling, np.maximum(reach, 1))
        return strength * reach * np.where(reach < 1, before, after) / at_peak

    uniform = min(peak, ultimate)
    corners = (*sorted({0, uniform, ultimate}), laws.ENDLESS)
    return ConcreteLaw(stress, corners, None, ultimate, uniform, by_face_ratio=True)


def _tension(law: ConcreteLaw, work: Worksheet, name: str) -> ConcreteLaw:
    points = _three_points(work[f_ctd], work[E_cm], _TENSILE_PEAK)
    if name == "bilinear":
        points = [(_TENSILE_CORNER, work[f_ctd])]
    return laws.with_tensile_branch(law, points, _CRACKING)


def _steel(work: Worksheet, strength: Quantity) -> BarLaw:
    modulus, nominal, rupture = work[q.E_s], work[strength], work[q.eps_ud]
    if tables.has_plateau(work[q.f_yk]):
        pushing = work[q.f_ycd] if strength == q.f_yd else nominal
        return BarLaw(modulus, nominal, rupture=rupture, most_push=pushing)
    # From 0.9 of the strength the line passes through the proof stress, and stops at 1.1.
    slope = 0.1 * nominal / (0.1 * nominal / modulus + 0.002)
    pushing = work[q.f_ycd] if strength == q.f_yd else 1.1 * nominal
    return BarLaw(
        modulus, 0.9 * nominal, slope, rupture, most_pull=1.1 * nominal, most_push=pushing
    )


def _service(work: Worksheet) -> None:
    work.state(f_cd, work[q.f_ck])
    work.state(f_ctd, work[q.f_ctk])
    work.warn(_("SP 63 gives no mean strengths, so $f_ck$ and $f_ctk$ stand for them."))


def _confine(work: Worksheet) -> None:
    work.write(*_CONFINED)


DIAGRAMS = Diagrams(
    concrete={
        "bilinear": _bilinear,
        "trilinear": _trilinear,
        "nonlinear": _curved,
        "rectangle": _rectangle,
    },
    steel=_steel,
    service_law="trilinear",
    cracking_strength=q.f_ctk,
    cracked_modulus=Formula(E_cracked, q.f_ck / eps_c3),
    service=_service,
    tension=_tension,
    confine=_confine,
)
