"""Every code against every topic's contract, and what a code's author may rely on."""

import traceback
from dataclasses import replace

import pytest
from support.cases import BEAM, ROOT
from support.released import recorded

import rcteach
from rcteach import InputError, bending, shear
from rcteach.codes import Chapter, Code, by_result
from rcteach.codes import quantities as q
from rcteach.codes.chapters import every_chapter
from rcteach.codes.contracts import MATERIALS, contract_on, topics
from rcteach.codes.contracts.bending import M_Rd, x_eff, z
from rcteach.codes.contracts.shear import rho_w_min
from rcteach.codes.inputs import CODES
from rcteach.derivation import Formula, Worksheet

EUROCODE = rcteach.code("en1992")
# 2·28.3/(400·300) = 0.00047, and eq. 9.5N asks for 0.08·√30/500 = 0.00088.
FEW_LINKS = dict(
    V_Ed=40, b=400, d=500, A_sl="3Ø20", A_sw="2Ø6", s=300, concrete="C30/37", steel="B500"
)


def without(code, topic, quantity):
    """The code with that rule taken out of its chapters, and nothing said of it."""
    whole = code.including(topic)
    rules = {key: rule for key, rule in whole.rules.items() if key != quantity}
    return replace(whole, rules=rules, packages=(), chapters={topic: Chapter()})


@pytest.mark.parametrize("code", CODES.values(), ids=CODES)
def test_every_code_meets_the_contract_of_every_topic_that_it_has(code):
    assert code.gaps() == {}
    needed = {each for topic in topics() for each in contract_on(topic).needs}
    lacking = [*code.lacks, *(x for each in every_chapter(code.packages) for x in each.lacks)]
    assert set(lacking) <= needed


def test_every_topic_of_a_calculation_has_a_contract():
    declared = (each.inputs.get("code") for each in rcteach.calculations().values())
    used = {topic for code in declared if code for topic in code.declared.topics}
    assert {MATERIALS, *used} == set(topics())


def test_calculations_ask_a_code_only_for_what_its_contracts_name(monkeypatch):
    asked, supply, gives = set(), Code.supply, Code.gives

    def supplied(code, quantity, work):
        callers = (frame.f_globals["__name__"] for frame, _line in traceback.walk_stack(None))
        if not any(name.startswith("rcteach.codes.") for name in callers):
            asked.add(quantity)
        supply(code, quantity, work)

    monkeypatch.setattr(Code, "supply", supplied)
    monkeypatch.setattr(Code, "gives", lambda code, each: asked.add(each) or gives(code, each))
    monkeypatch.setattr(Worksheet, "faithful", False)  # or steps are recalled, and not asked for
    for name, under in recorded("steps"):
        for run in (run for code, runs in under.items() if code for run in runs):
            rcteach.solve(name, **run["inputs"])
    contracts = [contract_on(topic) for topic in topics()]
    named = {each for one in contracts for each in (*one.needs, *one.accepts)}
    assert len(asked) > 150
    # These two are intermediate values of one code, in calculations that are written for it.
    assert {each.name for each in asked - named} == {"v_min", "K"}


def test_a_rule_that_is_taken_out_is_an_error_and_never_a_pass():
    assert shear.links(**FEW_LINKS, code=EUROCODE)["enough_links"] is False
    forgetful = without(EUROCODE, "shear", rho_w_min)
    assert forgetful.gaps() == {"shear": ["rho_w_min"]}
    with pytest.raises(InputError, match=r"no rule here for rho_w_min .* or list it in lacks"):
        shear.links(**FEW_LINKS, code=forgetful)


@pytest.mark.parametrize(
    ("lang", "words"),
    [("en", "Left out, as en1992 has no rule here: ρ_w,min"), ("ru", "нет правила: ρ_w,min")],
)
def test_the_working_says_what_a_code_lacks(lang, words):
    frank = replace(EUROCODE, chapters={"shear": Chapter(lacks=[rho_w_min])})
    work = shear.links(**FEW_LINKS, code=frank)
    assert frank.gaps() == {}
    assert "enough_links" not in work
    assert words in work.to_text(lang=lang, width=200)


@pytest.mark.parametrize("name", CODES)
@pytest.mark.parametrize("A_s", [600, 9000], ids=["yielding", "over-reinforced"])
def test_a_codes_own_rule_for_the_resistance_is_used(name, A_s):
    rule = Formula(M_Rd, 0.5 * q.A_s * q.f_yk * q.d)
    code = replace(CODES[name], chapters={"bending": Chapter(rules=by_result(rule))})
    beam = dict(b=300, d=500, concrete=20, steel=400, code=code)
    work = bending.resistance(**beam, A_s=A_s, M_Ed=61)
    assert work["M_Rd"] == pytest.approx(0.5 * A_s * 400 * 500 / 1e6)
    assert work["strong_enough"] == (A_s == 9000)
    designed = bending.reinforcement(**beam, M_Ed=61)
    assert any("own for M_Rd, which is not used" in each for each in designed.warnings)


@pytest.mark.parametrize("quantity", [x_eff, z])
def test_a_users_rule_is_never_passed_over_in_silence(quantity):
    code = replace(EUROCODE, rules={**EUROCODE.rules, **by_result(Formula(quantity, q.d / 2))})
    (warning,) = bending.resistance(**BEAM, code=code).warnings
    assert f"own for {quantity.name}, which is not used" in warning
    assert not bending.resistance(**BEAM, code=rcteach.code("en1992", gamma_c=1.4)).warnings


def test_the_guides_own_code_gives_the_moment_worked_by_hand():
    # 3Ø20 at 450 MPa pull 424.1 kN; x = 424 115/(18.75·300) = 75.40 mm; z = 462.3 mm.
    text = (ROOT / "book" / "guide" / "own-code.ipynb").read_text(encoding="utf-8")
    assert "M_Rd = 196.1 kN·m" in text
