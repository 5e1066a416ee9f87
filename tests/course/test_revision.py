"""The topics and the semester plan stay true to the book, and mock papers mark themselves."""

import re

import pytest
from support.cases import ROOT
from support.chapters import chapter_text
from support.languages import COMPLETE

import rcteach
from rcteach import InputError, masonry
from rcteach.course.revision import (
    further_chapters,
    further_list,
    headings,
    plan_table,
    topic_table,
    weeks,
)
from rcteach.grading.exercises.bank import exercise_files
from rcteach.grading.exercises.topics import PAPERS, draw_topics, topics
from rcteach.widgets.mock_paper import PaperForm

TOPICS = [*topics("test"), *topics("exam")]
SEMESTERS = ("first", "second")


def chapters_of(week):
    return [*week["lecture"], *week.get("session", [])]


def taught(*semesters):
    return {name for each in semesters for week in weeks(each) for name in chapters_of(week)}


@pytest.fixture
def russian():
    rcteach.set_language("ru")
    yield
    rcteach.set_language("en")


def test_every_question_of_the_course_is_there():
    expected = [f"T{n}" for n in range(1, 32)] + [f"E{n}" for n in range(1, 64)]
    assert [topic.id for topic in TOPICS] == expected
    assert len(rcteach.exercises()) >= 100


@pytest.mark.parametrize("topic", TOPICS, ids=lambda topic: topic.id)
def test_a_topic_has_its_sections_and_exercises(topic):
    assert topic.read
    for chapter, sections in topic.read.items():
        assert sections
        assert set(sections) <= set(headings(chapter, "en")), chapter
    assert topic.exercises
    assert set(topic.exercises) <= set(rcteach.exercises())
    assert all(topic.name.render(each) != topic.name.english for each in COMPLETE)


def test_the_russian_tables_name_sections_as_the_russian_chapters_do(russian):
    chapter = "members/bending"
    section = headings(chapter, "ru")[headings(chapter, "en").index("The beam as it fails")]
    assert re.search("[а-я]", section)
    assert f"(../{chapter}.ipynb): *{section}*" in topic_table("test").data
    assert plan_table("first").data.startswith("| Неделя |")
    for table in (*map(topic_table, PAPERS), *map(plan_table, SEMESTERS), further_list()):
        names = re.findall(r"[\[*]([^\]*]+)[\]*]", table.data)
        assert names
        assert [name for name in names if not re.search("[а-я]", name)] == []


def test_the_plan_teaches_every_topic_in_time():
    for paper, semesters in (("test", ["first"]), ("exam", SEMESTERS)):
        assert {name for topic in topics(paper) for name in topic.read} <= taught(*semesters)


@pytest.mark.parametrize(
    ("semester", "part", "row"),
    [
        ("first", "practicals", "| First | {lectures} | {sessions} | 0 | 0 |"),
        ("second", "laboratory", "| Second | {lectures} | 0 | {sessions} | 16 |"),
    ],
)
def test_the_plan_has_the_hours_of_the_syllabus(semester, part, row):
    sessions = [name for week in weeks(semester) for name in week.get("session", [])]
    hours = dict(lectures=3 * len(weeks(semester)), sessions=2 * len(sessions))
    assert hours == dict(lectures=48, sessions=16)
    assert row.format(**hours) in chapter_text("plan", "revision")
    assert {name.partition("/")[0] for name in sessions} == {part}
    for target in re.findall(r"\]\(([^)]+)\)", plan_table(semester).data):
        assert (ROOT / "book" / "revision" / target).is_file()


def test_the_plan_places_every_chapter():
    contents = (ROOT / "book" / "_toc.yml").read_text(encoding="utf-8")
    chapters = set(re.findall(r"file: (?!guide/|revision/)(\S+)", contents))
    assert sorted([*taught(*SEMESTERS), *further_chapters()]) == sorted(chapters)


def test_a_session_follows_the_lectures_that_it_links_to():
    known = set()
    for week in (week for each in SEMESTERS for week in weeks(each)):
        known |= set(week["lecture"])
        for part, name in (each.split("/") for each in week.get("session", [])):
            links = re.findall(r"\(\.\./([\w/-]+)\.ipynb", chapter_text(name, part))
            assert {link for link in links if not link.startswith("guide/")} <= known, name


