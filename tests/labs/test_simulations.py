"""Each lab's processing against the truth that its simulation hid."""

import copy
import math
import random
import re
import statistics
from dataclasses import replace
from functools import cache

import pytest
from support.audits import audit_dimensions, audit_printed_lines
from support.draws import scaled

import rcteach
from rcteach import InputError
from rcteach.drawing import Picture
from rcteach.labs import find_lab, lab_names, report
from rcteach.labs.plots import BENCH_SIZE
from rcteach.text import Text

SEEDS = 100
USUAL_SEEDS, FRESH_SEEDS = range(SEEDS), range(SEEDS, 5 * SEEDS)

every_lab = pytest.mark.parametrize("name", lab_names())


@cache
def runs(name, seeds=USUAL_SEEDS):
    lab = find_lab(name)
    specimens = (lab.specimen(f"test {seed}") for seed in seeds)
    return [(lab.processed(readings), truth) for readings, truth in specimens]


def errors_of(quantity, tests):
    return [work[quantity.name] / truth[quantity.name] - 1 for work, truth in tests]


def looks_biased(errors):
    return abs(statistics.mean(errors)) >= 3 * statistics.stdev(errors) / math.sqrt(len(errors))


@pytest.mark.parametrize("name", [name for name in lab_names() if find_lab(name).hidden])
def test_processing_recovers_the_hidden_properties(name):
    shares = []
    for quantity, noise in find_lab(name).hidden.items():
        errors = errors_of(quantity, runs(name))
        deviation = statistics.stdev(errors)
        # Among some thirty sound properties, one passes 3 standard errors in one set of seeds in
        # ten. A real bias of that size is 6 standard errors on four times as many fresh seeds.
        if looks_biased(errors):
            assert not looks_biased(errors_of(quantity, runs(name, FRESH_SEEDS))), quantity
        shares.append(sum(abs(error) <= noise for error in errors) / SEEDS)
        assert shares[-1] >= 0.95 - 3 * math.sqrt(0.95 * 0.05 / SEEDS), quantity
        # Nor may the stated noise be so wide that it says nothing.
        assert noise == pytest.approx(1.96 * deviation, rel=0.25), quantity
    assert 0.92 <= statistics.mean(shares) <= 0.985


@pytest.mark.parametrize(
    ("name", "step", "mean", "variation"),
    [("bending", "r_t", 1.135, 0.174), ("shear", "r_cr", 1.09, 0.166)],
)
def test_the_model_scatter_is_like_that_of_published_tests(name, step, mean, variation):
    ratios = [work[step] for work, _truth in runs(name)]
    assert statistics.mean(ratios) == pytest.approx(mean, rel=0.08)
    assert statistics.stdev(ratios) / statistics.mean(ratios) == pytest.approx(variation, abs=0.04)


def test_specimens_fail_in_both_ways():
    for name, check in (("bending", "yielded"), ("column", "large_eccentricity")):
        assert 10 < sum(work[check] for work, _truth in runs(name)) < SEEDS - 10
    assert {work["f_yk"] for work, _truth in runs("steel")} >= {240, 500, 800}


def test_light_bars_yield_and_heavy_ones_mostly_do_not():
    light, heavy = (
        [work["yielded"] for work, _truth in runs("bending") if work["steel_yields"] is ductile]
        for ductile in (True, False)
    )
    assert statistics.mean(light) > 0.95
    assert statistics.mean(heavy) < 0.15


def test_prestress_delays_the_cracks_and_hardly_adds_strength():
    for work, _truth in runs("prestress"):
        assert work["k_cr"] > 2.5
        assert 0.95 < work["k_u"] < 1.35


def test_slip_along_the_tie_gives_the_mean_strain_of_the_code():
    """EN 1992-1-1, 7.4.3 interpolates between the whole and the cracked member."""
    ratios = []
    for work, _truth in runs("tie"):
        whole = 1 / (1 + work["b"] * work["h"] / (work["alpha_e"] * work["A_s"]))
        assert whole < work["psi"] < 1
        ratios.append(work["psi"] / (work["zeta"] + (1 - work["zeta"]) * whole))
    assert statistics.mean(ratios) == pytest.approx(1, abs=0.05)


@every_lab
def test_the_printed_working_is_true(name):
    work = runs(name)[0][0]
    audit_dimensions(work)
    audit_printed_lines(work)


@every_lab
def test_every_step_of_a_test_can_be_drawn(name):
    lab, readings = find_lab(name), report.readings_of(runs(name)[1][0])
    steps = range(lab.journal.steps(readings) + 1)
    rigs = [lab.picture(readings, step).to_svg() for step in steps]
    plots = [lab.trace(lab.journal.after(readings, n)).picture(BENCH_SIZE).to_svg() for n in steps]
    assert not re.search(r"\b(nan|inf)\b", "".join(rigs + plots))
    assert len(set(rigs)) >= len(rigs) - 1


@every_lab
def test_a_russian_report_has_no_english(name):
    work, truth = runs(name)[2]
    document = report.Report(find_lab(name), work, True, "Иванов", 50, truth=truth).document()
    assert find_lab(name).source.render("ru") in (text := document.to_text(lang="ru"))
    assert not re.findall(r"(?<![_,\w])[A-Za-z]{4,}", text)


def test_a_lab_on_published_readings_gives_their_credit_and_claims_no_simulation():
    lab = replace(find_lab("tie"), source=Text("After Author, 1990"), assumptions=[], hidden={})
    text = report.Report(lab, runs("tie")[0][0], simulated=True).document().to_text()
    assert "After Author, 1990" in text
    assert "simulat" not in text.lower()


def test_a_specimen_depends_on_the_student_and_the_seed_alone():
    def sizes(student, seed):
        return rcteach.lab("tie", student, seed).readings

    assert sizes("a", 1) == sizes("a", "1")
    assert sizes("b", 1) != sizes("a", 1) != sizes("a", 2)


def spoiled(lab, readings, dice):
    """With a few blanks, zeros and wild values, as a real log may have."""
    readings = copy.deepcopy(readings)
    for each in dice.sample(lab.journal.singles + lab.journal.columns, dice.choice([1, 1, 2, 3])):
        value = readings[each.name]
        if not isinstance(value, list):
            readings[each.name] = dice.choice([*each.limits, value / 3, value * 3, None])
            continue
        wrong = dice.choice([None, 0, value[0], dice.uniform(*each.limits), each.limits[0]])
        start = dice.randrange(len(value))
        first, last = dice.choice([(start, start + 1), (start, len(value)), (0, len(value))])
        value[first:last] = [wrong] * (last - first)
    return readings


@every_lab
def test_spoiled_readings_are_refused_or_give_a_whole_report(name):
    lab, dice, reports = find_lab(name), random.Random(name), 0
    for work, _truth in runs(name)[:1] * scaled(25):
        try:
            work = lab.processed(spoiled(lab, report.readings_of(work).data, dice))
        except InputError:
            continue
        document = report.Report(lab, work, False, prediction=50).document()
        drawn = [part.to_svg() for part in document._parts if isinstance(part, Picture)]
        assert not re.search(r"\b(nan|inf)\b", "".join(drawn))
        reports += 1
    assert reports
