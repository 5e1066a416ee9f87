"""The live site in Chromium: its start, a slider's answer, its downloads and its memory.

python tests/benchmarks/site.py [SITE]

Without a built English site it builds two chapters first.
"""

import statistics
import sys
import tempfile
import threading
from contextlib import contextmanager
from pathlib import Path

import nbformat
import psutil
from playwright.sync_api import sync_playwright
from timing import report

sys.path.append(str(Path(__file__).parent.parent))

from browser.conftest import CHROMIUMS, OFFLINE
from support.notebook_page import run_notebook
from support.programs import required, running_lab
from support.sites import build_chapters, open_live, served

from rcteach.web.preview import server_for
from rcteach.web.runtime.packs import pyodide_files

BENDING, NEXT = "members/bending", "members/anchorage-and-cover"
ROUNDS, PRESSES, MOVES = 3, 12, 1000
WINDOW = {"width": 1400, "height": 1000}
SLIDER = ".rcteach-explorer .rcteach-input-b input"
RESULT, PICTURE = ".rcteach-explorer .rcteach-result", ".rcteach-explorer .rcteach-picture"

BARE_PAGE = """<script>window.started = new Promise(done => {
    new Worker("bare.js", {type: "module"}).onmessage = () => done(performance.now()) })</script>"""
BARE_WORKER = """import { loadPyodide } from "./pyodide.mjs";
postMessage((await loadPyodide()).runPython("1 + 1"))"""
# A slider works once a move of it has changed the result.
FIRST_MOVE = """async ([slider, result]) => {
    const find = what => document.querySelector(`.rcteach-live:not(.rcteach-unseen) ${what}`);
    const until = async test => { while (!test()) await new Promise(go => setTimeout(go, 10)) };
    await until(() => find(slider));
    const before = find(result).textContent;
    find(slider).stepUp(5);
    find(slider).dispatchEvent(new Event("input"));
    await until(() => find(result).textContent !== before);
    return performance.now() }"""
# From the key's own time stamp to the end of the first frame that has both changes.
AWAIT_PAINT = """selectors => { window.painted = new Promise(done => {
    const read = () => selectors.map(each => document.querySelector(each)?.outerHTML);
    const before = read();
    let pressed;
    addEventListener("keydown", key => { pressed = key.timeStamp }, {once: true, capture: true});
    const watcher = new MutationObserver(async () => {
        if (!read().every((now, index) => now && now !== before[index])) return;
        watcher.disconnect();
        await document.querySelector(selectors[0]).decode?.();
        requestAnimationFrame(() => {
            const {port1, port2} = new MessageChannel();
            port1.onmessage = () => done(performance.now() - pressed);
            port2.postMessage(0);
        });
    });
    watcher.observe(document.body, {subtree: true, childList: true, attributes: true});
}) }"""
MOVE = """async ([slider, result, count]) => {
    const input = document.querySelector(slider);
    for (let move = 0; move < count; move++) {
        const changed = new Promise(done => new MutationObserver((_, watcher) => {
            watcher.disconnect(); done() }).observe(document.querySelector(result),
                                                    {subtree: true, childList: true}));
        input.value = 50 + move % 50;
        input.dispatchEvent(new Event("input"));
        await changed;
        if (move % 100 === 99) await new Promise(go => setTimeout(go, 300)); // formulas follow
    } }"""
INTERACT = """import matplotlib.pyplot as plt
from ipywidgets import interact

@interact(b=(200, 500, 5))
def beam(b=300):
    x = 434.8 * 981.7 / (13.33 * b * 0.8)
    figure, (section, strains, stresses) = plt.subplots(1, 3, figsize=(9, 3), sharey=True)
    section.fill([0, b, b, 0], [0, 0, 600, 600], color="0.8")
    section.plot([50, b - 50], [42.5, 42.5], "ko")
    strains.plot([3.5 * (557.5 - x) / x, -3.5], [42.5, 600])
    stresses.fill_betweenx([600 - 0.8 * x, 600], 13.33)
    plt.show()
    print(f"M_Rd = {434.8 * 981.7 * (557.5 - 0.4 * x) / 1e6:.1f} kN·m")"""


@contextmanager
def new_tab(chromium):
    """In a browser of its own, with nothing cached."""
    with chromium() as browser:
        page = browser.new_page(viewport=WINDOW)
        page.set_default_timeout(180_000)
        yield page


@contextmanager
def previewed(folder):
    with server_for(folder, None) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        yield f"http://127.0.0.1:{server.server_port}/"
        server.shutdown()


def start_times(chromium, site, scratch):
    bare = scratch / "bare"
    bare.mkdir()
    own = {"index.html": BARE_PAGE.encode(), "bare.js": BARE_WORKER.encode()}
    for name, content in (pyodide_files() | own).items():
        (bare / name).write_bytes(content)
    times = {"bare Pyodide": [], "a working slider": []}
    with previewed(bare) as peer, previewed(site) as ours:
        for _round in range(ROUNDS):
            with new_tab(chromium) as page:
                page.goto(peer)
                times["bare Pyodide"].append(page.evaluate("started"))
            with new_tab(chromium) as page:
                page.goto(f"{ours}{BENDING}.html", wait_until="domcontentloaded")
                times["a working slider"].append(page.evaluate(FIRST_MOVE, [SLIDER, RESULT]))
    return {name: statistics.median(each) for name, each in times.items()}


