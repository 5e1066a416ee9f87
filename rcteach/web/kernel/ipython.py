"""The little of IPython that ipywidgets and the course use. The whole would slow every page."""

import sys
from types import ModuleType
from typing import Any


class Markdown:
    def __init__(self, data: str) -> None:
        self.data = data

    def _repr_markdown_(self) -> str:
        return self.data


class HTML:
    def __init__(self, data: str) -> None:
        self.data = data

    def _repr_html_(self) -> str:
        return self.data


def stand_in(shell: Any) -> None:
    """`shell` has `display`, `clear_output` and `showtraceback`."""
    showing = {"display": shell.display, "clear_output": shell.clear_output}
    modules: dict[str, dict[str, object]] = {
        "IPython": {"get_ipython": lambda: shell, "version_info": (9, 0, 0)},
        "IPython.display": {**showing, "Markdown": Markdown, "HTML": HTML},
        "IPython.core": {},
        "IPython.core.interactiveshell": {"InteractiveShell": type(shell)},
    }
    for name, contents in modules.items():
        module = sys.modules[name] = ModuleType(name)
        vars(module).update(contents, __path__=[])
        parent, _dot, child = name.rpartition(".")
        if parent:
            setattr(sys.modules[parent], child, module)
