"""One lab from prediction to report, and a real test as homework, in JupyterLab."""

import shutil
import zipfile

import pytest
from playwright.sync_api import expect
from support.cases import ROOT
from support.homework import assigned, graded
from support.notebook_page import run_all, run_notebook

import rcteach

pytestmark = pytest.mark.browser


def press(page, name):
    page.get_by_role("button", name=name, exact=True).click()


def test_from_prediction_to_report(lab, page):
    run_notebook(page, lab, "laboratory/tie.ipynb")
    expect(page.get_by_role("button", name="Next step")).to_be_disabled()
    page.locator(".rcteach-answer-prediction input").fill("22,5")
    press(page, "Record the prediction")
    for step in range(1, 5):
        press(page, "Next step")
        expect(page.get_by_text(f"Step {step}.")).to_be_visible()
    expect(page.locator(".rcteach-rig").first).to_contain_text("n = 1")

    bench = page.locator(".rcteach-log").element_handle()
    run_all(page)
    bench.wait_for_element_state("hidden")
    expect(page.locator(".rcteach-log tr")).to_have_count(5)
    press(page, "To the end")

    answers = rcteach.exercise("lab-tie", student="your name").answers()
    for name, answer in answers.items():
        page.locator(f".rcteach-answer-{name} input").fill(f"{answer:.4g}")
    press(page, "Check")
    expect(page.get_by_text("10 of 10 points.")).to_be_visible()
    expect(page.get_by_text("you predicted 22.5 kN")).to_be_visible()
    page.locator(".rcteach-form textarea").fill("Bond sets the spacing.")
    press(page, "Save as DOCX")
    expect(page.get_by_text("Saved lab-tie-your_name.docx")).to_be_visible()
    with zipfile.ZipFile(lab.folder / "laboratory" / "lab-tie-your_name.docx") as report:
        body = report.read("word/document.xml").decode()
    assert "Bond sets the spacing." in body
    assert "10 of 10 points." in body


def test_a_real_test_is_uploaded_and_graded(lab, page, tmp_path):
    homework = assigned(tmp_path, "--real", exercises=["lab-prism"])
    (lab.folder / "real").mkdir()
    notebook = shutil.copy(homework / "students" / "s-3.ipynb", lab.folder / "real")
    run_notebook(page, lab, "real/s-3.ipynb")
    with page.expect_file_chooser() as chooser:
        page.get_by_role("button", name="Upload the filled sheet").click()
    chooser.value.set_files(ROOT / "tests" / "labs" / "format-1" / "prism.csv")
    expect(page.get_by_text("Your readings are recorded.")).to_be_visible()
    page.locator(".rcteach-answer-E_0 input").fill("30 ГПа")
    expect(page.get_by_text("Recorded 1 of 8")).to_be_visible()
    page.evaluate("jupyterapp.shell.currentWidget.context.save()")
    assert graded(homework, notebook)["s-3"] == 11.1
