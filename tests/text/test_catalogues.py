import ast
import re

import pytest
from babel.messages.pofile import read_po
from support.cases import ROOT

import rcteach
from rcteach.derivation.typeset import FUNCTIONS
from rcteach.text.language import CATALOGUES, catalogue

FIELDS = re.compile(r"\{\w+\}|\$[^$]+\$")


def messages():
    return {
        node.args[0].value
        for path in (ROOT / "rcteach").rglob("*.py")
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8")))
        if isinstance(node, ast.Call) and getattr(node.func, "id", "") == "_"
    }


def test_the_catalogues_hold_every_message_and_no_other():
    assert set(catalogue("ru")) == messages()


def test_translations_keep_their_fields_and_symbols():
    for english, russian in catalogue("ru").items():
        assert sorted(FIELDS.findall(english)) == sorted(FIELDS.findall(russian)), english


def test_no_message_has_two_translations():
    seen = {}
    for path in (CATALOGUES / "ru").glob("*.po"):
        with path.open("rb") as file:
            for entry in list(read_po(file))[1:]:
                assert seen.setdefault(entry.id, entry.string) == entry.string, entry.id


@pytest.mark.parametrize("name", rcteach.calculations())
def test_no_english_is_left_in_a_russian_derivation(name):
    text = rcteach.solve(name, **rcteach.calculations()[name].example).to_text(lang="ru")
    assert set(re.findall(r"(?<![_,\w])[A-Za-z]{4,}", text)) <= set(FUNCTIONS.values())
