"""What lets a browser keep a site, and never mix the files of two builds.

All that a page loads is named after its content, so a page fixes its own edition.
"""

import html
import json
import re
from pathlib import Path

from rcteach.text import _, current_language
from rcteach.web.pages import RUNTIME_FOLDER
from rcteach.web.runtime.bundle import Bundle
from rcteach.web.runtime.packs import digest

EDITION = "edition.json"  # `Edition` in page/offline.d.ts
_WORKER = "service-worker.js"  # it serves only its own folder, so it stands at the top
_NOT_KEPT = "not-kept.html"
_OF_SPHINX = ("_static", "_images", "searchindex.js")
_ADDRESS = re.compile(r'(\b(?:href|src|content)="(?:\.\./)*)([^"?#]+)')
# Unless a page names it, a reader has no need of such a file.
_SPARE = re.compile(
    r"^_sources/|^\.|^objects\.inv$|^_live/static-\w+/(locales/|scripts/|.*\.(map|ttf|html)$"
    r"|mathjax/(?!output/chtml/fonts/woff|input/tex/extensions/))"
)
# A page may want these only after the network has gone: for a new formula, or an edited cell.
_WITH_ANY_PAGE = re.compile(r"^_live/(page-|markdown-|.*\.woff$)")

OFFLINE_WORDS = {
    "keep": _("Keep the whole course ({size} MB)"),
    "update": _("Update the kept course ({size} MB)"),
    "remove": _("Remove from this device"),
    "pageKept": _("This page now works offline."),
    "courseKept": _("The whole course works offline."),
    "keeping": _("Downloading: {done} of {size} MB. Keep this page open."),
    "failed": _("The course did not download. Check the connection, and press again to go on."),
    "full": _("There is no room for the course on this device. Free some space, and press again."),
}
_NOT_KEPT_WORDS = _(
    "The site cannot be reached, and this page is not kept on this device. "
    "When you are online again, press “Keep the whole course” under the contents."
)


def _files_in(folder: Path) -> dict[str, Path]:
    found = (path for path in folder.rglob("*") if path.is_file())
    return dict(sorted((path.relative_to(folder).as_posix(), path) for path in found))


def _digest_of(path: Path) -> str:
    files = _files_in(path) if path.is_dir() else {path.name: path}
    return digest(*(name.encode() + b"\0" + file.read_bytes() for name, file in files.items()))


def _name_by_content(site: Path, pages: list[Path]) -> set[str]:
    """Returns the files that the pages load from the runtime's folder."""
    moved, named = {}, set()
    for path in (site / name for name in _OF_SPHINX if (site / name).exists()):
        place = f"{RUNTIME_FOLDER}/{path.stem.lstrip('_')}-{_digest_of(path)}{path.suffix}"
        path.rename(site / place)
        moved[path.name] = place

    def renamed(address: re.Match[str]) -> str:
        top, slash, rest = address[2].partition("/")
        if top not in moved:
            return address[0]
        named.add(moved[top] + slash + rest)
        return address[1] + moved[top] + slash + rest

    for page in pages:
        page.write_text(_ADDRESS.sub(renamed, page.read_text(encoding="utf-8")), encoding="utf-8")
    return named


def _hooked(page: str, root: str, scripts: str, edition: str) -> str:
    data = {
        "root": root,
        "edition": edition,
        "words": {n: str(w) for n, w in OFFLINE_WORDS.items()},
    }
    as_json = json.dumps(data, ensure_ascii=False).replace("<", "\\u003c")
    folder = f"{root}{RUNTIME_FOLDER}/{scripts}"
    hook = (
        f'<link rel="stylesheet" href="{folder}/offline.css" />\n'
        f'<script type="application/json" id="rcteach-edition">{as_json}</script>\n'
        '<script>if (location.protocol !== "file:" && "serviceWorker" in navigator) '
        f'addEventListener("load", () => import("{folder}/offline.js"))</script>\n'
    )
    return page.replace("</head>", f"{hook}</head>", 1)


def _not_kept_page(edition: str) -> str:
    return (
        f'<!DOCTYPE html>\n<html lang="{current_language()}" data-edition="{edition}">'
        '<meta charset="utf-8"><meta name="viewport" content="width=device-width">'
        '<title>rcteach</title><main style="font: 18px/1.5 sans-serif; max-width: 30em; '
        f'margin: 3em auto; padding: 1em">{html.escape(str(_NOT_KEPT_WORDS))}</main></html>\n'
    )


def pages_listed_in(site: Path) -> set[Path]:
    """Those that its build made; a folder may hold others, such as a second language's."""
    try:
        listed = set(json.loads((site / EDITION).read_bytes())["sizes"])
    except (OSError, ValueError, KeyError, TypeError):
        return set()
    found = (path.relative_to(site) for path in site.rglob("*.html"))
    return {path for path in found if path.as_posix() in listed}


def make_keepable(site: Path, runtime: Bundle) -> None:
    """The last step of a build: after it no file of the site may change."""
    pages = [path for path in site.rglob("*.html") if not path.is_relative_to(site / "_static")]
    named = _name_by_content(site, pages)
    (site / _WORKER).write_bytes(runtime.files[f"{runtime.scripts}/{_WORKER}"])
    edition = _digest_of(site)
    for page in pages:
        root = "../" * (len(page.relative_to(site).parts) - 1) or "./"
        text = _hooked(page.read_text(encoding="utf-8"), root, runtime.scripts, edition)
        page.write_text(text, encoding="utf-8")
    (site / _NOT_KEPT).write_text(_not_kept_page(edition), encoding="utf-8")
    sizes = {
        name: path.stat().st_size
        for name, path in _files_in(site).items()
        if name in named or not (_SPARE.search(name) or name == _WORKER)
    }
    common = [_NOT_KEPT, *filter(_WITH_ANY_PAGE.search, sizes)]
    listing = {"name": edition, "sizes": sizes, "common": common}
    (site / EDITION).write_text(json.dumps(listing), encoding="utf-8")
