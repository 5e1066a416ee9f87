"""What the buttons under a cell do with the thing that it shows: a link, a report, drawings."""

import base64
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from rcteach.errors import InputError
from rcteach.text import _, current_language


def _is_explorer(shown: object) -> bool:
    controls = getattr(shown, "controls", None)
    return isinstance(controls, dict) and "file" not in controls


def _is_practical(shown: object) -> bool:
    return callable(getattr(shown, "project", None))


def tools_for(shown: object) -> list[str]:
    """For a widget. Asked by attribute, as importing the classes would download their packs."""
    has_report = hasattr(shown, "work") or getattr(shown, "reported", None) is not None
    offered = {
        "link": _is_explorer(shown),
        "print": has_report or _is_practical(shown),
        "drawings": _is_practical(shown),
    }
    return [name for name, is_offered in offered.items() if is_offered]


def _file(shown: Any, name: str) -> bytes:
    if isinstance(error := getattr(shown, "error", None), InputError):
        raise error  # its `work` is that of the last inputs that had a result
    if _is_practical(shown):
        shown = shown.project()
    elif not hasattr(shown, "as_file"):
        shown = getattr(shown, "reported", None) or getattr(shown, "work", None)
    if not hasattr(shown, "as_file"):
        raise InputError(_("There is no working to print here."))
    return bytes(shown.as_file(Path(name), current_language()))


def use_tool(shown: Any, request: Mapping[str, Any]) -> dict[str, Any]:
    """What it adds to the reply."""
    if request["tool"] == "print":
        return {"report": _file(shown, "report.html").decode()}
    if request["tool"] == "drawings":
        return {"files": {"floor.dxf": base64.b64encode(_file(shown, "floor.dxf")).decode()}}
    from rcteach.web.kernel import links

    controls = shown.controls if _is_explorer(shown) else {}
    if "state" in request:
        return {"unused": links.restore(controls, request["state"])}
    return {"state": links.state_of(controls)}
