"""A student's name and work, links and reports, on the site that test_live.py builds."""

import io
import json
import re
import subprocess

import ezdxf
import openpyxl
import pytest
from playwright.sync_api import expect
from support.cases import ROOT
from support.programs import required
from support.sites import complaints_of, open_live, served

import rcteach

from .test_live import cell_with, downloaded, press, run, site  # noqa: F401 - a fixture

pytestmark = pytest.mark.browser

SAMPLE = ROOT / "tests" / "web" / "work-format-1.json"
ANNA = "Анна Иванова"
FULL = """let filler = '';
    for (let size = 2 ** 23; size >= 1; size /= 2) {
        try { localStorage.filler = filler + 'x'.repeat(size); filler = localStorage.filler }
        catch {} }"""
OFF = "Object.defineProperty(window, 'localStorage', {get() { throw new Error('turned off') }})"


@pytest.fixture
def at(page, site):  # noqa: F811
    page.set_viewport_size({"width": 390, "height": 800})
    complaints = complaints_of(page)
    yield lambda name: f"{site.address}{name}.html"
    # With no storage, the book's theme has errors of its own.
    assert not [each for each in complaints if not re.search("turned off|theme mode", each)]


def settle(page):
    page.wait_for_selector("html[data-live=live]", state="attached", timeout=180_000)


def give_name(page, name):
    bar = page.locator(".rcteach-name").first
    bar.wait_for()
    if not bar.locator("input").count():
        press(page, "Change", bar)
    bar.locator("input").fill(name)
    bar.locator("input").press("Enter")


def answer(page, name):
    return page.locator(f".rcteach-live .rcteach-answer-{name} input").first


def upload(within, content, name="work.json"):
    file = {"name": name, "mimeType": "application/octet-stream", "buffer": content}
    within.locator("input[type=file]").set_input_files(file)


def exported(page):
    return downloaded(page, lambda: page.get_by_role("button", name="Export").first.click())


def printed(page, cell, folder):
    """The text of the PDF."""
    press(page, "Print or save as PDF", cell.locator(".rcteach-live"))
    page.wait_for_selector(".rcteach-report")
    page.pdf(path=folder / "report.pdf", format="A4")
    press(page, "Close", page.locator(".rcteach-report"))
    expect(cell).to_be_in_viewport()
    command = [required("pdftotext"), "-enc", "UTF-8", folder / "report.pdf", "-"]
    text = subprocess.run(command, capture_output=True, encoding="utf-8", check=True).stdout
    assert "Python code" not in text
    assert "save as PDF" not in text
    return " ".join(text.split())


def test_work_is_kept_by_name_through_a_stop_and_across_tabs(page, at):
    page.goto(at("members/bending"))
    give_name(page, "  Анна   Иванова")
    settle(page)
    form = cell_with(page, "bending-check")
    right = rcteach.exercise("bending-check", student=ANNA).answers()
    answer(page, "x_eff").fill(f"{right['x_eff']:.4g}")
    press(page, "Check", form)
    expect(form.locator(".rcteach-earned")).to_have_count(1)

    other = page.context.new_page()
    open_live(other, at("members/bending"))
    expect(answer(other, "x_eff")).to_have_value(f"{right['x_eff']:.4g}")
    answer(other, "M_Rd").fill(f"{right['M_Rd']:.4g}")
    expect(answer(page, "M_Rd")).to_have_value(f"{right['M_Rd']:.4g}")
    other.goto(at("index"))
    other.locator(".rcteach-to-progress a").dispatch_event("click")
    expect(other.locator("li[data-state=revisit]").first).to_contain_text("1 of 2 points")
    settle(page)
    press(page, "Check", form)
    expect(other.locator("li[data-state=done]")).to_contain_text("Check a rectangular beam")

    give_name(page, "Boris")
    expect(answer(page, "M_Rd")).to_have_value("")
    expect(other.locator(".rcteach-tally")).to_contain_text("Done: 0 of")
    press(other, ANNA)
    expect(form.locator(".rcteach-earned")).to_have_count(2)
    other.close()
    settle(page)
    run(cell_with(page, 'beam.excerpt("strong_enough")'), "while True: pass")
    press(page, "Stop")
    expect(page.locator("#rcteach-status")).to_contain_text("Stopped")
    expect(form.locator(".rcteach-earned")).to_have_count(2)


