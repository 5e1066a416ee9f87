"""The book as a site of plain files, in whose pages the sliders and forms work."""

import importlib.util
import re
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

from rcteach.course.copying import book_folder, course_files
from rcteach.course.editions import in_edition
from rcteach.course.lab import kernel_environment
from rcteach.course.running import run_notebooks
from rcteach.errors import InputError, bad_input
from rcteach.files.writing import explaining_failure, write_whole
from rcteach.text import _, in_language
from rcteach.web import pages
from rcteach.web.layout.finishing import drawing_for_site, fit_site
from rcteach.web.licences import licences
from rcteach.web.offline import EDITION, make_keepable, pages_listed_in
from rcteach.web.progress_page import add_progress_page
from rcteach.web.runtime.bundle import Bundle, bundle
from rcteach.web.runtime.fetching import UnavailableError
from rcteach.web.stills import run_chapters

_SPHINX_MARK = ".buildinfo"
_BINDER = "https://mybinder.org"
_JUPYTER_BOOK = "from jupyter_book.cli.main import main; main()"


_REPOSITORY = re.compile(r"(https://github\.com/[\w.-]+/[\w.-]+?)(?:\.git)?/?(?:@([\w./-]+))?")


def launch_settings(repository: str) -> dict[str, object]:
    found = _REPOSITORY.fullmatch(repository.strip())
    if found is None:
        rule = _("write https://github.com/OWNER/NAME, and @BRANCH if the branch is not main.")
        raise bad_input("--repository", repository, rule)
    return {
        "repository_url": found[1],
        "repository_branch": found[2] or "main",
        "path_to_docs": "book",
        "launch_buttons": {"binderhub_url": _BINDER, "notebook_interface": "jupyterlab"},
    }


def _configure(path: Path, launch: dict[str, object]) -> None:
    import yaml

    settings = yaml.safe_load(path.read_bytes()) if path.is_file() else {}
    settings["execute"] = {"execute_notebooks": "off"}  # they are run here, several at a time
    sphinx = settings.setdefault("sphinx", {}).setdefault("config", {})
    sphinx.setdefault("html_theme_options", {}).update(launch)
    path.write_text(yaml.safe_dump(settings), encoding="utf-8")


def _listed_notebooks(book: Path) -> list[Path]:
    """A copy may also hold drafts and new editions, which are no part of the site."""
    names = re.findall(r"(?:file|root): *(\S+)", (book / "_toc.yml").read_text(encoding="utf-8"))
    paths = (book / f"{name.removesuffix('.ipynb')}.ipynb" for name in names)
    return [path for path in paths if path.is_file()]


@dataclass(frozen=True)
class Site:
    first_page: Path
    is_live: bool
    obstacle: UnavailableError | None  # why it is still, though a live one was asked for


def build_site(
    output: Path,
    source: Path | None,
    language: str,
    repository: str | None = None,
    still: bool = False,
) -> Site:
    """Build the site; any warning fails it.

    `repository` is the address from which Binder is to launch the chapters.
    """
    launch = launch_settings(repository) if repository else {}
    book = source or book_folder()
    _check(book, output)
    runtime, obstacle = None, None
    try:
        runtime = None if still else bundle()
        notices = licences(live=not still)
    except UnavailableError as error:
        runtime, obstacle, notices = None, error, licences(live=False)
    # Built aside: the source may be read-only, and a failed build must leave the old site whole.
    with tempfile.TemporaryDirectory() as folder, in_language(language):
        scratch = Path(folder)
        for name in course_files(book):
            if not (book / name).resolve().is_relative_to(output.resolve()):
                write_whole(scratch / name, in_edition(name, (book / name).read_bytes(), language))
        _configure(scratch / "_config.yml", launch)
        notebooks = _listed_notebooks(scratch)
        with drawing_for_site():  # a lecturer's own cells may need all of Jupyter
            (run_chapters if source is None else run_notebooks)(notebooks, scratch, language)
        cells = {
            path.relative_to(scratch).with_suffix(".html"): pages.mark_cells(path)
            for path in (notebooks if runtime else ())
        }
        built = _run_jupyter_book(scratch, language)
        fit_site(built, scratch / "guide" / "glossary.md", language)
        _finish(built, cells, runtime)
        add_progress_page(built, cells, runtime)
        write_whole(built / pages.LICENCES, notices.encode("utf-8-sig"))
        if runtime:
            make_keepable(built, runtime)
        _publish(built, output)
    return Site(output / "index.html", runtime is not None, obstacle)


def _check(book: Path, output: Path) -> None:
    if importlib.util.find_spec("jupyter_book") is None:
        raise InputError(_('Building the book needs the "book" extra: see the guide, Install.'))
    if not (book / "_toc.yml").is_file():
        message = _("{path} is not a copy of the course: it has no _toc.yml.")
        raise InputError(message.fill(path=str(book)))
    occupied = output.exists() and (output.is_file() or any(output.iterdir()))
    if occupied and not (output / _SPHINX_MARK).is_file():
        message = _("{path} holds other files. Choose a new or empty folder for the site.")
        raise InputError(message.fill(path=str(output)))


def _run_jupyter_book(book: Path, language: str) -> Path:
    command = [sys.executable, "-c", _JUPYTER_BOOK, "build", str(book), "-W", "--keep-going"]
    build = subprocess.run(
        command, env=kernel_environment(language) | {"PYTHONUTF8": "1"}, check=False,
        stdout=subprocess.PIPE, stderr=subprocess.STDOUT, encoding="utf-8", errors="replace",
    )  # fmt: skip
    if build.returncode:
        message = _("The book did not build. Jupyter Book said:\n{log}")
        raise InputError(message.fill(log=build.stdout))
    return book / "_build" / "html"


def _finish(site: Path, cells: Mapping[Path, list[pages.Cell]], runtime: Bundle | None) -> None:
    for path in site.rglob("*.html"):
        place = path.relative_to(site)
        if place.parts[0] == "_static":
            continue
        root = "../" * (len(place.parts) - 1)
        page = pages.finished(path.read_text(encoding="utf-8"), root)
        if runtime and cells.get(place):
            page = pages.made_live(page, root, cells[place], runtime)
        path.write_text(page, encoding="utf-8")
    for name, content in runtime.files.items() if runtime else ():
        write_whole(site / pages.RUNTIME_FOLDER / name, content)
    (site / ".nojekyll").touch()  # or GitHub Pages drops the folders that start with an underscore


def _publish(built: Path, output: Path) -> None:
    """An earlier build's runtime goes only when the pages that named it have been replaced."""
    with explaining_failure(output):
        runtime = output / pages.RUNTIME_FOLDER
        earlier = [output / EDITION, *(output / page for page in pages_listed_in(output))]
        shutil.copytree(built, output, dirs_exist_ok=True)
        for path in [*earlier, *sorted([runtime, *runtime.rglob("*")], reverse=True)]:
            if path.exists() and not (built / path.relative_to(output)).exists():
                path.rmdir() if path.is_dir() else path.unlink()
