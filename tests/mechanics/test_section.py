"""The solver against worked numbers, second methods, equilibrium and symmetry."""

import math
import random

import numpy as np
import pytest
from support import peers, strips
from support.draws import scaled
from support.sections import REFERENCE, STRENGTHS, Sample

from rcteach import InputError, Section, bending
from rcteach.mechanics import failure, laws
from rcteach.mechanics.curve import Curve
from rcteach.mechanics.outline import Band, Outline
from rcteach.mechanics.section import Layer, Model

seeds = pytest.mark.parametrize("seed", range(scaled(42)))
AGREE = 5e-5


def test_the_reference_section():
    section = Section(**REFERENCE)
    result, curve, diagram = section.ultimate(), section.moment_curvature(), section.interaction()
    assert (round(result.M, 2), round(result.x, 2)) == (223.13, 96.74)
    assert round(curve.curvature[-1], 5) == 0.03618
    assert curve.M[-1] == pytest.approx(result.M, rel=1e-12)
    assert len(curve.M) == len(curve.curvature) == len(diagram.N) == len(diagram.M) == 100
    bottom, top = peers.area(4, 20), peers.area(2, 12)
    squash = (20 * 300 * 500 + 400 * (bottom + top)) / 1000
    assert round(squash, 1) == 3593.1
    assert np.abs(diagram.N - squash).min() < 1e-9
    assert diagram.N.min() == pytest.approx(-500 / 1.15 * (bottom + top) / 1000)
    assert (diagram.N[0], diagram.M[0]) == (diagram.N[-1], diagram.M[-1])


def test_with_unequal_steel_the_peak_is_where_the_heavier_layer_yields():
    section = Section(**REFERENCE)
    bars = [(peers.area(4, 20), 50), (peers.area(2, 12), 450)]
    turned = strips.Strips(
        "rectangle", dict(b=300, h=500), strips.design_concrete("parabola", 30),
        [(*row, strips.steel(500 / 1.15), math.inf) for row in bars],
    )  # fmt: skip
    curvature = (500 / 1.15 / 2e5 - 0.002) / (500 * 3 / 7 - 50)
    peak = turned.forces(0.002 + curvature * 500 * 3 / 7, curvature)[0]
    assert 3593.2 < peak < 3620
    assert section.interaction().N.max() == pytest.approx(peak, rel=1e-6)
    # Between the squash load and the peak, both resistances lie on the hogging branch.
    most, least = section.ultimate(3600), section.ultimate(3600, hogging=True)
    assert least.M < most.M < 0
    assert pytest.approx([3600, 3600]) == [most.N, least.N]
    assert section.moment_curvature(3600).M[-1] == pytest.approx(most.M)


@seeds
def test_resistance_agrees_with_strips(seed):
    sample = Sample(seed)
    block = sample.random.choice(["parabola", "bilinear", "nonlinear"])
    mean = block == "nonlinear"
    law = strips.mean_concrete(sample.f_ck) if mean else strips.design_concrete(block, sample.f_ck)
    twin = sample.strips(law, mean)
    squash = twin.forces(law[3], 0)[0]
    for N in (0, sample.random.uniform(0, 0.97) * squash):
        x, M = twin.ultimate(N)
        found = sample.section().ultimate(N, block, mean=mean)
        assert pytest.approx(M, rel=AGREE, abs=AGREE * squash * sample.h / 1e5) == found.M
        assert found.x == pytest.approx(x, rel=10 * AGREE)


@seeds
def test_every_point_of_a_curve_is_in_equilibrium(seed):
    sample = Sample(seed)
    section, pick = sample.section(), sample.random.choice
    tension, mean = pick([("none", False), ("none", True), ("brittle", True), ("plastic", True)])
    reach = ["none", "brittle", "plastic"].index(tension)
    law = strips.design_concrete("parabola", sample.f_ck)
    twin = sample.strips(strips.mean_concrete(sample.f_ck, reach) if mean else law, mean)
    diagram = section.interaction(block="nonlinear" if mean else "parabola", mean=mean)
    squash = diagram.N.max()
    for N in (
        0,
        sample.random.uniform(0, 0.98) * squash,
        sample.random.uniform(0, 0.98) * diagram.N.min(),
    ):
        curve = section.moment_curvature(N, 40, mean=mean, tension=tension)
        assert np.abs(curve.N - N).max() < 1e-9 * squash
        assert (np.diff(curve.curvature) > 0).all()
        if sample.displaced and reach:
            continue  # strips take a bar as a point, whose hole a crack passes in one jump
        for top, curvature, M in list(zip(curve.path.top, curve.curvature, curve.M, strict=True))[
            1::6
        ]:
            force, moment = twin.forces(top, curvature / 1000)
            assert force == pytest.approx(N, abs=1e-5 * squash)
            assert moment == pytest.approx(M, abs=1e-5 * squash * sample.h / 1000)
        if not reach:
            block = "nonlinear" if mean else "parabola"
            assert curve.M[-1] == pytest.approx(section.ultimate(N, block, mean=mean).M)


