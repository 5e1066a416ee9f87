"""Running pandoc and Typst: the copies that come with rcteach, or else those on the PATH."""

import errno
import importlib.util
import os
import re
import shutil
import subprocess
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from rcteach.errors import InputError
from rcteach.files.causes import cause_of
from rcteach.text import Text, _, listed

PNG_RESOLUTION = 200
_SECONDS_TO_START = 60  # Rosetta and virus scanners are slow over a large program
_LONGEST_COMPLAINT = 300


class _Program(NamedTuple):
    name: str
    oldest: tuple[int, ...]
    address: str
    winget: str


_PANDOC = _Program("pandoc", (3, 6), "https://pandoc.org/installing.html", "JohnMacFarlane.Pandoc")
_TYPST = _Program("typst", (0, 13), "https://github.com/typst/typst/releases", "Typst.Typst")
_versions: dict[str, tuple[int, ...]] = {}  # of the copies that have proved new enough


def pandoc(source: str, folder: Path, *options: str) -> bytes:
    places = [os.environ.get("PYPANDOC_PANDOC"), _bundled_pandoc(), "pandoc"]
    # On Windows it would end lines with CRLF.
    return _run(_PANDOC, places, [*options, "--eol=lf", "-o", "-"], source, folder)


def typst(source: str, folder: Path, ending: str) -> bytes:
    """A PDF or a PNG. The source may name pictures in the folder."""
    main = folder / "main.typ"
    main.write_bytes(source.encode())
    faults = []
    try:
        import typst as library

        return library.compile(  # type: ignore[no-any-return,call-overload,unused-ignore]
            str(main), format=ending, ppi=PNG_RESOLUTION, ignore_system_fonts=True
        )
    except ModuleNotFoundError:
        pass
    except (ImportError, OSError, RuntimeError) as error:
        faults.append(_failed("typst (Python)", str(error)))
    options = ["--ignore-system-fonts", f"--ppi={PNG_RESOLUTION}", f"--format={ending}"]
    return _run(_TYPST, ["typst"], ["compile", *options, main.name, "-"], "", folder, faults)


def _bundled_pandoc() -> str | None:
    package = importlib.util.find_spec("pypandoc")
    if package is None or package.origin is None:
        return None
    name = "pandoc.exe" if os.name == "nt" else "pandoc"
    return str(Path(package.origin).parent / "files" / name)


def _copies(places: Iterable[str | None]) -> Iterator[str]:
    """A bare name is looked for on the PATH."""
    for place in filter(None, places):
        found = place if Path(place).name != place else shutil.which(place)
        if found and Path(found).is_file():
            yield str(Path(found).absolute())


def _run(
    program: _Program,
    places: Iterable[str | None],
    words: Sequence[str],
    source: str,
    folder: Path,
    earlier_faults: Sequence[Text] = (),
) -> bytes:
    """What the first copy that works writes."""
    faults, oldest = list(earlier_faults), _dotted(program.oldest)
    undated = os.environ | {"SOURCE_DATE_EPOCH": "946684800"}  # so that equal content is equal
    for path in dict.fromkeys(_copies(places)):
        try:
            version = _versions.get(path) or _version(path)
            if version < program.oldest:
                too_old = _("{path} is version {version}")
                unknown = _("{path} does not give its version")
                faults.append(
                    too_old.fill(path=path, version=_dotted(version))
                    if version
                    else unknown.fill(path=path)
                )
                continue
            _versions[path] = version
            done = subprocess.run(
                [path, *words], input=source.encode(), capture_output=True, cwd=folder,
                env=undated, check=True,
            )  # fmt: skip
            if done.stdout:
                return done.stdout
            faults.append(_("{path} wrote nothing").fill(path=path))
        except OSError as error:
            cause = _("it may not be run") if error.errno == errno.EACCES else cause_of(error)
            faults.append(_("{path} cannot start: {cause}").fill(path=path, cause=cause))
        except subprocess.TimeoutExpired:
            faults.append(_("{path} does not answer").fill(path=path))
        except subprocess.CalledProcessError as error:
            said = error.stderr.decode(errors="replace").strip()
            faults.append(_failed(path, said or str(error.returncode)))
    message = _(
        "This document needs the program {name}, version {version} or later, but {faults}. "
        'Install it from {address}, or with "winget install {winget}" on Windows or '
        '"brew install {name}" on macOS, and start again from a new terminal. '
        "Or save as .html, which a browser prints to PDF."
    )
    found = listed(faults) if faults else _("it was not found")
    raise InputError(
        message.fill(
            name=program.name, version=oldest, faults=found, address=program.address,
            winget=program.winget,
        )
    )  # fmt: skip


def _version(path: str) -> tuple[int, ...]:
    said = subprocess.run(
        [path, "--version"], input=b"", capture_output=True, check=True, timeout=_SECONDS_TO_START
    ).stdout
    found = re.search(rb"\d+(?:\.\d+)+", said)
    return tuple(map(int, found[0].split(b"."))) if found else ()


def _dotted(version: tuple[int, ...]) -> str:
    return ".".join(map(str, version))


def _failed(path: str, said: str) -> Text:
    words = " ".join(said.split())[:_LONGEST_COMPLAINT]
    return _("{path} stopped with an error ({words})").fill(path=path, words=words)
