import json
import os
import shutil
import zipfile
from pathlib import Path

import nbformat
import openpyxl
import pytest
from support.cases import ROOT
from support.homework import ROSTER, assigned, filled, graded, key_of, problems_of, rows_of

import rcteach
from rcteach.cli import main
from rcteach.files import archives
from rcteach.grading.classes import submissions


def put(path, notebook, age=0):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(json.dumps(notebook), encoding="utf-8")
    os.utime(path, (1.7e9 - age, 1.7e9 - age))


def right(homework, student):
    return filled(homework, student, **key_of(homework, student))


def files_of(folder):
    return {path: path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def test_marking_the_key_gives_everyone_full_marks(tmp_path):
    homework = assigned(tmp_path, "--seed", "1", exercises=rcteach.exercises())
    assert graded(homework, homework / "key.csv") == dict.fromkeys(
        ["007", "s-2", "s-3", "s-4"], 100
    )
    assert not problems_of(homework)


def test_students_files_hold_neither_answers_nor_the_seed(tmp_path):
    homework = assigned(tmp_path, "--seed", "open-sesame")
    exercise = rcteach.exercise("bending-check", student="007", seed="open-sesame")
    assert {name: float(v) for name, v in key_of(homework, "007").items()} == pytest.approx(
        exercise.answers()
    )
    nbformat.validate(nbformat.read(homework / "students" / "007.ipynb", 4))
    for path in (homework / "students").glob("007.*"):
        text = path.read_text(encoding="utf-8")
        assert str(exercise.given["d"]) in text
        assert "sesame" not in text
        assert not any(f"{value:.4g}" in text for value in exercise.answers().values())


def test_each_assignment_has_its_own_seed(tmp_path):
    first, resit = (key_of(assigned(tmp_path / name), "007") for name in ("first", "resit"))
    practice = rcteach.exercise("bending-check", student="007").answers()
    assert len({float(first["M_Rd"]), float(resit["M_Rd"]), float(f"{practice['M_Rd']:.8g}")}) == 3


def test_edits_to_the_bank_change_no_mark(tmp_path):
    own = Path(
        shutil.copy(ROOT / "exercises" / "members" / "bending-check.toml", tmp_path / "mine.toml")
    )
    homework = assigned(tmp_path, exercises=[own])
    own.unlink()
    assert set(graded(homework, homework / "key.csv").values()) == {100}


def test_an_assignment_of_format_1_still_opens(tmp_path):
    stored = ROOT / "tests" / "grading" / "format-1"
    homework = Path(shutil.copytree(stored, tmp_path / "hw"))
    assert set(graded(homework, homework / "key.csv").values()) == {100}
    assert graded(homework, homework / "handed-in.zip")["007"] > 0


def test_assigning_again_adds_late_students_and_changes_nothing_else(tmp_path):
    homework = assigned(tmp_path)
    (homework / "students" / "007.ipynb").write_text("work in progress")
    before, key = files_of(homework / "students"), key_of(homework, "s-2")
    assigned(tmp_path, roster=ROSTER + "s-5,Late Comer\n")
    assert before.items() < files_of(homework / "students").items()
    assert key_of(homework, "s-2") == key
    assert key_of(homework, "s-5")
    for other in (["-e", "bending-design"], ["-e", "bending-check", "--seed", "new"]):
        assert main(["assign", str(tmp_path / "roster.csv"), *other, "-o", str(homework)]) == 2


def test_awkward_names_get_safe_distinct_files_and_stay_text(tmp_path):
    ids = ["a/b", "a\\b", "Anna", "anna", "../up", "CON", "=1+1", "007", "7", '<b>"x']
    cells = (each.replace('"', '""') for each in ids)
    roster = "student,name\n" + "".join(f'"{cell}",@name\n' for cell in cells)
    homework = assigned(tmp_path, roster=roster)
    names = [path.name.casefold() for path in homework.rglob("*.ipynb")]
    assert len(set(names)) == len(ids) == len(list((homework / "students").glob("*.ipynb")))
    assert "con.ipynb" not in names
    assert list(graded(homework, homework / "key.csv").values()) == [100] * len(ids)
    assert rows_of(homework / "gradebook.csv")[6]["student"] == "'=1+1"
    sheet = openpyxl.load_workbook(homework / "gradebook.xlsx")["gradebook"]
    assert [(cell.value, cell.data_type) for cell in sheet["A"][1:]] == [
        (each, "s") for each in ids
    ]
    assert not any("<b>" in path.read_text("utf-8") for path in homework.rglob("*.html"))
    for path in (homework / "students").glob("*.ipynb"):
        compile(nbformat.read(path, 4).cells[1].source, "cell", "exec")


def test_troubled_submissions_are_listed_and_the_rest_marked(tmp_path):
    homework, inbox = assigned(tmp_path, "--seed", "1"), tmp_path / "inbox"
    put(inbox / "дз финал (2).ipynb", right(homework, "007"))
    put(inbox / "old.ipynb", filled(homework, "007", x_eff=1), age=100)
    put(inbox / "blank copy.ipynb", filled(homework, "007"), age=-100)
    put(inbox / ".ipynb_checkpoints" / "s-4-checkpoint.ipynb", right(homework, "s-4"))
    stripped = right(homework, "s-2") | {"metadata": {}}
    put(inbox / "Lee Anna - beams.ipynb", stripped)
    put(inbox / "whose.ipynb", stripped)
    (inbox / "s-3.ipynb").write_text(json.dumps(right(homework, "s-3"))[:900])
    (inbox / "photo.jpg").write_bytes(b"\xff\xd8")
    put(inbox / "last year.ipynb", right(assigned(tmp_path / "old", "--seed", "2"), "s-4"))
    assert graded(homework, inbox) == {"007": 100, "s-2": 100, "s-3": 0, "s-4": 0}
    assert problems_of(homework) == [
        ("damaged", "s-3"),
        *[("duplicate", "007")] * 2,
        ("missing", "s-3"),
        ("missing", "s-4"),
        *[("unknown", "")] * 3,
    ]
    assert "Worked solution" not in (homework / "feedback" / "s-4.html").read_text("utf-8")


def test_a_moodle_zip_and_a_copied_notebook(tmp_path):
    homework = assigned(tmp_path, "--seed", "1")
    with zipfile.ZipFile(tmp_path / "all.zip", "w") as archive:
        for name, student in (
            ("Иван Иванов_101_assignsubmission_file_/hw.ipynb", "007"),
            ("Anna Lee_102_assignsubmission_file_hw.ipynb", "s-2"),
            ("Петр Елкин_103_assignsubmission_file/hw.ipynb", "s-3"),
            ("Omar Said_104_assignsubmission_file_/hw.ipynb", "s-2"),
        ):
            archive.writestr(name, json.dumps(right(homework, student)))
    assert graded(homework, tmp_path / "all.zip") == {"007": 100, "s-2": 100, "s-3": 100, "s-4": 0}
    assert problems_of(homework) == [("mismatch", "s-4")]


def test_student_code_is_never_run_and_stored_scores_are_ignored(tmp_path):
    homework, trace = assigned(tmp_path), tmp_path / "ran"
    notebook = filled(
        homework, "007", x_eff=f"open({str(trace)!r}, 'w')", M_Rd='"<script>1</script>"'
    )
    notebook["metadata"]["rcteach"] |= {"score": 1, "percent": 100}
    put(tmp_path / "inbox" / "007.ipynb", notebook)
    assert graded(homework, tmp_path / "inbox")["007"] == 0
    assert not trace.exists()
    assert "<script>" not in (homework / "feedback" / "007.html").read_text("utf-8")


@pytest.mark.parametrize(
    "content", ["", "[]", "{}", '{"cells": 5, "metadata": {}}', "[" * 10**5, "\0"]
)
def test_damaged_notebooks(tmp_path, content):
    homework = assigned(tmp_path)
    put(tmp_path / "inbox" / "007.ipynb", right(homework, "007"))
    (tmp_path / "inbox" / "s-2.ipynb").write_text(content)
    assert graded(homework, tmp_path / "inbox")["007"] == 100
    assert ("damaged", "s-2") in problems_of(homework)


def test_limits_on_size_and_unpacking(tmp_path, monkeypatch, capsys):
    homework = assigned(tmp_path)
    files = {
        "007.ipynb": json.dumps(right(homework, "007")).encode(),
        "s-2.ipynb": b" " * 21 * 2**20,
    }
    (tmp_path / "all.zip").write_bytes(archives.zipped(files))
    assert graded(homework, tmp_path / "all.zip")["007"] == 100
    assert "limit of 20 MB" in capsys.readouterr().out
    monkeypatch.setattr(submissions, "UNPACKED_LIMIT", 2**20)
    assert main(["grade", str(homework), str(tmp_path / "all.zip")]) == 2
    assert "when unpacked" in capsys.readouterr().err


def test_a_table_of_answers_gives_feedback_and_a_report(tmp_path):
    homework = assigned(tmp_path, "--seed", "1", "--lang", "ru")
    x = {student: float(key_of(homework, student)["x_eff"]) for student in ("007", "s-2", "s-3")}
    lines = [
        "Группа ПГС-21",
        "Студент;Задача;Величина;Ответ;Ед. изм.",
        f"7;bending-check;X_EFF;{x['007'] / 10:.2f};см".replace(".", ","),
        f"Anna Lee;bending-check;x_eff;{x['s-2'] * 1000};",
        "s-3;bending-check;x_eff;1;",
        f"s-3;bending-check;x_eff;{x['s-3'] * 1000};",
        "s-3;bending-check;z;1;",
        "s-9;bending-check;x_eff;1;",
    ]
    (tmp_path / "answers.csv").write_bytes("\r\n".join(lines).encode("cp1251"))
    assert graded(homework, tmp_path / "answers.csv") == {"007": 50, "s-2": 0, "s-3": 0, "s-4": 0}
    assert problems_of(homework) == [
        ("duplicate", "s-3"),
        ("missing", "s-4"),
        ("unknown", ""),
        ("unknown", "s-3"),
    ]
    assert "в 1000 раз" in (homework / "feedback" / "s-2.html").read_text("utf-8")
    assert "Проверьте единицы измерения.</td><td>2<" in (homework / "report.html").read_text(
        "utf-8"
    )


def test_a_rerun_changes_nothing_and_an_edited_gradebook_is_kept(tmp_path):
    homework = assigned(tmp_path)
    graded(homework, homework / "key.csv")
    before = files_of(homework)
    graded(homework, homework / "key.csv")
    assert files_of(homework) == before
    (tmp_path / "empty").mkdir()
    assert main(["grade", str(homework), str(tmp_path / "empty")]) == 2
    assert files_of(homework) == before
    (homework / "gradebook.xlsx").write_bytes(b"with my own column")
    graded(homework, homework / "key.csv")
    assert (homework / "gradebook.old-1.xlsx").read_bytes() == b"with my own column"


def test_an_interrupted_run_leaves_no_half_written_file(tmp_path, monkeypatch):
    homework = assigned(tmp_path)
    graded(homework, homework / "key.csv")
    before, write = files_of(homework), Path.write_bytes

    def interrupted(path, content):
        write(path, content[:10])
        raise KeyboardInterrupt

    monkeypatch.setattr(Path, "write_bytes", interrupted)
    assert main(["grade", str(homework), str(homework / "key.csv")]) == 130
    assert files_of(homework) == before


def test_sheets_as_pdf(tmp_path):
    homework = assigned(tmp_path, "--sheets", "PDF", roster="student\n007\n")
    assert (homework / "students" / "007.pdf").read_bytes().startswith(b"%PDF")