@seeds
def test_hogging_equals_sagging_of_the_section_turned_over(seed):
    sample = Sample(seed)
    section, turned = sample.section(), sample.section(turned=True)
    diagram = section.interaction()
    N, scale = sample.random.uniform(0, 0.8) * diagram.N.max(), np.ptp(diagram.M)
    for block in ("parabola", "rectangle"):
        hogging, sagging = section.ultimate(N, block, hogging=True), turned.ultimate(N, block)
        assert (-hogging.M, hogging.x) == pytest.approx((sagging.M, sagging.x), rel=1e-6)
    curve = section.moment_curvature(N, 30, mean=True, hogging=True)
    mirrored = turned.moment_curvature(N, 30, mean=True)
    assert pytest.approx(mirrored.M, abs=1e-6 * scale) == -curve.M
    assert -curve.curvature == pytest.approx(mirrored.curvature, rel=1e-6)
    assert -section.cracking_moment(hogging=True) == pytest.approx(turned.cracking_moment())
    assert section.cracked(-50).sigma_c == pytest.approx(turned.cracked(50).sigma_c)
    assert turned.interaction().N.max() == pytest.approx(diagram.N.max(), rel=1e-6)


@seeds
def test_each_point_of_the_diagram_is_a_resistance(seed):
    section = Sample(seed).section()
    diagram = section.interaction(24)
    for N, M in list(zip(diagram.N, diagram.M, strict=True))[::2]:
        ends = [section.ultimate(N, hogging=side).M for side in (False, True)]
        assert min(abs(end - M) for end in ends) < 1e-4 * np.ptp(diagram.M)


@seeds
def test_a_state_carries_its_moment(seed):
    sample = Sample(seed)
    section = sample.section()
    curve = section.moment_curvature(0, 60, mean=True)
    moments = np.sort([sample.random.uniform(curve.M[0], curve.peak.M) for _ in range(3)])
    states = [section.state(M) for M in moments]
    assert [state.M for state in states] == pytest.approx(moments, rel=1e-6)
    assert [state.N for state in states] == [0, 0, 0]
    assert states[0].curvature < states[1].curvature < states[2].curvature


@pytest.mark.parametrize("block", ["rectangle", "parabola", "bilinear"])
def test_resistance_agrees_with_the_closed_forms_of_bending(block):
    chance = random.Random(block)
    for _beam in range(40):
        b, d = chance.uniform(150, 500), chance.uniform(250, 900)
        given = dict(b=b, h=d + 50, concrete=chance.choice(STRENGTHS), steel="B500", code="en1992")
        if chance.random() < 0.5:
            given |= dict(b_f=b * chance.uniform(1, 4), h_f=chance.uniform(50, 150))
        A_s, A_s2 = b * d * chance.uniform(0.002, 0.06), b * d * chance.uniform(0, 0.01)
        work = bending.resistance(**given, d=d, A_s=A_s, A_s2=A_s2, d_2=45, block=block)
        found = Section(**given, bars=[(A_s, d), (A_s2, 45)]).ultimate(block=block)
        assert (found.M, found.x) == pytest.approx((work["M_Rd"], work["x"]), rel=1e-7)


@pytest.mark.parametrize("seed", range(12))
def test_resistance_agrees_with_the_marin_integrator(seed):
    chance = random.Random(seed)
    b, h, f_ck = chance.uniform(200, 500), chance.uniform(300, 900), chance.randint(12, 50)
    bars = [(chance.randint(2, 5), chance.choice([12, 20, 28]), at) for at in (h - 50, 50)]
    N = chance.uniform(0, 0.6) * b * h * f_ck / 1500
    peer = peers.structuralcodes_section(b, h, bars, f_ck, "marin")
    rows = [(f"{count}Ø{size}", depth) for count, size, depth in bars]
    found = Section(b=b, h=h, bars=rows, concrete=f_ck, steel="B500", code="en1992").ultimate(N)
    assert found.x < h
    assert (
        pytest.approx(-peer.calculate_bending_strength(n=-N * 1e3).m_y / 1e6, rel=1e-6) == found.M
    )


@pytest.mark.parametrize("seed", [1, 4, 49, 57])
def test_softening_concrete_balances_a_force_at_the_peak_of_its_diagram(seed):
    section = Sample(seed).section()
    N = 0.9999 * section.interaction(block="nonlinear", mean=True).N.max()
    assert pytest.approx(N, rel=1e-9) == section.moment_curvature(N, mean=True).N


