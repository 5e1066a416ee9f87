"""A student at a lab, in practice and as homework."""

import json
import re
import zipfile
from datetime import datetime
from pathlib import Path

import pytest
from support.cases import ROOT
from support.homework import assigned, graded, key_of, problems_of, rows_of

import rcteach
from rcteach import InputError
from rcteach.cli import main
from rcteach.grading.classes.notebooks import ANSWERS_TYPE
from rcteach.labs import lab_names
from rcteach.widgets import homework

REAL = Path(__file__).parents[2] / "labs" / "format-1" / "prism.csv"
REAL_ANSWERS = dict(
    f_cm=30, k_prism=0.75, sigma_c=12, eps_c=0.44, E_sec=27_270, eps_el=0.4, E_0=30_000, nu=0.2
)


@pytest.fixture(autouse=True)
def own_folder(tmp_path, monkeypatch):
    """A lab keeps its progress in the working folder."""
    monkeypatch.chdir(tmp_path)


def finished(name="prism", **options):
    lab = rcteach.lab(name, student="s-017", **options)
    lab.predict(500)
    lab.load()
    return lab


def upload(panel, path):
    file = {"name": path.name, "type": "", "size": 0, "last_modified": datetime(2000, 1, 1)}
    panel.upload.value = (file | {"content": memoryview(path.read_bytes())},)


def test_every_lab_has_its_exercise_and_an_unknown_one_is_named():
    assert {f"lab-{name}" for name in lab_names()} <= set(rcteach.exercises())
    with pytest.raises(InputError, match="Did you mean prism"):
        rcteach.lab("prizm")
    with pytest.raises(InputError, match="not a lab"):
        rcteach.lab("bending-check")


def test_the_prediction_comes_first_and_then_stands():
    lab = rcteach.lab("prism")
    with pytest.raises(InputError, match="prediction first"):
        lab.load()
    lab.predict("0,7 MN")
    lab.load(3)
    assert len(lab.readings["F"]) == 3
    lab.predict(700)
    with pytest.raises(InputError, match="prediction stands"):
        lab.predict(800)
    for early in (lab.check, lab.solution, lab.truth, lambda: lab.save("report.pdf")):
        with pytest.raises(InputError, match="to its end first"):
            early()


def test_progress_outlasts_the_cell_and_is_the_students_own():
    bench = rcteach.lab("prism", "s-1").bench().live
    assert bench.buttons["next"].disabled
    bench.guess.value = "many"
    bench.buttons["predict"].click()
    assert "write a number" in bench.message.value
    bench.guess.value = "650"
    for name in ("predict", "next", "next"):
        bench.buttons[name].click()

    lab = rcteach.lab("prism", "s-1")
    again, questions = lab.bench().live, lab.questions().live
    assert (again.guess.value, again.log.value) == ("650", bench.log.value)
    assert questions.form is None
    again.buttons["end"].click()
    questions.form.fields["f_cm"].value = "31,5"
    lab.report().live.conclusions.value = "It <broke>."

    lab = rcteach.lab("prism", "s-1")
    assert lab.questions().live.form.fields["f_cm"].value == "31,5"
    page = lab.save("report.html").read_text(encoding="utf-8")
    assert "It &lt;broke&gt;." in page
    assert "31,5" in page
    assert rcteach.lab("prism", "s-2").prediction is None


def test_a_damaged_progress_file_is_kept_aside():
    finished()
    (file,) = Path().glob(".rcteach-lab-*")
    file.write_text("{")
    assert finished().finished
    assert sorted(each.read_text() == "{" for each in Path().glob(".rcteach-lab-*")) == [
        False,
        True,
    ]


def test_marks_follow_the_students_own_readings_and_earlier_answers():
    lab = rcteach.lab("prism", readings=REAL)
    assert lab.check(**REAL_ANSWERS).score == 1
    assert lab.truth() == {}
    marks = lab.check(sigma_c=12, eps_c=1.76, E_sec=12 / 0.00176, nu=0.2 / 4)
    assert [marks[name].verdict for name in ("eps_c", "E_sec", "nu")] == [
        "slip",
        "follows",
        "follows",
    ]
    assert "mean of the four faces" in marks["eps_c"].message


def test_the_truth_is_told_only_after_the_work():
    lab = finished()
    form = lab.questions().live.form
    form.buttons["check"].click()
    assert not form.outcome.value
    for name, field in form.fields.items():
        field.value = f"{lab.solution()[name]:.4g}"
    form.buttons["check"].click()
    assert "What the specimen was hiding" in form.outcome.value


def test_an_upload_takes_over_and_loses_nothing():
    lab = finished()
    simulated, panel, questions = lab.readings, lab.real().live, lab.questions().live
    Path("notes.txt").write_text("nothing here")
    upload(panel, Path("notes.txt"))
    assert "notes.txt" in panel.message.value
    assert lab.readings == simulated
    upload(panel, REAL)
    assert questions.form.exercise.check(**REAL_ANSWERS).score == 1
    assert rcteach.lab("prism", "s-017").solution()["f_cm"] == pytest.approx(30)
    panel.buttons["back"].click()
    assert (lab.readings, lab.prediction) == (simulated, 500)


