"""The site's Present button."""

import pytest
from playwright.sync_api import expect
from support.sites import complaints_of, few_chapters, served

from .test_slides import OVERFLOW, advance_until_visible, assert_revealed_in_parts

pytestmark = pytest.mark.browser


def test_present_gives_live_slides(page, tmp_path_factory):
    page.set_viewport_size({"width": 1280, "height": 720})
    complaints, place = complaints_of(page), page.locator("#rcteach-bar span")
    with served(few_chapters(tmp_path_factory)) as site:
        page.goto(f"{site.address}members/bending.html")
        page.get_by_role("button", name="Present").click()
        expect(place).to_contain_text("1 /")
        page.wait_for_selector("html[data-live=live]", state="attached", timeout=180_000)
        expect(page.locator(".cell[data-state=still]")).to_have_count(0)
        page.wait_for_timeout(1000)  # the slides settle
        expect(page.locator(".rcteach-form")).to_have_count(4)
        assert_revealed_in_parts(page)

        explorer = page.locator(".rcteach-explorer").first
        advance_until_visible(page, explorer, "ArrowDown")
        expect(explorer.locator(".rcteach-result")).to_contain_text("215.2")
        number = place.inner_text()
        explorer.locator(".rcteach-input-A_s input").press("End")
        expect(explorer.locator(".rcteach-picture")).to_contain_text("brittle")
        expect(place).to_have_text(number)
        assert page.evaluate(OVERFLOW) <= 1
        assert f"slide={number.split()[0]}" in page.url

        page.keyboard.press("PageDown")
        expect(explorer).to_be_hidden()
        page.get_by_role("button", name="End the slides").click()
        expect(page.get_by_role("button", name="Present")).to_be_visible()
        assert not complaints
