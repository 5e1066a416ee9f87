"""A simulated specimen, and what its instruments show."""

from rcteach.codes import quantities as q
from rcteach.codes.contracts import prestress as p
from rcteach.labs import beams, materials
from rcteach.labs.beams import M_cr_test, M_u_test, arm, span
from rcteach.labs.chance import Chance
from rcteach.labs.experiments.prestress.readings import (
    F_0,
    JOURNAL,
    P_0,
    F_tw,
    camber,
    eps,
    f_p,
    t,
    u_tw,
    w_tw,
)
from rcteach.labs.experiments.prestress.theory import (
    creep_and_shrinkage,
    losses_by_code,
    relaxation,
)
from rcteach.labs.lab import Test
from rcteach.labs.quantities import F, u, w
from rcteach.mechanics.laws import BarLaw
from rcteach.mechanics.section import Layer

_RELEASE, _AGES = 7, (8, 14, 28, 60, 120)


def _load_test(beam: beams.Beam, chance: Chance, depth: float) -> list[tuple[float, ...]]:
    scale, dial = chance.force_gauge()(1), chance.dial(0.03, 5)
    cracks_at, last = beam.load(beam.cracking * chance.normal(1, 0.015)), beam.load(beam.strength)
    rows = [
        (
            load * scale,
            dial(beam.deflection(load) - beam.deflection(0)),
            beam.cracks(load, depth)[1] if load >= cracks_at else 0,
        )
        for load in beams.loads_to_failure(20 / scale, [cracks_at, 0.96 * last], last)
    ]
    return list(zip(*rows, strict=True))


def simulate(chance: Chance) -> Test:
    b, h, d = chance.normal(200, 1.5), chance.normal(400, 2), chance.normal(280, 2)
    area, modulus, f_c = 372, 190_000 * chance.factor(0.015), chance.between(44, 54)
    true = {q.b: b, q.h: h, p.d_p: d, p.A_p: area, span: 6, arm: 2, q.f_cm: f_c}
    true |= {f_p: 1640 * chance.factor(0.02), p.E_p: modulus, p.L_bed: 50}
    true |= {p.P_max: chance.between(1150, 1400) * area / 1000, p.slip: chance.between(3, 6)}
    true[q.RH] = chance.between(45, 70)
    specimen = tuple(true[each.quantity] for each in JOURNAL.specimen)
    chains = [losses_by_code(specimen, _RELEASE, age) for age in _AGES]
    instant = chains[0]["Delta_sigma_el"] * chance.factor(0.05)
    pace = chance.factor(0.2)
    lost = [instant, *(instant + pace * creep_and_shrinkage(chain) for chain in chains)]
    stress = (
        chains[-1]["sigma_p0"] - chains[-1]["Delta_sigma_sl"] - relaxation(chains[-1]) - lost[-1]
    )

    concrete = materials.Concrete.cast(chance, f_c * chance.factor(0.08))
    strand = Layer(area, d, BarLaw(modulus, true[f_p] * chance.factor(0.03, 1.05)))
    twin = beams.Beam(b, h, concrete, strand, 6000, 2000)
    offset, force = d - h / 2, stress * area
    squeeze = force / (b * h) + (force * offset - twin.own_moment) * offset / (b * h**3 / 12)
    prestrain = stress / modulus + squeeze / concrete.modulus
    beam = beams.Beam(b, h, concrete, strand._replace(prestrain=prestrain), 6000, 2000)
    reopens_at = beam.load(beam.reopening)

    gauge, rise = chance.gauge(0.003, calibration=0.02), -beam.deflection(0)
    # Creep, which takes about half of the later loss, lifts the beam further.
    cambers = [chance.normal(rise * (0.65 + 0.5 * each / instant), 0.05) for each in lost]
    readings = true | {t: [_RELEASE, _RELEASE, *_AGES], camber: [0, *cambers]}
    readings[eps] = [gauge(1000 * each / modulus) for each in (0, *lost)]
    readings |= zip((F, u, w), _load_test(beam, chance, d), strict=True)
    readings |= zip((F_tw, u_tw, w_tw), _load_test(twin, chance, d), strict=True)
    readings[F_0] = reopens_at * chance.normal(1, 0.02)
    readings[q.f_cm] = materials.control_cylinders(chance, f_c)
    readings[p.P_max] = chance.force_gauge()(true[p.P_max])
    stretched = area * modulus * (prestrain - beam.strains(reopens_at, [d])[0])
    truth = {p.P_mt: force / 1000, P_0: stretched / 1000, M_cr_test: beam.cracking / 1e6}
    return Test(readings, truth | {M_u_test: beam.strength / 1e6})
