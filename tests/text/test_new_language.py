"""A copy of the package gains a language by one folder, which is partly translated."""

import json
import os
import shutil
import subprocess
import sys

import pytest
from support.cases import ROOT

from rcteach.text import conventions
from rcteach.text.language import LanguageFileError

NEW = "nl"
SOLVE = "solve bending.resistance d=557.5 A_s=2d25 concrete=C20/25 steel=S500"
MESSAGES = {
    "Design code": "Norm",
    "Effective depth": "Nuttige hoogte",
    "Reinforced concrete for teaching.": "Gewapend beton voor het onderwijs.",
    "Check a rectangular beam": "Toets een rechthoekige balk",
}
CONVENTIONS = """\
letters = "ëï"
latex_babel = "dutch"
typed.answers = { yes = ["ja"], no = ["nee"] }
typed.units = { m = ["meter"], cm = ["duim"], hour = ["uur", "лет"] }
typed.bars = { "@" = ["h.o.h."] }
typed.codes = { en1992 = ["NEN"] }
"""
SESSION = """
import json, sys, rcteach
from pathlib import Path
from rcteach.codes.bars import read_bars
from rcteach.derivation.reading import read_number, read_yes_or_no
from rcteach.derivation.units import hours, mm
from rcteach.course.editions import in_edition

def time():
    try:
        return read_number("t", "2 лет", hours)
    except rcteach.InputError as error:
        return str(error)

work = rcteach.bending.resistance(b=300, d=557.5, A_s="2d25", concrete="C20/25", steel="S500")
seen = {"english": work.to_text(), "loaded": sorted({"babel", "tomllib"} & set(sys.modules))}
seen["times"] = [time()]
for language in ("ru", "nl"):
    rcteach.set_language(language)
    seen["times"].append(time())
exercise = rcteach.exercise("bending-check")
seen |= {
    "working": work.to_text(),
    "latex": work.save("work.tex").read_text("utf-8"),
    "exercise": exercise.to_text(),
    "choice": rcteach.exercise("bending-concepts").to_text(),
    "mark": exercise.check(x_eff=f"{exercise.answers()['x_eff'] / 10} duim")["x_eff"].verdict,
    "typed": [read_number("b", "0,3 Meter", mm), *(read_yes_or_no("x", w) for w in ("Ja", "nee"))],
    "bars": read_bars("A_s", "Ø8 h.o.h. 150"),
    "page": in_edition(Path("page.md"), b"A beam.\\n\\nA slab.", "nl").decode(),
}
print(json.dumps(seen))
"""


def files_in(folder):
    found = (path for path in folder.rglob("*") if "__pycache__" not in path.parts)
    return {path: path.read_bytes() for path in found if path.is_file()}


@pytest.fixture(scope="module")
def python(tmp_path_factory):
    """Runs Python on the copy, after the folder is started and filled as the guide says."""
    root = tmp_path_factory.mktemp("checkout")
    for name in ("rcteach", "exercises"):
        shutil.copytree(ROOT / name, root / name)

    def run(*words):
        settings = os.environ | {"PYTHONPATH": str(root), "PYTHONUTF8": "1"}
        command = [sys.executable, *words]
        return subprocess.check_output(command, cwd=root, env=settings, encoding="utf-8")

    before, folder = files_in(root), root / "rcteach" / "text" / "locale" / NEW
    run(ROOT / "tests" / "catalogues.py", NEW)
    for path in folder.rglob("*.po"):
        text = path.read_text("utf-8")
        for english, words in MESSAGES.items():
            text = text.replace(f'"{english}"\nmsgstr ""', f'"{english}"\nmsgstr "{words}"')
        path.write_text(text, "utf-8")
    with (folder / "language.toml").open("a", encoding="utf-8") as file:
        file.write(CONVENTIONS)
    (folder / "book").mkdir()
    (folder / "book" / "page.po").write_text('msgid "A beam."\nmsgstr "Een balk."\n')
    assert files_in(root) == before | files_in(folder)
    return run


@pytest.fixture(scope="module")
def seen(python):
    return json.loads(python("-c", SESSION))


def test_english_loads_nothing_for_other_languages(seen):
    assert "215.2 kN·m" in seen["english"]
    assert seen["loaded"] == []


def test_a_derivation_falls_back_to_english_message_by_message(seen):
    assert all(
        words in seen["working"]
        for words in ("Norm:", "Nuttige hoogte", "Bending resistance", "215,2 kN·m")
    )
    assert all(words in seen["latex"] for words in ("[dutch]{babel}", "[T1]", "215{,}2"))


def test_an_exercise_and_a_page(seen):
    assert seen["exercise"].startswith("Toets een rechthoekige balk")
    assert "Find the bending resistance" in seen["exercise"]
    assert "(#1, the number" in " ".join(seen["choice"].split())
    assert seen["page"] == "Een balk.\n\nA slab."


def test_its_words_are_read(seen):
    assert seen["typed"] == [300, True, False]
    assert seen["bars"] == [[8, 1, 150]]
    assert seen["mark"] == "correct"


def test_a_word_with_two_meanings_is_read_only_in_a_language_that_has_it(seen):
    assert seen["times"] == ['t = "2 лет": the unit лет is not known.', 2 * 365.25 * 24, 2]


def test_the_command_line(python):
    printed = python("-m", "rcteach", *SOLVE.split(), "b=30 duim", "code=nen", "--lang", NEW)
    assert "Nuttige hoogte" in printed
    assert "b = 300 mm" in printed
    assert "Norm: EN 1992" in printed
    usage = python("-m", "rcteach", "--help", "--lang", NEW)
    assert "Gewapend beton" in usage
    assert f"|{NEW}" in usage
    report = python("-m", "rcteach", "check-exercise", "bending-check", "-n", "1")
    assert f"Texts with no version in {NEW}: 4. Lines: 4, 28, 32." in report


@pytest.fixture
def conventions_from(tmp_path, monkeypatch):
    def read(text, language=NEW):
        monkeypatch.setattr(conventions, "LOCALE", tmp_path)
        monkeypatch.setattr(conventions, "LANGUAGES", ("en", language))
        (tmp_path / language).mkdir()
        if text is not None:
            (tmp_path / language / "language.toml").write_text(text, "utf-8")
        return conventions.conventions.__wrapped__(language)

    return read


@pytest.mark.parametrize(("language", "sign"), [("de", ","), ("ja", "."), ("qq", ".")])
def test_a_folder_with_no_data_takes_its_decimal_sign_from_babel(conventions_from, language, sign):
    assert conventions_from(None, language).decimal == sign


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("format = 2", "reads format 1"),
        ("decimal = ,", "line 1"),
        ("decimal = 1", "decimal must be"),
        ('leters = "ë"', "leters is not one of"),
        ('axes = "AB"', "11 letters"),
        ('typed.unit.m = ["meter"]', "not unit"),
        ('typed.units.m = "meter"', "typed.units.m must be a list"),
    ],
)
def test_a_fault_in_the_data_is_named(conventions_from, text, message):
    with pytest.raises(LanguageFileError, match=f"language.toml: .*{message}"):
        conventions_from(text)
