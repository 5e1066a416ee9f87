"""The hand calculations of the stages against the solver, strips and structuralcodes."""

import random

import numpy as np
import pytest
from structuralcodes.codes import ec2_2004
from support import strips

from rcteach import InputError, Section, materials, stages

BEAM = stages.cracking.example


def random_beam(seed):
    chance = random.Random(seed)
    b, d = chance.uniform(150, 500), chance.uniform(250, 900)
    A_s = b * d * 10 ** chance.uniform(-2.4, -1)
    common = dict(b=b, h=d + 50, concrete=chance.choice([16, 30, 50, 70, 90]), steel="S500")
    return common | dict(d=d, A_s=A_s), Section(**common, bars=[(A_s, d)])


beams = pytest.mark.parametrize(("given", "section"), [random_beam(seed) for seed in range(20)])


@beams
def test_elastic_stages_agree_with_the_solver(given, section):
    M_cr = section.cracking_moment()
    assert stages.cracking(**given)["M_cr"] == pytest.approx(M_cr)
    whole = stages.uncracked(**given, M=M_cr)
    assert whole["sigma_ct"] == pytest.approx(whole["f_ctm"])
    work, found = stages.cracked(**given, M=2 * M_cr), section.cracked(2 * M_cr)
    assert [
        work[name] for name in ("x_II", "I_II", "sigma_c", "sigma_s", "kappa")
    ] == pytest.approx([found.x, found.I, found.sigma_c, found.sigma_s, found.curvature])
    jump = stages.jump(**given)
    assert jump["Delta_sigma_s"] == pytest.approx(found.sigma_s / 2 - whole["sigma_s"])


@beams
def test_the_plastic_cracking_moment_agrees_with_strips(given, section):
    work = stages.cracking(**given)
    strength, modulus = work["f_ctm"], work["E_cm"]
    law = (lambda strain: np.maximum(modulus * strain, -strength), [-strength / modulus])
    bars = [(given["A_s"], given["d"], strips.steel(500), None)]
    curvature = 2 * strength / modulus / (given["h"] - work["x_pl"])
    N, M = strips.Strips("rectangle", given, law, bars).forces(curvature * work["x_pl"], curvature)
    assert pytest.approx((0, work["M_cr_pl"]), rel=2e-5, abs=1e-6) == (N, M)


@beams
@pytest.mark.parametrize("block", ["parabola", "nonlinear"])
def test_failure_agrees_with_the_solver(given, section, block):
    work, found = stages.failure(**given, block=block), section.ultimate(0, block, mean=True)
    assert [work[name] for name in ("M_u", "x_u", "kappa_u", "eps_s")] == pytest.approx(
        [found.M, found.x, found.curvature, found.eps_s]
    )
    assert work["steel_yields"] == (found.eps_s > 0.0025)
    if "M_y" in work:
        assert work["M_y"] < work["M_u"]
        exact = section.moment_curvature(mean=True).yielding.M
        assert work["M_y"] == pytest.approx(exact, rel=0.02)


def test_at_the_balanced_ratio_the_steel_just_yields():
    area = stages.failure(**BEAM)["rho_bal"] * 300 * 450
    section = Section(b=300, h=500, bars=[(area, 450)], concrete="C30/37", steel="S500")
    assert section.ultimate(mean=True).eps_s == pytest.approx(0.0025)


def test_a_stage_that_does_not_apply_says_so():
    assert not stages.uncracked(**BEAM, M=60).passed
    assert not stages.cracked(**BEAM, M=20)["is_cracked"]
    assert not stages.cracked(**BEAM, M=300).passed
    assert not stages.jump(**BEAM | dict(A_s=100)).passed
    assert "breaks as soon as it cracks" in stages.failure(**BEAM | dict(A_s=100)).warnings[0]
    with pytest.raises(InputError, match=r"A_s = 0.*no steel"):
        stages.cracked(**BEAM | dict(A_s=0), M=20)


@beams
def test_the_first_estimate_is_near_the_failure_moment_or_warns(given, section):
    work = stages.gain(**given)
    plain = Section(b=given["b"], h=given["h"], concrete=given["concrete"])
    assert work["M_plain"] == pytest.approx(plain.cracking_moment())
    share = work["M_bars"] / section.ultimate(mean=True).M
    assert share > 1.05 if work.warnings else 0.9 < share < 1.11


def test_the_typical_mistakes_are_known():
    work = stages.jump(**BEAM)
    with_f_ck = work["M_cr"] * 30 / work["f_ctm"]
    assert pytest.approx(with_f_ck) in [slip.value for slip in work.slips("M_cr")]
    axis_unmoved = work["M_cr"] * 1e6 / (work["A_s"] * (450 - work["x_I"] / 3))
    assert pytest.approx(axis_unmoved) in [slip.value for slip in work.slips("sigma_s_II")]
    design = stages.failure(**BEAM).slips("x_u")[0]
    assert design.value == pytest.approx(work["A_s"] * 500 / 1.15 / (17 / 21 * 20 * 300))


@pytest.mark.parametrize("f_ck", [12, 30, 45, 55, 70, 90])
def test_the_concrete_curve(f_ck):
    work = materials.concrete_stress(eps_c=0.0015, concrete=f_ck)
    f_cm = f_ck + 8
    assert work["eps_c1"] == pytest.approx(ec2_2004.eps_c1(f_cm))
    assert work["eps_cu1"] == pytest.approx(ec2_2004.eps_cu1(f_ck))
    assert work["k_curve"] == pytest.approx(ec2_2004.k_sargin(work["E_cm"], f_cm, work["eps_c1"]))
    stresses = strips.mean_concrete(f_ck)[0](np.array([1e-9, 0.0015 - 1e-7, 0.0015, 0.0015 + 1e-7]))
    assert work["E_0"] == pytest.approx(stresses[0] / 1e-9, rel=1e-5)
    assert work["sigma_c"] == pytest.approx(stresses[2])
    assert work["E_tan"] == pytest.approx((stresses[3] - stresses[1]) / 2e-7)


def test_the_steel_curves():
    end = materials.steel_stress(eps_s="5 %", steel="B500B")
    assert (end["sigma_s"], end["eps_pl"], end["sigma_sd"]) == pytest.approx(
        (540, 0.0473, 500 / 1.15)
    )
    assert materials.steel_stress(eps_s=0.001, steel="S500")["eps_pl"] == 0
    assert materials.steel_stress(eps_s=0.02, steel="S500")["sigma_s"] == 500
    proof = materials.proof_stress(steel="S800")
    assert (proof["sigma_p"], proof["eps_p"]) == pytest.approx((800, 0.006))
    with pytest.raises(InputError, match=r"may break at 0\.025"):
        materials.steel_stress(eps_s=0.03, steel="B500A")
    with pytest.raises(InputError, match=r"crushes at 0\.0035"):
        materials.concrete_stress(eps_c=2, concrete=30)
