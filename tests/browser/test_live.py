"""Using the live site as a student does, on a few chapters."""

import io

import ezdxf
import openpyxl
import pytest
from playwright.sync_api import expect
from support.sites import complaints_of, few_chapters, open_live, served

import rcteach

pytestmark = pytest.mark.browser

COUNT_REQUESTS = """window.requests = 0;
    const post = Worker.prototype.postMessage;
    Worker.prototype.postMessage = function (what) { window.requests++; post.call(this, what) }"""
DRAG = """(slider, stops) => { for (const stop of stops) {
    slider.value = stop; slider.dispatchEvent(new Event('input')) } }"""
MOVES = """async (slider, count) => {
    const {chapter} = await import(document.querySelector('script[src$="main.js"]').src);
    for (let move = 0; move < count; move++) {
        const replied = new Promise(done =>
            chapter.python.addEventListener('reply', done, {once: true}));
        slider.value = 50 + move % 50;
        slider.dispatchEvent(new Event('input'));
        await replied;
    }
    const source = 'import gc, sys; gc.collect(); sys.getallocatedblocks() + len(gc.get_objects())';
    return Number((await chapter.python.ask({kind: 'run', cell: 999, source})).outputs[0].text);
}"""
REDRAW = """async ([script, pictures]) => {
    const {redraw} = await import(script);
    const [moved, fresh] = [0, 1].map(() => document.createElement('div'));
    return pictures.map(picture => {
        const before = moved.firstChild;
        redraw(moved, picture);
        fresh.innerHTML = picture;
        return [moved.innerHTML === fresh.innerHTML, moved.firstChild === before];
    });
}"""


@pytest.fixture
def site(tmp_path_factory):
    with served(few_chapters(tmp_path_factory)) as site:
        yield site


@pytest.fixture
def visit(page, site):
    complaints = complaints_of(page)
    yield lambda chapter: open_live(page, f"{site.address}{chapter}.html")
    assert not complaints


def cell_with(page, code):
    """The first whose code has these words, even after they are edited away."""
    cell = page.locator(".cell").filter(has=page.locator(".cell_input", has_text=code)).first
    return page.locator("." + next(c for c in cell.get_attribute("class").split() if "live-" in c))


def run(cell, source):
    if not cell.locator("details.rcteach-code[open]").count():
        cell.get_by_text("Python code").click()
    cell.get_by_label("Python code").fill(source)
    cell.get_by_role("button", name="Run", exact=True).click()


def press(page, name, within=None):
    (within or page).get_by_role("button", name=name, exact=True).click()


def downloaded(page, action):
    with page.expect_download() as download:
        action()
    return download.value.path().read_bytes()


def test_an_explorer_follows_the_keyboard_and_a_fast_drag(page, visit):
    page.add_init_script(COUNT_REQUESTS)
    visit("members/bending")
    explorer = page.locator(".rcteach-explorer").first
    result, slider = explorer.locator(".rcteach-result"), explorer.get_by_role("slider", name="b =")
    expect(result).to_contain_text("215.2")

    def agrees():
        b = float(slider.get_attribute("aria-valuetext"))
        work = rcteach.bending.resistance(b=b, d=557.5, A_s="2Ø25", concrete="C20/25", steel="S500")
        expect(result).to_contain_text(f"{work['M_Rd']:.1f}")
        return b

    slider.press("End")
    assert agrees() > 300
    before = page.evaluate("requests")
    slider.evaluate(DRAG, list(range(100, 40, -1)))
    agrees()
    assert page.evaluate("requests") - before == 2  # the first stop and the last
    expect(explorer.locator("[aria-busy]")).to_have_count(0)
    assert "\\" not in explorer.inner_text()
    weaker = result.inner_text()
    explorer.locator(".rcteach-input-concrete select").select_option("C40/50")
    expect(result).not_to_have_text(weaker, use_inner_text=True)
    explorer.get_by_text("Earlier steps").click()
    expect(explorer.locator("details .m-maths").first).to_be_visible()

    settled = slider.evaluate(MOVES, 200)
    assert slider.evaluate(MOVES, 1000) - settled < 500  # under one object a move


def test_a_redrawn_picture_is_the_one_that_its_markup_gives(page, site):
    beams = (
        rcteach.bending.resistance(b=b, d=557.5, A_s=A_s, concrete="C20/25", steel="S500")
        for b, A_s in ((300, 980), (310, 980), (200, 4000), (210, 4000), (300, 980))
    )
    odd = [
        f'<svg><text aria-label="{label}">{text}</text>{shape}</svg>'
        for label, text, shape in (
            ("a", "b", "<g/>"), ("&quot;a&quot;", "x &lt; y", "<g/>"), ("a", "", "<g/>"),
            ("a", "b", "<g/>"), ("a", "b", "<rect/>"), ("a > b", "c", "<rect/>"),
            ("a > c", "d", "<rect/>"),
        )
    ]  # fmt: skip
    page.goto(site.address)
    script = next(site.folder.glob("_live/*/redraw.js")).relative_to(site.folder).as_posix()
    pictures = [beam.picture().to_svg() for beam in beams] + odd
    same, reused = zip(*page.evaluate(REDRAW, [site.address + script, pictures]), strict=True)
    assert all(same)
    assert reused[:4] == (False, True, False, True)


