"""Characteristic strength, against published tables, SciPy and simulation."""

import math

import numpy as np
import pytest
from scipy import integrate, stats
from support.cases import cases, to_last_digit

import rcteach
from rcteach import InputError, strength
from rcteach.materials.strength.fractiles import _tolerance_factor
from rcteach.materials.strength.screening import grubbs_limit

SIX = [31.5, 29.8, 33.1, 30, 28.4, 32.6]
MEAN, DEVIATION = np.mean(SIX), np.std(SIX, ddof=1)
characteristic = strength.characteristic


def normal_scores(count, mean=35, deviation=3):
    return stats.norm.ppf((np.arange(count) + 0.5) / count, mean, deviation)


def warned(work, words):
    return any(words in warning for warning in work.warnings)


@pytest.mark.parametrize("case", cases("strength"))
def test_worked_case(case):
    singly = {"results": np.repeat(case["given"]["results"], case["given"]["counts"])}
    for inputs in (case["given"], singly):
        work = characteristic(**inputs)
        assert not work.warnings
        found = {name: work[name] for name in ("f_cm", "s", "f_ck_cube", "strength_class")}
        assert found == {name: to_last_digit(value) for name, value in case["recomputed"].items()}


TABLE_D1 = {3: 3.37, 4: 2.63, 5: 2.33, 6: 2.18, 8: 2.0, 10: 1.92, 20: 1.76, 30: 1.73}


@pytest.mark.parametrize(("count", "factor"), TABLE_D1.items())
def test_the_factor_is_that_of_table_d1(count, factor):
    work = characteristic(results=normal_scores(count), method="normal")
    assert work["k_n"] == pytest.approx(factor, abs=0.012)


@pytest.mark.parametrize("method", ["normal", "lognormal"])
@pytest.mark.parametrize("count", [3, 6, 30])
def test_five_per_cent_of_further_specimens_fall_below_the_estimate(count, method):
    law = stats.norm(40, 4) if method == "normal" else stats.lognorm(0.15, scale=40)
    samples = law.rvs((200_000, count), random_state=count)
    works = [characteristic(results=sample, method=method) for sample in samples[:20]]
    scaled = samples if method == "normal" else np.log(samples)
    estimates = scaled.mean(axis=1) - works[0]["k_n"] * scaled.std(axis=1, ddof=1)
    estimates = estimates if method == "normal" else np.exp(estimates)
    assert [work["f_ck_cube"] for work in works] == pytest.approx(estimates[:20])
    assert law.cdf(estimates).mean() == pytest.approx(0.05, abs=0.001)


@pytest.mark.parametrize("count", [3, 30])
def test_the_intervals_cover_the_truth_as_often_as_they_say(count):
    samples = np.random.default_rng(count).normal(40, 4, (200_000, count))
    work = characteristic(results=samples[0], confidence=90)
    means, deviations = samples.mean(axis=1), samples.std(axis=1, ddof=1)
    low, high = (means - work[factor] * deviations for factor in ("k_low", "k_high"))
    assert (work["f_k_low"], work["f_k_high"]) == pytest.approx((low[0], high[0]))
    true = stats.norm.ppf(0.05, 40, 4)
    assert [(low > true).mean(), (high < true).mean()] == pytest.approx([0.05, 0.05], abs=0.002)
    interval = stats.ttest_1samp(samples[0], 0).confidence_interval(0.9)
    assert (work["mean_low"], work["mean_high"]) == pytest.approx(tuple(interval))


def test_the_large_sample_factor_joins_the_exact_one():
    assert _tolerance_factor(10_000, 0.975) == pytest.approx(_tolerance_factor(9999, 0.975), 1e-3)


@pytest.mark.parametrize(
    ("inputs", "factor"),
    [
        (dict(loads=[22.5 * f for f in SIX]), 1),
        (dict(loads=[22 * f for f in SIX], areas=22_000), 1),
        (
            dict(
                loads=[(22 + i / 5) * f for i, f in enumerate(SIX)],
                areas=range(22_000, 23_200, 200),
            ),
            1,
        ),
        (dict(loads=[10 * f for f in SIX], size=100), 0.95),
        (dict(loads=[math.pi * 5.625 * f for f in SIX], specimen="cylinder"), 1),
        (dict(results=SIX, size=200), 1.05),
        (dict(results=SIX, size=100, scale=0.97, code="en1992"), 0.97),
        (dict(results=SIX, specimen="cylinder", code="sp63"), 1.2),
        (dict(results=SIX, specimen="cylinder", size=100, code="sp63"), 1.16),
        (dict(results=SIX, age=7), math.exp(0.25)),
        (dict(results=SIX, age=112, cement="S"), math.exp(-0.19)),
        (dict(results=[f"{f / 0.0980665} кгс/см²" for f in SIX]), 1),
    ],
)
def test_specimens_are_converted_to_standard_ones(inputs, factor):
    work = characteristic(**inputs)
    assert (work["f_cm"], work["s"]) == pytest.approx((factor * MEAN, factor * DEVIATION))


