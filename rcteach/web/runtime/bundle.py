"""The runtime as files for a site. Every name changes with the content, so none goes stale."""

import json
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from rcteach.course.slides import SLIDE_SCRIPTS
from rcteach.web.runtime import fetching, packs

_SCRIPTS = Path(__file__).parent.parent / "page"
_MOST_COMPILERS = 4


@dataclass(frozen=True)
class Bundle:
    files: dict[str, bytes]  # by their paths in the runtime's folder
    scripts: str  # the folder, among those, of the page's scripts and `manifest.json`
    first_download: int  # bytes that a page needs before it is live


def bundle() -> Bundle:
    """Raises `fetching.UnavailableError` if the cache lacks a part that cannot be downloaded."""
    files: dict[str, bytes] = {}

    def entry(name: str, content: bytes, ending: str = "bin") -> dict[str, object]:
        # Endings that every server knows: none then unpacks a file or refuses to run a script.
        file = f"{name}-{packs.digest(content)}.{ending}"
        files[file] = content
        return {"url": f"../{file}", "size": len(content)}

    pyodide, of_wheels = packs.pyodide_files(), fetching.lock()["packs"]
    imports = {name: pack["imports"] for name, pack in of_wheels.items() if "imports" in pack}
    imports |= {part: [part] for part in packs.LATER_PARTS}
    makers: dict[str, Callable[[], bytes]] = {
        **{name: partial(packs.of_wheels, name) for name in of_wheels},
        **{part: partial(packs.of_rcteach, part) for part in packs.LATER_PARTS},
        "rcteach": packs.of_rcteach,
        "stdlib": packs.standard_library,
        "glue": partial(packs.of_pyodide, "pyodide.asm.mjs"),
        "interpreter": partial(packs.of_pyodide, "pyodide.asm.wasm"),
    }
    with ThreadPoolExecutor(_MOST_COMPILERS) as pool:
        made = dict(zip(makers, pool.map(lambda make: make(), makers.values()), strict=True))
    parts = {name: entry(name, made.pop(name)) for name in ("stdlib", "glue", "interpreter")}
    parts["loader"] = entry("pyodide", pyodide["pyodide.mjs"], "js")
    first = [entry(name, pack) for name, pack in made.items() if name not in imports]
    first_download = sum(map(len, files.values()))
    later = [entry(name, made[name]) | {"imports": imports[name]} for name in imports]
    about = {"info": json.loads(pyodide["pyodide-lock.json"])["info"], "packages": {}}
    manifest = {**parts, "lock": about, "first": first, "later": later}
    scripts = {
        path.name: path.read_bytes()
        for path in sorted([*_SCRIPTS.iterdir(), *SLIDE_SCRIPTS.iterdir()])
        if path.suffix in (".js", ".css")
    }
    scripts["manifest.json"] = json.dumps(manifest).encode()
    folder = f"page-{packs.digest(*scripts.values())}"
    files |= {f"{folder}/{name}": content for name, content in scripts.items()}
    return Bundle(files, folder, first_download)
