"""Imports in a page: a pack is fetched on first use, and what cannot run there says so."""

import importlib
import sys
from collections.abc import Callable, Mapping, Sequence
from importlib.machinery import ModuleSpec, PathFinder
from types import FrameType

from rcteach.errors import InputError
from rcteach.text import _

_DOCUMENTS = _(
    "A page cannot write DOCX or PDF. Save as HTML, open that file and print it to PDF, "
    "or use JupyterLab."
)
_PLOTS = _("A page has no matplotlib. Show the picture itself, or use JupyterLab.")
# These take NumPy if they find it, and do as well without.
_NUMPY_IS_OPTIONAL = ("pint", "openpyxl", "mpmath")


class AbsentError(InputError, ImportError):
    """A form shows it as it does any bad input, and a library takes it for a missing module."""


def _importing_package() -> str:
    frame: FrameType | None = sys._getframe(2)
    while frame and "importlib" in frame.f_globals.get("__name__", ""):
        frame = frame.f_back
    return frame.f_globals.get("__name__", "").partition(".")[0] if frame else ""


class PackFinder:
    """It comes last in `sys.meta_path`. `install` says whether it got a pack's files."""

    def __init__(self, packs: Mapping[str, str], install: Callable[[str], bool]) -> None:
        self._packs, self._install = packs, install

    def find_spec(
        self, name: str, path: Sequence[str] | None = None, target: object = None
    ) -> ModuleSpec | None:
        if name in ("pypandoc", "typst"):  # no ImportError, or their programs would be looked for
            raise InputError(_DOCUMENTS)
        if name == "matplotlib":
            raise AbsentError(_PLOTS)
        if name not in self._packs:
            return None
        if name == "numpy" and _importing_package() in _NUMPY_IS_OPTIONAL:
            return None
        if not self._install(self._packs[name]):
            message = _("{name} did not load. Check the connection, and try again.")
            raise AbsentError(message.fill(name=name))
        importlib.invalidate_caches()
        return PathFinder.find_spec(name, path)