@pytest.mark.parametrize(
    ("inputs", "name", "design"),
    [
        (dict(results=SIX), "C20/25", {"f_cd": 20 / 1.5}),
        (dict(results=SIX, specimen="cylinder"), "C25/30", {"f_cd": 25 / 1.5}),
        (dict(results=SIX, code="sp63"), "B25", {"f_cd": 14.5}),
        (dict(results=SIX, assume={"f_ck_cube": 37}), "C30/37", {"f_cd": 20}),
        (dict(results=[540, 560, 550], material="steel"), "S500", {"f_yd": 500 / 1.15}),
        (dict(results=[540, 560, 550], material="steel", code="sp63"), "A500", {"f_yd": 435}),
        (dict(loads=[50, 51, 52], size=12, material="steel"), "S400", {"f_yd": 400 / 1.15}),
    ],
)
def test_class_and_design_strength(inputs, name, design):
    work = characteristic(**inputs)
    assert work["strength_class"] == name
    assert {key: work[key] for key in design} == pytest.approx(design)
    assert name in work.summary().to_text()


@pytest.mark.parametrize(
    ("inputs", "message"),
    [
        (dict(results=[30]), "One result shows no scatter"),
        (dict(results=[30, 31], counts=[1, 0]), "One result shows no scatter"),
        (dict(results=[30, -31]), r"results\[2\] = -31: this must be greater than zero"),
        (dict(results=[30, 31], counts=[2]), "one count for each of the 2"),
        (dict(results=[30, 31], counts=[2, 1.5]), r"counts\[2\] = 1.5: this must be a whole"),
        (dict(), "Give the strengths as results"),
        (dict(results=SIX, loads=SIX), "not both"),
        (dict(results=SIX, size=120), "has the sizes 70, 100"),
        (dict(results=SIX, size=100, code="en1992"), "also needs: scale"),
        (dict(results=SIX, age=7, code="sp63"), "sp63 has no rule"),
        (dict(loads=SIX, material="steel"), "bars' diameter"),
        (dict(results=SIX, material="steel", age=7), "only to concrete"),
    ],
)
def test_refusals(inputs, message):
    with pytest.raises(InputError, match=message):
        characteristic(**inputs)


def test_odd_samples_get_a_plain_answer():
    equal = characteristic(results=[30.1] * 3)
    assert (equal["s"], equal["f_ck_cube"]) == pytest.approx((0, 30.1))
    assert warned(equal, "All the results are equal")
    weak = characteristic(results=[8, 9, 10])
    assert not weak.passed and "f_cd" not in weak and "strength_class" not in weak
    assert warned(weak, "below C8/10, the lowest class")
    assert warned(characteristic(results=[2, 30, 5]), "not above zero")
    assert warned(characteristic(results=[540, 560, 550]), "Check the unit and the material")
    assert warned(characteristic(results=SIX), "needs about 30 results")
    assert warned(characteristic(loads=SIX, areas=10_000), "not those of 150 mm")


def test_doubtful_results_are_flagged_and_kept():
    work = characteristic(results=[*normal_scores(30), 12])
    assert warned(work, "The result 12 MPa") and work["n"] == 31
    two_batches = [*normal_scores(50, 25, 1.5), *normal_scores(50, 40, 1.5)]
    assert warned(characteristic(results=two_batches), "do not follow a normal")
    assert not characteristic(results=normal_scores(5000).round()).warnings


def test_one_sound_sample_in_a_hundred_has_an_outlier():
    samples = np.random.default_rng(1).normal(size=(200_000, 10))
    furthest = abs(stats.zscore(samples, axis=1, ddof=1)).max(axis=1)
    assert (furthest > grubbs_limit(10, 0.01)).mean() == pytest.approx(0.01, abs=0.001)


def test_the_working_for_a_large_sample_stays_short():
    small, large = (characteristic(results=normal_scores(count)) for count in (100, 20_000))
    assert len(large.to_text()) < 1.05 * len(small.to_text()) < 4500


@pytest.mark.parametrize(
    ("results", "inputs", "each", "mean"),
    [
        ([29, 29, 29], {}, True, True),
        ([35, 28, 29, 29, 35, 35], {}, True, False),
        ([40, 20.9, 40], {}, False, True),
        ([24, 24, 24], {"specimen": "cylinder"}, True, True),
        (normal_scores(15, 29.5), {"sigma": 3}, True, True),
        (normal_scores(15, 29.4), {"sigma": 3}, True, False),
    ],
)
def test_conformity(results, inputs, each, mean):
    work = strength.conformity(results=results, concrete="C20/25", **inputs)
    assert (work["each_conforms"], work["mean_conforms"]) == (each, mean)
    assert work.passed == (each and mean)


