import json

import pytest

from rcteach import InputError
from rcteach.cli import main
from rcteach.course.copying import RECORD, book_folder, copy_course


def write(folder, **files):
    folder.mkdir(exist_ok=True)
    for name, text in files.items():
        (folder / f"{name}.md").write_text(text)
    return folder


def read(folder):
    return {path.stem: path.read_text() for path in folder.glob("*.md")}


def test_edits_survive_a_second_start_and_an_upgrade(tmp_path):
    book, copy = write(tmp_path / "book", a="a1", b="b1", c="c1", d="d1"), tmp_path / "моя копия"
    copy_course(copy, book)
    write(copy, a="my a", c="my c", notes="my notes")
    copy_course(copy, book)
    assert read(copy) == dict(a="my a", b="b1", c="my c", d="d1", notes="my notes")
    write(book, a="a2", b="b2", e="e2")
    (copy / "d.md").unlink()
    for _start in range(2):
        copy_course(copy, book)
        assert read(copy) == dict(
            a="my a", b="b2", c="my c", d="d1", e="e2", notes="my notes", **{"a.new-1": "a2"}
        )


@pytest.mark.parametrize("record", [None, "{", "[]", '{"format": 99, "files": {}}'])
def test_without_a_usable_record_nothing_is_replaced(tmp_path, record):
    book, copy = write(tmp_path / "book", a="a1"), write(tmp_path / "copy", a="mine")
    if record:
        (copy / RECORD).write_text(record)
    copy_course(copy, book)
    assert read(copy) == {"a": "mine", "a.new-1": "a1"}
    assert json.loads((copy / RECORD).read_text())["format"] == 1


def test_the_command_copies_the_real_course(tmp_path):
    assert main(["copy", str(tmp_path / "course")]) == 0
    assert (tmp_path / "course" / "members" / "bending.ipynb").is_file()


def test_folders_that_cannot_hold_a_copy(tmp_path):
    (tmp_path / "file").write_text("mine")
    with pytest.raises(InputError, match="Cannot write"):
        copy_course(tmp_path / "file")
    with pytest.raises(InputError, match="original"):
        copy_course(book_folder() / "inside")


def test_the_site_is_not_built_over_other_files(tmp_path, capsys):
    (tmp_path / "index.html").write_text("mine")
    assert main(["book", "-o", str(tmp_path)]) == 2
    assert "holds other files" in capsys.readouterr().err
    assert (tmp_path / "index.html").read_text() == "mine"
