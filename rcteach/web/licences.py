"""The licences of other people's work that a site carries."""

import re
import sysconfig
from collections.abc import Iterator
from importlib import metadata
from pathlib import Path

from rcteach.web.runtime import fetching, packs

_LICENCE_FILE = re.compile(r"\.dist-info/(.*/)?(licen[cs]e|copying|notice)[^/]*$", re.IGNORECASE)
_IN_EVERY_SITE = (
    "sphinx", "sphinx-book-theme", "pydata-sphinx-theme", "myst-nb", "sphinx-copybutton",
    "sphinx-design", "sphinx-togglebutton", "sphinx-mathjax-offline",
)  # fmt: skip
_IN_THE_THEME = """MathJax: Apache License 2.0, https://www.apache.org/licenses/LICENSE-2.0
Bootstrap: MIT License; see bootstrap.js.LICENSE.txt, beside its script
Font Awesome Free: https://fontawesome.com/license/free; see fontawesome.js.LICENSE.txt there too"""
_PYODIDE = """Mozilla Public License 2.0, https://mozilla.org/MPL/2.0/
Source: https://github.com/pyodide/pyodide/tree/{version}
It holds CPython (below) and Emscripten's runtime (MIT, https://emscripten.org).
Python's library and the packages below are compiled to bytecode, without their tests, some
modules and some docstrings."""
_PYTHON = "Python Software Foundation License, https://docs.python.org/3/license.html"


def _stated(about: str) -> str:
    return "\n".join(re.findall(r"^(?:License\S*|Classifier: License).*", about, re.MULTILINE))


def _of_the_theme() -> Iterator[tuple[str, str]]:
    yield "Parts of the theme", _IN_THE_THEME
    for name in _IN_EVERY_SITE:
        found = metadata.distribution(name)
        files = [each for each in found.files or () if _LICENCE_FILE.search(each.as_posix())]
        texts = "\n\n".join(each.read_text(encoding="utf-8") for each in files)
        yield f"{name} {found.version}", texts or _stated(found.read_text("METADATA") or "")


def _of_the_runtime() -> Iterator[tuple[str, str]]:
    lock = fetching.lock()
    yield f"Pyodide {lock['pyodide']['version']}", _PYODIDE.format_map(lock["pyodide"])
    own = Path(sysconfig.get_path("stdlib"), "LICENSE.txt")
    yield "CPython", own.read_text(encoding="utf-8") if own.is_file() else _PYTHON
    for name, pin in lock["wheels"].items():
        files = packs.from_zip(fetching.wheel(name).read_bytes())
        texts = [
            text.decode(errors="replace") for n, text in files.items() if _LICENCE_FILE.search(n)
        ]
        about = next(text for n, text in files.items() if n.endswith(".dist-info/METADATA"))
        yield f"{name} {pin['version']}", "\n\n".join(texts) or _stated(about.decode())


def licences(live: bool) -> str:
    parts = [*_of_the_theme(), *(_of_the_runtime() if live else ())]
    return "\n\n".join(f"{name}\n{'=' * len(name)}\n\n{text.strip()}\n" for name, text in parts)
