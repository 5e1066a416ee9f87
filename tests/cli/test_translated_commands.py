import re

import pytest
from support.languages import every_complete_translation

from rcteach.cli import main

ENGLISH = re.compile(r"\b(usage|arguments?|options?|show|the|invalid|expected|could)\b")


@every_complete_translation
@pytest.mark.parametrize("command", [[], ["solve"], ["assign"], ["lab-report"]], ids=str)
def test_help_is_wholly_translated(command, language, capsys):
    with pytest.raises(SystemExit):
        main([*command, "--help", "--lang", language])
    printed = capsys.readouterr().out
    assert re.match(" ".join([r"[\w ]+: rcteach", *command]), printed)
    assert ENGLISH.findall(printed) == []


@every_complete_translation
@pytest.mark.parametrize(
    ("words", "culprit"),
    [
        ("copy", "DIR"),
        ("sovle", "sovle"),
        ("exercises --bad", "--bad"),
        ("lab --port x1", "x1"),
        ("book -o", "--output"),
        ("floor --s 1", "--student"),
    ],
)
def test_a_mistyped_command_is_explained_in_the_language(words, culprit, language, capsys):
    assert main(["--lang", language, *words.split()]) == 2
    printed = capsys.readouterr().err
    assert culprit in printed
    assert ENGLISH.findall(printed) == []


@pytest.mark.parametrize(
    ("name", "cause"), [("нет.csv", "такого файла или папки нет"), (".", "Не удаётся прочитать")]
)
def test_a_file_that_cannot_be_read_is_explained_in_russian(name, cause, capsys):
    assert main(["--lang", "ru", "strength", name]) == 2
    printed = capsys.readouterr().err
    assert cause in printed
    assert not re.search(r"file|directory|denied", printed)


def test_a_file_that_another_program_holds_is_explained(tmp_path, monkeypatch, capsys):
    def held(*_paths):
        raise PermissionError(13, "Access is denied")  # as on Windows

    monkeypatch.setattr("pathlib.Path.replace", held)
    assert main(["--lang", "ru", "lab-sheet", "prism", "-o", str(tmp_path / "a.xlsx")]) == 2
    assert "открыт в другой программе" in capsys.readouterr().err
    assert not list(tmp_path.iterdir())
