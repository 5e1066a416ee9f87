"""The page that shows a student's progress, and the link to it on every other page."""

import html
import json
import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from pathlib import Path

from rcteach.errors import InputError
from rcteach.grading.exercises.bank import find_lab_template, find_template
from rcteach.text import _, current_language
from rcteach.web.pages import RUNTIME_FOLDER, Cell
from rcteach.web.runtime.bundle import Bundle
from rcteach.web.words import WORDS

PAGE = "my-progress.html"  # name.js links to it too

_FORM = re.compile(r"""\brcteach\.(exercise|lab|mock_paper)\(\s*["']([^"']+)["']""")
_PAPERS = {"test": _("Mock test"), "exam": _("Mock exam")}
_TITLE = re.compile(r"<title>(.*?)(?: &#8212; [^<]*)?</title>", re.S)
_CONTENTS = re.compile(r'<nav class="bd-links\b[^>]*>')
_ABOUT = _(
    "Your work is kept in this browser only. Export it to move it to another device, "
    "and before you clear the browser's data."
)


def forms_in(cells: Sequence[Cell]) -> Iterator[dict[str, object]]:
    """`ListedForm` in page/student.d.ts. Any other is listed once it has been begun."""
    for index, cell in enumerate(cells):
        for kind, name in _FORM.findall(cell["source"]):
            if kind == "mock_paper" and name in _PAPERS:
                yield {"id": f"mock-{name}", "title": str(_PAPERS[name]), "cell": index}
            elif kind != "mock_paper":
                with suppress(InputError):  # a lecturer's own file
                    template = (find_lab_template if kind == "lab" else find_template)(name)
                    yield {"id": template.id, "title": str(template.title), "cell": index}


def add_progress_page(site: Path, cells: Mapping[Path, list[Cell]], runtime: Bundle | None) -> None:
    if runtime is None:
        return
    scripts, titles = f"{RUNTIME_FOLDER}/{runtime.scripts}", {}
    for path in site.rglob("*.html"):
        place = path.relative_to(site)
        if place.parts[0] != "_static":
            page = path.read_text(encoding="utf-8")
            titles[place] = html.unescape(found[1]) if (found := _TITLE.search(page)) else ""
            path.write_text(_linked(page, "../" * (len(place.parts) - 1), scripts), "utf-8")
    chapters = [
        {"title": titles[place], "page": place.as_posix(), "forms": forms}
        for place in cells
        if (forms := list(forms_in(cells[place])))
    ]
    (site / PAGE).write_text(_page(chapters, scripts), encoding="utf-8")


def _linked(page: str, root: str, scripts: str) -> str:
    words = html.escape(str(WORDS["progress"]))
    link = f'<p class="rcteach-to-progress"><a href="{root}{PAGE}">{words}</a></p>'
    style = f'<link rel="stylesheet" href="{root}{scripts}/student.css" />\n'
    page = _CONTENTS.sub(lambda contents: contents[0] + link, page, count=1)
    return page.replace("</head>", f"{style}</head>", 1)


def _page(chapters: Sequence[object], scripts: str) -> str:
    data = {"words": {name: str(text) for name, text in WORDS.items()}, "chapters": chapters}
    as_json = json.dumps(data, ensure_ascii=False).replace("<", "\\u003c")
    needs = _("This page needs JavaScript and a web server.")
    title, back, about, needs_words = (
        html.escape(str(text)) for text in (WORDS["progress"], _("To the book"), _ABOUT, needs)
    )
    return f"""<!DOCTYPE html>
<html lang="{current_language()}" class="rcteach-progress"><head><meta charset="utf-8" />
<meta name="viewport" content="width=device-width, initial-scale=1" />
<title>{title}</title><link rel="icon" href="data:," />
<link rel="stylesheet" href="{scripts}/live.css" />
<link rel="stylesheet" href="{scripts}/student.css" />
</head><body><nav><a href="index.html">← {back}</a></nav>
<main><h1>{title}</h1><div id="rcteach-progress"><p>{needs_words}</p></div>
<p class="rcteach-about">{about}</p><div id="rcteach-chapters"></div></main>
<script type="application/json" id="rcteach-course">{as_json}</script>
<script type="module" src="{scripts}/progress.js"></script>
</body></html>
"""
