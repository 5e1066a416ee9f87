"""A chapter's page: its code folded away, and the hooks by which it turns live."""

import html
import json
import re
from pathlib import Path
from typing import Any

from rcteach.text import _, current_language
from rcteach.web.kernel.outputs import fingerprint, has_widget
from rcteach.web.runtime.bundle import Bundle
from rcteach.web.words import WORDS

RUNTIME_FOLDER = "_live"
LICENCES = "licences.txt"

Cell = dict[str, Any]  # `CellData` in page/types.d.ts

_JUPYTER_HINT = re.compile(r"\*[^*\n]*JupyterLab[^*\n]*\*$")
_CODE = re.compile(
    r'<div class="cell_input docutils container">.*?</pre></div>\s*</div>\s*</div>', re.S
)
# Thebe is not used, and fails with an error of its own. The icons' font does as well as their
# script, which is ten times its size.
_UNUSED_SCRIPT = re.compile(
    r"<script[^>]*(?:>const THEBE_JS_URL|sphinx-thebe\.js|x-thebe|fontawesome\.js).*?</script>",
    re.S,
)
_COPYRIGHT = re.compile(r'<p class="copyright">.*?(?=</p>)', re.S)


def mark_cells(path: Path) -> list[Cell]:
    """Number a notebook's code cells with tags, which become classes in its page."""
    notebook = json.loads(path.read_bytes())
    cells: list[Cell] = []
    for cell in notebook["cells"]:
        if cell["cell_type"] != "code":
            continue
        cell["metadata"].setdefault("tags", []).append(f"live-{len(cells)}")
        outputs = cell["outputs"]
        cells.append(
            {
                "source": "".join(cell["source"]),
                "still": fingerprint(outputs),
                "widget": has_widget(outputs),
            }
        )
        for data in (output["data"] for output in outputs if has_widget([output])):
            if "text/markdown" in data:
                hint = f"*{_('This is a still view. It comes alive when Python has loaded.')}*"
                data["text/markdown"] = _JUPYTER_HINT.sub(hint, "".join(data["text/markdown"]))
    path.write_text(json.dumps(notebook), encoding="utf-8")
    return cells


def finished(page: str, root: str) -> str:
    """What every page gets, live or still. `root` leads from it to the top of the site."""
    summary = f"<summary>{html.escape(str(WORDS['code']))}</summary>"
    page = _CODE.sub(
        lambda code: f'<details class="rcteach-code">{summary}{code[0]}</details>', page
    )
    link = f'<a href="{root}{LICENCES}">{html.escape(str(_("Licences")))}</a>'
    return _COPYRIGHT.sub(lambda notice: notice[0] + link, _UNUSED_SCRIPT.sub("", page), count=1)


def made_live(page: str, root: str, cells: list[Cell], runtime: Bundle) -> str:
    scripts = f"{root}{RUNTIME_FOLDER}/{runtime.scripts}"
    words = {name: str(text) for name, text in WORDS.items()}
    data = {
        "language": current_language(), "words": words, "cells": cells,
        "megabytes": round(runtime.first_download / 1e6),
    }  # fmt: skip
    as_json = json.dumps(data, ensure_ascii=False).replace("<", "\\u003c")
    # If even the first script is missing, as after a rebuild, the bar's own words are the last.
    ending = (
        f'<noscript><p class="rcteach-status">{html.escape(words["noScripts"])}</p></noscript>\n'
        f'<div id="rcteach-status" class="rcteach-status" hidden>'
        f'<span role="status">{html.escape(words["failed"])}</span></div>\n'
        f'<script type="application/json" id="rcteach-page">{as_json}</script>\n'
        f'<script async src="{scripts}/gate.js" '
        "onerror=\"document.getElementById('rcteach-status').hidden = false\"></script>\n"
    )
    style = f'<link rel="stylesheet" href="{scripts}/live.css" />\n'
    body, closing, rest = page.replace("</head>", f"{style}</head>", 1).rpartition("</body>")
    return body + ending + closing + rest
