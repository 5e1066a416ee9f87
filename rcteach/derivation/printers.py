"""An expression for people to read: as plain text, HTML or LaTeX."""

import html
from collections.abc import Sequence

import sympy

from rcteach.derivation.algebra import (
    Power,
    Quantity,
)
from rcteach.derivation.symbolic import arranged
from rcteach.derivation.typeset import (
    Chunk,
    Chunks,
    PythonPrinter,
    prefixed,
    suffixed,
    text_of,
    width_of,
)
from rcteach.derivation.units import Unit
from rcteach.text.conventions import conventions
from rcteach.text.numbers import latex_number, plain_number, superscript
from rcteach.text.symbols import html_symbol, latex_symbol, letters, plain_symbol


class TextPrinter(PythonPrinter):
    plus, minus, times, leading_minus, pi = " + ", " − ", "·", "−", "π"
    sigma = "Σ "

    @classmethod
    def symbol(cls, notation: str) -> Chunk:
        return cls.sign(plain_symbol(notation))

    @classmethod
    def number(cls, digits: str, language: str) -> Chunk:
        return cls.sign(plain_number(digits, language))

    def slash(self, top: sympy.Expr, bottom: sympy.Expr) -> str:
        return " / " if top.args or bottom.args else "/"

    def comma(self) -> Chunk:
        return self.sign(conventions(self.language).separator)

    def power(self, node: Power) -> Chunks:
        base, exponent = node.args
        if exponent.is_Integer:
            return suffixed(self._base(base), self.sign(superscript(str(exponent))))
        return self._base(base) + prefixed(self.sign("^"), self._atom(exponent))

    def root(self, radicand: sympy.Expr) -> Chunks:
        return self.call("√", [radicand])

    def call(self, name: str, arguments: Sequence[sympy.Expr]) -> Chunks:
        fences = {"abs": "||", "ceil": "⌈⌉", "floor": "⌊⌋"}
        if name in fences:
            return self.bracketed(self.chunks(arguments[0]), *fences[name])
        return super().call("ln" if name == "log" else name, arguments)

    def operation(self, node: sympy.Expr) -> Chunks:
        chunks = self._term(arranged(node.args[0]))
        for variable, *rest in node.args[1:]:
            symbol = self.leaf(variable)
            if isinstance(node, sympy.Derivative):
                chunks = prefixed(self.derivative(symbol, int(rest[0])), self.bracketed(chunks))
            else:
                low, high = (text_of(self.chunks(arranged(limit))) for limit in rest)
                chunks = prefixed(self.integral(low, high), chunks)
                chunks = suffixed(chunks, self.differential(symbol))
        return chunks

    def summed(self, term: sympy.Expr) -> Chunks:
        return prefixed(self.sign(self.sigma), self._term(term))

    def integral(self, low: str, high: str) -> Chunk:
        return self.sign(f"∫[{low} … {high}] ")

    def differential(self, variable: Chunk) -> Chunk:
        return self.sign(f" d{variable.text}")

    def derivative(self, variable: Chunk, order: int) -> Chunk:
        raised = superscript(str(order)) if order > 1 else ""
        return self.sign(f"d{raised}/d{variable.text}{raised}")


class HtmlPrinter(TextPrinter):
    """Plain HTML that needs no script or maths font. Widths are in characters."""

    @classmethod
    def sign(cls, text: str) -> Chunk:
        return Chunk(html.escape(text), len(text))

    @classmethod
    def symbol(cls, notation: str) -> Chunk:
        return Chunk(html_symbol(notation), len(plain_symbol(notation)) - 1)

    def stacks(self, fraction: Chunks) -> bool:
        return fraction[0].text.startswith('<span class="over">')

    def quotient(self, top: sympy.Expr, bottom: sympy.Expr) -> Chunks:
        above, below = self.chunks(top), self.chunks(bottom)
        if len(above + below) > 2 or not (top.args or bottom.args):
            return super().quotient(top, bottom)
        rows = f"<span>{above[0].text}</span><span>{below[0].text}</span>"
        return [Chunk(f'<span class="over">{rows}</span>', max(above[0].width, below[0].width))]

    def power(self, node: Power) -> Chunks:
        base, exponent = node.args
        raised = str(exponent).replace("-", "−") if exponent.is_Rational else None
        text = raised or text_of(self.chunks(exponent))
        return suffixed(self._base(base), Chunk(f"<sup>{text}</sup>", len(raised or "n + 1")))

    def integral(self, low: str, high: str) -> Chunk:
        return Chunk(f"∫<sub>{low}</sub><sup>{high}</sup> ", 5)

    def differential(self, variable: Chunk) -> Chunk:
        return Chunk(f" d{variable.text}", variable.width + 2)

    def derivative(self, variable: Chunk, order: int) -> Chunk:
        raised = f"<sup>{order}</sup>" if order > 1 else ""
        return Chunk(f"d{raised}/d{variable.text}{raised}", variable.width + 3)


