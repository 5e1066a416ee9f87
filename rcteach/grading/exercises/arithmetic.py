"""Formulas as people type them, parsed into functions of floats. Nothing is run as code."""

import math
import operator
import re
from collections.abc import Callable, Iterable, Mapping
from typing import NamedTuple

from rcteach.derivation.reading import normalised
from rcteach.errors import InputError, quoted
from rcteach.text import Text, _, listed
from rcteach.text.symbols import ASCII_NAMES

Values = Mapping[str, float | str]
Node = Callable[[Values], float]

_DEEPEST = 25
_FUNCTIONS: dict[str, Callable[..., float]] = {"min": min, "max": max, "abs": abs, "ln": math.log}
_FUNCTIONS |= {
    name: getattr(math, name)
    for name in ("sqrt", "exp", "log", "sin", "cos", "tan", "atan", "ceil", "floor")
}
_COMPARISONS: dict[str, Callable[[float, float], bool]] = {
    "<=": operator.le,
    ">=": operator.ge,
    "<": operator.lt,
    ">": operator.gt,
    "==": operator.eq,
    "!=": operator.ne,
}
_SPELLED = str.maketrans(
    {**ASCII_NAMES, "ϵ": "eps", "≤": "<=", "≥": ">=", "≠": "!=", "√": " sqrt ", "π": " pi "}
    | {"÷": "/", "[": "(", "]": ")"}
    | dict(zip("АВЕКМНОРСТХаеорсух", "ABEKMHOPCTXaeopcyx", strict=True))
)
# A comma between digits is a decimal sign; arguments are parted by "; " or ", ".
_TOKEN = re.compile(
    r" *(?:(?P<number>(?:\d+(?:[.,]\d+)?|\.\d+)(?:[eE][-+]?\d+)?)"
    r"|(?P<name>[A-Za-z]\w*(?:\{[\w,]*\})?(?:,(?:lim|min|max|req)\b)?)"
    r"|(?P<sign><=|>=|==|!=|[-+*/^(),;<>]))",
    re.ASCII,
)


class Arithmetic(NamedTuple):
    """Calling it gives NaN where the formula has no value."""

    names: frozenset[str]
    node: Node

    def __call__(self, values: Values) -> float:
        try:
            result = float(self.node(values))
        except (ArithmeticError, ValueError, TypeError, KeyError):
            return math.nan
        return result if math.isfinite(result) else math.nan


def parse(text: str, known: Iterable[str] | None = None) -> Arithmetic:
    """With `known`, only those names may appear, in any usual spelling: fcd, F_CD, f_{cd}."""
    parser = _Parser(normalised("formula", text).translate(_SPELLED), known)
    node = parser.condition()
    parser.expect("")
    return Arithmetic(frozenset(parser.names), node)


def _loose(name: str) -> str:
    return re.sub(r"[_{},]", "", name).replace("epsilon", "eps")


def _apply(function: Callable[..., float], *parts: Node) -> Node:
    return lambda values: function(*(part(values) for part in parts))


class _Parser:
    def __init__(self, text: str, known: Iterable[str] | None) -> None:
        self.known = None if known is None else list(known)
        self.names: set[str] = set()
        self.tokens: list[tuple[str, str]] = []
        self.depth, position = 0, 0
        while position < len(text.rstrip()):
            token = _TOKEN.match(text, position)
            if token is None:
                raise self.unexpected(text[position:].strip()[0])
            self.tokens.insert(0, (token.lastgroup or "", token[0].strip()))
            position = token.end()

    def unexpected(self, token: str) -> InputError:
        if not token:
            return InputError(_("The formula ends too early."))
        return InputError(_('The formula cannot be read at "{sign}".').fill(sign=quoted(token)))

    def peek(self) -> tuple[str, str]:
        return self.tokens[-1] if self.tokens else ("", "")

    def take(self, *words: str) -> str | None:
        return self.tokens.pop()[1] if self.tokens and self.peek()[1] in words else None

    def expect(self, word: str) -> None:
        if self.peek()[1] != word:
            raise self.unexpected(self.peek()[1])
        self.take(word)

    def condition(self) -> Node:
        if self.take("not"):
            return _apply(operator.not_, self.condition())
        left, links = self.sum(), []
        while sign := self.take(*_COMPARISONS):
            right = self.sum()
            links.append(_apply(_COMPARISONS[sign], left, right))
            left = right
        return _apply(lambda *outcomes: all(outcomes), *links) if links else left

    def sum(self) -> Node:
        node = self.product()
        while sign := self.take("+", "-"):
            node = _apply(operator.add if sign == "+" else operator.sub, node, self.product())
        return node

    def product(self) -> Node:
        node, divided = self.signed(), False
        while True:
            kind, word = self.peek()
            if sign := self.take("*", "/"):
                divided = sign == "/"
            elif not (kind == "name" or word == "("):
                return node
            elif divided:
                raise InputError(_('"a/b c" can be read in two ways. Write a/(b*c) or a/b*c.'))
            node = _apply(operator.truediv if sign == "/" else operator.mul, node, self.signed())

    def signed(self) -> Node:
        self.depth += 1
        if self.depth > _DEEPEST:
            raise InputError(_("The formula is nested too deeply."))
        if sign := self.take("+", "-"):
            node = _apply(operator.neg if sign == "-" else operator.pos, self.signed())
        else:
            node = self.atom()
            if self.take("^"):
                node = _apply(math.pow, node, self.signed())
        self.depth -= 1
        return node

    def atom(self) -> Node:
        kind, word = self.tokens.pop() if self.tokens else ("", "")
        if kind == "number" or word == "pi":
            number = math.pi if word == "pi" else float(word.replace(",", "."))
            return lambda _values: number
        if word == "(":
            node = self.sum()
            self.expect(")")
            return node
        if kind != "name":
            raise self.unexpected(word)
        if word.lower() in _FUNCTIONS:
            return _apply(_FUNCTIONS[word.lower()], *self.arguments())
        name = self.resolved(word)
        self.names.add(name)
        return lambda values: float(values[name])

    def arguments(self) -> list[Node]:
        if not self.take("("):
            return [self.signed()]  # as in √2
        arguments = [self.sum()]
        while self.take(",", ";"):
            arguments.append(self.sum())
        self.expect(")")
        return arguments

    def resolved(self, word: str) -> str:
        if self.known is None or word in self.known:
            return word
        for fold in (_loose, lambda name: _loose(name.lower())):
            matches = [name for name in self.known if fold(name) == fold(word)]
            if len(matches) == 1:
                return matches[0]
        names = listed(Text(f"${name}$") for name in self.known)
        message = _("{name} cannot be used here. Use only: {names}.")
        raise InputError(message.fill(name=quoted(word), names=names))
