import os
import sys
from urllib.parse import urlsplit

import pytest
from playwright.sync_api import expect, sync_playwright
from support.programs import required, running_lab

expect.set_options(timeout=60_000)

# The shell comes first because it draws no window, and so is the fastest.
CHROMIUMS = ["chromium-headless-shell", "google-chrome", "chromium-browser", "chromium"]
OFFLINE = [
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--no-proxy-server",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
]


# Not for the whole session: while Playwright runs, no other test can start an event loop.
@pytest.fixture(scope="package")
def browser():
    chosen = os.environ.get("RCTEACH_CHROMIUM")
    program = required(chosen, *CHROMIUMS)
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=program, args=OFFLINE)


@pytest.fixture
def page(browser):
    """A page that fails the test if it asks for anything outside this machine.

    OFFLINE stops such requests. They are only watched here, as routing turns off the cache.
    """
    asked = []
    context = browser.new_context(viewport={"width": 1400, "height": 1000})
    context.set_default_timeout(60_000)
    context.on("request", lambda request: asked.append(request.url))
    yield context.new_page()
    context.close()
    assert not [url for url in asked if urlsplit(url).hostname not in (None, "127.0.0.1")]


@pytest.fixture(scope="package")
def lab_server(browser, tmp_path_factory):
    command = [sys.executable, "-m", "rcteach", "lab"]
    with running_lab(command, tmp_path_factory.mktemp("lab")) as server:
        yield server


@pytest.fixture
def lab(lab_server):
    """All tests share one server and its folder, so each works on files of its own."""
    yield lab_server
    lab_server.stop_kernels()
