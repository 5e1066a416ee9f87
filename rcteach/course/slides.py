"""A chapter as live slides: Voila runs it, and a template of ours shows it a screen at a time."""

import json
import os
import sys
from pathlib import Path
from typing import NoReturn

from rcteach.course.copying import book_folder, course_files
from rcteach.course.editions import in_edition
from rcteach.course.lab import kernel_environment
from rcteach.errors import InputError, bad_input, options
from rcteach.files.reading import read_bytes
from rcteach.files.writing import explaining_failure, write_whole
from rcteach.processes import hand_over
from rcteach.text import _, current_language

LARGEST_NOTEBOOK = 20 * 2**20
_LECTURES = ("materials", "members", "structures")
_TEMPLATES = Path(__file__).parent / "slide_template"
SLIDE_SCRIPTS = _TEMPLATES / "voila" / "templates" / "rcteach"  # the site uses them too
_FIRST_CELL = "from rcteach.course.slides import show_as_slides\n\nshow_as_slides({folder!r})"


def chapters() -> dict[str, Path]:
    """By their short names, such as "bending". A lecture has first call on a name that recurs."""
    paths = [path for path in course_files(book_folder()) if path.suffix == ".ipynb"]
    found: dict[str, Path] = {}
    for path in sorted(paths, key=lambda path: path.parts[0] not in _LECTURES):
        found[path.with_suffix("").as_posix() if path.stem in found else path.stem] = path
    return found


def find_chapter(name: str) -> tuple[Path, Path]:
    """The file, and its place in the book, by which its translation is found."""
    known, own = chapters(), Path(name).expanduser()
    if own.suffix.lower() == ".ipynb" and own.is_file():
        return own, Path(*own.resolve().parts[-2:])
    spelling = name.strip().lower().replace("\\", "/").removesuffix(".ipynb")
    for short, path in known.items():
        if spelling in (short, path.with_suffix("").as_posix()):
            return book_folder() / path, path
    rule = _("there is no such chapter or notebook. {hint}").fill(hint=options(name, known))
    raise bad_input("CHAPTER", name, rule)


def as_slides(source: Path, place: Path, language: str) -> bytes:
    try:
        notebook = json.loads(in_edition(place, read_bytes(source, LARGEST_NOTEBOOK), language))
        first: dict[str, object] = {
            "cell_type": "code", "id": "slides", "metadata": {}, "execution_count": None,
            "source": _FIRST_CELL.format(folder=str(source.resolve().parent)), "outputs": [],
        }  # fmt: skip
        notebook["cells"].insert(0, first)
    except InputError:
        raise
    except (ValueError, KeyError, TypeError, AttributeError):
        raise InputError(_("{path} is not a Jupyter notebook.").fill(path=str(source))) from None
    return json.dumps(notebook).encode()


def present(name: str, port: int | None, browser: bool) -> NoReturn:
    """Listens on loopback only, and asks for a token as JupyterLab does."""
    source, place = find_chapter(name)
    language = current_language()
    folder = Path.home() / ".rcteach" / "slides"
    deck = folder / f"{source.stem}-{language}.ipynb"
    content = as_slides(source, place, language)
    with explaining_failure(folder):
        folder.mkdir(parents=True, exist_ok=True)
    write_whole(deck, content)
    command = [
        sys.executable, "-m", "voila", str(deck), "--template=rcteach", "--Voila.ip=127.0.0.1",
        "--token", "--show_tracebacks=True",
    ]  # fmt: skip
    command += [f"--port={port}"] * (port is not None) + ["--no-browser"] * (not browser)
    environment = kernel_environment(language)
    searched = filter(None, [str(_TEMPLATES), environment.get("JUPYTER_PATH")])
    hand_over(command, environment | {"JUPYTER_PATH": os.pathsep.join(searched)})


def show_as_slides(folder: str) -> None:
    """Runs in the kernel: from here on, working shows in parts that a key press reveals.

    The chapter runs in its own `folder`, where any files that it reads are.
    """
    from IPython import get_ipython

    from rcteach.course.slide_working import slide_html
    from rcteach.derivation.printable import Printable

    os.chdir(folder)
    get_ipython().display_formatter.formatters["text/html"].for_type(Printable, slide_html)