@pytest.mark.parametrize("language", ["en", "ru"])
def test_a_report_as_docx_and_pdf(language):
    lab = finished()
    with zipfile.ZipFile(lab.save("report.docx", lang=language)) as document:
        body = document.read("word/document.xml").decode()
        assert sum(name.endswith(".png") for name in document.namelist()) == 3
    assert all(part in body for part in ("<w:tbl>", "<m:oMath>", "s-017"))
    assert {"en": "Conclusions", "ru": "Выводы"}[language] in body
    assert lab.save("report.pdf", lang=language).read_bytes().startswith(b"%PDF")


class Notebook:
    """Runs a homework notebook's cells here, and keeps what they display as its outputs."""

    def __init__(self, path, monkeypatch):
        self.content, names = json.loads(path.read_text(encoding="utf-8")), {}
        monkeypatch.setattr(homework, "display", self._display)
        for cell in self.content["cells"]:
            if cell["cell_type"] == "code":
                self._cell = cell
                exec(cell["source"], names)
        self.sheet = names["sheet"]

    def _display(self, thing, raw=False, display_id=None):
        output = {"data": thing}
        if raw:
            self._cell["outputs"].append(output)
        return type("Handle", (), {"update": lambda _self, new, raw: output.update(data=new)})()

    def hand_in(self, path, **answers):
        self.sheet.answer("lab-prism", **answers)
        path.parent.mkdir(exist_ok=True)
        path.write_text(json.dumps(self.content), encoding="utf-8")


def test_a_simulated_lab_is_assigned_and_graded(tmp_path, monkeypatch):
    folder = assigned(tmp_path, "--seed", "secret", exercises=["lab-prism"])
    key, path = key_of(folder, "007"), folder / "students" / "007.ipynb"
    assert key != key_of(folder, "s-2")
    assert not any(word in path.read_text(encoding="utf-8") for word in ("secret", "truth"))
    notebook = Notebook(path, monkeypatch)
    lab = notebook.sheet._labs["lab-prism"]
    lab.predict(700)
    lab.load()
    readings = lab.readings
    strength = 1000 * readings["F"][-1] / (readings["a"] * readings["b"])
    assert strength == pytest.approx(float(key["f_cm"]))
    notebook.hand_in(tmp_path / "in" / "a.ipynb", **key | {"nu": "0,999"})
    report = lab.save("report.txt").read_text(encoding="utf-8")
    assert "0,999" in report
    assert f"{float(key['nu']):.4g}" not in report
    assert "hiding" not in report

    # Readings of one's own do not replace those that were issued.
    other = Notebook(folder / "students" / "s-2.ipynb", monkeypatch)
    real = rcteach.lab("prism", readings=REAL).readings
    other.content["cells"][1]["outputs"].append(
        {"data": {ANSWERS_TYPE: {"exercise": "lab-prism", "answers": {"readings": real}}}}
    )
    other.hand_in(tmp_path / "in" / "b.ipynb", f_cm=30, E_sec=27_270)
    percents = graded(folder, tmp_path / "in")
    assert (percents["007"], percents["s-2"]) == (pytest.approx(100 * 8 / 9, abs=0.1), 0)


def test_a_real_lab_is_graded_on_the_readings_in_each_notebook(tmp_path, monkeypatch):
    folder = assigned(tmp_path, "--real", exercises=["lab-prism"])
    assert (folder / "students" / "lab-prism-blank.xlsx").is_file()
    assert not rows_of(folder / "key.csv")
    short = tmp_path / "short.csv"
    lines = REAL.read_text(encoding="utf-8").splitlines()
    short.write_text("\n".join(line.rpartition(",")[0] for line in lines), encoding="utf-8")
    for student, sheet in (("007", REAL), ("s-2", short), ("s-3", None)):
        notebook = Notebook(folder / "students" / f"{student}.ipynb", monkeypatch)
        notebook.sheet._labs["lab-prism"].use_readings(sheet)
        notebook.hand_in(tmp_path / "in" / f"{student}.ipynb", **REAL_ANSWERS)
    assert graded(folder, tmp_path / "in") == {"007": 100, "s-2": 88.9, "s-3": 0, "s-4": 0}
    assert problems_of(folder) == [("damaged", "s-3"), ("missing", "s-4")]
    with pytest.raises(InputError, match="simulated readings"):
        notebook.sheet._labs["lab-prism"].use_readings(finished().save_log())


def test_the_example_in_the_guide_runs():
    guide = (ROOT / "book" / "guide" / "labs.md").read_text(encoding="utf-8")
    exec(re.search(r"```python\n(.*?)```", guide, re.DOTALL)[1], {})
    assert Path("prism.pdf").is_file()


def test_real_needs_a_lab(tmp_path, capsys):
    (tmp_path / "roster.csv").write_text("student\na\nb\n")
    assert main(["assign", "roster.csv", "-e", "bending-check", "--real", "-o", "hw"]) == 2
    assert "--real is for labs" in capsys.readouterr().err


def test_a_lecturer_asks_other_questions_on_a_lab():
    text = 'format = 1\nlab = "prism"\ntitle = "Mine"\nstatement = "Find it."\n'
    Path("mine.toml").write_text(text + 'require = ["f_cm > 40"]\n[[ask]]\nstep = "r_t"\n')
    lab = finished("mine.toml")
    assert lab.solution()["f_cm"] > 40
    assert list(lab.check()) == ["r_t"]
    Path("mine.toml").write_text(text + '[inputs]\nb = 1\n[[ask]]\nstep = "r_t"\n')
    with pytest.raises(InputError, match="line 5: a lab has no inputs"):
        rcteach.lab("mine.toml")
