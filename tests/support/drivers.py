"""The system's Firefox, by WebDriver BiDi, and its WebKit, by classic WebDriver."""

import itertools
import json
import os
import signal
import socket
import subprocess
import time
import urllib.request
from contextlib import closing, contextmanager

import websocket

from support.programs import required

END, BACKSPACE, ENTER = "\ue010", "\ue003", "\ue007"
PATIENCE = 180  # seconds
_DIRECT = urllib.request.build_opener(urllib.request.ProxyHandler({}))
_FIREFOX_STAYS_HOME = {"network.dns.disabled": True, "network.proxy.type": 0}


def waited_for(attempt, describe=str):
    """The first true result. A refused connection counts as not yet."""
    deadline = time.monotonic() + PATIENCE
    while time.monotonic() < deadline:
        try:
            if result := attempt():
                return result
        except OSError:
            pass
        time.sleep(0.2)
    raise AssertionError(f"Waited in vain: {describe()}")


class Tab:
    """A driver gives `go(address)`, `evaluate(expression)` and `act(actions)`."""

    def wait_for(self, expression):
        status = "document.getElementById('rcteach-status')?.innerText"
        return waited_for(
            lambda: self.evaluate(expression), lambda: (expression, self.evaluate(status))
        )

    def type_in(self, element, keys):
        """`element` is an expression. The keys are the browser's own, not a script's events."""
        self.evaluate(f"{element}.focus()")
        strokes = [{"type": kind, "value": key} for key in keys for kind in ("keyDown", "keyUp")]
        self.act([{"type": "key", "id": "keyboard", "actions": strokes}])


class _Firefox(Tab):
    def __init__(self, connection):
        self._connection, self._numbers = connection, itertools.count(1)
        self._ask("session.new", capabilities={})
        self._tab = self._ask("browsingContext.create", type="tab")["context"]

    def _ask(self, method, **parameters):
        number = next(self._numbers)
        self._connection.send(json.dumps({"id": number, "method": method, "params": parameters}))
        while (reply := json.loads(self._connection.recv())).get("id") != number:
            pass
        assert reply["type"] == "success", reply
        return reply["result"]

    def go(self, address):
        self._ask("browsingContext.navigate", context=self._tab, url=address, wait="complete")

    def evaluate(self, expression):
        target = {"context": self._tab}
        reply = self._ask(
            "script.evaluate", expression=expression, target=target, awaitPromise=True
        )
        assert reply["type"] == "success", reply["exceptionDetails"]["text"]
        return reply["result"].get("value")

    def act(self, actions):
        self._ask("input.performActions", context=self._tab, actions=actions)


class _WebKit(Tab):
    def __init__(self, port):
        self._address = f"http://127.0.0.1:{port}"
        waited_for(lambda: _DIRECT.open(f"{self._address}/status").read())
        self._address += f"/session/{self._ask('session', capabilities={})['sessionId']}"
        self._ask("window/rect", width=1280, height=900)

    def _ask(self, command, **parameters):
        body = json.dumps(parameters).encode()
        with _DIRECT.open(f"{self._address}/{command}", body, timeout=PATIENCE) as reply:
            return json.load(reply)["value"]

    def go(self, address):
        self._ask("url", url=address)

    def evaluate(self, expression):
        return self._ask("execute/sync", script=f"return ({expression})", args=[])

    def act(self, actions):
        self._ask("actions", actions=actions)


def _free_port():
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


@contextmanager
def _running(command, home):
    """In a group of its own, so that all that it has started ends with it."""
    own = {name: each for name, each in os.environ.items() if not name.lower().endswith("_proxy")}
    with (home / "browser.log").open("wb") as log:
        process = subprocess.Popen(
            command, env=own | {"HOME": str(home)}, stdout=log, stderr=log, start_new_session=True
        )
        try:
            yield
        finally:
            os.killpg(process.pid, signal.SIGTERM) if hasattr(os, "killpg") else process.terminate()
            process.wait(60)


@contextmanager
def firefox(home):
    program, port = required("firefox-esr", "firefox"), _free_port()
    settings = (f'user_pref("{n}", {json.dumps(v)});\n' for n, v in _FIREFOX_STAYS_HOME.items())
    (home / "user.js").write_text("".join(settings))
    options = ["--headless", "--no-remote", "--profile", home, f"--remote-debugging-port={port}"]

    def connect():
        stream = socket.create_connection(("127.0.0.1", port), PATIENCE)
        address = f"ws://127.0.0.1:{port}/session"
        return websocket.create_connection(address, PATIENCE, socket=stream, suppress_origin=True)

    with _running([program, *options], home):
        waited_for(lambda: "BiDi listening" in (home / "browser.log").read_text(errors="replace"))
        with closing(connect()) as connection:
            yield _Firefox(connection)


@contextmanager
def webkit(home):
    driver, screen, port = required("WebKitWebDriver"), required("xvfb-run"), _free_port()
    options = ["--auto-servernum", f"--auth-file={home / 'xauth'}", "-s", "-screen 0 1280x900x24"]
    with _running([screen, *options, driver, f"--port={port}"], home):
        yield _WebKit(port)
