"""Formulas, tables and search, as the site lays them out."""

import json
import math
import re
from xml.etree import ElementTree

import pytest
from support.cases import ROOT

from rcteach.web.layout.fitting import fitted, with_marked_maths
from rcteach.web.layout.maths import as_html
from rcteach.web.layout.search import add_synonyms, synonyms

AROUND = {"m-top": ("((", ")"), "m-bottom": ("/(", "))"), "m-root": ("sqrt(", ")")}
AROUND |= {"sup": ("**(", ")"), "sub": ("_(", ")"), "m-line": ("", "\n")}
KEYS = str.maketrans(
    {"⋅": "*", "−": "-", "π": "pi", "⌈": "ceil(", "⌊": "floor(", "⌉": ")", "⌋": ")"}
)
CALCULATOR = vars(math) | {"ln": math.log, "min": min, "max": max}


def typed(element):
    """What a reader would type into a calculator."""
    left, right = AROUND.get(element.get("class"), AROUND.get(element.tag, ("", "")))
    inside = "".join(typed(child) + (child.tail or "") for child in element)
    return f"{left}{element.text or ''}{inside}{right}"


def read(source):
    return typed(ElementTree.fromstring(as_html(source, True))).translate(KEYS).splitlines()


def stored_formulas():
    for path in (ROOT / "book").rglob("*.ipynb"):
        for cell in json.loads(path.read_bytes())["cells"]:
            for output in cell.get("outputs", ()):
                text = "".join(output.get("data", {}).get("text/markdown", ""))
                yield from re.findall(r"\$\$(.*?)\$\$", text, re.S)


def test_every_line_of_the_book_is_still_true_on_a_calculator():
    checked = 0
    for source in set(stored_formulas()):
        for line in read(source):
            *parts, result = line.split("=")
            result = result.partition("\u00a0")[0]
            if len(parts) < 2 or re.search("[≤≥<>≠|]", line) or not is_numeric(parts[-1]):
                continue
            value, printed = (eval(each, dict(CALCULATOR)) for each in (parts[-1], result))
            if abs(value) > 1e-6 and printed:
                power = round(math.log10(value / printed))  # of the unit
                assert value == pytest.approx(printed * 10**power, rel=0.01), line
                checked += 1
    assert checked > 2000


def is_numeric(part):
    names = re.findall(r"[^\W\d]+", part)
    return all(name in CALCULATOR and name != "e" for name in names)


def test_a_line_that_was_broken_for_paper_is_whole_again():
    source = r"""\begin{aligned}
    & a = b \\
    & x = \Bigl(1{,}25 + 30 \\
    & \qquad {} - 4\Bigr) \cdot 10^{-12} \\
    & \quad {} = 98009\ \text{кН}{\cdot}\text{м}
    \end{aligned}"""
    assert read(rf"\begin{{split}}{source}\end{{split}}") == read(source)
    assert read(source) == ["a=b", "x=(1,25+30-4)*10**(-12)=98009\u00a0кН*м"]


@pytest.mark.parametrize(
    "source",
    [r"\begin{matrix}1\end{matrix}", r"\frac{1}", r"\frac12", "x^23", r"\sqrt[3]{8}", "{", "a}",
     r"\left(a", "x^2^3", r"\mathrm{\frac{a}{b}}", "{" * 3000 + "}" * 3000],
)  # fmt: skip
def test_other_tex_is_left_for_mathjax(source):
    assert as_html(source, True) is None


def test_text_stays_text_and_code_stays_code():
    assert "<b>" not in as_html(r"\text{<b>} < 2", False)
    code = r"<code>\(x\)</code>"
    page = with_marked_maths(rf'{code}<span class="math notranslate nohighlight">\(x\)</span>')
    assert page.startswith(code)
    assert page.count("<var>x</var>") == 1


def test_a_form_keeps_a_result_with_its_sign_and_unit():
    lines = '<div class="rcteach-line">M = 2·3</div><div class="rcteach-line">   = 6 kN</div>'
    assert fitted(lines) == '<div class="rcteach-line">M =\u00a02<wbr>·3 =\u00a06\u00a0kN</div>'


def test_a_page_is_found_by_a_synonym_of_its_words(tmp_path):
    table = "| strut | подкос, сжатая полоса | $f_{a,b}$ |\n| web, and its width | ребро | |"
    assert list(synonyms(table)) == [["подкос", "сжатая полоса"]]
    glossary, path = tmp_path / "glossary.md", tmp_path / "searchindex.js"
    glossary.write_text(table, encoding="utf-8")
    index = {"terms": {"сжат": [1, 2], "полос": [2, 3], "подкос": 4}, "titleterms": {}}
    path.write_text(f"Search.setIndex({json.dumps(index)})")
    add_synonyms(path, glossary, "ru")
    terms = json.loads(path.read_text(encoding="utf-8").partition("(")[2][:-1])["terms"]
    assert terms == {"подкос": [2, 4], "сжат": [1, 2, 4], "полос": [2, 3, 4]}
