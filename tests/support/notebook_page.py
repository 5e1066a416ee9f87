"""Driving a notebook in JupyterLab."""

_IDLE = "window.jupyterapp?.shell.currentWidget?.sessionContext?.session?.kernel?.status === 'idle'"
# "Run All" also asks to scroll to the last cell. JupyterLab puts cells on the page a few at a time,
# and makes that jump whenever the last one arrives within ten seconds: perhaps just as a test has
# put the mouse on a slider. Only a later request to scroll withdraws it.
_RUN_ALL = """async () => {
    const running = jupyterapp.commands.execute('notebook:run-all-cells');
    jupyterapp.shell.currentWidget.content.scrollToItem(0);
    await running }"""
_WHOLE = "jupyterapp.shell.currentWidget.content.widgets.every(cell => cell.isAttached)"


def run_notebook(page, lab, path):
    page.goto(f"{lab.address}/lab/tree/{path}?token={lab.token}&reset")
    page.wait_for_function(_IDLE)
    run_all(page)


def run_all(page):
    """Returns when every cell has run and is on the page."""
    page.evaluate(_RUN_ALL)
    page.wait_for_function(f"{_IDLE} && {_WHOLE}", timeout=180_000)


def grab_slider(page, slider):
    """Hold the handle down, and return the box of its track."""
    handle = slider.locator(".noUi-handle")
    handle.hover()
    page.mouse.down()
    assert "noUi-active" in handle.get_attribute("class"), "The page moved under the mouse"
    return slider.locator(".noUi-base").bounding_box()
