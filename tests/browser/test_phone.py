"""The site in a hand. `test_site` audits the layout of every page."""

import pytest
from playwright.sync_api import expect
from support.phones import PHONE
from support.sites import open_live, served

from browser.test_live import cell_with
from browser.test_site import whole_site

pytestmark = pytest.mark.browser


@pytest.fixture
def phone(browser):
    with browser.new_context(viewport=PHONE, has_touch=True, is_mobile=True) as context:
        context.set_default_timeout(60_000)
        yield context.new_page()


def test_a_finger_and_a_key_move_a_slider_in_view_of_its_result(phone, tmp_path_factory):
    with served(whole_site(tmp_path_factory, "en")) as site:
        open_live(phone, f"{site.address}members/bending.html")
        explorer = phone.locator(".rcteach-explorer").first
        explorer.evaluate("each => each.scrollIntoView({behavior: 'instant'})")
        slider = explorer.locator(".rcteach-input-A_s input")
        result, picture = explorer.locator(".rcteach-result"), explorer.locator(".rcteach-narrow")
        for move in (slider.tap, lambda: slider.press("Home")):
            said, drawn = result.inner_text(), picture.text_content()
            move()
            expect(result).not_to_have_text(said, use_inner_text=True)
            assert picture.text_content() != drawn
            expect(slider).to_be_in_viewport(ratio=1)
            expect(result).to_be_in_viewport(ratio=1)
            expect(picture).to_be_in_viewport(ratio=0.9)

        assert not [file for file in site.sent if "tex-chtml" in file]
        cell = cell_with(phone, 'beam.excerpt("strong_enough")')
        still = cell.locator(".cell_output:visible").bounding_box()["height"]
        cell.locator("summary").tap()
        cell.locator("textarea").fill('beam.excerpt("strong_enough") # again')
        cell.get_by_role("button", name="Run", exact=True).tap()
        expect(cell.locator(".rcteach-live .m-maths").first).to_be_visible()
        assert cell.locator(".cell_output:visible").bounding_box()["height"] == pytest.approx(
            still, abs=2
        )
        cell.locator("textarea").fill("import sympy; sympy.eye(2)")
        cell.get_by_role("button", name="Run", exact=True).tap()
        expect(cell.locator("mjx-mtable")).to_be_visible()


def test_the_contents_drawer_closes_on_a_choice(phone, tmp_path_factory):
    phone.goto((whole_site(tmp_path_factory, "en") / "members" / "shear.html").as_uri())
    phone.locator("button.secondary-toggle:visible").tap()
    choice = phone.locator("dialog[open] a.nav-link").last
    place = choice.get_attribute("href")
    choice.tap()
    expect(phone.locator("dialog[open]")).to_have_count(0)
    expect(phone.locator(f"{place} > h2")).to_be_in_viewport()


@pytest.mark.parametrize(
    ("lang", "query", "written"), [("en", "stirrups", "link"), ("ru", "сжатая полоса", "подкос")]
)
def test_search_knows_synonyms_and_quotes_prose(phone, tmp_path_factory, lang, query, written):
    with served(whole_site(tmp_path_factory, lang)) as site:
        phone.goto(f"{site.address}search.html?q={query}")
        shear = phone.locator("ul.search li:has(a[href^='members/shear.html']) .context").first
        expect(shear).to_contain_text(written, ignore_case=True)
        phone.wait_for_function("Search._pulse_status < 0")  # Sphinx has listed them all
        expect(phone.locator("ul.search li:not(:has(.context))")).to_have_count(0)
        for snippet in phone.locator("ul.search .context").all_inner_texts():
            assert not [mark for mark in ("\\", "$", "_", "import ", "rcteach.") if mark in snippet]
