"""`rcteach.Section` as a user meets it: elastic results, input, working and pictures."""

import math
import re
from xml.etree import ElementTree

import pytest
from matplotlib.figure import Figure
from support import peers
from support.audits import _audit_line
from support.sections import REFERENCE, Sample

import rcteach
from rcteach import InputError, Section
from rcteach.derivation import Formula
from rcteach.derivation.pages import TextPage, page_for
from rcteach.derivation.steps import Step

MATERIALS = dict(concrete="C30/37", steel="S500")
SINGLY = Section(b=300, h=500, bars=[(1000, 450)], **MATERIALS)
STRAND = dict(concrete="C40/50", tendon_steel="Y1860S7")


def test_the_cracked_section_follows_the_textbook_formulas():
    share = 200 / 10 * 1000 / (300 * 450)  # a modulus of 30 GPa over 1 + 2
    x = 450 * (math.sqrt(share**2 + 2 * share) - share)
    found = SINGLY.cracked(100, E_c="30 GPa", phi=2)
    assert found.x == pytest.approx(x)
    assert pytest.approx(100 * x**3 + 20_000 * (450 - x) ** 2) == found.I
    assert found.sigma_s == pytest.approx(100e6 / (1000 * (450 - x / 3)))
    assert found.sigma_c == pytest.approx(2 * 100e6 / (300 * x * (450 - x / 3)))
    assert SINGLY.cracked(0, E_c=10_000).x == pytest.approx(x)
    assert not found.warnings
    assert "past their strength" in SINGLY.cracked(300).warnings[0]


@pytest.mark.parametrize(("area", "depth"), [(30_000, 5), (0.015, 450)])
def test_a_very_shallow_compression_zone_is_found_exactly(area, depth):
    share = 20 * area / (300 * depth)
    found = Section(b=300, h=500, bars=[(area, depth)], **MATERIALS).cracked(10, E_c=10_000)
    assert found.x == pytest.approx(depth * (math.sqrt(share**2 + 2 * share) - share))
    assert pytest.approx((10, 0)) == (found.M, found.N)


def test_bars_can_displace_concrete():
    given = dict(b=300, h=500, bars=[(1000, 450), (1000, 50)], **MATERIALS)
    for displace, ratio in ((False, 8), (True, 7)):
        section = Section(**given, bars_displace_concrete=displace)
        inertia = 300 * 500**3 / 12 + ratio * 2000 * 200**2
        assert section.cracking_moment(3, 25_000) == pytest.approx(3 * inertia / 250e6)
        assert section.interaction().N.max() == pytest.approx(3000 + 2 * (400 - 20 * displace))


def test_prestress_delays_cracking():
    section = Section(b=300, h=500, tendons=[(500, 400, 0.005)], **STRAND)
    force, steel = 500 * 190_000 * 0.005, 500 * 190 / 38
    area = 150_000 + steel
    centroid = (150_000 * 250 + steel * 400) / area
    inertia = 300 * 500**3 / 12 + 150_000 * (centroid - 250) ** 2 + steel * (400 - centroid) ** 2
    opens = (force / area * inertia / (500 - centroid) + force * (400 - centroid)) / 1e6
    assert section.cracking_moment(0, 38_000) == pytest.approx(opens)
    about_to_open = section.cracked(opens, 38_000)
    assert (about_to_open.x, about_to_open.I) == pytest.approx((500, inertia))
    cracked = section.cracked(1.5 * opens, 38_000)
    push = cracked.sigma_c * 300 * cracked.x / 2
    assert push == pytest.approx(500 * cracked.sigma_s)
    assert push * (400 - cracked.x / 3) == pytest.approx(1.5e6 * opens)
    assert section.state(0).curvature < 0 < section.state(opens).curvature


def test_frp_breaks_or_the_concrete_crushes():
    light, heavy = (
        Section(b=300, h=500, frp=[(area, 450, 45_000, 600)], concrete=30).ultimate()
        for area in (300, 3000)
    )
    assert light.sigma_s == pytest.approx(600)
    assert light.eps_c < 0.0035
    assert heavy.eps_c == pytest.approx(0.0035)
    assert 17 / 21 * 20 * 300 * heavy.x == pytest.approx(
        3000 * 45_000 * 0.0035 * (450 / heavy.x - 1)
    )


def test_a_circle_of_bars():
    column = Section.circle(diameter=400, bar_circle=("6Ø20", 150), **MATERIALS)
    rows = [("1Ø20", 350), ("2Ø20", 275), ("2Ø20", 125), ("1Ø20", 50)]
    assert (
        pytest.approx(Section.circle(diameter=400, bars=rows, **MATERIALS).ultimate(500).M)
        == column.ultimate(500).M
    )
    assert column.interaction().N.max() == pytest.approx(0.8e3 * math.pi + 0.4 * peers.area(6, 20))
    assert "narrows" in column.ultimate(block="rectangle").warnings[0]


def test_the_code_supplies_the_strengths():
    code = rcteach.code("en1992", alpha_cc=0.85, gamma_s=1)
    found = Section(**REFERENCE | dict(code=code)).ultimate()
    assert (found.sigma_c, found.sigma_s) == pytest.approx((17, 500))
    design_curve = Section(**REFERENCE).ultimate(block="nonlinear")
    assert pytest.approx(223.13, rel=0.01) == design_curve.M
    assert "unconfirmed" in design_curve.warnings[0]


def test_stages_follow_each_other():
    stages = [SINGLY.state(M).stage for M in (0, 20, 38, 45, 190, 210)]
    assert stages == ["Ia", "Ia", "Ib", "II", "II", "III"]
    assert SINGLY.state(55, tension="plastic").stage == "Ib"
    assert SINGLY.state(-20).curvature < 0
    assert SINGLY.state(55, N=500).stage == "Ia"


