"""Building the site once for many tests, and serving it as the plainest of servers would."""

import shutil
import sqlite3
import threading
from contextlib import closing, contextmanager
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from typing import NamedTuple
from unittest import mock

from rcteach.web import site
from support.cases import ROOT

SUB_PATH = "/some/course/"
FEW = [
    "members/bending", "members/stages", "laboratory/cubes", "practicals/material-diagram",
    "materials/strength",
]  # fmt: skip


def made_once(tmp_path_factory, name, make):
    """A folder that `make` has filled, shared by all of xdist's workers."""
    base = tmp_path_factory.getbasetemp()
    folder = (base.parent if base.name.startswith("popen-") else base) / name
    with closing(sqlite3.connect(f"{folder}.lock", timeout=3600)) as lock:
        lock.execute("begin exclusive")  # a lock between processes, on any system
        if not folder.exists():
            make(folder)
    return folder


def build_chapters(output, chapters, language="en", **options):
    """A site of these chapters of the course only."""
    book = output.with_name(f"{output.name}-book")
    shutil.copytree(ROOT / "book" / "_static", book / "_static", dirs_exist_ok=True)
    settings = (ROOT / "book" / "_config.yml").read_text(encoding="utf-8")
    (book / "_config.yml").write_text(f"{settings}    suppress_warnings: [myst.xref_missing]\n")
    (book / "index.md").write_text("# A few chapters\n")
    listed = "".join(f"- file: {chapter}\n" for chapter in chapters)
    (book / "_toc.yml").write_text(f"format: jb-book\nroot: index\nchapters:\n{listed}")
    for name in (f"{chapter}.ipynb" for chapter in chapters):
        (book / name).parent.mkdir(exist_ok=True)
        shutil.copy(ROOT / "book" / name, book / name)
    with mock.patch.object(site, "book_folder", return_value=book):
        return site.build_site(output, None, language, **options)


def few_chapters(tmp_path_factory):
    return made_once(tmp_path_factory, "few", lambda path: build_chapters(path, FEW))


class Served(NamedTuple):
    address: str
    folder: Path
    sent: dict  # bytes by file; a file that the browser already had is not sent
    refused: list  # parts of names that get a 404


@contextmanager
def served(folder, port=0, cacheable=True):
    """Under a sub-path, with no compression, and with only the oldest file types known."""
    sent, refused = {}, []

    class Handler(SimpleHTTPRequestHandler):
        def translate_path(self, path):
            if not path.startswith(SUB_PATH) or any(part in path for part in refused):
                return str(folder / "missing")
            return super().translate_path(path.removeprefix(SUB_PATH))

        def guess_type(self, path):
            known = path.endswith((".html", ".js", ".css", ".png", ".svg"))
            return super().guess_type(path) if known else "application/octet-stream"

        def end_headers(self):
            if not cacheable:
                self.send_header("Cache-Control", "no-store")
            super().end_headers()

        def copyfile(self, source, target):
            content, name = source.read(), self.path.removeprefix(SUB_PATH)
            sent[name] = sent.get(name, 0) + len(content)
            target.write(content)

        def log_message(self, *_details):
            pass

    with ThreadingHTTPServer(("127.0.0.1", port), partial(Handler, directory=folder)) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        yield Served(f"http://127.0.0.1:{server.server_port}{SUB_PATH}", folder, sent, refused)
        server.shutdown()


def complaints_of(page):
    """A list that gathers the page's errors."""
    found = []
    page.on("pageerror", lambda error: found.append(str(error)))
    page.on("console", lambda said: said.type == "error" and found.append(said.text))
    return found


def open_live(page, address):
    page.goto(address)
    page.wait_for_selector("html[data-live=live]", state="attached", timeout=180_000)
