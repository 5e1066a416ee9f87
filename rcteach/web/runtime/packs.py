"""Packs: the compressed files that a page downloads, with Python's sources as bytecode.

They are compressed here because a plain file server does not do it.
"""

import gzip
import hashlib
import io
import json
import tarfile
import tempfile
import zipfile
import zlib
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path, PurePosixPath

import rcteach
from rcteach.errors import InputError
from rcteach.files.bundled import bundled_folder
from rcteach.text import _
from rcteach.web.runtime import fetching

Files = Mapping[str, bytes]

_REVISION = "rcteach.course.revision"
LATER_PARTS = ("rcteach.labs", "rcteach.project", "rcteach.structures", _REVISION)

_HERE = Path(__file__).parent
_UNUSED_FOLDERS = {"tests", "benchmarks", "__pycache__"}
_UNUSED_ENDINGS = (".pyi", ".pxd", ".pyx", ".h", ".c", ".cpp", ".a", "/RECORD")
_NOT_IN_A_PAGE = ["rcteach.cli", "rcteach._book", "rcteach.web.page", "rcteach.web.runtime"]


def digest(*parts: bytes) -> str:
    return hashlib.sha256(b"".join(hashlib.sha256(p).digest() for p in parts)).hexdigest()[:16]


def as_tar(files: Files) -> bytes:
    archive = io.BytesIO()
    with tarfile.open(fileobj=archive, mode="w", format=tarfile.USTAR_FORMAT) as tar:
        for name in sorted(files):
            member = tarfile.TarInfo(name)
            member.size = len(files[name])
            tar.addfile(member, io.BytesIO(files[name]))
    return archive.getvalue()


def from_tar(content: bytes) -> dict[str, bytes]:
    with tarfile.open(fileobj=io.BytesIO(content)) as tar:
        return {each.name: file.read() for each in tar if (file := tar.extractfile(each))}


def from_zip(content: bytes) -> dict[str, bytes]:
    with zipfile.ZipFile(io.BytesIO(content)) as files:
        return {each.filename: files.read(each) for each in files.infolist() if not each.is_dir()}


def trimmed(files: Files, without: Sequence[str]) -> dict[str, bytes]:
    """Without tests, headers and the modules that are named."""

    def wanted(name: str) -> bool:
        module = f"{name.removesuffix('.py').replace('/', '.')}."
        return not (
            _UNUSED_FOLDERS.intersection(PurePosixPath(name).parts)
            or name.endswith(_UNUSED_ENDINGS)
            or module.startswith(tuple(f"{each}." for each in without))
        )

    return {name: content for name, content in files.items() if wanted(name)}


def pyodide_files() -> dict[str, bytes]:
    files = from_tar(fetching.pyodide().read_bytes())
    return {name.removeprefix("package/"): content for name, content in files.items()}


def _compiled(files: Files, terse: bool) -> bytes:
    """By the Python that will run it: another's bytecode would not load."""
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        (folder / "pyodide").mkdir()
        for name, content in pyodide_files().items():
            (folder / "pyodide" / name).write_bytes(content)
        (folder / "sources.tar").write_bytes(as_tar(files))
        command = [fetching.node(), _HERE / "compile.mjs", folder / "pyodide"]
        if log := fetching.run([*command, *["terse"] * terse], folder):
            raise InputError(
                _("Python for the pages did not compile:\n{log}").fill(log=log[-2000:])
            )
        return (folder / "compiled.tar").read_bytes()


def _cached(name: str, made_from: object, make: Callable[[], bytes]) -> bytes:
    recipe = [(_HERE / each).read_bytes() for each in ("bytecode.py", "compile.mjs")]
    settings = [fetching.lock()["pyodide"], sorted(_UNUSED_FOLDERS), _UNUSED_ENDINGS, made_from]
    key = digest(json.dumps(settings).encode(), *recipe)
    path = fetching.cache_folder() / "packs" / f"{name}-{key}"
    try:
        pack = path.read_bytes()
        gzip.decompress(pack)  # its checksum finds a damaged file
    except (OSError, EOFError, zlib.error):
        pack = gzip.compress(make(), mtime=0)
        fetching.keep(path, pack)
    return pack


def of_pyodide(file: str) -> bytes:
    return _cached("pyodide", file, lambda: pyodide_files()[file])


def standard_library() -> bytes:
    unused = fetching.lock()["unused"]

    def make() -> bytes:
        sources = trimmed(from_zip(pyodide_files()["python_stdlib.zip"]), unused)
        # Pyodide reads its own docstrings as it starts.
        own = {name: sources.pop(name) for name in list(sources) if "pyodide/" in name}
        archive = io.BytesIO()
        with zipfile.ZipFile(archive, "w") as files:
            for part, terse in ((sources, True), (own, False)):
                for name, content in from_tar(_compiled(part, terse)).items():
                    files.writestr(zipfile.ZipInfo(name), content)
        return archive.getvalue()

    return _cached("stdlib", unused, make)


def of_wheels(name: str) -> bytes:
    pack = fetching.lock()["packs"][name]

    def make() -> bytes:
        files: dict[str, bytes] = {}
        for wheel in pack["wheels"]:
            files |= from_zip(fetching.wheel(wheel).read_bytes())
        return _compiled(trimmed(files, pack.get("without", [])), pack.get("terse", False))

    return _cached(name, [pack, [fetching.lock()["wheels"][each] for each in pack["wheels"]]], make)


def _files_under(folder: Path, prefix: str) -> dict[str, bytes]:
    paths = (path for path in folder.rglob("*") if "__pycache__" not in path.parts)
    return {
        f"{prefix}/{path.relative_to(folder).as_posix()}": path.read_bytes()
        for path in paths
        if path.is_file()
    }


def _chapters_prose() -> dict[str, bytes]:
    book, found = bundled_folder("book"), {}
    for path in sorted(book.glob("[a-z]*/*.ipynb")):
        cells = json.loads(path.read_bytes())["cells"]
        prose = {"cells": [cell for cell in cells if cell["cell_type"] == "markdown"]}
        found[f"rcteach/_book/{path.relative_to(book).as_posix()}"] = json.dumps(prose).encode()
    return found


def of_rcteach(part: str | None = None) -> bytes:
    """The package as it is installed here, with its exercises; or one of its `LATER_PARTS`."""
    package = Path(rcteach.__file__).parent
    files = _files_under(package, "rcteach")
    files |= _files_under(bundled_folder("exercises"), "rcteach/_exercises")
    files = trimmed(files, _NOT_IN_A_PAGE)
    prose = {n: files.pop(n) for n in list(files) if n.endswith(".po") and "/book/" in n}
    rest = trimmed(files, LATER_PARTS if part is None else [part])
    files = rest if part is None else {n: c for n, c in files.items() if n not in rest}
    if part == _REVISION:  # its tables name the chapters and their sections
        files |= prose | _chapters_prose()
    return _cached(part or "rcteach", digest(as_tar(files)), lambda: _compiled(files, terse=False))