def test_the_first_format_imports_and_a_link_opens_its_beam(page, at, tmp_path):
    page.goto(at("my-progress"))
    upload(page, SAMPLE.read_bytes())
    expect(page.locator(".rcteach-tally")).to_contain_text("Done: 1 of")
    assert json.loads(exported(page)) == json.loads(SAMPLE.read_bytes())
    page.get_by_role("link", name="Check a rectangular beam").click()
    settle(page)
    form = cell_with(page, "bending-check")
    expect(form.locator(".rcteach-earned")).to_have_count(2)
    expect(form.locator(".rcteach-name")).to_be_in_viewport()

    cell = page.locator(".cell:has(.rcteach-explorer)").first
    press(page, "Copy link", cell)
    link = cell.locator(".rcteach-link input").input_value()
    assert "b=300" in link
    page.goto("about:blank")
    page.goto(link.replace("b=300", "b=400").replace("C20", "C40").replace("%2F25", "%2F50"))
    beam = rcteach.bending.resistance(b=400, d=557.5, A_s="2Ø25", concrete="C40/50", steel="S500")
    expect(cell.locator(".rcteach-result")).to_contain_text(f"{beam['M_Rd']:.1f}", timeout=180_000)
    expect(cell.get_by_role("slider", name="b =")).to_be_in_viewport()
    expect(page.locator("#rcteach-status")).to_be_hidden()
    assert f"{beam['M_Rd']:.1f}" in printed(page, cell, tmp_path)
    page.goto(link.replace("b=300", "b=<i>wide"))
    expect(page.locator("#rcteach-status")).to_contain_text("left out: b = <i>wide")
    page.goto(link.replace("explorer=", "explorer=0"))
    expect(page.locator("#rcteach-status")).to_contain_text("has changed")


def test_an_import_loses_nothing_and_refuses_a_bad_file(page, at):
    page.goto(at("my-progress"))
    sample, message = SAMPLE.read_bytes(), page.locator(".rcteach-message")
    for content, words in [
        (b"", "not a file of exported work"),
        (sample[:200], "changed or damaged"),
        (b"null", "not a file of exported work"),
        (sample.replace(b"2 of 2", b"3 of 2"), "changed or damaged"),
        (sample.replace(b'"format": 1', b'"format": 2'), "newer version"),
        (b" " * 11_000_000, "larger than 10 MB"),
    ]:
        upload(page, content)
        expect(message).to_contain_text(words)
    assert page.evaluate("localStorage.length") == 0
    upload(page, b"\xef\xbb\xbf" + sample.replace(b"\n", b"\r\n"))
    expect(message).to_contain_text(f"{ANNA} is imported")

    page.evaluate("localStorage[Object.keys(localStorage).find(k => /M_Rd$/.test(k))] = '\"7\"'")
    mine = exported(page)
    upload(page, sample)
    expect(message).to_contain_text("Entries that differ: 1")
    press(page, "Keep this browser's")
    assert json.loads(exported(page)) == json.loads(mine) != json.loads(sample)
    upload(page, sample)
    backup = downloaded(page, lambda: press(page, "Take the file's"))
    assert json.loads(backup) == json.loads(mine)
    assert json.loads(exported(page)) == json.loads(sample)

    page.once("dialog", lambda dialog: dialog.accept())
    press(page, "Delete my work")
    expect(page.locator(".rcteach-tally")).to_contain_text("Done: 0 of")
    page.evaluate(FULL)
    page.evaluate("localStorage.filler = localStorage.filler.slice(250)")  # room for a part of it
    upload(page, sample)
    expect(message).to_contain_text("full or turned off")
    assert json.loads(exported(page))["entries"] == {}


