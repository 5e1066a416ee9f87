"""The failure that the solver found, written out so that it can be checked with a calculator."""

import math
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from rcteach.codes.contracts.bending import F_c, x
from rcteach.codes.quantities import h
from rcteach.derivation import Balance, Eq, Formula, Max, Min, Quantity, Worksheet
from rcteach.derivation.algebra import total
from rcteach.derivation.rulebook import NO_RULES
from rcteach.derivation.units import MPa, kN, kNm, mm, mm2, ratio
from rcteach.derivation.working import Working
from rcteach.errors import InputError
from rcteach.mechanics.section import Layer, Plane
from rcteach.sections.analysis import KILO, Analysis
from rcteach.text import _

MOST_LAYERS = 20

N = Quantity("N", kN, _("Axial force"))
M_R = Quantity("M_R", kNm, _("Bending resistance"))
eps_top = Quantity("eps_top", ratio, _("Strain at the top face"), "eps_1")
eps_bottom = Quantity("eps_bottom", ratio, _("Strain at the bottom face"), "eps_2")
a_c = Quantity("a_c", mm, _("Depth at which the concrete force acts"))

_AT_PEAK = _(
    "Compression is positive. Of the strain lines that balance the forces within the limits of "
    "the concrete and the bars, this one gives the greatest moment."
)


class _Bars(NamedTuple):
    area: Quantity
    depth: Quantity
    prestrain: Quantity
    modulus: Quantity
    strength: Quantity
    slope: Quantity
    bound: Quantity
    strain: Quantity
    stress: Quantity
    force: Quantity


@lru_cache(maxsize=MOST_LAYERS)
def _bars(number: int) -> _Bars:
    return _Bars(
        Quantity(f"A_{number}", mm2, _("Area of the bars")),
        Quantity(f"d_{number}", mm, _("Depth of the bars")),
        Quantity(f"eps_p{number}", ratio, _("Prestrain")),
        Quantity(f"E_{number}", MPa, _("Elastic modulus of the bars")),
        Quantity(f"f_{number}", MPa, _("Yield strength of the bars")),
        Quantity(f"E_h{number}", MPa, _("Slope of the hardening branch")),
        Quantity(f"f_max{number}", MPa, _("Greatest stress that the bars may take")),
        Quantity(f"eps_s{number}", ratio, _("Strain of the bars, as plane sections stay plane")),
        Quantity(f"sigma_s{number}", MPa, _("Stress in the bars")),
        Quantity(f"F_s{number}", kN, _("Force in the bars")),
    )


def equilibrium(analysis: Analysis, plane: Plane, force: float) -> Working:
    model = analysis.model
    if len(model.layers) > MOST_LAYERS:
        message = _("The working is printed for at most {limit} layers of bars.")
        raise InputError(message.fill(limit=MOST_LAYERS))
    work = Worksheet(NO_RULES, {})
    work.heading(_("Strains at failure"))
    work.note(
        _AT_PEAK
        if model.law.fails_at_peak
        else _(
            "Compression is positive. The strain line touches a limit of the concrete or of the "
            "bars, and is turned by iteration until the forces balance."
        )
    )
    work.state(N, force)
    work.state(h, model.height)
    work.state(eps_top, plane.top)
    work.state(eps_bottom, plane.strain(model.height))
    if 0 < (depth := analysis.compressed_depth(plane)) < math.inf:
        work.state(x, depth)
    push, moment = model.concrete_forces(np.array([plane.top]), np.array([plane.curvature]))
    work.heading(_("Concrete"))
    work.state(F_c, push[0] / KILO, label=_("the stress integrated over the compression zone"))
    work.state(a_c, model.height / 2 - moment[0] / push[0] if push[0] else 0)
    bars = [_write_layer(work, number, each) for number, each in enumerate(model.layers, 1)]
    work.heading(_("Equilibrium"))
    pushes = [each.force for each in bars if work[each.force] >= 0]
    pulls = [-each.force for each in bars if work[each.force] < 0]
    balance = Eq(total(F_c, *pushes), total(N, *pulls))
    work.confirm(Balance("balance", balance, why=_("Equilibrium"), unit=kN))
    moments = (each.force * (h / 2 - each.depth) for each in bars)
    why = _("Moments about mid-height")
    work.compute(Formula(M_R, total(F_c * (h / 2 - a_c), *moments), why=why))
    for warning in analysis.warnings:
        work.warn(warning)
    symbols = analysis.symbols.amended({"d_2": "d_2"})  # here the second layer, not the top steel
    return Working(work.entries, symbols, _("Equilibrium of the section at failure"))


def _write_layer(work: Worksheet, number: int, layer: Layer) -> _Bars:
    bars, law = _bars(number), layer.law
    work.heading(_("Layer {number}").fill(number=number))
    work.state(bars.area, layer.area)
    work.state(bars.depth, layer.depth)
    work.state(bars.modulus, law.modulus)
    strain = eps_top - (eps_top - eps_bottom) * bars.depth / h
    if layer.prestrain:
        work.state(bars.prestrain, layer.prestrain)
        strain -= bars.prestrain
    if law.push:
        why = (
            _("Stress at which the diagram leaves its straight line")
            if law.most_pull < math.inf
            else ""
        )
        work.state(bars.strength, law.strength, why=why)
    value = work.compute(Formula(bars.strain, strain))
    stress = bars.modulus * bars.strain
    if not law.push:
        stress = Min(stress, 0)
    elif law.hardening and abs(value) > law.yielding:
        work.state(bars.slope, law.hardening)
        size = bars.strength + bars.slope * (abs(bars.strain) - bars.strength / bars.modulus)
        stress = size if value > 0 else -size
    else:
        stress = Min(stress, bars.strength) if value > 0 else Max(stress, -bars.strength)
    bound = law.most_push if value > 0 else law.most_pull
    if bound < math.inf and (law.hardening or bound < law.strength):
        work.state(bars.bound, bound)
        stress = Min(stress, bars.bound) if value > 0 else Max(stress, -bars.bound)
    work.write(Formula(bars.stress, stress), Formula(bars.force, bars.stress * bars.area))
    return bars
