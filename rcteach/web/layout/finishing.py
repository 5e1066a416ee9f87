"""What a built site needs so that it reads at any width."""

import contextlib
import os
import re
from collections.abc import Iterator
from pathlib import Path

from rcteach.drawing.narrow import SITE_VARIABLE
from rcteach.files.writing import write_whole
from rcteach.web.layout.fitting import with_marked_maths
from rcteach.web.layout.search import add_synonyms
from rcteach.web.runtime.packs import digest

_ASSETS = {
    "rcteach-layout.css": ("maths.css", "screens.css"),
    "rcteach-reading.js": ("reading.js",),
}
_MATHJAX = re.compile(r'<script[^>]* src="[^"]*_static/mathjax/[^"]*"></script>')
_TEX = re.compile(r'class="[^"]*math notranslate[^>]*>(?!<span class="m-maths">)')
_SEARCH = re.compile(r'<script src="[^"]*(?:searchtools|language_data|searchindex)\.js"></script>')


@contextlib.contextmanager
def drawing_for_site() -> Iterator[None]:
    """Chapters that are run meanwhile draw each picture for a phone too."""
    os.environ[SITE_VARIABLE] = "1"
    try:
        yield
    finally:
        del os.environ[SITE_VARIABLE]


def fit_site(site: Path, glossary: Path, language: str) -> None:
    names = {}
    for name, parts in _ASSETS.items():
        content = b"\n".join(Path(__file__).with_name(part).read_bytes() for part in parts)
        write_whole(site / "_static" / name, content)
        names[Path(name).suffix] = f"{name}?v={digest(content)}"
    for path in site.rglob("*.html"):
        place = path.relative_to(site)
        if place.parts[0] == "_static":
            continue
        static = "../" * (len(place.parts) - 1) + "_static"
        page = with_marked_maths(path.read_text(encoding="utf-8"))
        # A megabyte of MathJax, and the search index, are only for the pages that use them.
        if not _TEX.search(page):
            later = f'<meta name="mathjax" content="{static}/mathjax/tex-chtml.js" />'
            page = _MATHJAX.sub("", page).replace("</head>", f"{later}\n</head>", 1)
        if place != Path("search.html"):
            page = _SEARCH.sub("", page)
        head = (
            f'<link rel="stylesheet" href="{static}/{names[".css"]}" />\n'
            f'<script defer src="{static}/{names[".js"]}"></script>\n'
        )
        path.write_text(page.replace("</head>", f"{head}</head>", 1), encoding="utf-8")
    add_synonyms(site / "searchindex.js", glossary, language)
