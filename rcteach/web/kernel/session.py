"""One page's Python: it runs cells, passes events to widgets, and says what has changed."""

import ast
import base64
import contextlib
import io
import re
import sys
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

from rcteach.web.kernel import ipython
from rcteach.web.kernel.models import Models
from rcteach.web.kernel.outputs import (
    CELL_FILE,
    Output,
    failure,
    fingerprint,
    for_page,
    has_widget,
    shown,
)
from rcteach.web.kernel.slides import as_presented
from rcteach.web.kernel.tools import tools_for, use_tool
from rcteach.web.kernel.visits import Visits

_BACKUP = re.compile(r"\.old-\d+(\.|$)")


class _Printed(io.TextIOBase):
    def __init__(self, outputs: list[Output]) -> None:
        self._outputs = outputs

    def write(self, text: str) -> int:
        if not self._outputs or self._outputs[-1]["output_type"] != "stream":
            self._outputs.append({"output_type": "stream", "name": "stdout", "text": []})
        self._outputs[-1]["text"].append(text)
        return len(text)


class Session:
    """It takes IPython's place in the process, so make it before ipywidgets is imported."""

    def __init__(self) -> None:
        ipython.stand_in(self)
        self.models = Models()
        self._outputs: list[Output] = []
        self._visits = Visits()
        self._displayed: object = None
        self._last_shown: dict[int, object] = {}  # by cell
        self._names: dict[str, Any] = {}
        self._assigned: dict[int, dict[str, Any]] = {}
        self._folder = Path.cwd()
        self._files = self._listing()

    def display(self, *values: object, **_options: object) -> None:
        self._displayed = values[-1] if values else self._displayed
        self._outputs.extend(map(shown, map(as_presented, values)))

    def clear_output(self, wait: bool = False) -> None:
        self._outputs.clear()

    def showtraceback(self, *_details: object) -> None:
        """ipywidgets calls this when a callback fails."""
        if error := sys.exception():
            self._outputs.append(failure(error))

    @contextlib.contextmanager
    def _collecting(self) -> Iterator[list[Output]]:
        self._outputs = []
        printed: Any = _Printed(self._outputs)
        with contextlib.redirect_stdout(printed), contextlib.redirect_stderr(printed):
            try:
                yield self._outputs
            except (Exception, SystemExit) as error:
                self._outputs.append(failure(error))

    def run(self, cell: int, source: str) -> list[Output]:
        """The cell sees what the cells above it assigned, even if those below have run since."""
        before: dict[str, Any] = {"__name__": "__main__", "display": self.display}
        for earlier in sorted(self._assigned):
            before |= self._assigned[earlier] if earlier < cell else {}
        self._names.clear()
        self._names.update(before)
        self._displayed = None
        with self._collecting() as outputs:
            self._execute(source)
        self._last_shown[cell] = self._displayed
        self._assigned[cell] = {
            name: value
            for name, value in self._names.items()
            if name not in before or before[name] is not value
        }
        return outputs

    def forget_cells(self) -> None:
        self._assigned.clear()

    def _execute(self, source: str) -> None:
        tree = ast.parse(source, CELL_FILE)
        last = tree.body[-1] if tree.body else None
        if not isinstance(last, ast.Expr) or source.rstrip().endswith(";"):
            exec(compile(tree, CELL_FILE, "exec"), self._names)
            return
        exec(compile(ast.Module(tree.body[:-1], []), CELL_FILE, "exec"), self._names)
        value = eval(compile(ast.Expression(last.value), CELL_FILE, "eval"), self._names)
        if value is not None:
            self.display(value)

    def answer(self, request: Mapping[str, Any]) -> dict[str, Any]:
        """`Request` and `Reply` in page/types.d.ts describe the two."""
        same, more = False, dict[str, Any]()
        if "stored" in request:
            self._visits.receive(request["stored"])
        if request["kind"] == "run":
            outputs = self.run(request["cell"], request["source"])
            same = fingerprint(outputs) == request.get("still")
            more["tools"] = tools_for(self._displayed) if has_widget(outputs) else []
        elif request["kind"] == "tool":
            with self._collecting() as outputs:
                more = use_tool(self._last_shown.get(request["cell"]), request)
        else:
            with self._collecting() as outputs:
                buffers = [base64.b64decode(each) for each in request.get("buffers", ())]
                self.models.deliver(request["model"], request["data"], buffers)
        drawn: list[dict[str, str]] = []
        with self._collecting() as trouble:
            # What the page already shows need not be drawn, nor the Markdown reader fetched.
            if not same or has_widget(outputs):
                drawn = [for_page(output) for output in outputs]
        return {
            "outputs": drawn + [for_page(output) for output in trouble],
            "same": same,
            "models": self.models.take_changes(),
            "files": self._written(),
            **self._visits.take_changes(),
            **more,
        }

    def _listing(self) -> dict[Path, tuple[int, int, int]]:
        found = ((path, path.stat()) for path in self._folder.rglob("*") if path.is_file())
        return {path: (stat.st_ino, stat.st_mtime_ns, stat.st_size) for path, stat in found}

    def _written(self) -> dict[str, str]:
        earlier, self._files = self._files, self._listing()
        return {
            path.relative_to(self._folder).as_posix(): base64.b64encode(path.read_bytes()).decode()
            for path, state in self._files.items()
            if earlier.get(path) != state and not _BACKUP.search(path.name)
        }
