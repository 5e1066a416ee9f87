"""What a cell shows: as a notebook stores it, and as a page draws it."""

import base64
import hashlib
import html
import pprint
import re
import traceback
from collections.abc import Mapping, Sequence
from functools import cache
from typing import Any

from rcteach.errors import InputError
from rcteach.text import _
from rcteach.web.layout.fitting import fitted
from rcteach.web.layout.maths import as_html

Output = dict[str, Any]  # in nbformat's form

WIDGET = "application/vnd.jupyter.widget-view+json"
CELL_FILE = "<cell>"
_RICH = {
    "text/markdown": "_repr_markdown_",
    "text/html": "_repr_html_",
    "image/svg+xml": "_repr_svg_",
    "text/latex": "_repr_latex_",
}
_PICTURE = re.compile(r"data:image/svg\+xml;base64,([A-Za-z0-9+/=]+)")
_NARROW_PICTURE = re.compile(r'<span class="rcteach-narrow".*?<!--narrow-->')
_LONGEST_TEXT = 100_000


def shown(value: object) -> Output:
    data: dict[str, Any] = {}
    if not isinstance(value, type):
        if whole := getattr(value, "_repr_mimebundle_", None):
            data = dict(whole() or {})
        for kind, method in _RICH.items():
            if kind not in data and hasattr(value, method) and (text := getattr(value, method)()):
                data[kind] = text
    if not data:
        is_long = type(value) in (list, tuple, dict)
        data["text/plain"] = pprint.pformat(value, sort_dicts=False) if is_long else repr(value)
    return {"output_type": "display_data", "data": data, "metadata": {}}


def failure(error: BaseException) -> Output:
    """The message and the line of the cell: a student has no use for the library's frames."""
    if isinstance(error, InputError):
        words = str(error)
    elif isinstance(error, ModuleNotFoundError):
        message = _("This page has no module {name}. Run the code in JupyterLab instead.")
        words = str(message.fill(name=error.name or ""))
    else:
        words = "".join(traceback.format_exception_only(error)).rstrip()
    frames = traceback.walk_tb(error.__traceback__)
    if lines := [line for frame, line in frames if frame.f_code.co_filename == CELL_FILE]:
        words = str(_("Line {number}: {problem}").fill(number=str(lines[-1]), problem=words))
    return {"output_type": "error", "ename": type(error).__name__, "evalue": words, "traceback": []}


def _still(output: Output) -> tuple[str, str]:
    if "data" not in output:
        return "text/plain", "".join(output["text"] if "text" in output else output["evalue"])
    kind = next((kind for kind in _RICH if kind in output["data"]), "text/plain")
    return kind, "".join(output["data"].get(kind, ""))


def fingerprint(outputs: Sequence[Output]) -> str:
    """Equal for outputs that read the same, whichever Python made them.

    A picture counts by its labels: the last bit of a sum can move a point by a tenth of a pixel.
    """
    text = _NARROW_PICTURE.sub("", "".join(_still(output)[1] for output in outputs))
    text = _PICTURE.sub(_labels, text)
    return hashlib.sha256("".join(text.split()).encode(errors="replace")).hexdigest()[:16]


def _labels(picture: re.Match[str]) -> str:
    return re.sub(r"<[^>]*>", "", base64.b64decode(picture[1]).decode(errors="replace"))


def has_widget(outputs: Sequence[Output]) -> bool:
    return any(WIDGET in output.get("data", ()) for output in outputs)


@cache
def _markdown() -> Any:
    from markdown_it import MarkdownIt
    from mdit_py_plugins.dollarmath.index import dollarmath_plugin

    def maths(source: str, options: Mapping[str, Any]) -> str:
        display = options["display_mode"]
        for_mathjax = (r"\[{}\]" if display else r"\({}\)").format(html.escape(source))
        return as_html(source, display) or for_mathjax

    reader = MarkdownIt("commonmark").enable("table")
    return reader.use(dollarmath_plugin, renderer=maths, double_inline=True)


def for_page(output: Output) -> dict[str, str]:
    """{"widget": its id}, {"html": ...}, {"text": ...} or {"error": ...}."""
    if has_widget([output]):
        return {"widget": output["data"][WIDGET]["model_id"]}
    kind, text = _still(output)
    if kind == "text/plain":
        text = text if len(text) <= _LONGEST_TEXT else f"{text[:_LONGEST_TEXT]}\n…"
        return {"error" if output["output_type"] == "error" else "text": text}
    is_markdown = kind in ("text/markdown", "text/latex")
    return {"html": fitted(_markdown().render(text) if is_markdown else text)}
