"""The site with its server stopped, and after it has been built anew."""

import io
import json
import re
import shutil
from urllib.parse import urlsplit

import openpyxl
import pytest
from playwright.sync_api import expect
from support.sites import build_chapters, complaints_of, few_chapters, open_live, served

pytestmark = pytest.mark.browser

SAVING_DATA = "Object.defineProperty(navigator, 'connection', {value: {saveData: true}})"
KEPT = """async root => (await (await caches.open(`rcteach ${root}`)).keys())
    .map(each => each.url.slice(root.length))"""


@pytest.fixture
def folder(tmp_path_factory):
    return few_chapters(tmp_path_factory)


def panel(page):
    return page.locator("#rcteach-offline")


def keep_all(page):
    page.get_by_role("button", name="Keep the whole course").click()
    expect(panel(page)).to_contain_text("The whole course works offline")


def empty_ordinary_cache(page):
    """So that only what the site has kept can answer."""
    page.context.new_cdp_session(page).send("Network.clearBrowserCache")


def test_a_page_works_offline_after_one_visit(page, folder):
    with served(folder) as site:
        open_live(page, f"{site.address}members/stages.html")  # it imports NumPy, a late pack
        expect(panel(page)).to_contain_text("This page now works offline")
        assert not [file for file in site.sent if "dxf" in file or "bending" in file]
    empty_ordinary_cache(page)
    complaints = complaints_of(page)
    open_live(page, f"{site.address}members/stages.html?from=a-link#top")
    explorer = page.locator(".rcteach-tall").first
    explorer.locator(".rcteach-input-load input").fill("190")  # of 200 stops
    expect(explorer).to_contain_text("95 %")
    expect(page.locator(".cell[data-state=failed]")).to_have_count(0)
    assert [each for each in complaints if "ERR_CONNECTION_REFUSED" not in each] == []
    page.goto(f"{site.address}members/bending.html")
    expect(page.locator("main")).to_contain_text("this page is not kept")


def test_the_whole_course_is_kept_after_a_failure_and_a_full_disk(page, folder):
    sizes = json.loads((folder / "edition.json").read_bytes())["sizes"]
    with served(folder) as site:
        page.goto(site.address)
        keep = page.get_by_role("button", name="Keep the whole course")
        offered = int(re.search(r"(\d+)\sMB", keep.inner_text())[1])
        before = sum(site.sent.values())

        tools = page.context.new_cdp_session(page)
        origin = {"origin": page.evaluate("origin")}
        tools.send("Storage.overrideQuotaForOrigin", origin | {"quotaSize": 6e6})
        keep.click()
        expect(panel(page)).to_contain_text("no room")
        tools.send("Storage.overrideQuotaForOrigin", origin)
        site.refused.append("workbooks")
        keep.click()
        expect(panel(page)).to_contain_text("did not download")
        site.refused.clear()
        keep_all(page)
        assert sum(site.sent.values()) - before == pytest.approx(offered * 1e6, abs=1.5e6)
    empty_ordinary_cache(page)
    fetched = "names => Promise.all(names.map(async n => (await (await fetch(n)).blob()).size))"
    names = [name for name in sizes if name.startswith("_live/") or name.endswith(".html")]
    assert page.evaluate(fetched, names) == [(folder / name).stat().st_size for name in names]

    page.goto(f"{site.address}search.html?q=cubes")
    page.locator("#search-results a[href*='laboratory/cubes']").first.click()
    page.wait_for_selector("html[data-live=live]", state="attached", timeout=180_000)
    bench = page.locator(".cell").filter(has=page.locator(".cell_input", has_text="lab.bench()"))
    bench.locator(".rcteach-live input[type=text]").fill("30")
    buttons = bench.locator(".rcteach-live button")
    buttons.first.click()
    buttons.nth(2).click()
    expect(bench).to_contain_text("The test is over")
    with page.expect_download() as download:
        buttons.nth(3).click()
    assert openpyxl.load_workbook(io.BytesIO(download.value.path().read_bytes())).active.max_row > 5
    expect(panel(page)).to_contain_text("The whole course works offline")


def test_a_rebuilt_site_replaces_the_kept_one_and_spares_its_neighbour(page, folder, tmp_path):
    top = shutil.copytree(folder, tmp_path / "site")
    shutil.copytree(folder, top / "ru")  # where the guide puts a second language
    with served(top) as site:
        for address in (site.address, f"{site.address}ru/"):
            page.goto(address)
            keep_all(page)
        neighbour = page.evaluate(KEPT, f"{site.address}ru/")

    (tmp_path / "site-book" / "_static").mkdir(parents=True)
    (tmp_path / "site-book" / "_static" / "new.css").write_text("h1 { font-style: italic }")
    build_chapters(top, ["materials/strength"])
    assert not (top / "members" / "bending.html").exists()
    heading, port = page.locator("article h1").first, urlsplit(site.address).port

    frugal = page.context.new_page()
    frugal.add_init_script(SAVING_DATA)
    with served(top, port) as site:
        frugal.goto(site.address)
        expect(frugal.locator("article h1")).to_have_css("font-style", "italic")
        expect(frugal.get_by_role("button", name="Update the kept course")).to_be_visible()
        assert not [file for file in site.sent if "strength" in file or file.endswith(".bin")]
    frugal.close()
    empty_ordinary_cache(page)
    page.goto(site.address)  # still the old edition, whole
    expect(page.locator(".bd-sidebar-primary")).to_contain_text("Bending")
    expect(page.locator(".bd-sidebar-primary")).to_have_css("position", "sticky")
    expect(heading).to_have_css("font-style", "normal")

    with served(top, port) as site:
        page.reload()
        expect(heading).to_have_css("font-style", "italic")
        expect(panel(page)).to_contain_text("The whole course works offline")
        assert not [file for file in site.sent if file.endswith(".bin")]  # these are unchanged
    kept = {key.partition("?")[0] for key in page.evaluate(KEPT, site.address)}
    assert [name for name in kept if not (top / name).exists()] == ["whole-course"]
    empty_ordinary_cache(page)
    page.goto(f"{site.address}materials/strength.html")
    expect(heading).to_have_css("font-style", "italic")

    page.get_by_role("button", name="Remove from this device").click()
    expect(page.get_by_role("button", name="Keep the whole course")).to_be_visible()
    assert page.evaluate(KEPT, f"{site.address}ru/") == neighbour
    page.goto(f"{site.address}ru/members/bending.html")
    expect(heading).to_contain_text("Bending")
    expect(heading).to_have_css("font-style", "normal")
