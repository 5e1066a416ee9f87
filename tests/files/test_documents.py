import re
import subprocess
import zipfile

import pytest
from support.cases import BEAM, ROOT
from support.programs import required

import rcteach
from rcteach.derivation.printable import Document, Table

WORK = rcteach.bending.resistance(**BEAM, block="parabola")
WORDS = r"#panic() $x <b>5%</b> \input{a} ![i](/no/such.png) *b*"


def pdf_text(path):
    return subprocess.check_output([required("pdftotext"), path, "-"]).decode()


def test_docx_has_native_equations_and_the_picture(tmp_path):
    with zipfile.ZipFile(WORK.save(tmp_path / "beam.docx", lang="ru")) as document:
        body = document.read("word/document.xml").decode()
        assert any(name.endswith(".png") for name in document.namelist())
    assert body.count("<m:f>") > 20
    assert "214,6" in body
    assert "\\" not in body


def test_pdf_has_the_numbers_and_no_raw_latex(tmp_path):
    text = pdf_text(WORK.save(tmp_path / "beam.pdf", lang="ru"))
    assert "214,6" in text
    assert "Несущая способность" in text
    assert "\\" not in text


@pytest.mark.tex
@pytest.mark.parametrize("lang", ["en", "ru"])
def test_every_calculation_and_exercise_converts(tmp_path, lang):
    parts = [each(**each.example) for each in rcteach.calculations().values()]
    for exercise in map(rcteach.exercise, rcteach.exercises()):
        parts += [
            exercise,
            exercise.check(**exercise.answers() | {min(exercise.answers()): "ξ ≤ я"}),
        ]
    section = rcteach.Section(b=300, h=500, bars=[(900, 450)], concrete=30, steel=500)
    document = Document(None, [*parts, section.ultimate(N=200).derivation()])
    assert not set(pdf_text(document.save(tmp_path / "all.pdf", lang=lang))) & set("\\$")
    with zipfile.ZipFile(document.save(tmp_path / "all.docx", lang=lang)) as archive:
        assert "\\" not in archive.read("word/document.xml").decode()
    document.save(tmp_path / "all.tex", lang=lang)
    command = [required("pdflatex"), "-halt-on-error", "-no-shell-escape", "all.tex"]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, stdin=subprocess.DEVNULL)
    assert done.returncode == 0, done.stdout[-600:].decode(errors="replace")


def test_html_stands_alone(tmp_path):
    page = WORK.save(tmp_path / "beam.html").read_text(encoding="utf-8")
    assert "214.6" in page
    assert "<svg" in page
    assert not any(sign in page for sign in ("<script", "<link", "\\"))


@pytest.mark.parametrize("ending", ["docx", "pdf"])
def test_saving_twice_leaves_one_file(tmp_path, ending):
    for _time in range(2):
        WORK.summary().save(tmp_path / f"beam.{ending}")
    assert len(list(tmp_path.iterdir())) == 1


@pytest.mark.tex
def test_a_sheet_in_every_format_keeps_a_lecturers_words_as_words(tmp_path):
    text = (ROOT / "exercises" / "members" / "bending-check.toml").read_text("utf-8")
    text = text.replace("Find the bending", WORDS.replace("\\", "\\\\").replace("{a}", "{ a}"))
    (tmp_path / "odd.toml").write_text(text, encoding="utf-8")
    sheet, words = rcteach.exercise(tmp_path / "odd.toml"), WORDS.replace("{a}", "{ a}")
    assert words in pdf_text(sheet.save(tmp_path / "sheet.pdf"))
    with zipfile.ZipFile(sheet.save(tmp_path / "sheet.docx")) as document:
        assert "&lt;b&gt;5%" in document.read("word/document.xml").decode()
    assert "<b>" not in sheet.save(tmp_path / "sheet.html").read_text("utf-8")
    sheet.save(tmp_path / "sheet.tex")
    command = [required("pdflatex"), "-halt-on-error", "-no-shell-escape", "sheet.tex"]
    subprocess.run(command, cwd=tmp_path, check=True, capture_output=True, stdin=subprocess.DEVNULL)


def test_a_word_table_gives_its_width_to_the_column_that_needs_it(tmp_path):
    table = Table(["Quantity", "n"], [["A long description of what this row is about " * 3, 1]])
    with zipfile.ZipFile(table.save(tmp_path / "table.docx")) as document:
        body = document.read("word/document.xml").decode()
    wide, narrow = map(int, re.findall(r'<w:gridCol w:w="(\d+)"', body))
    assert wide > 10 * narrow
    assert wide + narrow <= 11906 - 2 * 1134  # A4, less its margins
