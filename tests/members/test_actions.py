import pytest
from support.draws import for_draws, whole

import rcteach
from rcteach import InputError, actions

FLOOR = {"G_k": 20, "Q_k1": 12, "category_1": "office", "Q_k2": 6, "category_2": "snow"}
PSI = {
    "office": (0.7, 0.5, 0.3),
    "storage": (1, 0.9, 0.8),
    "snow": (0.5, 0.2, 0),
    "wind": (0.6, 0.2, 0),
}


def load(dice):
    return whole(0, 600)(dice) / 10


def variable_loads(dice):
    return [(load(dice), dice.choice(list(PSI))) for _each in range(dice.randint(1, 3))]


def test_the_practical_s_slab():
    work = actions.ultimate(G_k=4.982 / 1.35, Q_k1=10.5, category_1="office")
    assert [work["p_d_0"], work["p_d"]] == pytest.approx([16.01, 19.99], abs=0.006)


@for_draws(G=load, variable=variable_loads)
def test_against_a_sum_of_companions_with_the_best_one_promoted(G, variable):
    inputs = {"G_k": G}
    for number, (Q, category) in enumerate(variable, 1):
        inputs |= {f"Q_k{number}": Q, f"category_{number}": category}
    shares = [(Q, *(psi * Q for psi in PSI[category])) for Q, category in variable]
    companions, lasting = sum(each[1] for each in shares), sum(each[3] for each in shares)
    rare = companions + max(each[0] - each[1] for each in shares)
    frequent = lasting + max(each[2] - each[3] for each in shares)

    pair = max(1.35 * G + 1.5 * companions, 0.85 * 1.35 * G + 1.5 * rare)
    assert actions.ultimate(**inputs)["p_d"] == pytest.approx(pair)
    assert actions.ultimate(**inputs, code="en1992", method="pair")["p_d"] == pytest.approx(pair)
    assert actions.ultimate(**inputs, code="en1992")["p_d"] == pytest.approx(1.35 * G + 1.5 * rare)
    assert actions.service(**inputs).to_dict()["results"] == pytest.approx(
        {"p_char": G + rare, "p_freq": G + frequent, "p_qp": G + lasting}
    )
    assert actions.accidental(**inputs, A_d=30)["p_acc"] == pytest.approx(G + 30 + frequent)


def test_factors_can_be_changed():
    code = rcteach.code("tkp", gamma_G=1.2, gamma_Q=1.4, xi_G=1)
    work = actions.ultimate(**FLOOR, psi_0_2=0.6, code=code)
    assert work["p_d"] == pytest.approx(1.2 * 20 + 1.4 * (12 + 0.6 * 6))
    assert actions.ultimate(G_k=20, Q_k1=4, psi_0_1=0.5)["p_d"] == pytest.approx(30)


def test_a_permanent_load_that_helps_is_not_raised():
    work = actions.ultimate(G_k=0, G_k_fav=2, Q_k1=3, category_1="wind")
    assert work["p_d"] == pytest.approx(1.5 * 3 - 2)


@pytest.mark.parametrize(
    ("inputs", "message"),
    [
        (FLOOR | {"category_2": None}, "what kind of load"),
        (FLOOR | {"Q_k2": None}, "needs the load Q_k2"),
        (FLOOR | {"Q_k2": -6}, "Leave out"),
        (FLOOR | {"code": "sp63"}, "no rule"),
    ],
)
def test_refusals(inputs, message):
    with pytest.raises(InputError, match=message):
        actions.ultimate(**inputs)
