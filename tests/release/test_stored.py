"""Files that the first release wrote. Its other kinds of file are in the `format-1` folders.

Notebooks are kept as .json, so that nbval leaves them alone, and hidden files without their dot.
"""

import json
import shutil
from pathlib import Path

import ipywidgets
import pytest

import rcteach
from rcteach.course.copying import copy_course
from rcteach.widgets import homework
from release.surface import code_cells

STORED = Path(__file__).parent / "cf14427" / "stored"


@pytest.fixture(autouse=True)
def students_folder(tmp_path, monkeypatch):
    for path in STORED.glob("rcteach-*"):
        shutil.copy(path, tmp_path / f".{path.name}")
    monkeypatch.chdir(tmp_path)


def test_a_derivations_json_has_all_that_it_had():
    then = json.loads((STORED / "derivation.json").read_bytes())
    now = rcteach.solve(then["calculation"], **then["inputs"] | {"A_s": "2Ø25"}).to_dict()
    assert (now["format"], now["results"]) == (then["format"], pytest.approx(then["results"]))
    assert then.keys() <= now.keys()
    steps = {step["name"]: step for step in now["steps"]}
    for step in then["steps"]:
        assert step.keys() <= steps[step["name"]].keys()


def test_a_students_notebook_runs_and_finds_its_drafts_and_its_lab(monkeypatch):
    fields, names = [], {}
    monkeypatch.setattr(homework, "display", lambda *_what, **_how: None)
    monkeypatch.setattr(ipywidgets.Widget, "_widget_construction_callback", fields.append)
    for cell in code_cells(STORED / "homework.json"):
        exec(cell, names)
    assert "106,7" in [each.value for each in fields if isinstance(each, ipywidgets.Text)]
    assert names["sheet"]._labs["lab-cubes"].prediction == 30


def test_the_nbgrader_record_marks_its_own_solution_and_refuses_another():
    solution, first_test, *_others = code_cells(STORED / "nbgrader.json")
    names = {}
    exec(solution + "\n" + first_test, names)
    assert names["mark"].points == 1
    names["answers_1"] = dict.fromkeys(names["answers_1"], 1)
    with pytest.raises(AssertionError):
        exec(first_test, names)


def test_a_course_copys_record_still_tells_an_edit_from_an_old_edition(tmp_path_factory):
    source = tmp_path_factory.mktemp("course")
    for name, content in (("kept.md", b"first\n"), ("edited.md", b"mine\n")):
        Path(name).write_bytes(content)
        (source / name).write_bytes(b"second\n")
    report = copy_course(Path.cwd(), source)
    assert [path.name for path in report.updated] == ["kept.md"]
    assert Path("edited.md").read_bytes() == b"mine\n"