@pytest.mark.parametrize(
    ("change", "message"),
    [
        (dict(b=-300), "b = -300: this must be at least"),
        (dict(h=math.nan), "h = nan: this must be a finite"),
        (dict(bars="4Ø20"), r'bars = "4Ø20": write a list of \(bars, depth\)'),
        (dict(bars=("4Ø20", 450)), "write a list"),
        (dict(bars=[("4Ø20", 520)]), r"bars\[0\]\[1\] = 520: .* less than the height, 500 mm"),
        (dict(bars=[(-5, 450)]), r"bars\[0\] = -5: this must be at least 0"),
        (dict(bars=[(2e5, 450)]), "less than the concrete's"),
        (dict(bars=[(1, 450)] * 1001), "at most 1000 layers"),
        (dict(bars=[(3000, 1)], bars_displace_concrete=True), "do not fit"),
        (dict(steel=None), "also needs: steel"),
        (dict(b_f=600), "a flange also needs h_f"),
        (dict(b_f=200, h_f=100), "at least as wide as the web"),
        (dict(b_f=600, h_f=500), "less than h = 500"),
        (dict(hardening=True), "ductility class"),
        (dict(hardening="no"), "True or False"),
        (dict(tendons=[(500, 400, 0.005)]), "also needs: tendon_steel"),
        (dict(tendons=[(500, 400, 1000)], tendon_steel=1600), "at most 0.02"),
        (dict(concrete="C31/37"), "no such class"),
    ],
)
def test_an_impossible_section_is_refused(change, message):
    with pytest.raises(InputError, match=message):
        Section(**REFERENCE | change)


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: SINGLY.interaction(10**9), "points = 1000000000: this must be at most 10000"),
        (lambda: SINGLY.moment_curvature(points=1), "at least 8"),
        (lambda: SINGLY.moment_curvature(points=20.5), "whole number"),
        (lambda: SINGLY.moment_curvature(block="rectangle"), "failure only"),
        (lambda: SINGLY.ultimate(block="parabolla"), "Did you mean parabola"),
        (lambda: SINGLY.ultimate("5 m"), "cannot be converted to kN"),
        (lambda: SINGLY.state(500), r"M = 500: the section fails before this, at 21\d"),
        (lambda: SINGLY.cracked(100, phi=-1), "phi = -1"),
        (lambda: SINGLY.cracked(100, E_c=33), "at least 1000 MPa"),
        (lambda: Section(b=300, h=500, concrete=130).state(10), "no meaning"),
        (lambda: Section.ring(diameter=400, wall=200, concrete=30), "less than diameter/2"),
        (lambda: Section.box(b=400, h=400, wall=200, concrete=30), "less than b/2"),
        (lambda: Section.circle(diameter=400, bar_circle=("6Ø20", 300), **MATERIALS), "radius"),
        (lambda: Section.circle(diameter=400, bar_circle=(900, 150), **MATERIALS), "equal bars"),
        (lambda: Section.circle(diameter=400, b=300, concrete=30), "no input b"),
    ],
)
def test_an_impossible_question_is_refused(call, message):
    with pytest.raises(InputError, match=message):
        call()


def test_units_are_read_and_suspect_sizes_get_a_hint():
    metric = Section(b="0,3 м", h="50 cm", bars=[("10 cm2", "0.45 m")], **MATERIALS)
    assert pytest.approx(SINGLY.ultimate(100).M) == metric.ultimate("0.1 MN").M
    assert "b = 0.3 is unusual" in repr(Section(b=0.3, h=500, concrete=30).ultimate(1))


def test_results_cannot_be_changed():
    curve = SINGLY.moment_curvature()
    with pytest.raises(AttributeError):
        curve.M = None
    with pytest.raises(ValueError, match="read-only"):
        curve.M[0] = 1


@pytest.mark.parametrize("seed", range(14))
def test_the_printed_equilibrium_is_true_and_gives_the_resistance(seed):
    sample = Sample(seed)
    section = sample.section()
    result = section.ultimate(
        section.interaction().N.max() * (seed % 4) * 0.3, hogging=seed % 5 == 0
    )
    working = result.derivation()
    steps = {entry.name: entry for entry in working.entries if isinstance(entry, Step)}
    assert steps["M_R"].value == pytest.approx(result.M)
    assert steps["balance"].computed[0] == pytest.approx(steps["balance"].computed[1])
    for step in steps.values():
        if isinstance(step.source, Formula):
            _audit_line(step, page_for(TextPage, "ru", working.symbols, 96))
    assert not re.findall(r"(?<![_,\w])[A-Za-z]{4,}", working.to_text(lang="ru"))


@pytest.mark.parametrize("seed", range(7))
def test_every_result_draws_itself_in_both_languages(seed):
    section = Sample(seed).section()
    diagram = section.interaction(20)
    results = [section, section.ultimate(), section.cracked(30), section.state(5), diagram]
    results += [section.moment_curvature(mean=True), *map(diagram.point, range(20))]
    for result in results:
        assert "<img alt=" in result._repr_markdown_()
        svg = result.picture().to_svg(lang="ru")
        assert not re.search(r"\b(nan|inf)\b", svg)
        assert not re.search("[A-Za-z]{4}", " ".join(ElementTree.fromstring(svg).itertext()))


def test_a_curve_goes_onto_matplotlib_axes_in_real_units():
    curve, axes = SINGLY.moment_curvature(), Figure().subplots()
    curve.plot(axes)
    assert list(axes.lines[0].get_ydata()) == list(curve.M)
    assert "1/m" in axes.get_xlabel()


def test_a_failure_with_no_compression_zone_prints_no_round_off():
    assert repr(Section(b=300, h=500, concrete="C30/37").ultimate()) == "M = 0 kN·m"
