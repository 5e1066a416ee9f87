import pytest

from rcteach import InputError, beams


@pytest.mark.parametrize(
    ("count", "support", "span", "reaction"),
    [(2, -1 / 8, 9 / 128, 5 / 4), (3, -1 / 10, 2 / 25, 11 / 10), (4, -3 / 28, 121 / 1568, 8 / 7)],
)
def test_equal_spans_under_a_permanent_load(count, support, span, reaction):
    work = beams.continuous(spans=[5] * count, g=8)
    found = [work["M_B"] / 200, work["M_1"] / 200, work["R_B"] / 40]
    assert found == pytest.approx([support, span, reaction], rel=1e-9)


def test_the_worst_patterns_of_three_spans():
    work = beams.continuous(spans=[1, 1, 1], q=1)
    found = [work[name] for name in ("M_1", "M_2", "M_B", "V_B_l")]
    assert found == pytest.approx([0.45**2 / 2, 3 / 40, -7 / 60, 37 / 60], rel=1e-8)
    assert "loaded spans: 1, 3" in work.to_text()


def test_loads_at_the_third_points():
    work = beams.continuous(spans=[3, 3], G=1, Q=0, points=[1, 2, 3, 4, 5])
    assert [work["M_B"], work["M_1"]] == pytest.approx([-1, 2 / 3])
    assert work["R_A"] + work["R_B"] + work["R_C"] == pytest.approx(5)
    left, right = work.step("three_moments").computed
    assert left == pytest.approx(right)


@pytest.mark.parametrize("delta", [1, 0.8, 0.55])
def test_the_solver_agrees_with_the_derivation_for_two_spans(delta):
    solved = beams.continuous(spans=[6, 4.5], g=12, q=30, delta=delta)
    derived = beams.two_spans(l_1=6, l_2=4.5, g=12, q=30, delta=delta)
    for name in ("M_el_B", "M_B", "M_1", "R_A"):
        assert solved[name] == pytest.approx(derived[name], rel=1e-9)


def test_a_little_redistribution_costs_the_span_nothing():
    elastic, eased, far = (
        beams.continuous(spans=[6] * 3, g=12, q=33, delta=delta) for delta in (1, 0.7, 0.4)
    )
    assert eased["M_B"] == pytest.approx(0.7 * elastic["M_B"])
    assert eased["M_1"] == pytest.approx(elastic["M_1"])
    reaction = 45 * 3 + far["M_B"] / 6
    assert far["M_1"] == pytest.approx(reaction**2 / 90)


def test_the_limit_of_redistribution():
    given = dict(d=500, concrete="C25/30", delta=0.75)
    assert beams.redistribution(x_u=150, **given)["delta_min"] == pytest.approx(0.815)
    assert not beams.redistribution(x_u=150, **given).passed
    assert beams.redistribution(x_u=50, **given).passed
    assert not beams.redistribution(x_u=50, ductility="A", **given).passed


@pytest.mark.parametrize(
    ("inputs", "message"),
    [
        (dict(spans=[6]), "from 2 to 12 spans"),
        (dict(spans=[6] * 13), "from 2 to 12 spans"),
        (dict(spans=[6, 6], G=5), "need their places"),
        (dict(spans=[6, 6], points=[3]), "need the loads"),
        (dict(spans=[6, 6], G=5, Q=5, points=[13]), "length of 12 m"),
    ],
)
def test_bad_input(inputs, message):
    with pytest.raises(InputError, match=message):
        beams.continuous(**inputs)