def test_a_force_that_a_straight_member_cannot_carry_gives_no_curve():
    # Bent a little, this circle has its bars at yield and most of its concrete near the peak.
    section = Sample(117).section()
    N = section.interaction(block="nonlinear", mean=True).N.max()
    twin = Sample(117).strips(strips.mean_concrete(Sample(117).f_ck), mean=True)
    assert max(twin.forces(strain, 0)[0] for strain in np.arange(0.001, 0.0035, 1e-5)) < N
    with pytest.raises(InputError, match="before it can bend"):
        section.moment_curvature(N, mean=True)


def test_cracking_yield_and_failure_are_points_of_the_curve():
    curve = Section(**REFERENCE).moment_curvature(mean=True)
    cracking = 0.3 * 30 ** (2 / 3) / (22_000 * 3.8**0.3)
    assert curve.cracking.curvature / 1000 * 500 - curve.cracking.eps_c == pytest.approx(cracking)
    assert curve.yielding.eps_s == pytest.approx(0.0025)
    assert curve.failure.eps_c == pytest.approx(0.0035)
    for point in (curve.cracking, curve.yielding, curve.failure):
        assert point.curvature in curve.curvature
    assert [curve.cracking.stage, curve.yielding.stage] == ["Ib", "III"]
    heavy = Section(**REFERENCE | dict(bars=[(8000, 450)])).moment_curvature()
    assert heavy.yielding is heavy.cracking is None


@pytest.mark.parametrize("N", [-644.8, 3613, 1e9])
@pytest.mark.parametrize("method", ["ultimate", "moment_curvature"])
def test_a_force_beyond_the_diagram_is_refused_with_both_limits(N, method):
    with pytest.raises(InputError, match=r"N = .*−644.7 kN \(tension\) to 3612(\.\d)? kN"):
        getattr(Section(**REFERENCE), method)(N)


def test_a_plain_section():
    plain = Section(b=300, h=500, concrete="C30/37")
    f_ctm = 0.3 * 30 ** (2 / 3)
    assert plain.cracking_moment() == pytest.approx(f_ctm * 300 * 500**2 / 6e6)
    assert plain.ultimate().M == 0
    # 1000 kN needs a block 1000e3/(20·300) deep.
    assert pytest.approx(250 - 1e6 / 6000 / 2) == plain.ultimate(1000, "rectangle").M
    assert (plain.interaction().N.min(), plain.interaction().N.max()) == pytest.approx((0, 3000))
    curve = plain.moment_curvature(mean=True)
    assert curve.failure.M == curve.M.max() == pytest.approx(plain.cracking_moment(), rel=0.015)
    # Past cracking, the stress diagram keeps its shape and shrinks.
    assert curve.M[-1] == pytest.approx(
        curve.M.max() * (curve.cracking.curvature / curve.curvature[-1]) ** 2
    )
    assert plain.moment_curvature(500).M[-1] == pytest.approx(plain.ultimate(500).M, rel=1e-3)
    with pytest.raises(InputError, match="fails before this"):
        plain.state(40)
    with pytest.raises(InputError, match="no bars"):
        plain.cracked(10)


def test_very_light_steel_carries_less_than_the_cracking_moment():
    light = Section(**REFERENCE | dict(bars=[(60, 450)]))
    curve = light.moment_curvature(mean=True)
    assert curve.peak.M == curve.cracking.M > 2 * curve.M[-1]
    assert curve.M[-1] == pytest.approx(60 * 500 * 450 / 1e6, rel=0.01)
    assert light.state(30).stage == "Ib"


def test_a_law_is_one_function():
    """A quintic law, against the recomputed polyline of a 100 x 160 mm test beam."""
    shares = [0, 3.11321, -3.67921, 2.05089, -0.51696, 0.03208]
    quintic = laws.ConcreteLaw(
        lambda strain: 21.2 * np.polynomial.polynomial.polyval(strain / 0.002, shares),
        (0, 0.0035), 5, 0.0035, 0.002,
    )  # fmt: skip
    law = laws.with_tension(quintic, 1.6, 30_000, 2)
    model = Model(
        Outline(160, [Band(0, 160, 100)]), law, [Layer(226, 135, laws.BarLaw(205e3, 490))]
    )
    curve = Curve(model, 0, failure.resistance(model, 0, 1), 20)
    points = [curve.cracking, curve.yielding]
    assert curve.M[points] / 1e6 == pytest.approx([1.3579, 11.9168], rel=1e-4)
    assert curve.curvature[points] * 1e3 == pytest.approx([0.00132003, 0.0351303], rel=1e-4)
