"""A class from roster to gradebook, through a real kernel and a real browser."""

import json
import shutil

import nbformat
import pytest
from nbclient import NotebookClient
from playwright.sync_api import expect
from support.homework import assigned, filled, graded, key_of, problems_of
from support.notebook_page import run_notebook

import rcteach
from rcteach.grading.classes.notebooks import code_cell, notebook_file

pytestmark = pytest.mark.browser


def test_from_roster_to_gradebook(lab, page, tmp_path):
    homework, inbox = assigned(tmp_path, "--seed", "3"), tmp_path / "inbox"
    inbox.mkdir()
    # The answers are expressions, so they can only come from what the kernel displayed.
    for student, factor in (("007", 1), ("s-2", 1000)):
        key = key_of(homework, student)
        code = filled(
            homework, student, x_eff=f"{key['x_eff']} * 1", M_Rd=f"{key['M_Rd']} * {factor}"
        )
        notebook = nbformat.reads(json.dumps(code), 4)
        NotebookClient(notebook, resources={"metadata": {"path": tmp_path}}).execute()
        nbformat.write(notebook, inbox / f"my homework {factor}.ipynb")

    shutil.copy(homework / "students" / "s-3.ipynb", lab.folder)
    run_notebook(page, lab, "s-3.ipynb")
    for name, answer in key_of(homework, "s-3").items():
        page.locator(f".rcteach-answer-{name} input").fill(f"{float(answer):.1f}".replace(".", ","))
    expect(page.get_by_text("Recorded 2 of 2")).to_be_visible()
    page.evaluate("jupyterapp.shell.currentWidget.context.save()")
    shutil.copy(lab.folder / "s-3.ipynb", inbox / "Untitled.ipynb")

    assert graded(homework, inbox) == {"007": 100, "s-2": 50, "s-3": 100, "s-4": 0}
    assert problems_of(homework) == [("missing", "s-4")]
    page.goto((homework / "report.html").as_uri())
    expect(page.get_by_text("out by a factor of 1000")).to_be_visible()


def test_practice_in_a_notebook(lab, page):
    cell = code_cell('import rcteach\nrcteach.exercise("bending-check")')
    (lab.folder / "practice.ipynb").write_bytes(notebook_file([cell]))
    run_notebook(page, lab, "practice.ipynb")
    answer = rcteach.exercise("bending-check").answers()["x_eff"] / 1.5
    page.locator(".rcteach-answer-x_eff input").fill(f"{answer:.1f}")
    page.get_by_role("button", name="Check", exact=True).click()
    expect(page.locator(".rcteach-alert").first).to_contain_text("Use fcd, not fck")
    page.get_by_role("button", name="Solution").click()
    expect(page.locator(".rcteach-form")).to_contain_text("Moments about the tension steel")
