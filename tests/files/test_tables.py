import unicodedata

import pytest
from support.workbooks import workbook

from rcteach import InputError
from rcteach.files import archives, tables, workbooks
from rcteach.grading.classes.roster import read_roster

CLEAN = "student,name\n007,Иванов Иван\n012,Ёлкин Пётр\n"
STUDENTS = [("007", "Иванов Иван"), ("012", "Ёлкин Пётр")]


def read(tmp_path, content):
    path = tmp_path / "roster.csv"
    path.write_bytes(content.encode() if isinstance(content, str) else content)
    return read_roster(path)


SAVED = {
    **{code: CLEAN.encode(code) for code in ("utf-8-sig", "utf-16", "utf-16-le", "utf-16-be")},
    **{code: CLEAN.encode(code) for code in ("cp1251", "cp866", "koi8-r")},
    **{f"separator {sign!r}": CLEAN.replace(",", sign) for sign in (";", "\t", "|", " ", " ; ")},
    "windows lines": CLEAN.replace("\n", "\r\n"),
    "old mac lines": CLEAN.replace("\n", "\r"),
    "decomposed": unicodedata.normalize("NFD", CLEAN),
    "title and blanks": "List of students, group 21\n\n" + CLEAN.replace("\n", "\n,\n"),
    "sep line": "sep=;\n" + CLEAN.replace(",", ";"),
    "ruled": CLEAN + "---,---\n",
    "total row": CLEAN + "Итого: 2,\n",
    "russian": "№;Ф.И.О.;№ зачётки\n1;Иванов Иван;007\n2;Ёлкин Пётр;012\n",
    "student is the name": "Студент,ID\nИванов Иван,007\nЁлкин  Пётр ,\u00a0012\n",
    "moodle": "First name,Surname,ID number\nИван,Иванов,007\nПётр,Ёлкин,012\n",
    "guarded zeros": CLEAN.replace("007", '="007"')
    .upper()
    .replace("ИВАНОВ ИВАН", "Иванов Иван")
    .replace("ЁЛКИН ПЁТР", "Ёлкин Пётр"),
    "xlsx": workbook([["Notes"]], [["Group 21"], [], ["student", "name"], *STUDENTS]),
    "xlsx numbers": workbook(
        [["id", "name"], [7, STUDENTS[0][1]], [12.0, STUDENTS[1][1]]], number_format="000"
    ),
}


@pytest.mark.parametrize("content", SAVED.values(), ids=SAVED)
def test_a_roster_however_it_is_saved(tmp_path, content):
    assert read(tmp_path, content) == STUDENTS


def test_other_rosters(tmp_path):
    assert read(tmp_path, "s-001\ns-002\n") == [("s-001", ""), ("s-002", "")]
    assert read(tmp_path, "ФИО\nИванов Иван\n") == [("Иванов Иван", "")]
    assert read(tmp_path, "student\nJosé Müller\n".encode("cp1252")) == [("José Müller", "")]
    assert read(tmp_path, workbook([["student"], ["=SUM(1)"]])) == [("=SUM(1)", "")]


REFUSED = {
    "is empty": "\n\n",
    "lists 0 students": "student\n",
    'no header row was found; it starts with "Group 21"': "Group 21\ns-001\ns-002\n",
    "no header row": "a,b\n1,2\n",
    "007 is on lines 2 and 4": CLEAN + "007,Twin\n",
    "line 4: the student's id is blank": CLEAN + ",Nobody\n",
    "line 4: there are more cells": CLEAN + "013,Lee, Anna\n",
    "line 2: a quotation mark": 'student,name\n007,"Ivan\n008,Anna\n009,Omar\n',
    '"ID" and "Шифр" both mean id': "ID,Шифр\n1,2\n",
    "line 4: the text's encoding is mixed": CLEAN.encode() + b"013,Ren\xe9e\n",
    "encoding is mixed or unknown": "student\n隣才表サェコカ\n".encode("cp932"),
    "lacks a column: student": "first name\nAnna\n",
    "several sheets": workbook([["student"], ["a"]], [["student"], ["b"]]),
    "old or protected": b"\xd0\xcf\x11\xe0" + bytes(99),
    "damaged": workbook([["student"], ["a"]])[:900],
    "not a readable XLSX": archives.zipped({"content.xml": b"<a/>"}),
    "not a text file": bytes(range(256)) + bytes(9),
}


@pytest.mark.parametrize(("message", "content"), REFUSED.items(), ids=REFUSED)
def test_what_cannot_be_read_is_named(tmp_path, message, content):
    with pytest.raises(InputError, match=message):
        read(tmp_path, content)


def test_an_unquoted_decimal_comma_in_the_last_column(tmp_path):
    (tmp_path / "t.csv").write_text("id,answer\na,106,7 мм\nb,3\n", encoding="utf-8")
    records = tables.read_table(tmp_path / "t.csv", {"answer": ["answer"], "id": ["id"]}, bool)
    assert [record.cells["answer"] for record in records] == ["106,7 мм", "3"]


@pytest.mark.parametrize(
    ("module", "limit", "content"),
    [
        (tables, "SIZE_LIMIT", CLEAN),
        (tables, "MOST_ROWS", CLEAN),
        (workbooks, "UNPACKED_LIMIT", SAVED["xlsx"]),
        (archives, "MOST_MEMBERS", SAVED["xlsx"]),
    ],
    ids=["size", "rows", "unpacked", "members"],
)
def test_limits(tmp_path, monkeypatch, module, limit, content):
    monkeypatch.setattr(module, limit, 2)
    with pytest.raises(InputError, match=r"larger than the limit|more than 2"):
        read(tmp_path, content)
