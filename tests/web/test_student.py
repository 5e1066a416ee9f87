"""A student's name and work, links and reports: Python's half, run here in CPython."""

import base64
import json
import re

import pytest
from support.cases import ROOT

import rcteach
from rcteach.web.kernel import links
from rcteach.web.progress_page import forms_in
from rcteach.widgets import visit
from rcteach.widgets.mock_paper import PaperForm

BEAM = 'rcteach.explore("bending.resistance", b=300, d=557.5, A_s="2Ø25", concrete="C20/25")'


def arrive(session, name, entries=()):
    """As a page does when it opens."""
    stored = {"name": name, "entries": dict(entries)}
    session.answer({"kind": "run", "cell": -1, "source": "import rcteach", "stored": stored})
    return visit.current.entries


def result(name):
    return json.loads(visit.current.entries[f"result/{name}"])


def fill(form, answers):
    for name, answer in answers.items():
        form.fields[name].value = str(answer)


def practice():
    return rcteach.exercise("bending-check", student="student")._form()


def tool(session, source, name, **more):
    reply = session.answer({"kind": "run", "cell": 0, "source": source})
    return reply["tools"], session.answer({"kind": "tool", "cell": 0, "tool": name, **more})


@pytest.mark.parametrize(
    "make",
    [
        lambda student: rcteach.exercise("bending-check", student=student),
        lambda student: rcteach.exercise("floor-1", student=student),
        lambda student: rcteach.lab("bending", student=student),
        lambda student: rcteach.mock_paper("test", student=student, seed=1),
    ],
)
def test_the_name_takes_the_place_of_a_placeholder_only(session, make):
    anna, boris, nobody = (make(name).to_text() for name in ("Анна Й", "Boris", "your name"))
    arrive(session, "")
    assert make("your name").to_text() == nobody != anna
    arrive(session, "Анна И\u0306")
    assert make("student").to_text() == make("your name").to_text() == anna
    assert make("Boris").to_text() == boris


def test_every_chapter_leaves_the_name_to_the_student_and_has_its_forms_listed():
    for path in (ROOT / "book").glob("*/*.ipynb"):
        cells = json.loads(path.read_bytes())["cells"]
        code = [{"source": "".join(c["source"])} for c in cells if c["cell_type"] == "code"]
        whole = "\n".join(cell["source"] for cell in code)
        assert set(re.findall(r'\b(?:student|me) ?= ?"(.*?)"', whole)) <= {*visit.PLACEHOLDERS}
        assert len([*forms_in(code)]) == len(re.findall(r"\.(exercise|lab|mock_paper)\(", whole))


def test_answers_marks_and_the_variant_come_back_and_reading_them_writes_nothing(session, tmp_path):
    entries = arrive(session, "Ann")
    form = practice()
    form.buttons["another"].click()
    fill(form, {"M_Rd": "1"})
    assert result("bending-check")["state"] == "begun"
    form.buttons["check"].click()
    assert result("bending-check")["state"] == "revisit"

    arrive(session, "Ann", entries)
    again = practice()
    assert not visit.current.changed
    assert again.exercise.answers() == form.exercise.answers()
    assert again.fields["M_Rd"].value == "1"
    assert "0 of 2" in again.score.value
    assert not [*tmp_path.iterdir()]


def test_it_is_done_at_full_marks_unless_the_solution_came_first(session):
    arrive(session, "Ann")
    form = practice()
    form.buttons["solution"].click()
    fill(form, form.exercise.answers())
    form.buttons["check"].click()
    assert result("bending-check")["state"] == "revisit"
    form.buttons["another"].click()
    fill(form, form.exercise.answers())
    form.buttons["check"].click()
    form.buttons["solution"].click()
    assert result("bending-check") == {
        "title": "Check a rectangular beam", "state": "done", "words": "2 of 2 points.",
    }  # fmt: skip


def test_a_form_stays_with_the_name_that_it_was_opened_under(session):
    arrive(session, "Ann")
    form = practice()
    arrive(session, "Bob")
    fill(form, {"M_Rd": "1"})
    reply = session.answer({"kind": "run", "cell": 0, "source": ""})
    assert {name for name, _key, _text in reply["kept"]} == {"Ann"}


