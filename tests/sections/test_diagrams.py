"""SP 63's diagrams in the section solver, against their equations and against thin strips."""

import numpy as np
import pytest
from support.strips import Strips

from rcteach import InputError, Section
from rcteach.derivation.steps import Step

BEAM = dict(b=300, h=600, bars=[(1500, 550), (400, 45)], concrete="B25", steel="A500", code="sp63")
POINTS = {
    "bilinear": ([0, 0.0015], [0, 14.5]),
    "trilinear": ([0, 0.6 * 14.5 / 30_000, 0.002], [0, 0.6 * 14.5, 14.5]),
}


def law_of(section, **settings):
    return section.moment_curvature(points=8, **settings).analysis.model.law


@pytest.mark.parametrize("block", POINTS)
@pytest.mark.parametrize("N", [-700, -300, 0, 1000, 2600, 3200])
def test_failure_balances_in_strips_and_touches_the_codes_limit(block, N):
    failure = Section(**BEAM).ultimate(N, block)
    concrete = (lambda e: np.interp(e, *POINTS[block]), POINTS[block][0])
    bars = [(*row, lambda e: np.clip(2e5 * e, -435, 400), None) for row in BEAM["bars"]]
    top, curvature = failure.eps_c, failure.curvature / 1000
    forces = Strips("rectangle", BEAM, concrete, bars).forces(top, curvature)
    assert forces == pytest.approx((N, failure.M), abs=0.01)
    limit = 0.0035 - 0.0015 * max(top - 600 * curvature, 0) / top if top > 0 else 1
    assert max(top / limit, failure.eps_s / 0.025) == pytest.approx(1)


def test_the_ends_of_the_interaction_diagram():
    diagram = Section(**BEAM).interaction()
    assert (diagram.N.min(), diagram.N.max()) == pytest.approx(
        (-435 * 1.9, 14.5 * 180 + 400 * 1.9), rel=1e-6
    )


@pytest.mark.parametrize(
    ("concrete", "B", "R", "E"), [("B25", 25, 18.5, 30_000), ("B60", 60, 43, 39_500)]
)
def test_the_curved_diagram_inverts_annex_g(concrete, B, R, E):
    law = law_of(Section(**BEAM | {"concrete": concrete}), block="nonlinear", mean=True)
    peak = B / E * (1 + 0.75 * B / 60 + 0.2 / B) / (0.12 + B / 60 + 0.2 / B)
    nu = R / (E * peak)
    branches = (1, 1, 2 - 2.5 * nu, 0.01), (-1, 2.05 * nu, 1.95 * nu - 0.138, 0.85)
    for sign, start, w, lowest in branches:
        level = np.linspace(lowest, 0.9999, 40)
        secant = nu + sign * (start - nu) * np.sqrt(1 - w * level - (1 - w) * level**2)
        strains = level * R / (E * secant)
        used = strains <= law.ultimate
        assert law.at(strains[used]) == pytest.approx(R * level[used])
    assert law.ultimate == pytest.approx(min(strains[0], 0.0035))


@pytest.mark.parametrize(
    ("strain", "stress"),
    [(0.003, 585), (0.006, 1170), (1300 / 195e3 + 0.002, 1300), (0.0149, 1430)],
)
def test_a_strand_follows_the_trilinear_diagram(strain, stress):
    section = Section(
        b=300,
        h=600,
        tendons=[(500, 540, strain)],
        tendon_steel="K1500",
        concrete="B40",
        code="sp63",
    )
    model = section.ultimate().analysis.model
    assert model.bar_stresses(np.zeros(1), np.zeros(1))[0] == pytest.approx([-stress])


