import math

import pytest
from structuralcodes.codes import ec2_2004 as peer
from support.draws import for_draws, number, one_of, whole

import rcteach
from rcteach import InputError, materials

CREEP = materials.creep.example
CONCRETE = dict(f_ck=number(12, 90), cement=one_of(*"SNR"))
DRYING = dict(h_0=number(40, 1500), RH=number(20, 100))


@for_draws(**CONCRETE, **DRYING, t_0=number(1, 400), loaded=number(0, 40_000))
def test_creep_agrees_with_structuralcodes(f_ck, h_0, RH, cement, t_0, loaded):
    f_cm, t = peer.fcm(f_ck), t_0 + loaded
    final = peer.phi_0(
        peer.phi_RH(h_0, f_cm, RH, peer.alpha_1(f_cm), peer.alpha_2(f_cm)),
        peer.beta_fcm(f_cm),
        peer.beta_t0(peer.t0_adj(t_0, peer.alpha_cement(cement))),
    )
    share = peer.beta_c(t_0, t, peer.beta_H(h_0, f_cm, RH, peer.alpha_3(f_cm)))
    work = materials.creep(concrete=f_ck, h_0=h_0, RH=RH, cement=cement, t_0=t_0, t=t)
    assert work["phi"] == pytest.approx(final * share, rel=1e-9, abs=1e-3 if loaded < 1e-3 else 0)


@for_draws(**CONCRETE, **DRYING, t_s=whole(0, 28), t=number(1, 40_000))
def test_shrinkage_agrees_with_structuralcodes(f_ck, h_0, RH, cement, t_s, t):
    factors = peer.alpha_ds1(cement), peer.alpha_ds2(cement)
    final = peer.eps_cd_0(*factors, peer.fcm(f_ck), peer.beta_RH(RH))
    drying = peer.eps_cd(peer.beta_ds(t, t_s, h_0), peer.k_h(h_0), final)
    autogenous = peer.eps_ca(peer.beta_as(t), peer.eps_ca_inf(f_ck))
    work = materials.shrinkage(concrete=f_ck, h_0=h_0, RH=RH, cement=cement, t_s=t_s, t=t)
    assert work["eps_cs"] == pytest.approx(drying + autogenous, rel=1e-9)


@for_draws(**CONCRETE, t=number(1, 1000))
def test_hardening_agrees_with_structuralcodes(f_ck, cement, t):
    s, f_cm = peer.s_time_development(cement), peer.fcm(f_ck)
    work = materials.age(concrete=f_ck, cement=cement, t=t)
    assert [work[name] for name in ("f_cm_t", "f_ctm_t", "E_cm_t")] == pytest.approx(
        [
            f_cm * peer.beta_cc(t, s),
            peer.fctm(f_ck) * peer.beta_ct(t, s),
            peer.Ecm(f_cm) * peer.beta_E(t, s),
        ]
    )


def test_heating_adds_maturity_and_reduces_creep():
    heated = dict(T_max=70, t_heat=12)
    work = materials.age(concrete="C40/50", t=1, **heated)
    assert work["t_T"] == pytest.approx(peer.t_T(70, 0.5) + 0.5)
    early = CREEP | {"t_0": 1}
    assert materials.creep(**early, **heated)["phi"] < 0.8 * materials.creep(**early)["phi"]
    assert materials.age(concrete="C40/50", t=90, **heated)["f_cm_t"] == 48


def test_creep_strain_is_linear_only_under_a_low_stress():
    low, high = (materials.creep(**CREEP, sigma_c_QP=stress) for stress in (9, 18))
    assert low["eps_cc"] == pytest.approx(low["phi"] * 9 / (1.05 * 32_837), rel=1e-4)
    assert high["eps_cc"] / low["eps_cc"] == pytest.approx(2 * math.exp(1.5 * (0.6 - 0.45)))


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"t": 7}, "t = 7.*before the loading, at t_0 = 28"),
        ({"RH": 120}, "RH = 120.*at most 100"),
        ({"RH": -5}, "RH = -5.*at least 0"),
        ({"cement": "X"}, "S, N, R"),
        ({"h_0": None}, "also needs: h_0"),
        ({"T_max": 60}, "also needs: t_heat"),
        ({"t_heat": 6}, "needs its temperature"),
        ({"T_max": 60, "t_heat": 30, "t_0": 1}, "cannot last longer"),
        ({"sigma_c_QP": 40}, "would crush"),
    ],
)
def test_impossible_input_gets_a_plain_message(change, message):
    with pytest.raises(InputError, match=message):
        materials.creep(**CREEP | change)


def test_dry_air_is_computed_with_a_warning():
    assert "40 to 100 %" in materials.creep(**CREEP | {"RH": 30}).warnings[0]
    assert "unusual" in materials.creep(**CREEP | {"RH": 0.5}).warnings[0]


@pytest.mark.parametrize(("RH", "phi"), [(80, 1.6), (75, 2.3), (40, 2.3), (39, 3.2)])
def test_sp63_reads_its_table(RH, phi):
    assert materials.creep(concrete="B30", RH=RH, code="sp63")["phi"] == phi


def test_sp63_says_what_it_ignores():
    work = materials.shrinkage(concrete="B40", t=100, cement="R", code="sp63")
    assert work["eps_cs"] == 0.00025
    assert work.warnings == ("t plays no part under sp63.", "cement plays no part under sp63.")


def test_time_has_a_logarithmic_slider_and_scale():
    explorer = rcteach.explore(materials.creep)
    explorer.controls["t"].value = 100.0004
    assert explorer.work["t"] == 100
    svg = explorer.work.chart("phi", against="t").to_svg()
    assert all(f">{mark}<" in svg for mark in (10, 100, 1000, 10_000))