def test_a_form_for_another_name_says_so_and_is_not_counted(session):
    entries = arrive(session, "Ann")
    source = 'rcteach.exercise("bending-check", student="Bob")'
    assert [*session.answer({"kind": "run", "cell": 0, "source": source})["opened"].values()] == [
        "Bob"
    ]
    rcteach.exercise("bending-check", student="Bob")._form().buttons["check"].click()
    assert entries
    assert "result/bending-check" not in entries


def test_a_mock_paper_stays_handed_in_until_it_is_cleared(session):
    def paper():
        return PaperForm(rcteach.mock_paper("test", seed=1))

    def typed(form):
        return [field.value for each in form.forms.values() for field in each.fields.values()]

    entries = arrive(session, "Ann")
    first = paper()
    for form in first.forms.values():
        for field in form.fields.values():
            field.value = "1"
    first.hand_in.click()
    assert "read them again" in result("mock-test")["words"]
    entries = arrive(session, "Ann", entries)
    second = paper()
    assert second.result.value == first.result.value
    assert set(typed(second)) == {"1"}
    second.again.click()
    arrive(session, "Ann", entries)
    third = paper()
    assert not any(typed(third))
    assert not third.hand_in.disabled


def test_a_later_practical_follows_the_choices_kept_in_the_browser(session):
    entries = arrive(session, "Ann")
    longer = rcteach.exercise("floor-6").project().choices["cut_c"] + 100
    rcteach.exercise("floor-6")._form().fields["cut_c"].value = str(longer)
    arrive(session, "Ann", entries)
    assert rcteach.exercise("floor-8").project().choices["cut_c"] == longer


@pytest.mark.parametrize(
    "make",
    [
        lambda: rcteach.explore("bending.resistance"),
        lambda: rcteach.explore_stages(),
        lambda: rcteach.explore_curtailment(),
    ],
)
def test_a_link_restores_every_control(make):
    sent, opened = make(), make()
    for name, control in sent.controls.items():
        if name != "play" and hasattr(control, "min"):
            control.value += 3 * control.step
    state = links.state_of(sent.controls)
    assert opened._still() != sent._still()
    assert links.restore(opened.controls, state) == []
    assert (links.state_of(opened.controls), opened._still()) == (state, sent._still())


def test_a_link_to_another_code_brings_that_codes_class():
    explorer = rcteach.explore("bending.resistance")
    state = links.state_of(explorer.controls) | dict(concrete="B25", steel="A500", code="sp63")
    assert links.restore(explorer.controls, state) == []
    assert (explorer.error, explorer.work.inputs["concrete"]) == (None, "B25")


@pytest.mark.parametrize("b", ["", "nan", "inf", "1e9", "-300", "30O", "print(1)"])
def test_a_link_says_what_it_could_not_use(session, b):
    arrive(session, "")
    before = tool(session, BEAM, "link")[1]["state"]
    state = before | {"b": b, "d": "600", "concrete": "C99", "width": "1"}
    del state["steel"]
    unused = tool(session, BEAM, "link", state=state)[1]["unused"]
    assert unused == [f"b = {b}", "concrete = C99", "width = 1", "steel = ?"]
    after = session.answer({"kind": "tool", "cell": 0, "tool": "link"})["state"]
    assert after == before | {"d": "600"}


def test_reports_and_drawings(session):
    arrive(session, "Ann <i>")
    offered, reply = tool(session, BEAM, "print")
    assert offered == ["link", "print"]
    assert "215.2" in reply["report"]
    offered, reply = tool(session, 'rcteach.exercise("floor-8")', "drawings")
    assert offered == ["print", "drawings"]
    assert b"ENTITIES" in base64.b64decode(reply["files"]["floor.dxf"])
    lab = 'lab = rcteach.lab("cubes"); '
    assert "to its end" in tool(session, f"{lab}lab.report()", "print")[1]["outputs"][0]["error"]
    tested = f"{lab}lab.predict(30); lab.load(); lab.report()"
    assert "Student: Ann &lt;i&gt;" in tool(session, tested, "print")[1]["report"]
    assert "no working" in tool(session, "1 + 1", "print")[1]["outputs"][0]["error"]


def test_an_explorer_with_impossible_values_does_not_print_its_last_result(session):
    arrive(session, "")
    source = f'it = {BEAM}; it.controls["code"].value = "sp63"; it'
    reply = tool(session, source, "print")[1]
    assert "report" not in reply
    assert "C20/25" in reply["outputs"][0]["error"]
