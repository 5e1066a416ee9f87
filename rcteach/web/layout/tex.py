"""The TeX that the package prints, read into a tree."""

import re
import unicodedata
from enum import IntEnum
from typing import NamedTuple


class UnknownTexError(ValueError):
    """The formula has something that only a full TeX reader knows."""


class Rank(IntEnum):
    """A line breaks at a sign of the lowest rank first."""

    RELATION = 0
    LIST = 1
    SUM = 2
    PRODUCT = 3


class Letters(NamedTuple):
    text: str
    style: str = ""  # "italic", "text", "name", "large", or none for digits and marks


class Sign(NamedTuple):
    text: str
    rank: Rank


class Fraction(NamedTuple):
    top: "Row"
    bottom: "Row"


class Root(NamedTuple):
    inside: "Row"


class Fenced(NamedTuple):
    left: str
    inside: "Row"
    right: str


class Scripted(NamedTuple):
    base: "Row"
    below: "Row"
    above: "Row"


Node = Letters | Sign | Fraction | Root | Fenced | Scripted
Row = list[Node]

_TOKEN = re.compile(r"\\text\{[^{}\\$]*\}|\\[a-zA-Z]+|\\.|\d+(?:(?:\.|\{,\})\d+)?|\S", re.S)
_ALIGNED = re.compile(r"\s*\\begin\{aligned\}\s*&(.*)\\end\{aligned\}\s*", re.S)
_SPLIT = re.compile(r"\s*\\begin\{split\}(.*)\\end\{split\}\s*", re.S)
_CONTINUED = re.compile(r"\\\\\s*&\s*\\q?quad \{\}")
_NEW_LINE = re.compile(r"\\\\\s*&")
_LONGEST = 10_000

_GREEK = "alpha beta gamma delta zeta eta theta kappa mu nu xi pi rho sigma tau chi psi omega"
_CAPITALS = "Gamma Delta Theta Sigma Phi Psi Omega"
_NAMES = "min max exp ln log sin cos tan cot arcsin arccos arctan sinh cosh tanh"
_FENCES = {"(": "(", ")": ")", "[": "[", "]": "]", "|": "|", r"\{": "{", r"\}": "}"}
_FENCES |= {r"\lceil": "⌈", r"\rceil": "⌉", r"\lfloor": "⌊", r"\rfloor": "⌋"}
_RELATIONS = {"=": "=", "<": "<", ">": ">", r"\le": "≤", r"\ge": "≥", r"\ne": "≠", r"\approx": "≈"}
_MARKS = {".": ".", "/": "/", ":": ":", "'": "′", r"\%": "%", "Ø": "∅", r"\varnothing": "∅"}
_MARKS |= {"\\ ": "\u00a0", r"\,": "\u2006", r"\Lambda": "Λ"} | _FENCES
_MARKS |= {f"\\{n}": unicodedata.lookup(f"GREEK CAPITAL LETTER {n}") for n in _CAPITALS.split()}
_ITALICS = {r"\varepsilon": "ε", r"\varphi": "φ", r"\lambda": "λ"}
_ITALICS |= {f"\\{n}": unicodedata.lookup(f"GREEK SMALL LETTER {n}") for n in _GREEK.split()}
_SIMPLE: dict[str, Node] = {
    **{token: Letters(text) for token, text in _MARKS.items()},
    **{token: Letters(text, "italic") for token, text in _ITALICS.items()},
    **{token: Sign(text, Rank.RELATION) for token, text in _RELATIONS.items()},
    **{f"\\{name}": Letters(name, "name") for name in _NAMES.split()},
    ",": Sign(",", Rank.LIST),
    ";": Sign(";", Rank.LIST),
    "+": Sign("+", Rank.SUM),
    "-": Sign("−", Rank.SUM),
    r"\cdot": Sign("⋅", Rank.PRODUCT),
    r"\int": Letters("∫", "large"),
    r"\sum": Letters("∑", "large"),
}


def read_lines(source: str) -> list[Row]:
    """Each statement of a formula. A line that was broken to fit paper is whole again."""
    if len(source) > _LONGEST:
        raise UnknownTexError(source)
    if split := _SPLIT.fullmatch(source):  # as Sphinx wraps any formula of several lines
        source = split[1]
    aligned = _ALIGNED.fullmatch(source)
    lines = _NEW_LINE.split(_CONTINUED.sub("", aligned[1])) if aligned else [source]
    try:
        return [_Reader(line).row("") for line in lines]
    except RecursionError:
        raise UnknownTexError(source) from None


class _Reader:
    def __init__(self, source: str) -> None:
        self._ahead: list[str] = ["", *reversed(_TOKEN.findall(source))]

    def _next(self) -> str:
        if not self._ahead:
            raise UnknownTexError("the formula ends too soon")
        return self._ahead.pop()

    def row(self, *ends: str) -> Row:
        """The empty token is the formula's end."""
        row: Row = []
        while (token := self._next()) not in ends:
            nodes = self._nodes(token)
            scripts: dict[str, Row] = {}
            while self._ahead and self._ahead[-1] in {"_", "^"} - scripts.keys():
                mark = self._next()
                scripts[mark] = self._argument()
            if scripts:
                nodes = [Scripted(nodes, scripts.get("_", []), scripts.get("^", []))]
            row += nodes
        return row

    def _argument(self) -> Row:
        token = self._next()
        if token[:1].isdigit() and len(token) > 1:  # \frac12 takes a digit at a time
            raise UnknownTexError(token)
        return self._nodes(token)

    def _fence(self) -> str:
        token = self._next()
        if token not in _FENCES:
            raise UnknownTexError(token)
        return _FENCES[token]

    def _nodes(self, token: str) -> Row:
        if token in _SIMPLE:
            return [_SIMPLE[token]]
        if token[:1].isdigit():
            return [Letters(token.replace("{,}", ","))]
        if token.isalpha():
            return [Letters(token, "italic")]
        if token.startswith(r"\text{"):
            return [Letters(token[6:-1].replace(" ", "\u00a0"), "text")]
        if token == "{":
            row = self.row("}")
            alone = len(row) == 1 and isinstance(row[0], Sign)  # braces take its spaces away
            return _restyled(row, "") if alone else row
        if token in (r"\mathrm", r"\mathit"):
            return _restyled(self._argument(), "italic" if token == r"\mathit" else "")
        if token in (r"\frac", r"\dfrac"):
            return [Fraction(self._argument(), self._argument())]
        if token == r"\sqrt" and self._ahead[-1:] == ["{"]:
            return [Root(self._argument())]
        if token in (r"\left", r"\Bigl"):
            return [Fenced(self._fence(), self.row(r"\right", r"\Bigr"), self._fence())]
        if token == r"\displaystyle":
            return []
        raise UnknownTexError(token)


def _restyled(row: Row, style: str) -> Row:
    letters = [node.text for node in row if isinstance(node, Letters | Sign)]
    if len(letters) < len(row):
        raise UnknownTexError("a font for more than letters")
    return [Letters("".join(letters), style)]