class LatexPrinter(TextPrinter):
    """Widths are estimates in ems of TeX's usual font."""

    plus, minus, times, leading_minus, pi = " + ", " - ", r" \cdot ", "-", r"\pi "
    sigma = r"\sum "

    @classmethod
    def sign(cls, text: str) -> Chunk:
        return Chunk(text, _SIGN_WIDTHS.get(text, 1.3))

    @classmethod
    def symbol(cls, notation: str) -> Chunk:
        base, subscript = letters(notation)
        return Chunk(latex_symbol(notation), 0.7 * len(base) + 0.4 * len(subscript))

    @classmethod
    def number(cls, digits: str, language: str) -> Chunk:
        width = 0.5 * len(digits) + (1.3 if "e" in digits else 0)
        return Chunk(latex_number(digits, language), width)

    @classmethod
    def unit(cls, unit: Unit, language: str) -> Chunk:
        label = unit.label.render(language)
        if not label:
            return Chunk("", 0)
        text = rf"\ \text{{{label}}}".translate(_UNIT_SIGNS).replace(r"\text{}", "")
        return Chunk(text, 0.3 + 0.75 * len(label))

    def bracketed(self, chunks: Chunks, left: str = "(", right: str = ")") -> Chunks:
        if len(chunks) > 1:  # \left and \right cannot span lines
            left, right = rf"\Bigl{left}", rf"\Bigr{right}"
        else:
            left, right = rf"\left{left}", rf"\right{right}"
        return suffixed(prefixed(Chunk(left, 0.7), chunks), Chunk(right, 0.7))

    def comma(self) -> Chunk:
        return Chunk(conventions(self.language).separator, 0.8)

    def stacks(self, fraction: Chunks) -> bool:
        return len(fraction) == 1

    def quotient(self, top: sympy.Expr, bottom: sympy.Expr) -> Chunks:
        above, below = self.chunks(top), self.chunks(bottom)
        width = max(width_of(above), width_of(below)) + 0.3
        if width > self.room:
            return super().quotient(top, bottom)
        # A fraction within a fraction keeps its full size, to be legible from the back row.
        parts = f"{{{text_of(above)}}}{{{text_of(below)}}}".replace(r"\frac", r"\dfrac")
        return [Chunk(rf"\frac{parts}", width)]

    def power(self, node: Power) -> Chunks:
        base, exponent = node.args
        raised = [self.sign(str(exponent))] if exponent.is_Rational else self.chunks(exponent)
        width = 0.4 * len(str(exponent)) if exponent.is_Rational else 0.7 * width_of(raised)
        chunks = self._base(base)
        if isinstance(base, Quantity):  # a prime or a bracketed number takes no second superscript
            chunks = [Chunk(f"{{{chunks[0].text}}}", chunks[0].width)]
        return suffixed(chunks, Chunk(f"^{{{text_of(raised)}}}", width))

    def root(self, radicand: sympy.Expr) -> Chunks:
        inside = self.chunks(radicand)
        if len(inside) > 1:
            return suffixed(self.bracketed(inside), Chunk("^{1/2}", 1.2))
        return [Chunk(rf"\sqrt{{{inside[0].text}}}", inside[0].width + 1)]

    def call(self, name: str, arguments: Sequence[sympy.Expr]) -> Chunks:
        if name in _LATEX_FENCES:
            return self.bracketed(self.chunks(arguments[0]), *_LATEX_FENCES[name])
        command = {"log": "ln", "asin": "arcsin", "acos": "arccos", "atan": "arctan"}.get(
            name, name
        )
        head = Chunk("\\" + command, 0.6 * len(command))
        return prefixed(head, self.bracketed(self.arguments(arguments)))

    def integral(self, low: str, high: str) -> Chunk:
        return Chunk(rf"\int_{{{low}}}^{{{high}}} ", 2.5)

    def differential(self, variable: Chunk) -> Chunk:
        return Chunk(rf"\,\mathrm{{d}}{variable.text}", variable.width + 0.8)

    def derivative(self, variable: Chunk, order: int) -> Chunk:
        d, raised = r"\mathrm{d}", f"^{{{order}}}" if order > 1 else ""
        return Chunk(rf"\frac{{{d}{raised}}}{{{d}{variable.text}{raised}}}", variable.width + 1)


_SIGN_WIDTHS = {r" \cdot ": 0.75, "-": 0.8, "(": 0.4, "/": 0.5, r"\pi ": 0.6}
_LATEX_FENCES = {
    "abs": ("|", "|"),
    "ceil": (r"\lceil ", r"\rceil "),
    "floor": (r"\lfloor ", r"\rfloor "),
}
_UNIT_SIGNS = str.maketrans(
    {"·": r"}{\cdot}\text{", "%": r"}\%\text{"}
    | {raised: rf"}}^{{{digit}}}\text{{" for digit, raised in enumerate("²³⁴", start=2)}
)