def test_a_prestressed_section_answers_every_question():
    contents = dict(tendon_steel="K1500", concrete="B40", code="sp63")
    section = Section(b=300, h=600, tendons=[(400, 540, 0.005)], **contents)
    failure = section.ultimate()
    assert (failure.eps_s, failure.sigma_s) == pytest.approx((0.015, 1430))
    assert section.moment_curvature().M[-1] == pytest.approx(failure.M)
    assert section.state(1.3 * section.cracking_moment()).stage == "II"
    with pytest.raises(InputError, match=r"limiting strain, 0\.015"):
        Section(b=300, h=600, tendons=[(560, 540, 0.016)], **contents).ultimate()


@pytest.mark.parametrize("steel", ["A500", "A600", "A1000"])
def test_the_printed_equilibrium_follows_the_steels_diagram(steel):
    failure = Section(**BEAM | {"steel": steel}).ultimate(500)
    steps = failure.derivation().entries
    values = {step.name: step.value for step in steps if isinstance(step, Step)}
    assert [values["sigma_s1"], values["sigma_s2"]] == pytest.approx(failure.stresses)
    assert values["M_R"] == pytest.approx(failure.M)


@pytest.mark.parametrize("concrete", ["C12/15", "C25/30", "C50/60"])
@pytest.mark.parametrize("top_steel", [300, 3000])
def test_under_dbn_a_section_fails_at_the_peak_of_its_curve(concrete, top_steel):
    bars = [(top_steel, 50), (3000, 350)]
    section = Section(b=400, h=400, bars=bars, concrete=concrete, steel="A500C", code="dbn")
    diagram = section.interaction(24)
    for N in np.array([-0.1, 0, 0.3, 0.6]) * diagram.N.max():
        peak = section.moment_curvature(N, points=1000).peak.M
        assert -1e-6 <= (section.ultimate(N).M - peak) / abs(peak) <= 0.002
    for index in range(1, 23, 2):
        exact = section.ultimate(diagram.N[index], hogging=index > diagram.N.argmax()).M
        assert diagram.M[index] == pytest.approx(exact, abs=0.005 * diagram.M.max())


def test_meshes_raise_the_strength_and_the_strains():
    core = Section(b=300, h=300, concrete="B25", code="sp63", mesh=(0.02, "A400"))
    alpha = 0.02 * 350 / 24.5
    assert core.interaction().N.max() == pytest.approx(90 * (14.5 + 7 / (0.23 + alpha)))
    assert core.ultimate(500).eps_c == pytest.approx(0.0035 * (1 + 10 * alpha))
    law = law_of(core, block="nonlinear")
    assert law.at(np.array([0.002 + 0.02 * alpha])) == pytest.approx(14.5 + 7 / (0.23 + alpha))
    with pytest.raises(InputError, match="tkp has no rule here for confined"):
        Section(b=300, h=300, concrete="C20/25", mesh=(0.02, "S400"))
    with pytest.raises(InputError, match="ratio, steel"):
        Section(b=300, h=300, concrete="B25", code="sp63", mesh=0.02)


def test_service_values_are_the_codes():
    plain = Section(b=300, h=600, concrete="B25", code="sp63")
    assert plain.cracking_moment() == pytest.approx(1.55 * 18)
    curve = plain.moment_curvature(mean=True)
    assert curve.cracking.eps_c - 0.6 * curve.cracking.curvature == pytest.approx(-0.00015)
    assert "no mean strengths" in curve.warnings[0]
    k = 200_000 / (18.5 / 0.0015) * 1500 / (300 * 550)
    cracked = Section(**BEAM | {"bars": [(1500, 550)]}).cracked(100)
    assert cracked.x == pytest.approx(550 * ((k**2 + 2 * k) ** 0.5 - k))


def test_what_a_code_lacks_is_refused():
    with pytest.raises(InputError, match="trilinear"):
        Section(**BEAM).ultimate(block="parabola")
    with pytest.raises(InputError, match="class of the steel sets"):
        Section(**BEAM, hardening=True)
    section = Section(**BEAM | {"concrete": "C20/25", "steel": "A500C", "code": "dbn"})
    assert "provisional" in section.cracked(100).warnings[0]
    with pytest.raises(InputError, match="no rule here for f_cm"):
        section.state(100)