def press_time(page, selectors, number):
    page.evaluate(AWAIT_PAINT, selectors)
    page.keyboard.press("ArrowLeft" if number % 4 > 1 else "ArrowRight")
    elapsed = page.evaluate("painted")
    page.wait_for_timeout(250)  # what follows a press must not slow the rival
    return elapsed


def press_times(chromium, site, scratch):
    command = [sys.executable, "-m", "rcteach", "lab"]
    with (
        running_lab(command, scratch / "lab") as lab,
        served(site) as ours,
        new_tab(chromium) as theirs,
        new_tab(chromium) as page,
    ):
        notebook = nbformat.v4.new_notebook(cells=[nbformat.v4.new_code_cell(INTERACT)])
        notebook.metadata.kernelspec = {"name": "python3", "display_name": "Python 3"}
        nbformat.write(notebook, lab.folder / "interact.ipynb")
        run_notebook(theirs, lab, "interact.ipynb")
        theirs.wait_for_selector(".widget-output pre")
        theirs.locator(".noUi-handle").focus()
        open_live(page, f"{ours.address}{BENDING}.html")
        page.wait_for_selector("#rcteach-offline[data-kept=page]", state="attached")
        page.locator(PICTURE).first.evaluate("each => each.scrollIntoView({block: 'center'})")
        page.locator(SLIDER).first.focus()
        rivals = {
            "the site": (page, [PICTURE, RESULT]),
            "interact in JupyterLab": (theirs, [".widget-output img", ".widget-output pre"]),
        }
        rounds = [[press_time(*each, n) for each in rivals.values()] for n in range(PRESSES + 2)]
    return dict(zip(rivals, map(statistics.median, zip(*rounds[2:], strict=True)), strict=True))


def show_memory(name, page):
    """Of the tab's process, which holds its worker too. No collection is forced."""
    page.wait_for_timeout(1500)
    tools = page.context.browser.new_browser_cdp_session()
    processes = tools.send("SystemInfo.getProcessInfo")["processInfo"]
    renderers = [psutil.Process(each["id"]) for each in processes if each["type"] == "renderer"]
    used = max((each.memory_full_info() for each in renderers), key=lambda each: each.uss)
    # Only Linux tells what is written to from code that the system can drop and read again.
    written = (
        max(
            sum(part.private_dirty + part.swap for part in each.memory_maps()) for each in renderers
        )
        if psutil.LINUX
        else used.uss
    )
    print(f"  {name:<28}{written / 1e6:9.0f}{used.uss / 1e6:9.0f}{used.rss / 1e6:9.0f}")


def show_sizes(chromium, site):
    print(f"\n{'Memory of the tab, MB':<30}{'written':>9}{'private':>9}{'resident':>9}")
    with served(site) as ours:
        with new_tab(chromium) as page:
            show_memory("an empty page", page)
            page.add_init_script("delete window.DecompressionStream")  # as in an old browser
            page.goto(f"{ours.address}{BENDING}.html")
            page.evaluate("window.MathJax?.startup?.promise")
            show_memory("the still page", page)
        with new_tab(chromium) as page:
            downloads = {}
            for name in (BENDING, NEXT):
                ours.sent.clear()
                open_live(page, f"{ours.address}{name}.html")
                page.wait_for_selector("#rcteach-offline[data-kept=page]", state="attached")
                downloads[name] = sum(ours.sent.values())
                if name == BENDING:
                    show_memory("the live page", page)
                    page.locator(SLIDER).first.scroll_into_view_if_needed()
                    done = 0
                    for count in (200, MOVES // 2, MOVES // 2):
                        page.evaluate(MOVE, [SLIDER, RESULT, count])
                        done += count
                        show_memory(f"after {done} moves", page)
    print("\nDownloads, MB, from a server that compresses nothing")
    for name, size in downloads.items():
        print(f"  {name:<28}{size / 1e6:9.2f}")


def main():
    with tempfile.TemporaryDirectory() as folder, sync_playwright() as playwright:
        scratch = Path(folder)
        site = Path(sys.argv[1]) if sys.argv[1:] else scratch / "site"
        if not sys.argv[1:]:
            build_chapters(site, [BENDING, NEXT])

        def chromium():
            return playwright.chromium.launch(executable_path=required(*CHROMIUMS), args=OFFLINE)

        report("From opening the page", start_times(chromium, site, scratch), "bare Pyodide")
        report("From a key to the paint", press_times(chromium, site, scratch), "the site")
        show_sizes(chromium, site)


if __name__ == "__main__":
    main()