def test_conformity_needs_enough_results_and_its_own_code():
    with pytest.raises(InputError, match="There are 6"):
        strength.conformity(results=SIX, concrete="C20/25", sigma=3)
    with pytest.raises(InputError, match="sp63 has no rule"):
        strength.conformity(results=SIX, concrete="B25", code="sp63")


def test_the_target_mean_leaves_five_per_cent_below_the_class():
    target = strength.target_mean(concrete="C25/30", V=0.135)["f_target"]
    assert stats.norm.cdf(30, target, 0.135 * target) == pytest.approx(0.05, abs=0.001)


@pytest.mark.parametrize(("method", "factor"), [("course", 1.64), ("normal", 2.1765)])
def test_the_chance_of_a_wrong_class_agrees_with_simulation(method, factor):
    work = strength.repeated(mean=34, variation=0.11, cubes=6, method=method)
    samples = np.random.default_rng(2).normal(34, 3.74, (200_000, 6))
    estimates = samples.mean(axis=1) - factor * samples.std(axis=1, ddof=1)
    shares = 100 * (estimates >= 30).mean(), 100 * (estimates < 25).mean()
    assert (work["p_higher"], work["p_lower"]) == pytest.approx(shares, abs=0.3)


def test_simulated_cubes_have_the_mean_and_scatter_asked_for():
    work = strength.simulated(mean=40, variation=0.1, cubes=20_000)
    assert (work["f_cm"], work["s"]) == pytest.approx((40, 4), abs=0.08)


def test_the_probability_of_failure_agrees_with_integration():
    work = strength.reliability(E_m=200, V_E=0.2, R_m=400, V_R=0.12)
    load, resistance = stats.norm(200, 40), stats.norm(400, 48)
    chance, _error = integrate.quad(lambda x: load.pdf(x) * resistance.cdf(x), 0, 700)
    assert work["P_f"] == pytest.approx(chance, rel=1e-6)


def test_each_student_gets_a_sample_of_their_own():
    first, again, other = (rcteach.exercise("strength-six-cubes", student=s) for s in "aab")
    assert first.given == again.given != other.given
    values = [float(each) for each in first.given["results"].split(";")]
    marks = first.check(f_cm=np.mean(values), s=np.std(values))
    assert (len(values), marks["f_cm"].verdict, marks["s"].verdict) == (6, "correct", "slip")


def test_a_slip_in_the_first_cube_is_followed_through_the_others():
    exercise = rcteach.exercise("strength-loads", student="a")
    right = exercise.answers()
    marks = exercise.check(**right | {name: right[name] / 0.95 for name in ("f_1", "f_cm")})
    assert (marks["f_1"].verdict, marks["f_cm"].verdict) == ("slip", "follows")


def test_the_chapters_numbers():
    six = dict(mean=34, variation=0.11, cubes=6)
    runs = [six, six | {"method": "normal"}, six | {"cubes": 30}]
    chances = [strength.repeated(**inputs)["p_higher"] for inputs in runs]
    assert [round(chance) for chance in chances] == [23, 10, 2]
    targets = [strength.target_mean(concrete="C25/30", V=V)["f_target"] for V in (0.07, 0.135)]
    assert targets == pytest.approx([33.9, 38.5], abs=0.05)
    column = dict(E_m=200, V_E=0.2, R_m=400, V_R=0.12)
    changes = [{}, {"R_m": 440}, {"V_R": 0.08}]
    indices = [strength.reliability(**column | change)["beta"] for change in changes]
    assert indices == pytest.approx([3.2, 3.6, 3.9], abs=0.05)
    touching = strength.reliability(**column | {"R_m": 331})
    assert touching["R_k"] == pytest.approx(touching["E_k"], abs=0.5)
    assert touching["P_f"] == pytest.approx(0.01, abs=0.0005)
    six, seven = (characteristic(results=each, method="normal") for each in (SIX, [*SIX, 45]))
    assert seven["f_cm"] > six["f_cm"] and seven["f_ck_cube"] < six["f_ck_cube"]
    for count, fractile, name in ((3, 24.9, "C16/20"), (6, 28.5, "C20/25"), (30, 29.8, "C20/25")):
        scores = stats.zscore(normal_scores(count), ddof=1)
        work = characteristic(results=35 + 3 * scores, method="normal")
        assert (round(work["f_ck_cube"], 1), work["strength_class"]) == (fractile, name)
