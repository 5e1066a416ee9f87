"""Finding exercise files: the bundled bank, and a lecturer's own folder."""

import os
import re
import sys
import unicodedata
from functools import lru_cache
from pathlib import Path

from rcteach.errors import InputError, bad_input, options
from rcteach.files.bundled import bundled_folder
from rcteach.files.reading import MEGABYTE, decoded, read_bytes
from rcteach.grading.exercises.template import Template
from rcteach.labs import EXERCISE_PREFIX, find_lab, lab_names
from rcteach.text import _

SIZE_LIMIT = MEGABYTE // 4
BANK_VARIABLE = "RCTEACH_BANK"
_ID = re.compile(r"\w[\w .-]{0,79}")

Folder = str | os.PathLike[str] | None


def exercise_files(bank: Folder = None) -> dict[str, Path]:
    """A lecturer's own exercise takes the place of a bundled one with the same id."""
    own = bank or os.environ.get(BANK_VARIABLE)
    if own and not Path(own).is_dir():
        raise bad_input("bank", str(own), _("there is no such folder."))
    files: dict[str, Path] = {}
    parts_of_book = (path for path in bundled_folder("exercises").iterdir() if path.is_dir())
    for folder in filter(None, (*parts_of_book, own)):
        found = (path for path in Path(folder).iterdir() if path.suffix.lower() == ".toml")
        files |= {_id_of(path): path for path in found if not path.name.startswith(".")}
    return dict(sorted(files.items()))


def find_template(name: object, bank: Folder = None) -> Template:
    """`name` is an id, or the path of a .toml file."""
    if isinstance(name, os.PathLike) or (isinstance(name, str) and name.lower().endswith(".toml")):
        return read_template(Path(name))
    files = exercise_files(bank)
    matches = [
        key for key in files if isinstance(name, str) and key.lower() == name.strip().lower()
    ]
    if not matches:
        rule = _("there is no such exercise. {hint}").fill(hint=options(name, files))
        raise bad_input("exercise", name, rule)
    return read_template(files[name if name in matches else matches[0]])


def find_lab_template(name: object, bank: Folder = None) -> Template:
    """A lab's name stands for its own exercise."""
    if not isinstance(name, str) or name.lower().endswith(".toml"):
        return find_template(name, bank)
    if name.strip().lower() not in lab_names() and name in exercise_files(bank):
        return find_template(name, bank)
    return find_template(EXERCISE_PREFIX + find_lab(name).name, bank)


def read_template(path: Path) -> Template:
    text = decoded(read_bytes(path, SIZE_LIMIT), path.name)
    if not _ID.fullmatch(_id_of(path)):
        message = _("{name}: name the file with up to 80 letters, digits and hyphens.")
        raise InputError(message.fill(name=path.name))
    return _with_notices(_id_of(path), text)


@lru_cache(maxsize=256)
def _with_notices(name: str, text: str) -> Template:
    """They are given once for a file, and never for a stored record, which nobody can edit."""
    template = template_of(name, text)
    for notice in template.unused_languages():
        print(notice, file=sys.stderr)
    return template


def _id_of(path: Path) -> str:
    return unicodedata.normalize("NFC", path.stem)


template_of = lru_cache(maxsize=256)(Template)
