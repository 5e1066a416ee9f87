"""Search that knows the glossary's synonyms: "stirrups" finds the pages that say "links"."""

import json
import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any

_CALL = "Search.setIndex("
_GLOSS = re.compile(r"and ")  # "web, and its width" gives no second name


def synonyms(glossary: str) -> Iterator[list[str]]:
    """The names that one cell of a table parts with commas, in whichever language."""
    for row in re.findall(r"^\|.*", glossary, re.MULTILINE):
        for cell in row.split("|"):
            names = [name.strip() for name in cell.split(",")]
            names = [name for name in names if not _GLOSS.match(name)]
            if len(names) > 1 and "$" not in cell:
                yield names


def _pages(terms: dict[str, Any], stem: str) -> set[int]:
    found = terms.get(stem, [])
    return {found} if isinstance(found, int) else set(found)


def add_synonyms(path: Path, glossary: Path, language: str) -> None:
    """A page that has one name of a thing is indexed under its others too."""
    from sphinx.search import languages
    from sphinx.util import import_object

    if not glossary.is_file():
        return
    speech: Any = languages.get(language, languages["en"])
    stem = (import_object(speech) if isinstance(speech, str) else speech)({}).stem
    index = json.loads(path.read_text(encoding="utf-8").removeprefix(_CALL).removesuffix(")"))
    written = {kind: dict(index[kind]) for kind in ("terms", "titleterms")}
    # For a snippet, which must find the words that the page really has: patterns, by stem.
    index["synonyms"] = {}
    for names in synonyms(glossary.read_text(encoding="utf-8")):
        stems = [[stem(word) for word in re.findall(r"\w{3,}", name.lower())] for name in names]
        stems = [each for each in stems if each]
        for kind, terms in written.items():
            pages = set().union(
                *(set.intersection(*(_pages(terms, word) for word in name)) for name in stems)
            )
            for word in {word for name in stems for word in name} if pages else ():
                index[kind][word] = sorted(_pages(index[kind], word) | pages)
        for name in stems:
            for word in name:
                others = [r"\S* ".join(other) for other in stems if other is not name]
                index["synonyms"].setdefault(word, []).extend(others)
    path.write_text(f"{_CALL}{json.dumps(index, ensure_ascii=False)})", encoding="utf-8")
