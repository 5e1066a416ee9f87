"""Working as LaTeX."""

from collections.abc import Sequence

from rcteach.derivation.pages.page import Page
from rcteach.derivation.printers import LatexPrinter
from rcteach.text import LANGUAGES
from rcteach.text.conventions import conventions
from rcteach.text.language import ENGLISH
from rcteach.text.markup import LATEX

_LONG_CELL = 50


class LatexPage(Page):
    markup, printer = LATEX, LatexPrinter

    def title(self, words: str) -> str:
        return rf"\section*{{{words}}}"

    def heading(self, words: str) -> str:
        return rf"\subsection*{{{words}}}"

    def bullets(self, items: Sequence[str]) -> str:
        return "\\begin{itemize}\n\\item{} " + "\n\\item{} ".join(items) + "\n\\end{itemize}"

    def citation(self, words: str) -> str:
        return rf"\emph{{({words})}}"

    def warning(self, lead: str, words: str) -> str:
        return rf"\textbf{{{lead}}} {words}"

    def working(self, reason: str, lines: Sequence[str]) -> str:
        return f"{reason}\n\\[\n{aligned(lines)}\n\\]"

    def verdict(self, words: str, passed: bool | None) -> str:
        mark = r"\rightarrow" if passed is None else r"\checkmark" if passed else r"\times"
        return f"${mark}$ {words}"

    def with_outcome(self, block: str, outcome: str) -> str:
        return f"{block}\n{outcome}"

    def table(self, rows: Sequence[Sequence[str]]) -> str:
        body = " \\\\\n".join("{}" + " & ".join(row) for row in rows)
        # A column of sentences wraps, so that the table stays on the page.
        widths = (max(map(len, column)) for column in zip(*rows, strict=True))
        columns = "".join("p{0.5\\linewidth}" if width > _LONG_CELL else "l" for width in widths)
        return f"\\begin{{tabular}}{{{columns}}}\n{body}\n\\end{{tabular}}"


def aligned(lines: Sequence[str]) -> str:
    if len(lines) == 1:
        return lines[0]
    return "\\begin{aligned}\n& " + " \\\\\n& ".join(lines) + "\n\\end{aligned}"


def _encoding(body: str, language: str) -> str:
    """Users' own words may be in the alphabet of another language, which then sets it."""
    usual, signs = conventions(ENGLISH).latex_encoding, set(body.lower())
    others = (each for each in LANGUAGES if signs.intersection(conventions(each).letters))
    encodings = (conventions(each).latex_encoding for each in (language, *others))
    return next((each for each in encodings if each != usual), usual)


def latex_document(body: str, language: str) -> str:
    """A file that pdfLaTeX compiles as it is."""
    encoding, babel = _encoding(body, language), conventions(language).latex_babel
    return (
        "\\documentclass[11pt,a4paper,fleqn]{article}\n"
        f"\\usepackage[{encoding}]{{fontenc}}\n"
        "\\usepackage[utf8]{inputenc}\n"
        f"\\usepackage[{babel}]{{babel}}\n"
        "\\usepackage{amsmath,amssymb,parskip}\n"
        "\\usepackage[margin=20mm]{geometry}\n"
        "\\sloppy\n"
        f"\\begin{{document}}\n\n{body}\n\\end{{document}}\n"
    )
