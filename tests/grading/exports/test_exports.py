import html
import re
import subprocess
import sys
import zipfile
from xml.etree import ElementTree

import nbformat
import pytest
from support.cases import ROOT
from support.homework import rows_of

import rcteach
from rcteach.cli import main
from rcteach.processes import with_programs_of

GAP = re.compile(r"\{(\d+):(NUMERICAL|SHORTANSWER|MULTICHOICE_V):(.*?)\}")


def export(tmp_path, system, *options):
    assert main(["export", system, "--seed", "1", "-o", str(tmp_path / "out"), *options]) == 0
    return tmp_path / "out"


def alternatives(gap):
    """As Moodle splits them: at ~ and #, but not at the # of a character reference."""
    for part in gap.split("~"):
        fraction, answer, feedback = re.fullmatch(r"(=|%0%)(.+?)(?:(?<!&)#(.*))?", part).groups()
        yield fraction == "=", html.unescape(answer), html.unescape(feedback or "")


def test_moodle_numbers_agree_with_our_marking(tmp_path, capsys):
    quiz = ElementTree.parse(export(tmp_path, "moodle", "-e", "bending-check", "-n", "5")).getroot()
    assert "no follow-through" in capsys.readouterr().out
    category, *questions = quiz
    assert category.findtext("category/text").endswith("/bending-check")
    assert len({question.findtext("questiontext/text") for question in questions}) == 5
    for number, question in enumerate(questions, start=1):
        exercise = rcteach.exercise("bending-check", student=number, seed=1)
        assert question.find("questiontext/file").get("name") == "sketch.svg"
        gaps = GAP.findall(question.findtext("questiontext/text"))
        for name, (_points, _kind, gap) in zip(exercise.answers(), gaps, strict=True):
            assert len(list(alternatives(gap))) > 3
            for right, answer, feedback in alternatives(gap):
                value, tolerance = map(float, answer.split(":"))
                assert tolerance == pytest.approx(value / 100)
                assert exercise.check(**{name: value})[name].verdict == (
                    "correct" if right else "slip"
                )
                assert right != bool(feedback)


def test_the_whole_bank_exports_to_moodle(tmp_path):
    quiz = ElementTree.parse(export(tmp_path, "moodle", "-n", "1", "--lang", "ru")).getroot()
    for question in quiz.findall("question[@type='cloze']"):
        text = question.findtext("questiontext/text")
        assert text.count("{") == text.count("}") == len(GAP.findall(text)) > 0
        assert all(any(right for right, *_ in alternatives(gap)) for *_, gap in GAP.findall(text))


def test_a_lecturers_words_stay_words_in_both_xml_formats(tmp_path):
    words = r"=a<b & {1:NUMERICAL:=1} ~#\\ ]]>"
    text = (ROOT / "exercises" / "members" / "bending-concepts.toml").read_text("utf-8")
    text = text.replace("It doubles", words).replace("Answer without", words)
    (tmp_path / "odd.toml").write_text(text, encoding="utf-8")
    options = "-e", str(tmp_path / "odd.toml"), "-n", "1"
    body = ElementTree.parse(export(tmp_path, "moodle", *options)).findtext("*/questiontext/text")
    gaps = GAP.findall(body)
    assert len(gaps) == 3
    assert words.replace("\\\\", "\\") in [
        answer for _right, answer, _why in alternatives(gaps[0][2])
    ]
    with zipfile.ZipFile(export(tmp_path, "qti", *options)) as package:
        item = ElementTree.fromstring(package.read("item-1-1.xml"))
    assert "a<b & {1:NUMERICAL" in "".join(item.itertext())


def qti_score(item, responses):
    """Response processing as the QTI 2.1 information model defines these few elements."""
    outcomes = {}

    def value(node):
        kind, parts = node.tag.partition("}")[2], [value(part) for part in node]
        if kind == "variable":
            return (outcomes | responses).get(node.get("identifier"))
        if kind == "baseValue":
            return float(node.text) if node.get("baseType") == "float" else node.text
        if kind in ("gte", "lte"):
            return float(parts[0]) >= parts[1] if kind == "gte" else float(parts[0]) <= parts[1]
        if kind == "and":
            return all(parts)
        return sum(parts) if kind == "sum" else parts[0] == parts[1]

    def run(rules):
        for rule in rules:
            if rule.tag.endswith("setOutcomeValue"):
                outcomes[rule.get("identifier")] = value(rule[0])
            else:
                run(next((branch[1:] for branch in rule if value(branch[0])), ()))

    run(item.find("{*}responseProcessing"))
    return outcomes["SCORE"]


def test_the_qti_package_is_complete_and_scores_its_own_answers(tmp_path):
    with zipfile.ZipFile(export(tmp_path, "qti", "-n", "1")) as package:
        files = {name: ElementTree.fromstring(package.read(name)) for name in package.namelist()}
    listed = {file.get("href") for file in files.pop("imsmanifest.xml").findall(".//{*}file")}
    assert listed == files.keys()
    for reference in files["test.xml"].findall(".//{*}assessmentItemRef"):
        item = files[reference.get("href")]
        declared = item.findall("{*}responseDeclaration")
        right = {each.get("identifier"): each.findtext(".//{*}value") for each in declared}
        most = item.findtext("{*}outcomeDeclaration[@identifier='MAXSCORE']//{*}value")
        assert qti_score(item, right) == float(most)
        assert qti_score(item, dict.fromkeys(right, "-1")) == 0


def test_real_nbgrader_assigns_and_autogrades_the_notebook(tmp_path):
    def nbgrader(*words):
        done = subprocess.run(
            [sys.executable, "-m", "nbgrader", *words],
            cwd=tmp_path,
            capture_output=True,
            env=with_programs_of(sys.executable),
        )
        assert done.returncode == 0, done.stderr.decode()

    (tmp_path / "source" / "hw").mkdir(parents=True)
    names = "-e", "bending-check", "-e", "bending-concepts"
    export(tmp_path, "nbgrader", *names).rename(tmp_path / "source" / "hw" / "beams.ipynb")
    nbgrader("generate_assignment", "hw", "--CourseDirectory.course_id=rc")
    exercise = rcteach.exercise("bending-check", student=1, seed=1)
    released = (tmp_path / "release" / "hw" / "beams.ipynb").read_text("utf-8")
    assert f"{exercise.answers()['M_Rd']}"[:6] not in released
    assert "recorded_exercise" not in released
    x = 1.37 * exercise.answers()["x_eff"]
    carried = rcteach.bending.resistance(**exercise.given, assume={"x_eff": x})["M_Rd"]
    concepts = rcteach.exercise("bending-concepts", student=1, seed=1).answers()
    students = {
        "good": exercise.answers() | concepts,
        "astray": {"x_eff": x, "M_Rd": f"{carried} кНм"},
    }
    for student, answers in students.items():
        notebook = nbformat.reads(released, 4)
        for cell in notebook.cells:
            cell.source = cell.source.replace("raise NotImplementedError()", "")
            for name, answer in answers.items():
                cell.source = cell.source.replace(f"{name}=None", f"{name}={answer!r}")
        (tmp_path / "submitted" / student / "hw").mkdir(parents=True)
        nbformat.write(notebook, tmp_path / "submitted" / student / "hw" / "beams.ipynb")
    nbgrader("autograde", "hw", "--CourseDirectory.course_id=rc")
    nbgrader("export", "--CourseDirectory.course_id=rc")
    scores = {row["student_id"]: float(row["score"]) for row in rows_of(tmp_path / "grades.csv")}
    assert scores == {"good": 5, "astray": 1}
