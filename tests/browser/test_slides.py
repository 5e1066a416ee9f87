import os
import sys

import pytest
from playwright.sync_api import expect
from support.notebook_page import grab_slider
from support.programs import running_lab

pytestmark = pytest.mark.browser

OVERFLOW = """(stage => Math.max(stage.scrollHeight - stage.clientHeight,
    stage.scrollWidth - stage.clientWidth))(document.getElementById('rendered_cells'))"""


@pytest.fixture
def slides(page, tmp_path):
    home = dict.fromkeys(("HOME", "USERPROFILE"), str(tmp_path))
    command = [sys.executable, "-m", "rcteach", "present"]
    with running_lab(command, tmp_path, environment=os.environ | home, target="bending") as server:
        page.set_viewport_size({"width": 1280, "height": 720})
        page.goto(f"{server.address}/?token={server.token}", timeout=120_000)
        page.wait_for_selector(".noUi-handle", state="attached")
        expect(page.locator("#rcteach-bar")).to_contain_text("1 /")
        page.wait_for_timeout(2000)  # the last maths is typeset, and the slides settle
        yield page


def advance_until_visible(page, target, key):
    for _press in range(200):
        if target.is_visible():
            return
        assert page.evaluate(OVERFLOW) <= 1
        page.keyboard.press(key)
    raise AssertionError("It is on no slide")


def assert_revealed_in_parts(slides):
    expect(slides.get_by_role("heading", name="Bending", level=1)).to_be_visible()
    assert "import rcteach" not in slides.locator("body").inner_text()

    step = slides.locator(".rcteach-step", has_text="The compression balances the tension").first
    advance_until_visible(slides, step, "ArrowRight")
    shown = []
    for _press in range(4):
        slides.keyboard.press("ArrowRight")
        shown.append("".join(step.inner_text().split()))
    equation, symbols, numbers, result = shown
    assert equation.endswith("fcd·b·xeff=fyd·As")
    assert symbols.endswith("xeff=fyd·Asfcd·b")
    assert numbers.endswith("434.8·981.713.33·300")
    assert result.endswith("106.7mm")


def test_a_derivation_is_revealed_in_parts_and_a_slider_moves(slides):
    assert_revealed_in_parts(slides)
    explorer = slides.locator(".rcteach-explorer").first
    advance_until_visible(slides, explorer, "ArrowDown")
    expect(explorer.locator(".rcteach-result")).to_contain_text("215.2")
    place = slides.locator("#rcteach-bar span").inner_text()
    track = grab_slider(slides, explorer.locator(".rcteach-input-A_s"))
    slides.mouse.move(track["x"] + track["width"] + 20, track["y"], steps=8)
    slides.mouse.up()
    expect(explorer.locator(".rcteach-picture")).to_contain_text("brittle")
    expect(slides.locator("#rcteach-bar span")).to_have_text(place)
    slides.keyboard.press("PageDown")
    expect(explorer).to_be_hidden()
