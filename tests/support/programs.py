"""Other programs that tests need: Chromium, TeX, and JupyterLab as `rcteach lab` starts it."""

import json
import os
import re
import shutil
import socket
import subprocess
import time
import urllib.request
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

import pytest

_DIRECT = urllib.request.build_opener(urllib.request.ProxyHandler({}))


def required(*names):
    """The first of these programs that exists. Without one, skip; but never in CI."""
    found = next(filter(None, map(shutil.which, filter(None, names))), None)
    if found is None:
        (pytest.fail if os.environ.get("CI") else pytest.skip)(f"{names[-1]} is not installed")
    return found


class Lab(NamedTuple):
    address: str
    token: str
    log: str
    folder: Path

    def get(self, path, token=True):
        query = f"?token={self.token}" if token else ""
        with _DIRECT.open(f"{self.address}{path}{query}", timeout=30) as answer:
            return json.load(answer)

    def stop_kernels(self):
        for session in self.get("/api/sessions"):
            address = f"{self.address}/api/sessions/{session['id']}?token={self.token}"
            _DIRECT.open(urllib.request.Request(address, method="DELETE"), timeout=60).close()


@contextmanager
def running_lab(command, scratch, cwd=None, environment=None, patience=120, target=None):
    """Start `command`, which ends in `lab`, on a copy of the course in `scratch/course`.

    With another `target`, such as a chapter for `present`, it starts on that.
    """
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        port = probe.getsockname()[1]
    settings = dict(environment or os.environ)
    for kind in ("CONFIG", "DATA", "RUNTIME"):
        settings[f"JUPYTER_{kind}_DIR"] = str(scratch / kind)
    (scratch / "CONFIG").mkdir(parents=True)
    exposed = {"LabApp": {"expose_app_in_browser": True}}
    (scratch / "CONFIG" / "jupyter_lab_config.json").write_text(json.dumps(exposed))
    words = [*command, target or scratch / "course", "--no-browser", "--port", str(port)]
    with (scratch / "lab.log").open("wb") as log:
        server = subprocess.Popen(words, cwd=cwd or scratch, env=settings, stdout=log, stderr=log)
        try:
            yield _wait_for(server, scratch / "lab.log", patience)
        finally:
            server.terminate()
            server.wait(60)


def _wait_for(server, log, patience):
    deadline = time.monotonic() + patience
    while True:
        text = log.read_text(encoding="utf-8", errors="replace")
        if found := re.search(r"(http://127\.0\.0\.1:\d+)/\S*token=(\w{20,})\s", text):
            return Lab(found[1], found[2], text, log.parent / "course")
        assert server.poll() is None, text
        assert time.monotonic() < deadline, text
        time.sleep(0.2)
