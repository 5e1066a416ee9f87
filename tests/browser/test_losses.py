import pytest
from playwright.sync_api import expect
from support.notebook_page import grab_slider, run_notebook

pytestmark = pytest.mark.browser


def test_sliding_time_back_undoes_the_second_losses(lab, page):
    run_notebook(page, lab, "members/losses.ipynb")
    explorer = page.locator(".rcteach-explorer").first
    explorer.scroll_into_view_if_needed()
    waterfall = explorer.locator(".rcteach-picture svg")
    expect(waterfall).to_contain_text("At 18250 days")
    expect(explorer.locator(".rcteach-result")).to_contain_text("1102 MPa")

    track = grab_slider(page, explorer.locator(".rcteach-input-t"))
    page.mouse.move(track["x"] - 20, track["y"], steps=8)
    page.mouse.up()
    expect(waterfall).to_contain_text("At 7 days")
    expect(waterfall).to_have_attribute(
        "aria-label", "A waterfall of losses, from 1400 MPa at the jack to 1322 MPa."
    )
    assert (
        page.locator("mjx-merror, [data-mime-type='application/vnd.jupyter.stderr']").count() == 0
    )
