"""Anything that shows itself in Jupyter and the terminal, and converts to documents."""

import os
from collections.abc import Callable, Sequence
from pathlib import Path

from rcteach.derivation.pages import (
    HtmlPage,
    LatexPage,
    MarkdownPage,
    Page,
    PandocPage,
    TextPage,
    html_document,
    latex_document,
    page_for,
)
from rcteach.derivation.pages.text import TEXT_WIDTH
from rcteach.drawing import Picture
from rcteach.errors import bad_input, checked_language, options
from rcteach.files.documents import as_docx, as_pdf
from rcteach.files.writing import write_keeping_old
from rcteach.text import Text, _, current_language
from rcteach.text.message import USUAL_SYMBOLS, verbatim
from rcteach.text.numbers import rounded

NARROWEST_TEXT = 40


class Printable:
    _title: Text | None = None

    def render(self, kind: type[Page], language: str, width: float | None = None) -> str:
        raise NotImplementedError

    def illustrated(self, kind: type[Page], language: str) -> str:
        return self.render(kind, language)

    def to_text(self, *, lang: str | None = None, width: int = TEXT_WIDTH) -> str:
        """For a terminal, in lines of at most `width` characters."""
        return self.render(TextPage, checked_language(lang), max(width, NARROWEST_TEXT))

    def to_markdown(self, *, lang: str | None = None) -> str:
        return self.render(MarkdownPage, checked_language(lang))

    def to_latex(self, *, lang: str | None = None, standalone: bool = False) -> str:
        """A fragment that needs amsmath and amssymb, or with `standalone` a whole document."""
        language = checked_language(lang)
        body = self.render(LatexPage, language)
        return latex_document(body, language) if standalone else body

    def to_html(self, *, lang: str | None = None) -> str:
        """A whole page, with its pictures, that needs no other file and no internet."""
        language = checked_language(lang)
        title = self._title.render(language) if self._title else "rcteach"
        return html_document(title, [self.illustrated(HtmlPage, language)], language)

    def save(self, path: str | os.PathLike[str], *, lang: str | None = None) -> Path:
        """Write the format that the file's ending names.

        A different file of that name is kept, as `name.old-1.ending`.
        """
        target = Path(path)
        write_keeping_old(target, self.as_file(target, checked_language(lang)))
        return target

    def as_file(self, path: Path, language: str) -> bytes:
        writers = self._writers(language)
        if path.suffix.lower() not in writers:
            rule = _("the file's ending names no known format. {hint}")
            raise bad_input("path", path.name, rule.fill(hint=options("", writers)))
        content = writers[path.suffix.lower()]()
        return content.encode() if isinstance(content, str) else content

    def _writers(self, language: str) -> dict[str, Callable[[], str | bytes]]:
        return {
            ".docx": lambda: as_docx(self.illustrated(PandocPage, language), language),
            ".pdf": lambda: as_pdf(self.illustrated(PandocPage, language), language),
            ".html": lambda: self.to_html(lang=language),
            ".tex": lambda: self.to_latex(lang=language, standalone=True),
            ".md": lambda: self.to_markdown(lang=language),
            ".txt": lambda: self.to_text(lang=language),
        }

    def __repr__(self) -> str:
        return self.to_text().rstrip()

    def _repr_markdown_(self) -> str:
        return self.illustrated(MarkdownPage, current_language())


Cell = Text | str | float


class Table(Printable):
    def __init__(self, header: Sequence[Cell], rows: Sequence[Sequence[Cell]]) -> None:
        self.header, self.rows = header, rows

    def render(self, kind: type[Page], language: str, width: float | None = None) -> str:
        page = page_for(kind, language, USUAL_SYMBOLS, width)
        rows = [
            [page.words(as_cell_text(cell)) for cell in row] for row in (self.header, *self.rows)
        ]
        return page.table(rows) + "\n"


def as_cell_text(cell: Cell) -> Text:
    if isinstance(cell, Text):
        return cell
    return verbatim(cell if isinstance(cell, str) else float(rounded(cell)))


class Document(Printable):
    """Working, tables and pictures, one after another under a title."""

    def __init__(self, title: Text | None, parts: Sequence[Printable | Picture]) -> None:
        self._title, self._parts = title, tuple(parts)

    def render(self, kind: type[Page], language: str, width: float | None = None) -> str:
        page = page_for(kind, language, USUAL_SYMBOLS, width)
        blocks = [page.title(page.words(self._title))] if self._title else []
        for part in self._parts:
            if isinstance(part, Picture):
                blocks.append(page.figure(part))
            else:
                blocks.append(part.render(kind, language, width))
        return "\n\n".join(block.rstrip("\n") for block in blocks if block.strip()) + "\n"
