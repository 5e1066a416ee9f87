"""SP 63's transformed section, and shrinkage and creep on it: part of the chapter on prestress."""

from functools import cache
from typing import NamedTuple

from rcteach.codes import quantities as q
from rcteach.codes.chapters import Rule, by_result
from rcteach.codes.contracts import prestress as p
from rcteach.codes.contracts.prestress import A_p, A_p2, A_red, E_p, I_red, d_p2, y_red
from rcteach.codes.contracts.time import eps_cs, sigma_c_QP
from rcteach.codes.quantities import A_c, A_s, A_s2, d, d_2, phi
from rcteach.codes.shared.losses import FINAL_FORCE, add_up, alpha_p, is_heated, is_pretensioned
from rcteach.codes.sp63.tables import clause, equation
from rcteach.derivation import Check, Formula, Quantity, Slip, Worksheet
from rcteach.derivation.algebra import Operand, total
from rcteach.derivation.units import MPa, mm, mm2, ratio
from rcteach.errors import InputError
from rcteach.text import _

alpha_s = Quantity("alpha_s", ratio, _("Modular ratio of the ordinary bars"))
A_p1 = Quantity("A_p1", mm2, _("Area of the main tendons"), "A_sp1")
d_p1 = Quantity("d_p1", mm, _("Depth of the main tendons"))
sigma_pmt2 = Quantity(
    "sigma_pmt2", MPa, _("Stress in the top tendons after all losses"), "sigma_sp_II'"
)


class Group(NamedTuple):
    """Tendons at one level: how far below the centroid, the concrete's stress there, the losses."""

    offset: Quantity
    stress: Quantity
    shrinkage: Quantity
    creep: Quantity
    check: str


_MAIN = Group(p.z_cp, sigma_c_QP, p.Delta_sigma_s, p.Delta_sigma_c, "concrete_compressed")
_TOP = Group(
    Quantity("z_cp2", mm, _("Eccentricity of the top tendons"), "y_s'"),
    Quantity("sigma_c_QP2", MPa, _("Stress in the concrete at the top tendons"), "sigma_bp'"),
    Quantity("Delta_sigma_s2", MPa, _("Loss by shrinkage in the top tendons"), "Delta_sigma_sp5'"),
    Quantity("Delta_sigma_c2", MPa, _("Loss by creep in the top tendons"), "Delta_sigma_sp6'"),
    "top_concrete_compressed",
)


class Bars(NamedTuple):
    area: Quantity
    depth: Quantity
    concrete_stress: Quantity
    stress: Quantity


_BARS = [
    Bars(
        A_s, d,
        Quantity("sigma_cs", MPa, _("Stress in the concrete at the bottom bars"), "sigma_bs"),
        Quantity("sigma_s", MPa, _("Compression that the bottom bars gain")),
    ),
    Bars(
        A_s2, d_2,
        Quantity("sigma_cs2", MPa, _("Stress in the concrete at the top bars"), "sigma_bs'"),
        Quantity("sigma_s2", MPa, _("Compression that the top bars gain"), "sigma_s'"),
    ),
]  # fmt: skip


def _tendon_depth(work: Worksheet) -> Quantity:
    return p.d_px if p.d_px in work else p.d_p


def _bars(work: Worksheet) -> tuple[Bars, ...]:
    return tuple(bars for bars in _BARS if work.get(bars.area, 0) > 0)


def _main_tendons(work: Worksheet) -> tuple[Quantity, Quantity]:
    return (A_p1, d_p1) if A_p2 in work else (A_p, _tendon_depth(work))


@cache
def _transformed(layers: tuple[tuple[Operand, Quantity], ...], depth: Quantity) -> list[Formula]:
    moments = (area * at for area, at in layers)
    inertias = (area * (at - y_red) ** 2 for area, at in layers)
    return [
        Formula(A_red, total(A_c, *(area for area, _at in layers))),
        Formula(y_red, total(A_c * p.y_c, *moments) / A_red),
        Formula(I_red, total(p.I_c, A_c * (y_red - p.y_c) ** 2, *inertias)),
        Formula(p.e_p, depth - y_red),
    ]


_AS_GIVEN = [Formula(A_red, A_c), Formula(I_red, p.I_c)]


@cache
def _main_depth(resultant: Quantity) -> Formula:
    return Formula(d_p1, (A_p * resultant - A_p2 * d_p2) / A_p1)


def _transform(work: Worksheet) -> None:
    if p.y_c not in work:  # only the properties are given, and stand for the transformed ones
        for formula in _AS_GIVEN:
            if formula.result not in work:
                work.compute(formula)
        return
    tendons = [_main_tendons(work), *([(A_p2, d_p2)] * (A_p2 in work))]
    layers = [(alpha_p * area, depth) for area, depth in tendons]
    layers += [(alpha_s * bars.area, bars.depth) for bars in _bars(work)]
    work.write(*_transformed(tuple(layers), _tendon_depth(work)))


@cache
def _stress_at(result: Quantity, offset: Operand) -> Formula:
    return Formula(
        result,
        p.P_m0 / A_red + (p.P_m0 * p.e_p - p.M_g) * offset / I_red,
        ref=equation("9.14"),
        slips=[Slip({p.M_g: 0}, _("Self-weight acts from transfer on"))],
    )


