import json
import re
from pathlib import Path

import nbformat
import pytest
from support.cases import ROOT
from support.languages import TRANSLATIONS, every_complete_translation, every_translation

from rcteach import InputError
from rcteach.cli import main
from rcteach.course import editions, slides
from rcteach.course.copying import course_files
from rcteach.text.catalogues import read_catalogue
from rcteach.text.language import LOCALE
from rcteach.web.site import launch_settings

BOOK = ROOT / "book"
PAGES = {
    editions.catalogue_path(place, language): place
    for place in course_files(BOOK)
    for language in TRANSLATIONS
}
TRANSLATED = sorted(LOCALE.glob("*/book/*.po"))
every_catalogue = pytest.mark.parametrize(
    "path", TRANSLATED, ids=lambda path: f"{path.parts[-3]}-{path.stem}"
)
CORE = [
    path.relative_to(BOOK)
    for pattern in (
        "_*.yml",
        "index.ipynb",
        "materials/*.ipynb",
        "laboratory/*.ipynb",
        "revision/*.ipynb",
        "practicals/*.ipynb",
        *(f"members/{name}.ipynb" for name in ("stages", "bending", "prestress", "losses")),
    )
    for path in sorted(BOOK.glob(pattern))
]


@every_catalogue
def test_no_translation_has_gone_stale(path):
    """Edit the English, and the paragraph is listed here until its translation is brought along."""
    present = set(editions.paragraphs(PAGES[path], (BOOK / PAGES[path]).read_bytes()))
    assert [english for english in read_catalogue(path) if english not in present] == []


@every_complete_translation
@pytest.mark.parametrize("place", CORE, ids=Path.as_posix)
def test_the_core_of_the_course_has_no_paragraph_left_in_english(place, language):
    known = read_catalogue(editions.catalogue_path(place, language))
    paragraphs = editions.paragraphs(place, (BOOK / place).read_bytes())
    assert [english for english in paragraphs if english not in known] == []


@every_catalogue
def test_a_translation_keeps_its_headings_lists_and_tables(path):
    """A msgid is one line, but the items and rows of its translation each need their own."""
    place = PAGES[path]
    english = (BOOK / place).read_bytes()

    def outline(content):
        text = content.decode()
        if place.suffix == ".ipynb":
            cells = json.loads(text)["cells"]
            prose = ("".join(cell["source"]) for cell in cells if cell["cell_type"] == "markdown")
            text = "\n".join(prose)
        return re.findall(r"^(?:#+|-|\d\.|\||```)(?=[ {-]|$)", text, re.MULTILINE)

    assert outline(editions.in_edition(place, english, path.parts[-3])) == outline(english)


@every_catalogue
def test_a_translation_keeps_links_code_and_numbers(path):
    def fixed(text):
        numbers = re.findall(r"\d+(?:\.\d+)?", re.sub(r"(\d)(?:,|\{,\})(\d)", r"\1.\2", text))
        return sorted(re.findall(r"\]\([^)]*\)|`[^`]*`", text)), sorted(numbers)

    for english, translation in read_catalogue(path).items():
        assert fixed(translation) == fixed(english), english


def test_the_language_is_chosen_after_an_import_of_several_lines():
    source = "from rcteach.derivation import (\n    Eq,\n    Formula,\n)\nimport math\n\nEq"
    english = nbformat.v4.new_notebook(cells=[nbformat.v4.new_code_cell(source)])
    russian = editions.in_edition(Path("page.ipynb"), nbformat.writes(english).encode(), "ru")
    assert nbformat.reads(russian, 4).cells[0].source == source.replace(
        "math\n", 'math\nimport rcteach\n\nrcteach.set_language("ru")\n'
    )


@pytest.fixture
def catalogue(tmp_path, monkeypatch):
    monkeypatch.setattr(editions, "LOCALE", tmp_path)
    path = editions.catalogue_path(Path("part/page.ipynb"), "ru")
    path.parent.mkdir(parents=True)
    path.write_text('msgid "A beam bends."\nmsgstr "Балка изгибается."\n', encoding="utf-8")


def test_prose_is_translated_by_paragraph_and_the_notebook_chooses_its_language(catalogue):
    cells = [
        nbformat.v4.new_markdown_cell("A beam\nbends.\n\nIt cracks."),
        nbformat.v4.new_code_cell("from rcteach import bending\n\nbending", execution_count=1),
    ]
    english = nbformat.writes(nbformat.v4.new_notebook(cells=cells)).encode()
    assert editions.in_edition(Path("part/page.ipynb"), english, "en") == english
    russian = nbformat.reads(editions.in_edition(Path("part/page.ipynb"), english, "ru"), 4)
    nbformat.validate(russian)
    prose, code = russian.cells
    assert prose.source == "Балка изгибается.\n\nIt cracks."
    assert 'import rcteach\n\nrcteach.set_language("ru")\n\nbending' in code.source
    assert code.execution_count is None


@every_translation
def test_a_copy_is_in_its_language_and_stays_as_it_is(language, tmp_path, capsys):
    assert main(["copy", str(tmp_path), "--lang", language]) == 0
    for path in tmp_path.rglob("*.ipynb"):
        cells = json.loads(path.read_bytes())["cells"]
        choice = f'set_language("{language}")'
        assert any(choice in "".join(cell["source"]) for cell in cells), path
    capsys.readouterr()
    assert main(["copy", str(tmp_path), "--lang", language]) == 0
    assert re.findall(r": (\d+)", capsys.readouterr().out) == ["0", "0"]


def test_present_finds_chapters_and_names_what_it_cannot(tmp_path, capsys):
    assert main(["present"]) == 0
    assert "losses" in capsys.readouterr().out.split()
    assert slides.find_chapter("Members\\Bending.ipynb") == slides.find_chapter("bending")
    (tmp_path / "mine.ipynb").write_text("[1, 2]")
    for name, message in (
        ("bendng", "Did you mean bending"),
        (tmp_path / "mine.ipynb", "not a Jupyter"),
    ):
        assert main(["present", str(name)]) == 2
        assert message in capsys.readouterr().err


def test_a_repository_address_is_checked_before_it_enters_the_settings():
    settings = launch_settings("https://github.com/a-b/course.git@spring")
    assert settings["repository_url"] == "https://github.com/a-b/course"
    assert settings["repository_branch"] == "spring"
    with pytest.raises(InputError, match="OWNER/NAME"):
        launch_settings('https://github.com/a/b"}\nexecute: {')
