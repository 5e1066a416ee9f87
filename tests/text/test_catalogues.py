import ast
import re
from functools import cache

import catalogues
import pytest
from babel.messages.pofile import read_po
from support.cases import ROOT
from support.languages import (
    COMPLETE,
    TRANSLATIONS,
    every_complete_translation,
    every_other_alphabet,
    every_translation,
)

import rcteach
from rcteach.codes.inputs import CODES, find_code
from rcteach.derivation.reading import pint_registry, read_yes_or_no
from rcteach.derivation.typeset import FUNCTIONS
from rcteach.text import in_language
from rcteach.text.catalogues import EXERCISES, catalogue, key_of, read_catalogue
from rcteach.text.conventions import conventions, decimal_sign
from rcteach.text.language import LOCALE, LanguageFileError

FIELDS = re.compile(r"\{\w+\}|\$[^$]+\$")
every_folder = pytest.mark.parametrize("folder", ["", EXERCISES], ids=["package", "bank"])


@cache
def layout(folder):
    return catalogues.layout(catalogues.bank_uses() if folder else catalogues.package_uses())


def by_babel(path):
    with path.open(encoding="utf-8-sig") as file:
        return [entry for entry in read_po(file) if entry.id]


def test_russian_is_among_the_complete_languages():
    assert "ru" in COMPLETE


@every_folder
@every_complete_translation
def test_every_message_is_translated(language, folder):
    messages = {english for file in layout(folder).values() for english in file}
    assert messages - set(catalogue(language, folder)) == set()


@every_folder
@every_translation
def test_each_message_is_in_its_own_file_and_none_is_left_over(language, folder):
    found = {
        (path.name, entry.id, entry.context)
        for path in (LOCALE / language / folder).glob("*.po")
        for entry in by_babel(path)
    }
    allowed = {
        (name, english, context)
        for name, messages in layout(folder).items()
        for english, contexts in messages.items()
        for context in (None, *contexts)
    }
    assert found - allowed == set(), "Run python tests/catalogues.py"


@every_folder
@every_translation
def test_translations_keep_their_fields_and_symbols(language, folder):
    for english, words in catalogue(language, folder).items():
        assert sorted(FIELDS.findall(english)) == sorted(FIELDS.findall(words)), english


@every_other_alphabet
@pytest.mark.parametrize("name", rcteach.calculations())
def test_no_english_is_left_in_a_derivation(name, language):
    text = rcteach.solve(name, **rcteach.calculations()[name].example).to_text(lang=language)
    assert set(re.findall(r"(?<![_,\w])[A-Za-z]{4,}", text)) <= set(FUNCTIONS.values())


@every_translation
def test_the_typed_words_mean_something(language):
    own = conventions(language)
    assert own.decimal == decimal_sign(language)
    assert set(own.typed.get("answers", ())) <= {"yes", "no"}
    assert set(own.typed.get("bars", ())) <= {"@", "mm"}
    assert all(unit in pint_registry() for unit in own.typed.get("units", ()))
    with in_language(language):
        for meaning, words in own.typed.get("answers", {}).items():
            assert {read_yes_or_no("x", word) for word in words} == {meaning == "yes"}
        for code, words in own.typed.get("codes", {}).items():
            assert all(find_code(word).name == CODES[code].name for word in words)


def test_no_module_names_a_language():
    named = [
        f"{path.name}:{node.lineno}"
        for path in (ROOT / "rcteach").rglob("*.py")
        for node in ast.walk(ast.parse(path.read_bytes()))
        if isinstance(node, ast.Constant) and node.value in TRANSLATIONS
    ]
    assert named == []


@every_translation
def test_the_catalogues_are_read_as_babel_reads_them(language):
    for path in (LOCALE / language).rglob("*.po"):
        done = (entry for entry in by_babel(path) if entry.string and not entry.fuzzy)
        assert read_catalogue(path) == {key_of(e.id, e.context): e.string for e in done}, path


AS_AN_EDITOR_SAVES = r"""# A comment with msgid "a" in it
#, fuzzy
msgid ""
msgstr ""
"Language: de\n"

#: beam.py:3
#, python-brace-format
msgid ""
"A \"long\" "
  "line\n"
msgstr "C:\\neu\t{x}"

#, fuzzy, python-format
#| msgid "Bean"
msgid "Beam"
msgstr "Bohne"

#, fuzzy
#~ msgid "Old"
#~ msgstr "Alt"

msgctxt "slab"
msgid "Span"
msgstr "Feld"
msgid "Empty"
msgstr ""
#~ msgid "Older"
#~ msgstr "Älter"
"""


def test_a_catalogue_as_an_editor_on_windows_saves_it(tmp_path):
    path = tmp_path / "a.po"
    path.write_text(AS_AN_EDITOR_SAVES, encoding="utf-8-sig", newline="\r\n")
    assert read_catalogue(path) == {'A "long" line\n': "C:\\neu\t{x}", "slab\x04Span": "Feld"}


@pytest.mark.parametrize(
    ("text", "encoding", "message"),
    [
        ('msgid "a"\nmsgstr "b"\n\nmsgid "c"\nmsgstr d\n', "utf-8", "a.po, line 4"),
        ('msgid "a"\nmsgstr "b "c" d"\n', "utf-8", "a.po, line 1"),
        ('msgid "a"\nmsgstr "b ""c"""\n', "utf-8", "a.po, line 1"),
        ('msgid "a"\nmsgstr "балка"\n', "cp1251", "UTF-8"),
    ],
)
def test_a_damaged_catalogue_is_named(tmp_path, text, encoding, message):
    (tmp_path / "a.po").write_text(text, encoding=encoding)
    with pytest.raises(LanguageFileError, match=message):
        read_catalogue(tmp_path / "a.po")


USES = [
    ("Beam", ("members", "bending"), ""),
    ("Beam", ("members", "shear"), ""),
    ("Span", ("labs",), "slab"),
    ("Span", ("project",), "arch"),
    ("New", ("labs",), ""),
]


def test_sorting_takes_in_a_stray_file_and_adds_and_drops(tmp_path, capsys):
    (tmp_path / "stray.po").write_text(
        '# Ask Anna\n#, fuzzy\nmsgid "Beam"\nmsgstr "Balken"\n\nmsgid "Gone"\nmsgstr "Weg"\n\n'
        'msgid "Span"\nmsgstr "Weite"\n\nmsgctxt "slab"\nmsgid "Span"\nmsgstr "Feld"\n'
    )
    catalogues.sort_folder(tmp_path, "de", catalogues.layout(USES))
    files = {path.name: by_babel(path) for path in tmp_path.iterdir()}
    assert {name: [(e.id, e.context, e.string) for e in each] for name, each in files.items()} == {
        "members.po": [("Beam", None, "Balken")],
        "common.po": [("Span", None, "Weite"), ("Span", "slab", "Feld")],
        "labs.po": [("New", None, "")],
    }
    assert files["members.po"][0].fuzzy
    assert files["members.po"][0].user_comments == ["Ask Anna"]
    assert "Weg" in capsys.readouterr().out


@pytest.mark.parametrize("second", ["a.po", "b.po"])
def test_sorting_does_not_choose_between_two_translations(tmp_path, second):
    for name, words in (("a.po", "Balken"), (second, "Träger")):
        with (tmp_path / name).open("a", encoding="utf-8") as file:
            file.write(f'msgid "Beam"\nmsgstr "{words}"\n\n')
    with pytest.raises(SystemExit, match="Keep one"):
        catalogues.sort_folder(tmp_path, "de", catalogues.layout(USES))
    assert {path.name for path in tmp_path.iterdir()} == {"a.po", second}