@cache
def _offset(result: Quantity, depth: Quantity) -> Formula:
    return Formula(result, depth - y_red)


@cache
def _is_compressed(name: str, stress: Quantity) -> Check:
    return Check(
        name,
        stress > 0,
        why=_("Is the concrete compressed at this level?"),
        yes=_("It is compressed, so it shrinks and creeps"),
        no=_("It is not compressed: shrinkage and creep are not counted"),
        ref=clause("9.1.9"),
    )


@cache
def _shortening(group: Group, area: Quantity, pretensioned: bool, heated: bool) -> list[Formula]:
    curing = 0.85 if heated else 1
    restraint = alpha_p * area / A_c * (1 + group.offset**2 * A_red / I_red) * (1 + 0.8 * phi)
    creep = 0.8 * alpha_p * phi * group.stress
    return [
        Formula(
            group.shrinkage, (curing if pretensioned else 0.75) * eps_cs * E_p, ref=clause("9.1.8")
        ),
        Formula(
            group.creep,
            curing * creep / (1 + restraint),
            ref=equation("9.9"),
            slips=[
                Slip(curing * creep, _("The denominator is missing: the losses ease each other"))
            ],
        ),
    ]


def _lose(work: Worksheet, group: Group, area: Quantity) -> None:
    if work.decide(_is_compressed(group.check, group.stress)):
        work.write(*_shortening(group, area, is_pretensioned(work), is_heated(work)))
    else:
        work.state(group.shrinkage, 0)
        work.state(group.creep, 0)


def _place_and_lose(work: Worksheet, group: Group, area: Quantity, depth: Quantity) -> None:
    work.write(_offset(group.offset, depth), _stress_at(group.stress, group.offset))
    _lose(work, group, area)


def _second_losses(work: Worksheet) -> None:
    work.heading(_("Second losses"))
    relaxation = [] if is_pretensioned(work) else [p.Delta_sigma_pr]
    work.need(*relaxation)
    _place_and_lose(work, _MAIN, *_main_tendons(work))
    found = [*relaxation, p.Delta_sigma_s, p.Delta_sigma_c]
    add_up(work, p.Delta_sigma_2, found + [p.Delta_sigma_j] * (p.joints in work))


def _with_time(work: Worksheet) -> None:
    _lose(work, _MAIN, A_p)
    add_up(work, p.Delta_sigma_csr, [p.Delta_sigma_s, p.Delta_sigma_c])


@cache
def _top_stress(pretensioned: bool) -> Formula:
    relaxation = 0 if pretensioned else p.Delta_sigma_pr
    return Formula(sigma_pmt2, p.sigma_pm0 - relaxation - _TOP.shrinkage - _TOP.creep)


_BOTH_GROUPS = Formula(p.P_mt, p.sigma_pmt * A_p1 + sigma_pmt2 * A_p2, ref=equation("9.13"))


@cache
def _gained(bars: Bars, group: Group) -> Formula:
    gain = group.shrinkage + group.creep * bars.concrete_stress / group.stress
    return Formula(bars.stress, gain, ref=clause("9.1.10"))


@cache
def _net_force(
    pulls: tuple[tuple[Operand, Quantity], ...], bars: tuple[Bars, ...]
) -> list[Formula]:
    forces = [*pulls, *((-each.stress * each.area, each.depth) for each in bars)]
    why = _("The bars take part of the force, as the concrete shortens round them")
    return [
        Formula(
            p.P_net,
            total(p.P_mt, *(force for force, _at in forces[len(pulls) :])),
            why=why if bars else "",
        ),
        Formula(p.e_net, total(*(force * (at - y_red) for force, at in forces)) / p.P_net),
    ]


def _final_force(work: Worksheet) -> None:
    area, depth = _main_tendons(work)
    pulls = [(p.sigma_pmt * area, depth)]
    if A_p2 in work:
        _place_and_lose(work, _TOP, A_p2, d_p2)
        work.compute(_top_stress(is_pretensioned(work)))
        pulls.append((sigma_pmt2 * A_p2, d_p2))
    work.compute(_BOTH_GROUPS if A_p2 in work else FINAL_FORCE)
    if p.Delta_sigma_2 not in work or not (_bars(work) or A_p2 in work):
        return
    for bars in _bars(work):
        nearest = _TOP if bars.area == A_s2 and A_p2 in work else _MAIN
        pressed = work.compute(_stress_at(bars.concrete_stress, bars.depth - y_red)) > 0
        if pressed and work[nearest.stress] > 0:
            work.compute(_gained(bars, nearest))
        else:
            work.state(bars.stress, 0, label=_("the concrete there is not compressed"))
    force, eccentricity = _net_force(tuple(pulls), _bars(work))
    if work.compute(force) <= 0:
        raise InputError(
            _("The ordinary bars take up all of the prestress: none is left for the concrete.")
        )
    work.compute(eccentricity)


RULES: dict[Quantity, Rule] = {
    A_red: _transform,
    I_red: _transform,
    d_p1: lambda work: work.compute(_main_depth(_tendon_depth(work))),
    p.Delta_sigma_csr: _with_time,
    p.Delta_sigma_2: _second_losses,
    p.P_mt: _final_force,
    **by_result(
        Formula(alpha_p, E_p / q.E_cm),
        Formula(alpha_s, q.E_s / q.E_cm),
        Formula(A_p1, A_p - A_p2),
    ),
}
