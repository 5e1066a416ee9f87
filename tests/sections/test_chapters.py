"""Every number in the prose of the chapters on materials and stages, and the manual's examples."""

import contextlib
import io
import re

import pytest
from structuralcodes.codes import ec2_2004 as ec2
from support.chapters import BOOK, prose

import rcteach
from rcteach import Section, materials, stages

BEAM = dict(b=300, h=500, d=450, A_s="4Ø20", concrete="C30/37", steel="S500")
F_CTM, E_CM = ec2.fctm(30), ec2.Ecm(38)


def says(chapter, *phrases):
    text = " ".join(prose(BOOK / f"{chapter}.ipynb").split())
    assert [phrase for phrase in phrases if phrase not in text] == []


def section(*bars):
    return Section(b=300, h=500, bars=bars, concrete="C30/37", steel="S500")


def test_why_concrete_is_reinforced():
    work = stages.gain(**BEAM)
    plain, bars = (section(*rows).moment_curvature(mean=True) for rows in ([], [("4Ø20", 450)]))
    weight = 25 * 0.3 * 0.5
    says(
        "materials/why-reinforce",
        f"about {plain.failure.sigma_c:.0f} MPa",
        f"of {ec2.fcm(30):.0f} MPa in compression",
        f"only {F_CTM:.1f} MPa in tension: {38 / F_CTM:.0f} times",
        f"weighs {weight} kN a metre, and that alone bends it with {weight * 6**2 / 8:.1f} kN·m",
        f"take up {work['A_s'] / 1500:.2f} %",
        f"{work['gain']:.0f} times as strong",
        f"about {round(work['A_s'] / 50) * 50} mm²",
        f"only {100 * bars.cracking.M / plain.cracking.M - 100:.0f} % higher",
        f"at {100 * bars.cracking.M / bars.peak.M:.0f} % of the greatest",
    )
    assert 0.45 < weight * 6**2 / 8 / work["M_plain"] < 0.5
    assert 1 < 23 / 216 * plain.failure.curvature * 6**2 * 1000 < 1.4


def test_deformation_of_concrete():
    h_0, elastic, cracks = 300 * 500 / (300 + 500), 12 / E_CM * 1000, F_CTM / E_CM * 1000
    humidity = ec2.phi_RH(h_0, 38, 50, ec2.alpha_1(38), ec2.alpha_2(38))
    phi = ec2.phi_0(humidity, ec2.beta_fcm(38), ec2.beta_t0(28))
    drying = ec2.eps_cd_0(ec2.alpha_ds1("N"), ec2.alpha_ds2("N"), 38, ec2.beta_RH(50))
    shrinks = (drying * ec2.k_h(h_0) + ec2.eps_ca_inf(30)) * 1000
    says(
        "materials/concrete",
        f"only {100 * 38 / ec2.eps_c1(38) / E_CM:.0f} % as steep",
        f"by only {100 * ec2.Ecm(68) / E_CM - 100:.0f} %",
        f"crush at {ec2.eps_cu1(30) * 1000:.1f} ‰",
        f"crushes at {ec2.eps_cu1(90) * 1000:.1f} ‰",
        f"stress of {F_CTM:.1f} MPa",
        f"only {cracks:.3f} ‰. That is {3.5 / cracks:.0f} times",
        f"12/{E_CM:.0f} = {elastic:.3f} ‰, and it gets {3 * elastic:.1f} mm",
        f"about {phi:.1f}. In the end the load shortens it by {3 * elastic * (1 + phi):.1f} mm",
        f"about {shrinks:.2f} ‰, or {3 * shrinks:.1f} mm",
        f"{shrinks:.2f} ‰ is {shrinks / cracks:.0f} times",
    )
    assert ec2.eps_c1(98) == pytest.approx(ec2.eps_cu1(90))
    assert ec2.eps_c1(38) < 0.0025


def test_reinforcing_steel():
    bar = materials.steel_stress(eps_s=0.01, steel="B500B")
    proof = materials.proof_stress(steel="S800")
    classes = {name: ec2.reinforcement_duct_props(500, name) for name in "ABC"}
    yields = [materials.steel_stress(eps_s=0, steel=name)["eps_y"] for name in ("S500", "S1400")]
    says(
        "materials/steel",
        f"stays {bar['eps_pl'] * 1000:.1f} mm longer",
        *(
            f"| {n} | {c['epsuk'] * 1000:.0f} ‰ | {c['ftk'] / 500:.2f} |"
            for n, c in classes.items()
        ),
        f"stretches {bar['eps_uk'] / bar['eps_y']:.0f} times",
        f"that stress is {proof['eps_p'] * 1000:.0f} ‰",
        f"only {0.002 * proof['E_s']:.0f} MPa",
        f"S500 yields at {yields[0] * 1000:.1f} ‰, and S1400 needs {yields[1] * 1000:.0f} ‰",
        f"cracks at about {F_CTM / E_CM * 1000:.1f} ‰",
        f"about {(yields[1] - F_CTM / E_CM) * 1000:.0f} mm in every metre",
    )


def test_stages_of_stress():
    cracking, cracked, jump = (
        stages.cracking(**BEAM),
        stages.cracked(**BEAM, M=120),
        stages.jump(**BEAM),
    )
    failure, real = stages.failure(**BEAM), stages.failure(**BEAM, block="nonlinear")
    column = section(("4Ø20", 450), ("4Ø20", 50))
    least = next(A_s for A_s in range(100, 300) if stages.jump(**BEAM | dict(A_s=A_s)).passed)
    says(
        "members/stages",
        f"has {stages.uncracked(**BEAM, M=25)['sigma_s']:.1f}.",
        f"{cracking['M_cr_pl'] / cracking['M_cr']:.1f} times as much",
        f"from {cracked['x_I']:.0f} mm to {cracked['x_II']:.0f} mm",
        f"only {100 * cracked['I_II'] / cracked['I_I']:.0f} % of its stiffness",
        f"Below about {round(least, -1)} mm²",
        f"= {failure['omega']:.2f}, and",
        f"= {failure['k_2']:.3f}.",
        f"ratio of {100 * real['rho_bal']:.1f} %",
        f"where the parabola gives {100 * failure['rho_bal']:.1f} %",
        f"carries {column.ultimate().M:.0f} kN·m",
        f"Under 1350 kN it carries {column.ultimate(1350).M:.0f}.",
    )
    assert 5.5 < jump["sigma_s_II"] / jump["sigma_s_I"] < 6
    assert 1.03 < failure["M_u"] / failure["M_y"] < 1.04
    assert 6 < failure["kappa_u"] / failure["kappa_y"] < 7
    assert real["M_u"] == pytest.approx(failure["M_u"], rel=0.01)
    heavy = rcteach.explore_stages(**BEAM | dict(A_s=7000), load=100)
    assert round(heavy.state.M / real["M_u"]) == 3
    assert not heavy.work["steel_yields"]


def test_the_manual_of_sections():
    text, printed = prose(BOOK / "guide" / "sections.md"), io.StringIO()
    with contextlib.redirect_stdout(printed):
        exec("\n".join(re.findall(r"```python\n(.*?)```", text, re.DOTALL)), {})
    assert printed.getvalue() == "".join(re.findall(r"```text\n(.*?)```", text, re.DOTALL))
