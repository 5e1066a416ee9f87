"""Saving documents where pandoc or Typst is missing, broken or old. The programs are mocks."""

import os
import sys
import types

import pytest

import rcteach
from rcteach.cli import main
from rcteach.files import converters, documents

pytestmark = pytest.mark.skipif(os.name != "posix", reason="the mocks are shell scripts")
WORK = rcteach.materials.steel(steel="S500")
PANDOC = converters._bundled_pandoc()
NEW = '#!/bin/sh\n[ "$1" = --version ] && echo "program 10.0" && exit\n'
FAULTS = {
    "another processor": ("\x7fELF for another processor", "cannot start"),
    "not executable": (NEW, "it may not be run"),
    "crashes at once": ("#!/bin/sh\nkill -KILL $$", "stopped with an error (-9)"),
    "crashes at work": (NEW + "echo half; echo out of memory >&2; exit 3", "(out of memory)"),
    "writes nothing": (NEW + "true", "wrote nothing"),
    "too old": ("#!/bin/sh\necho program 0.9.2", "is version 0.9.2"),
    "something else": ("#!/bin/sh\necho hello", "does not give its version"),
}


@pytest.fixture
def programs(tmp_path_factory, monkeypatch):
    """The only folder on the PATH."""
    folder = tmp_path_factory.mktemp("мои программы")
    monkeypatch.setenv("PATH", str(folder))
    monkeypatch.delenv("PYPANDOC_PANDOC", raising=False)
    return folder


def mock(path, script, mode=0o755):
    path.write_text(script, encoding="utf-8")
    path.chmod(mode)
    return str(path)


def faulty(path, fault):
    return mock(path, FAULTS[fault][0], 0o644 if fault == "not executable" else 0o755)


def refusal(folder, name):
    """The message. The file that was there stays, alone."""
    (folder / name).write_bytes(b"earlier")
    with pytest.raises(rcteach.InputError) as caught:
        WORK.save(folder / name)
    assert {each.name: each.read_bytes() for each in folder.iterdir()} == {name: b"earlier"}
    return str(caught.value)


@pytest.mark.parametrize("fault", FAULTS)
def test_a_faulty_pandoc_is_named_or_gives_way_to_the_path(fault, programs, tmp_path, monkeypatch):
    bundled = faulty(programs / "bundled", fault)
    monkeypatch.setattr(converters, "_bundled_pandoc", lambda: bundled)
    message = refusal(tmp_path, "a.docx")
    assert all(part in message for part in (bundled, FAULTS[fault][1], "pandoc.org"))
    (programs / "pandoc").symlink_to(PANDOC)
    assert WORK.save(tmp_path / "b.docx").read_bytes().startswith(b"PK")


def test_a_program_that_hangs_is_given_up(programs, tmp_path, monkeypatch):
    monkeypatch.setitem(sys.modules, "pypandoc", None)
    monkeypatch.setattr(converters, "_SECONDS_TO_START", 0.1)
    mock(programs / "pandoc", "#!/bin/sh\nexec /bin/sleep 30")
    assert "does not answer" in refusal(tmp_path, "a.pdf")


@pytest.mark.parametrize(("lang", "words"), [("en", "it was not found"), ("ru", "не найдена")])
def test_with_neither_the_command_says_what_to_get(
    lang, words, programs, tmp_path, monkeypatch, capsys
):
    for package in ("pypandoc", "typst"):
        monkeypatch.setitem(sys.modules, package, None)
    solve = ["solve", "materials.steel", "steel=S500", "--lang", lang, "-o"]
    assert main([*solve, str(tmp_path / "a.pdf")])
    assert words in capsys.readouterr().err
    for name in ("a.html", "a.tex"):
        assert not main([*solve, str(tmp_path / name)])
    assert {each.name for each in tmp_path.iterdir()} == {"a.html", "a.tex"}


@pytest.mark.parametrize("fault", sorted(FAULTS.keys() - {"not executable"}))
def test_a_faulty_typst_is_named(fault, programs, tmp_path, monkeypatch):
    monkeypatch.setitem(sys.modules, "typst", None)
    faulty(programs / "typst", fault)
    message = refusal(tmp_path, "a.pdf")
    assert FAULTS[fault][1] in message
    assert "brew install typst" in message


@pytest.mark.parametrize("error", [ImportError, RuntimeError])
def test_a_faulty_typst_library_gives_way_to_the_path(error, programs, tmp_path, monkeypatch):
    def fail(*_source, **_options):
        raise error("wrong architecture")

    monkeypatch.setitem(sys.modules, "typst", types.SimpleNamespace(compile=fail))
    assert "wrong architecture" in refusal(tmp_path, "a.pdf")
    mock(programs / "typst", NEW + "[ -s main.typ ] && printf %%PDF")
    assert WORK.save(tmp_path / "b.pdf").read_bytes() == b"%PDF"


def test_on_windows_too_a_reason_stays_with_its_formula(programs, monkeypatch):
    # As on Windows, the ends of lines are CRLF unless a later option says otherwise.
    windows = mock(programs / "windows", f'#!/bin/sh\nexec "{PANDOC}" --eol=crlf "$@"')
    monkeypatch.setattr(converters, "_bundled_pandoc", lambda: windows)
    monkeypatch.setattr(documents, "typst", lambda source, *_rest: source)
    source = documents.as_pdf("Before\n\nThe reason\n\n$$x = 1$$\n", "en")
    assert "#block(sticky: true)[The reason]" in source
