"""Outputs for the site, in its language and with pictures for phones, made without Jupyter."""

import json
import os
import subprocess
import sys
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from rcteach.course.lab import kernel_environment
from rcteach.errors import InputError
from rcteach.text import _
from rcteach.text.language import choose_language, current_language

_MOST_PROCESSES = 4


def run_chapters(paths: Sequence[Path], root: Path, language: str) -> None:
    """Each file gets its new outputs. A few processes share the chapters, and so their imports."""
    count = min(os.cpu_count() or 1, _MOST_PROCESSES, len(paths) or 1)

    def run(share: Sequence[Path]) -> None:
        done = subprocess.run(
            [sys.executable, "-m", __name__, *(path.relative_to(root) for path in share)],
            cwd=root, env=kernel_environment(language) | {"PYTHONUTF8": "1"}, check=False,
            stdout=subprocess.PIPE, stderr=subprocess.STDOUT, encoding="utf-8", errors="replace",
        )  # fmt: skip
        if done.returncode:
            raise InputError(done.stdout.strip())

    with ThreadPoolExecutor(count) as pool:
        list(pool.map(run, (paths[start::count] for start in range(count))))


def _run_here(names: Sequence[str]) -> None:
    from rcteach.web.kernel.session import Session

    session, language = Session(), current_language()
    for path in map(Path, names):
        notebook = json.loads(path.read_bytes())
        session.forget_cells()
        choose_language(language)
        for number, cell in enumerate(notebook["cells"]):
            if cell["cell_type"] != "code":
                continue
            cell["outputs"] = session.run(number, "".join(cell["source"]))
            session.models.take_changes()
            for output in cell["outputs"]:
                if output["output_type"] == "error":
                    message = _("A cell of {path} fails:\n{log}")
                    sys.exit(str(message.fill(path=str(path), log=output["evalue"])))
        path.write_text(json.dumps(notebook), encoding="utf-8")


if __name__ == "__main__":
    _run_here(sys.argv[1:])
