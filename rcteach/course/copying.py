"""An editable copy of the course that can be brought up to date without losing an edit."""

import hashlib
import json
from dataclasses import dataclass, field
from pathlib import Path

from rcteach.course.editions import in_edition
from rcteach.errors import InputError
from rcteach.files.bundled import bundled_folder
from rcteach.files.writing import explaining_failure, unused_name, write_whole
from rcteach.text import _
from rcteach.text.language import ENGLISH

RECORD = ".rcteach-course.json"
RECORD_FORMAT = 1


@dataclass
class CopyReport:
    added: list[Path] = field(default_factory=list)
    updated: list[Path] = field(default_factory=list)
    kept_beside: dict[Path, Path] = field(default_factory=dict)  # edited file -> its new edition


def book_folder() -> Path:
    return bundled_folder("book")


def course_files(source: Path) -> list[Path]:
    found = (path.relative_to(source) for path in source.rglob("*") if path.is_file())
    return sorted(path for path in found if not any(map(_is_by_product, path.parts)))


def _is_by_product(name: str) -> bool:
    return name.startswith(".") or name in ("_build", "__pycache__")


def copy_course(folder: Path, source: Path | None = None, language: str = ENGLISH) -> CopyReport:
    """Add what is missing and update what is untouched. A new edition goes beside an edited file.

    The folder's record holds a digest of each file as it was last shipped; that tells an edit
    from an older edition.
    """
    source = source or book_folder()
    if folder.resolve().is_relative_to(source):
        raise InputError(
            _("{path} is the course's original. Choose another folder.").fill(path=str(folder))
        )
    report = CopyReport()
    with explaining_failure(folder):
        folder.mkdir(parents=True, exist_ok=True)
        shipped = _read_record(folder / RECORD)
        for name in course_files(source):
            content = in_edition(name, (source / name).read_bytes(), language)
            target, key = folder / name, name.as_posix()
            edition, earlier = _digest(content), shipped.get(key)
            present = _digest(target.read_bytes()) if target.exists() else None
            if present is None or (present == earlier and edition != earlier):
                write_whole(target, content)
                (report.updated if present else report.added).append(target)
            elif edition not in (present, earlier):
                report.kept_beside[target] = unused_name(target, "new")
                write_whole(report.kept_beside[target], content)
            shipped[key] = edition
    record = {"format": RECORD_FORMAT, "files": shipped}
    write_whole(folder / RECORD, json.dumps(record, indent=1).encode())
    return report


def _digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def _read_record(path: Path) -> dict[str, str]:
    """Without a readable record every differing file counts as edited, which loses nothing."""
    try:
        record = json.loads(path.read_bytes())
        return dict(record["files"]) if record["format"] == RECORD_FORMAT else {}
    except (OSError, ValueError, KeyError, TypeError):
        return {}
