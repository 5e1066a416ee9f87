"""A cell's HTML made fit for any width. The build does it to stills, and the page to live views."""

import html
import re

from rcteach.web.layout.maths import as_html

_FORMULA = r"\\\[(?P<display>[^<]*?)\\\]|\\\((?P<inline>[^<]*?)\\\)"
_ANYWHERE = re.compile(_FORMULA)
_MARKED = re.compile(rf'(?<=math notranslate nohighlight">)\s*(?:{_FORMULA})')
_TABLE = re.compile(r'<table class="rcteach-table">.*?</table>|<table>.*?</table>', re.S)
_WORKED_LINE = re.compile(r'(?<=<div class="rcteach-line">).*?(?=</div>)')
_SIGN = re.compile(r" (=|\+|−|/|≤|≥|&lt;|&gt;) ")
_BROKEN_LINE = re.compile(r'</div><div class="rcteach-line"> +')


def _set(formula: re.Match[str]) -> str:
    display = formula["display"] is not None
    source = html.unescape(formula["display" if display else "inline"])
    return as_html(source, display) or formula[0]


def with_maths(fragment: str) -> str:
    """What is left as TeX is for MathJax."""
    return _ANYWHERE.sub(_set, fragment)


def with_marked_maths(page: str) -> str:
    """Only what Sphinx has marked as maths: code may hold the same signs."""
    return _MARKED.sub(_set, page)


def _breakable(line: re.Match[str]) -> str:
    """A sign stays with what follows it, and a result with its unit."""
    start, equals, result = line[0].rpartition(" = ")
    if len(result) < 20 and "<" not in result:
        result = result.replace(" ", "\u00a0").replace("·", "\u2060⋅\u2060")
    return _SIGN.sub(" \\1\u00a0", start + equals + result).replace("·", "<wbr>·")


def fitted(fragment: str) -> str:
    """For tables, and for the working that forms write in plain HTML."""
    if "rcteach-line" in fragment:
        fragment = _WORKED_LINE.sub(_breakable, _BROKEN_LINE.sub(" ", fragment))
    if "<table" in fragment:
        fragment = _TABLE.sub(r'<div class="rcteach-wide" tabindex="0">\g<0></div>', fragment)
    return fragment
