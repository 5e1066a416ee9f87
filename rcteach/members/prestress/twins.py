"""A prestressed beam beside a twin whose tendons were never stressed, up to failure."""

import math
from collections.abc import Callable
from functools import lru_cache
from typing import Annotated

from rcteach.codes import DEFAULT_CODE, Code, Concrete
from rcteach.codes import quantities as q
from rcteach.codes.contracts import prestress as p
from rcteach.codes.shared.losses import FINAL_FORCE, K
from rcteach.derivation import Check, Derivation, Formula, Number, Quantity, Worksheet, calculation
from rcteach.derivation.units import kNm, ratio
from rcteach.drawing import Picture
from rcteach.errors import bad_input
from rcteach.members.common import beam
from rcteach.members.prestress import concrete_stresses, geometry, tendon
from rcteach.members.prestress import inputs as given
from rcteach.members.prestress.concrete_stresses import M_cr
from rcteach.members.prestress.twin_picture import Twin, twins_picture
from rcteach.text import _

M = Quantity("M", kNm, _("Moment on both beams"))
eps_p0 = Quantity(
    "eps_p0", ratio, _("Strain left in the tendon when the concrete beside it has none")
)
M_cr_twin = Quantity("M_cr_twin", kNm, _("Cracking moment of the twin"), "M_cr_0")
M_u = Quantity("M_u", kNm, _("Moment at failure"))
M_u_twin = Quantity("M_u_twin", kNm, _("Moment at failure of the twin"), "M_u_0")
gain_cr = Quantity("gain_cr", ratio, _("Gain in the cracking moment"), "k_cr")
gain_u = Quantity("gain_u", ratio, _("Gain in strength"), "k_u")

_POINTS = 48
_PRESTRAIN = Formula(eps_p0, p.sigma_pmt / p.E_p + p.P_mt * K / (q.A_c * q.E_cm))
_GAINS = [Formula(gain_cr, M_cr / M_cr_twin), Formula(gain_u, M_u / M_u_twin)]
_STAGES = [
    Check(
        name,
        limit >= M,
        why=why,
        yes=_("It has not cracked: stage I"),
        no=_("It has cracked"),
    )
    for name, limit, why in (
        ("uncracked", M_cr, _("Is the prestressed beam still whole?")),
        ("twin_uncracked", M_cr_twin, _("Is its twin still whole?")),
    )
]


@lru_cache(maxsize=16)  # a load slider asks for the same two beams again and again
def _solved(
    code: Code, b: float, h: float, f_ck: float, tendons: tuple[float, ...], f_p: float, E_p: float
) -> Twin:
    from rcteach.sections.section import Section

    section = Section(
        b=b,
        h=h,
        concrete=f_ck,
        tendons=[tendons],
        tendon_steel=f_p,
        code=code.changed({"E_s": E_p}),
    )
    curve = section.moment_curvature(points=_POINTS, mean=True)
    cracking = section.cracking_moment() if curve.cracking is None else curve.cracking.M
    points = list(zip(curve.curvature.tolist(), curve.M.tolist(), strict=True))
    planes = zip(curve.path.top.tolist(), curve.path.curvature.tolist(), strict=True)
    zones = [min(top / (curvature * h), 1) if curvature else 1 for top, curvature in planes]
    yielding = math.inf if curve.yielding is None else curve.yielding.M
    return Twin(points, zones, cracking, yielding, curve.peak.M)


def _pair(code: Code, value: Callable[[Quantity], float]) -> list[Twin]:
    sizes = value(q.b), value(q.h), value(q.f_ck)
    steel = value(p.f_p01k), value(p.E_p)
    return [
        _solved(code, *sizes, (value(p.A_p), value(p.d_p), prestrain), *steel)
        for prestrain in (value(eps_p0), 0)
    ]


def _picture(work: Derivation) -> Picture:
    return twins_picture(work, _pair(work.chosen["code"], lambda quantity: work[quantity.name]))


@calculation(
    _("A prestressed beam and its untensioned twin"),
    results=[M_cr, M_cr_twin, M_u, M_u_twin],
    example={
        "b": 200, "h": 400, "concrete": "C40/50", "A_p": 372, "d_p": 280, "tendon_steel": "Y1860S7",
        "sigma_pmt": 1100, "M": 60,
    },
    picture=_picture,
)  # fmt: skip
def twins(
    work: Worksheet,
    *,
    b: beam.Width,
    h: beam.OverallDepth,
    concrete: Concrete,
    A_p: given.TendonArea,
    d_p: given.TendonDepth,
    tendon_steel: given.Tendon,
    sigma_pmt: given.FinalStress,
    M: Annotated[float, Number(M, (0, 200), least=0, plausible=(0.1, 1e5))] = 0,
    code: given.PrestressCode = DEFAULT_CODE,
) -> None:
    """Both beams in a simulated short test with mean strengths, by the section solver."""
    tendon.require_tendons(work)
    work.write(_("The member"), q.f_cm, q.f_ctm)
    geometry.describe_concrete(work, code, None)
    concrete_stresses.choose_basis(work, code)
    if work[p.z_cp] < 0:
        raise bad_input("d_p", d_p, _("the tendons must lie in the lower half of the section."))
    if sigma_pmt >= work[p.f_p01k]:
        rule = _("this must be below the proof stress, {strength} MPa.")
        raise bad_input("sigma_pmt", sigma_pmt, rule.fill(strength=work[p.f_p01k]))
    work.write(FINAL_FORCE, _PRESTRAIN)
    if work[p.P_mt] * 1000 * work[K] / work[q.A_c] > work[q.f_ck]:
        raise bad_input("A_p", A_p, _("the prestress alone would crush this section."))
    stressed, slack = _pair(code, work.__getitem__)

    work.heading(_("Cracking and failure, by the section solver"))
    found = (
        (M_cr, stressed.cracking),
        (M_cr_twin, slack.cracking),
        (M_u, stressed.greatest),
        (M_u_twin, slack.greatest),
    )
    for quantity, value in found:
        work.state(quantity, value)
    work.write(*_GAINS)
    for check in _STAGES:
        work.decide(check)
