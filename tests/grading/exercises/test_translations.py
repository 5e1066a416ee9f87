"""Where an exercise's texts come from: its own keys, a stored record, or the catalogues."""

import ast
import json
import re
import tomllib

import pytest
from support.cases import ROOT
from support.homework import assigned

import rcteach
from rcteach.cli import main
from rcteach.grading import recorded_exercise
from rcteach.grading.classes.assignment import Assignment
from rcteach.grading.exercises.bank import exercise_files, read_template, template_of
from rcteach.text import message

BILINGUAL = ROOT / "tests" / "grading" / "format-1"
CARRYING = BILINGUAL / "with-translations.toml"
CHECK = exercise_files()["bending-check"].read_text("utf-8")
TITLE, STATEMENT = "Проверка прямоугольной балки", "Найдите несущую способность"


@pytest.fixture
def reword(monkeypatch):
    """Call it to stand in a later release, whose catalogues have none of today's texts."""

    def later():
        today = message.catalogue
        monkeypatch.setattr(message, "catalogue", lambda name, of="": {} if of else today(name))
        message._render.cache_clear()
        template_of.cache_clear()

    yield later
    message._render.cache_clear()


def saved(folder, text):
    (folder / "mine.toml").write_text(text, "utf-8")
    return folder / "mine.toml"


def russian(template):
    return [text.render("ru") for text, _versions in template.source.texts_read]


@pytest.mark.parametrize("name", ["bending-check", "columns-concepts"])
def test_a_bilingual_file_needs_no_catalogue_and_agrees_with_them(name, tmp_path, reword):
    copy = saved(tmp_path, exercise_files()[name].read_text("utf-8"))
    expected = russian(read_template(copy))
    reword()
    assert russian(read_template(BILINGUAL / f"{name}.toml")) == expected


def test_one_text_has_a_translation_for_each_question(tmp_path):
    for name, words in (("columns-concepts", "Он уменьшился"), ("time-concepts", "Падает")):
        copy = saved(tmp_path, exercise_files()[name].read_text("utf-8"))
        texts = read_template(copy).source.texts_read
        assert [text.render("ru") for text, _ in texts if text.english == "It falls"] == [words]


def test_a_copy_keeps_russian_for_what_is_unchanged_and_is_told_the_rest(tmp_path, capsys):
    path = saved(tmp_path, CHECK.replace("Find the bending", "Work out the bending"))
    assert main(["check-exercise", str(path), "-n", "1"]) == 0
    assert "Texts with no version in ru: 1. Lines: 4." in capsys.readouterr().out
    sheet = rcteach.exercise(path).to_text(lang="ru")
    assert TITLE in sheet
    assert "Work out the bending" in sheet


def test_a_bundled_file_is_not_said_to_lack_russian(capsys):
    assert main(["check-exercise", "bending-check", "-n", "1"]) == 0
    assert "no version in ru" not in capsys.readouterr().out


@pytest.mark.parametrize(
    ("key", "title"), [('title.ru = "Своя"\ntitle.en', "Своя"), ("title", "Check a rectangular")]
)
def test_the_files_own_words_come_before_the_catalogues(tmp_path, key, title):
    path = saved(tmp_path, CHECK.replace("title.en", key))
    assert rcteach.exercise(path).to_text(lang="ru").startswith(title)


def test_records_stay_russian_when_the_catalogues_change(tmp_path, reword):
    homework = assigned(tmp_path, exercises=["bending-check", "columns-concepts"])
    stored = json.loads((homework / "assignment.json").read_bytes())["exercises"]
    assert stored["bending-check"].startswith(CHECK)
    assert main(["export", "nbgrader", "-e", "bending-check", "-o", str(tmp_path / "a.ipynb")]) == 0
    test = "".join(json.loads((tmp_path / "a.ipynb").read_bytes())["cells"][-1]["source"])
    record = ast.literal_eval(re.search(r"recorded_exercise\((.*)\)", test)[1])
    expected = [russian(read_template(exercise_files()[name])) for name in stored]
    reword()
    assert read_template(exercise_files()["bending-check"]).title.render("ru") != TITLE
    templates = Assignment.load(homework).templates
    assert list(map(russian, templates)) == expected
    assert [template.text for template in templates] == list(stored.values())
    assert STATEMENT in recorded_exercise(record).to_text(lang="ru")


def test_the_first_format_of_carried_translations_opens(tmp_path, reword):
    reword()
    assert russian(read_template(CARRYING)) == russian(
        read_template(BILINGUAL / "bending-check.toml")
    )
    later = CARRYING.read_text("utf-8").replace("ns]\nformat = 1", "ns]\nformat = 2")
    with pytest.raises(rcteach.InputError, match="reads format 1"):
        read_template(saved(tmp_path, later))


def test_a_language_that_is_not_installed_is_kept_and_mentioned(tmp_path, capsys):
    path = saved(tmp_path, CHECK.replace("title.en", 'title.qq = "Qq"\ntitle.en'))
    homework = assigned(tmp_path, exercises=[path])
    assert "mine.toml, line 3: the language qq is not installed" in capsys.readouterr().err
    [template] = Assignment.load(homework).templates
    assert tomllib.loads(template.text)["title"]["qq"] == "Qq"
    assert template.title.english == "Check a rectangular beam"
    assert capsys.readouterr().err == ""
    assert main(["check-exercise", str(path), "-n", "1"]) == 0
    assert "qq is not installed" in capsys.readouterr().out
