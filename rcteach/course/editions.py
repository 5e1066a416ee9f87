"""The book in another language. Each page has one source, and a catalogue of its paragraphs."""

import json
import re
from collections.abc import Iterator, Mapping
from pathlib import Path

from rcteach.text.catalogues import read_catalogue
from rcteach.text.language import ENGLISH, LOCALE

_BLANK_LINE = re.compile(r"\n\s*\n")
_REST = r"[^\n(#]*(?:\([^)]*\))?.*\n"  # of a statement, whose brackets may span lines
_IMPORT = re.compile(
    rf"^(?:import|from) rcteach\b{_REST}(?:(?:import|from) {_REST})*", re.MULTILINE
)
_SETTING = re.compile(r"^(\s*(?:- caption|title|author): )(.*)$", re.MULTILINE)


def catalogue_path(place: Path, language: str) -> Path:
    """`place` is the page's path within the book."""
    return LOCALE / language / "book" / f"{'-'.join(place.with_suffix('').parts)}.po"


def _key(paragraph: str) -> str:
    """Breaking its lines anew does not make a translation stale."""
    return " ".join(paragraph.split())


def paragraphs(place: Path, content: bytes) -> Iterator[str]:
    """What can be translated in a page, as its catalogue names it."""
    text = content.decode()
    if place.suffix == ".yml":
        yield from (match[2] for match in _SETTING.finditer(text))
        return
    sources = [text]
    if place.suffix == ".ipynb":
        cells = json.loads(text)["cells"]
        sources = ["".join(cell["source"]) for cell in cells if cell["cell_type"] == "markdown"]
    for source in sources:
        yield from filter(None, map(_key, _BLANK_LINE.split(source)))


def _translated(prose: str, known: Mapping[str, str]) -> str:
    return "\n\n".join(known.get(_key(each), each) for each in _BLANK_LINE.split(prose))


def in_edition(place: Path, content: bytes, language: str) -> bytes:
    """A page as that language's edition has it. What has no translation stays English."""
    if language == ENGLISH or place.suffix not in (".ipynb", ".md", ".yml"):
        return content
    path = catalogue_path(place, language)
    known = read_catalogue(path) if path.is_file() else {}
    if place.suffix == ".ipynb":
        return _notebook(content, known, language)
    text = content.decode().replace("\r\n", "\n")
    if place.suffix == ".md":
        return _translated(text, known).encode() if known else content
    text = _SETTING.sub(lambda match: match[1] + known.get(match[2], match[2]), text)
    return text.replace("language: en", f"language: {language}").encode()


def _notebook(content: bytes, known: Mapping[str, str], language: str) -> bytes:
    notebook, chosen = json.loads(content), False
    for cell in notebook["cells"]:
        source = "".join(cell["source"])
        if cell["cell_type"] == "markdown":
            source = _translated(source, known)
        elif cell["cell_type"] == "code":
            cell.update(outputs=[], execution_count=None)  # those were in English
            if (
                not chosen
                and "set_language(" not in source
                and (found := _IMPORT.search(source + "\n"))
            ):
                source, chosen = _choosing(language, source + "\n", found), True
        cell["source"] = source.splitlines(keepends=True)
    return (json.dumps(notebook, ensure_ascii=False, indent=1, sort_keys=True) + "\n").encode()


def _choosing(language: str, source: str, imports: re.Match[str]) -> str:
    """The notebook chooses its language itself, so that it is the same in any Jupyter."""
    head, rest = source[: imports.end()], source[imports.end() :]
    if not re.search(r"^import rcteach$", head, re.MULTILINE):
        head += "import rcteach\n"
    return f'{head}\nrcteach.set_language("{language}")\n{rest}'.rstrip("\n")
