"""A long document: a title page, contents, and numbered chapters and sections."""

from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from rcteach.derivation.pages import HtmlPage, Page, PandocPage, html_document, page_for
from rcteach.derivation.printable import Document, Printable
from rcteach.derivation.steps import Remark, Tone
from rcteach.derivation.working import Working
from rcteach.drawing import Picture
from rcteach.errors import checked_language
from rcteach.files.documents import as_docx, as_pdf
from rcteach.files.front import Front
from rcteach.text import Text, _
from rcteach.text.message import USUAL_SYMBOLS

_CONTENTS = _("Contents")
_NUMBERED = Text("{number} {title}")


class Section(NamedTuple):
    """Its parts should have no titles or headings of their own."""

    title: Text
    parts: Sequence[Printable | Picture]


class Chapter(NamedTuple):
    title: Text
    sections: Sequence[Section]

    def document(self, number: int) -> Document:
        parts: list[Printable | Picture] = []
        for at, section in enumerate(self.sections, start=1):
            heading = _NUMBERED.fill(number=f"{number}.{at}", title=section.title)
            parts += [Working([Remark(Tone.HEADING, heading)]), *section.parts]
        return Document(_NUMBERED.fill(number=number, title=self.title), parts)


class LongReport(Printable):
    """`lines` stand under the title."""

    def __init__(self, title: Text, lines: Sequence[Text], chapters: Sequence[Chapter]) -> None:
        self._title: Text = title
        self._lines = lines
        self._chapters = [each.document(at) for at, each in enumerate(chapters, start=1)]
        self._headings = [each._title for each in self._chapters if each._title]

    def _opening(self) -> Working:
        lines = [Remark(Tone.NOTE, line) for line in self._lines]
        return Working([*lines, Remark(Tone.HEADING, _CONTENTS)], title=self._title)

    def _body(self, kind: type[Page], language: str, width: float | None = None) -> Iterator[str]:
        return (chapter.render(kind, language, width) for chapter in self._chapters)

    def render(self, kind: type[Page], language: str, width: float | None = None) -> str:
        page = page_for(kind, language, USUAL_SYMBOLS, width)
        contents = page.bullets([page.words(heading) for heading in self._headings]) + "\n"
        opening = self._opening().render(kind, language, width)
        return "\n".join([opening, contents, *self._body(kind, language, width)])

    def to_html(self, *, lang: str | None = None) -> str:
        language = checked_language(lang)
        page = page_for(HtmlPage, language, USUAL_SYMBOLS)
        links = (
            f'<p><a href="#chapter{at}">{page.words(heading)}</a></p>'
            for at, heading in enumerate(self._headings)
        )
        chapters = (
            f'<a id="chapter{at}"></a>{chapter}'
            for at, chapter in enumerate(self._body(HtmlPage, language))
        )
        opening = self._opening().render(HtmlPage, language) + "".join(links)
        return html_document(self._title.render(language), [opening, *chapters], language)

    def _writers(self, language: str) -> dict[str, Callable[[], str | bytes]]:
        front = Front(
            self._title.render(language),
            [line.render(language) for line in self._lines],
            _CONTENTS.render(language),
            [heading.render(language) for heading in self._headings],
        )
        return super()._writers(language) | {
            ".docx": lambda: as_docx("\n".join(self._body(PandocPage, language)), language, front),
            ".pdf": lambda: as_pdf("\n".join(self._body(PandocPage, language)), language, front),
        }