def test_a_site_under_another_path_has_its_own_work(page, site, tmp_path):  # noqa: F811
    for name in ("one", "two"):
        (tmp_path / name).symlink_to(site.folder)
    with served(tmp_path) as host:
        page.goto(f"{host.address}one/my-progress.html")
        upload(page, SAMPLE.read_bytes())
        expect(page.locator(".rcteach-tally")).to_contain_text("Done: 1 of")
        page.goto(f"{host.address}two/my-progress.html")
        expect(page.get_by_label("Your name")).to_be_empty()
        give_name(page, ANNA)
        expect(page.locator(".rcteach-name")).to_contain_text(ANNA)
        expect(page.locator(".rcteach-tally")).to_contain_text("Done: 0 of")


def test_a_real_labs_sheet_is_kept_and_its_report_printed(page, at, tmp_path):
    page.goto(at("laboratory/cubes"))
    give_name(page, ANNA)
    settle(page)
    book = openpyxl.load_workbook(
        io.BytesIO(downloaded(page, lambda: press(page, "Save a blank sheet")))
    )
    sheet = book.active
    sheet["C7"], sheet["C8"], sheet["C9"] = 150, 28, 25
    for row, load in enumerate([675, 720, 765, 675, 720, 765], start=5):  # 32 MPa on average
        for column, reading in zip("FGHIJ", [150, 150, 150, "7,9", load], strict=True):
            sheet[f"{column}{row}"] = reading
    book.save(content := io.BytesIO())
    upload(cell_with(page, "lab.real()"), content.getvalue(), "кубы.xlsx")
    answer(page, "f_cm").fill("32")
    report = cell_with(page, "lab.report()")
    report.locator(".rcteach-live textarea").fill("It is <b>strong</b>.")
    page.wait_for_function("JSON.stringify(localStorage).includes('strong')")
    page.reload()
    settle(page)
    expect(answer(page, "f_cm")).to_have_value("32")
    text = printed(page, report, tmp_path)
    assert f"Student: {ANNA}" in text
    assert "192/6 = 32 MPa" in text
    assert "It is <b>strong</b>." in text
    assert "Simulated" not in text


def test_with_a_full_storage_the_floor_is_still_printed_and_drawn(page, at, tmp_path):
    open_live(page, at("practicals/material-diagram"))
    page.evaluate(FULL)
    form = cell_with(page, "floor-6")
    answer(page, "cut_c").fill("1950")
    expect(form.get_by_role("alert")).to_contain_text("full or turned off")
    assert b"1950" in exported(page)
    content = downloaded(page, lambda: press(page, "Download the drawings (DXF)", form))
    assert len(ezdxf.read(io.StringIO(content.decode())).modelspace()) > 100
    text = printed(page, form, tmp_path)
    assert "1950 mm" in text
    assert "11 Schedule of bars" in text


def test_with_no_storage_strengths_are_uploaded_and_the_forms_say_so(page, at):
    page.add_init_script(OFF)
    open_live(page, at("materials/strength"))
    expect(cell_with(page, "strength-grouped").get_by_role("alert")).to_contain_text("turned off")
    cell = cell_with(page, "upload_strengths")
    upload(cell, "№;R7;R28\n1;20,1;31,5\n2;22,4;29,8\n3;21,0;33,1\n".encode("cp1251"), "кубы.csv")
    expect(cell.locator(".rcteach-result")).to_contain_text('could be in column 2 "R7"')
    cell.locator(".rcteach-input-column input").fill("R28")
    cell.locator(".rcteach-input-column input").press("Enter")
    expect(cell.locator(".rcteach-result")).to_contain_text("31.47")  # 94.4 / 3