def test_an_exercise_marks_an_answer_in_other_units(page, visit):
    visit("members/bending")
    form = cell_with(page, "bending-check")
    right = rcteach.exercise("bending-check", student="student").answers()["M_Rd"]
    form.locator(".rcteach-answer-M_Rd input").fill(f"{right / 1000:.4g} MN*m")
    press(page, "Check", form)
    expect(form.locator(".rcteach-earned")).to_have_count(1)
    problem = form.locator(".rcteach-form").inner_text()
    press(page, "Another variant", form)
    expect(form.locator(".rcteach-answer-M_Rd input")).to_have_value("")
    assert form.locator(".rcteach-form").inner_text() != problem


def test_a_cell_is_edited_reset_and_stopped(page, visit, site):
    visit("members/bending")
    cell = cell_with(page, 'beam.excerpt("strong_enough")')
    shown = cell.locator(".cell_output:visible")
    still = shown.inner_text()
    run(cell, 'beam.excerpt("f_yd")')
    expect(shown.locator(".m-maths").first).to_be_visible()
    expect(shown).to_contain_text("434.8")  # 500 / 1.15
    run(cell, "beam.save('beam.pdf')")
    expect(shown).to_contain_text("cannot write DOCX or PDF")
    assert "215.2" in downloaded(page, lambda: run(cell, "beam.save('beam.txt')")).decode()

    run(cell, "while True: pass")
    press(page, "Stop")
    expect(page.locator("#rcteach-status")).to_contain_text("Stopped")
    expect(page.locator(".rcteach-explorer").first).to_contain_text("215.2")
    press(page, "Reset", cell)
    expect(shown).to_have_text(still, use_inner_text=True)
    assert not [file for file in site.sent if "numpy" in file]


def test_a_lab_is_tested_saved_and_uploaded(page, visit):
    visit("laboratory/cubes")
    bench = cell_with(page, "lab.bench()")
    bench.get_by_role("textbox", name="Predict").fill("30")
    buttons = bench.locator(".rcteach-live button")
    buttons.first.click()
    buttons.nth(2).click()
    expect(bench).to_contain_text("The test is over")
    log = downloaded(page, buttons.nth(3).click)
    assert openpyxl.load_workbook(io.BytesIO(log)).active.max_row > 5

    real = cell_with(page, "lab.real()")
    file = {"name": "журнал.xlsx", "mimeType": "application/octet-stream", "buffer": log}
    real.locator("input[type=file]").set_input_files(file)
    expect(real).to_contain_text("журнал.xlsx was read")
    real.locator("input[type=file]").set_input_files(file | {"buffer": b""})
    expect(real.locator(".rcteach-live .rcteach-alert")).to_be_visible()


def test_the_floor_is_saved_as_dxf(page, visit):
    visit("practicals/material-diagram")
    cell = cell_with(page, 'project.drawing("beam")')
    content = downloaded(page, lambda: run(cell, 'project.save("floor.dxf")'))
    assert len(ezdxf.read(io.StringIO(content.decode())).modelspace()) > 100


def test_play_loads_the_beam(page, visit):
    visit("members/stages")
    explorer = page.locator(".rcteach-tall").first
    slider = explorer.locator(".rcteach-input-load input")
    slider.fill("190")  # of 200 stops; it plays on from there
    expect(explorer).to_contain_text("95 %")
    press(page, "Play", explorer)
    expect(slider).to_have_attribute("aria-valuetext", "100")
    expect(explorer.get_by_role("button", name="Play")).to_be_visible()


def test_saving_data_waits_to_be_asked_and_the_text_stays_put(page, site):
    page.add_init_script(
        "Object.defineProperty(navigator, 'connection', {value: {saveData: true}})"
    )
    page.goto(f"{site.address}members/bending.html")
    page.add_style_tag(content="* { overflow-anchor: none }")  # as in Safari
    page.evaluate("document.fonts.ready")
    line = cell_with(page, "bilinear = ")
    line.evaluate("cell => cell.scrollIntoView({behavior: 'instant', block: 'center'})")
    load = page.get_by_role("button", name="Load them")
    load.wait_for()
    assert not [file for file in site.sent if file.endswith(".bin")]
    before = line.bounding_box()["y"]
    load.click()
    page.wait_for_selector("html[data-live=live]", state="attached", timeout=180_000)
    assert line.bounding_box()["y"] == pytest.approx(before, abs=3)


def test_a_failed_download_leaves_the_still_page_and_can_be_tried_again(page, site):
    site.refused.append("sympy")
    page.goto(f"{site.address}laboratory/cubes.html")
    expect(page.locator("#rcteach-status")).to_contain_text("did not load")
    expect(page.get_by_text("This is a still view").first).to_be_visible()
    site.refused.clear()
    press(page, "Try again")
    expect(page.locator(".rcteach-form").first).to_be_visible(timeout=180_000)


def test_an_old_browser_is_told(page, site):
    page.add_init_script("delete window.DecompressionStream")
    page.goto(f"{site.address}members/bending.html")
    expect(page.locator("#rcteach-status")).to_contain_text("This browser cannot")