def test_the_topics_that_follow_sp63_are_named():
    def by_sp63(topic):
        files = (exercise_files()[name] for name in topic.exercises)
        return all('code = "sp63"' in file.read_text(encoding="utf-8") for file in files)

    named = re.search("exercises on (.*?) follow SP 63", chapter_text("topics", "revision"))[1]
    assert re.findall(r"E\d+", named) == [topic.id for topic in TOPICS if by_sp63(topic)]


@pytest.mark.parametrize("semester", SEMESTERS)
def test_homework_belongs_to_the_chapters_of_its_week(semester):
    for week in weeks(semester):
        pages = [ROOT / "book" / f"{name}.ipynb" for name in chapters_of(week)]
        text = "".join(page.read_text(encoding="utf-8") for page in pages)
        mapped = {n for t in TOPICS if set(t.read) & set(week["lecture"]) for n in t.exercises}
        for name in week["homework"]:
            assert name in rcteach.exercises()
            assert name in mapped or name in text, name


@pytest.mark.parametrize(("paper", "length"), [("test", 6), ("exam", 9)])
def test_papers_are_personal_and_reach_every_topic(paper, length):
    papers = [draw_topics(paper, f"s-{number}", "") for number in range(400)]
    for drawn in papers:
        assert len({topic.theme for topic in drawn.values()}) == len(drawn) == length
        assert all(name in topic.exercises for name, topic in drawn.items())
    assert len({tuple(drawn) for drawn in papers}) > 380
    assert {t.id for drawn in papers for t in drawn.values()} == {t.id for t in topics(paper)}


def test_a_paper_repeats_for_its_student_and_seed_alone():
    paper = rcteach.mock_paper("test", "s-017").to_text()
    assert rcteach.mock_paper(" Test ", " s-017").to_text() == paper
    assert rcteach.mock_paper("test", "s-017", seed=2).to_text() != paper


@pytest.mark.parametrize("kind", PAPERS)
def test_handing_in_marks_the_paper_and_names_the_weak_topic(kind):
    paper = rcteach.mock_paper(kind, "<b>Ёж</b>")
    form = PaperForm(paper)
    blank, *answered = paper.exercises
    for name in answered:
        for question, answer in paper.exercises[name].answers().items():
            form.forms[name].fields[question].value = str(answer)
    buttons = [button for each in form.forms.values() for button in each.buttons.values()]
    assert {button.layout.display for button in buttons} == {"none"}

    form.hand_in.click()
    worth = {name: each.check().out_of for name, each in paper.exercises.items()}
    total = sum(worth.values())
    assert f"{total - worth[blank]} of {total} points" in form.result.value
    assert f"again: {paper._topics[blank].id}." in form.result.value
    for each in form.forms.values():
        assert all(field.disabled for field in each.fields.values())
        assert each.buttons["solution"].layout.display is None
        assert each.score.value
    assert "<b>Ёж" not in paper.to_html()


def test_a_saved_paper_has_no_solutions(tmp_path):
    paper = rcteach.mock_paper("test", "s-017")
    text = paper.save(tmp_path / "paper.md", lang="ru").read_text(encoding="utf-8")
    assert "Пробный зачёт" in text
    assert "<details>" not in text


@pytest.mark.parametrize("kind", ["quiz", "", None, 3])
def test_an_unknown_kind_of_paper_is_refused(kind):
    with pytest.raises(InputError, match="test, exam"):
        rcteach.mock_paper(kind)


def test_numbers_in_concept_questions_and_in_the_take_down():
    def right(name, question):
        exercise = rcteach.exercise(name)
        options = exercise._exercise.questions[question].options(exercise._exercise.variant)
        return str(options[exercise.answers()[question] - 1])

    leaves = masonry.cavity(t=120, t_1=120)["t_ef"]
    assert right("masonry-slenderness", "leaves") == f"{leaves:.0f} mm"
    assert right("actions-take-down", "strip") == f"{0.2 * 25 * (2 + 4) / 2:.0f} kN/m"
    permanent = (0.14 * 25 + 0.75) * 4 + 0.3 * 0.4 * 25
    assert f"| **Permanent** | | **{permanent:.0f}** |" in chapter_text("limit-states")
