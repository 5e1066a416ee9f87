"""Every page of the whole site: it reads well, comes alive, and agrees with CPython."""

import re
from urllib.parse import unquote, urlsplit

import pytest
from support import phones
from support.cases import ROOT
from support.sites import SUB_PATH, complaints_of, made_once, open_live, served

from rcteach.cli import main

pytestmark = pytest.mark.browser

PAGES = re.findall(r"(?:file|root): *(\S+)", (ROOT / "book" / "_toc.yml").read_text())
SHARES = 4  # of the pages, so that the cores can divide them
RUSSIAN_SAMPLE = 7  # the same Python runs in both editions, so only every seventh page is woken

LINKS = """[...document.querySelectorAll('article a[href], article img[src], footer a[href]')]
    .map(each => each.href ?? each.src).filter(address => address.startsWith(location.origin))"""
BLANK = """[...document.querySelectorAll('.cell_output:not([hidden])')]
    .filter(each => !each.innerText.trim() && !each.querySelector('img, svg')).length"""
PROSE = """article => { const copy = article.cloneNode(true);
    copy.querySelectorAll('pre, code, style, mjx-container').forEach(each => each.remove());
    return copy.textContent }"""
# The still outputs were made by CPython, so `same` compares the two Pythons, variants included.
WAKE_ALL = """async () => {
    const main = document.querySelector('script[src$="gate.js"]').src.replace('gate.js', 'main.js');
    const {chapter} = await import(main);
    const shown = chapter.cells.filter(({element}) => element.querySelector('.rcteach-code'));
    await chapter.runThrough(shown.at(-1).index);
    const which = test => shown.filter(test).map(cell => cell.data.source);
    return {
        'not alive': which(({element, data}) => element.dataset.state !== 'live'
            || data.widget && !element.querySelector('.rcteach-live > .jupyter-widgets')),
        'unlike CPython': which(({element}) => element.dataset.same !== 'true'),
        'errors shown': [...document.querySelectorAll('.rcteach-error:not(:empty)')]
            .map(each => each.textContent),
    };
}"""
SAVING_DATA = "Object.defineProperty(navigator, 'connection', {value: {saveData: true}})"


def whole_site(tmp_path_factory, lang):
    def build(folder):
        repository = "--repository=https://github.com/example/course"
        assert main(["book", "-o", str(folder), "--lang", lang, repository]) == 0

    return made_once(tmp_path_factory, f"site-{lang}", build)


def faults(page, site, name, wake):
    page.set_viewport_size(phones.LAPTOP)
    page.goto(f"{site.address}{name}.html")
    page.evaluate("window.MathJax?.startup?.promise")
    has_cells = page.locator(".rcteach-code").count()
    found = page.evaluate(WAKE_ALL) if wake and has_cells else {}
    targets = {unquote(urlsplit(link).path).removeprefix(SUB_PATH) for link in page.evaluate(LINKS)}
    found |= {
        "maths errors": page.locator("mjx-merror").count(),
        "left to MathJax": page.locator("mjx-math:not(:has(mjx-mo + mjx-mtable))").count(),
        "blank outputs": page.evaluate(BLANK),
        "code not folded": page.locator(".cell_input:visible").count(),
        "broken links": [target for target in targets if not (site.folder / target).exists()],
    }
    found |= phones.layout_faults(page)
    text = page.locator("article.bd-article").evaluate(PROSE)
    if wake:
        found |= phones.accessibility_faults(page)
    found["raw"] = re.findall(r"\\[a-zA-Z]{2,}|\$\$|VBox", text)[:3]
    return {kind: each for kind, each in found.items() if each}


@pytest.mark.parametrize("lang", ["en", "ru"])
@pytest.mark.parametrize("share", range(SHARES))
def test_every_page_reads_and_comes_alive(page, tmp_path_factory, lang, share):
    page.add_init_script(SAVING_DATA)  # Python then starts only where it is asked to
    complaints, found = complaints_of(page), {}
    with served(whole_site(tmp_path_factory, lang)) as site:
        for name in PAGES[share::SHARES]:
            wake = lang == "en" or PAGES.index(name) % RUSSIAN_SAMPLE == 0
            found[name] = faults(page, site, name, wake)
            if complaints:
                found[name]["console"] = [*complaints]
                complaints.clear()
    assert {name: each for name, each in found.items() if each} == {}


@pytest.mark.parametrize(
    ("lang", "title", "picture", "reason"),
    [
        ("en", "Bending", "Section, strains, stresses and forces", "opened from a disk"),
        ("ru", "Изгиб", "Сечение, деформации", "открытой с диска"),
    ],
)
def test_from_a_disk_the_page_is_still_and_says_why(
    page, tmp_path_factory, lang, title, picture, reason
):
    page.goto((whole_site(tmp_path_factory, lang) / "members" / "bending.html").as_uri())
    assert page.locator("article h1").first.inner_text().startswith(title)
    assert page.get_by_alt_text(picture).count() >= 6
    page.locator("#rcteach-status").get_by_text(reason).wait_for()
    launch = "mybinder.org/v2/gh/example/course/main?urlpath=lab/tree/book/members/bending.ipynb"
    assert page.locator(f"a[href$='{launch}']").count() == 1


def test_downloads_keep_to_their_budget(browser, tmp_path_factory):
    # Not the `page` fixture: watching its requests turns the browser's cache off.
    with served(whole_site(tmp_path_factory, "en")) as site, browser.new_context() as context:
        page, sent = context.new_page(), []
        for name in ("bending", "anchorage-and-cover"):
            site.sent.clear()
            open_live(page, f"{site.address}members/{name}.html")
            sent.append(sum(site.sent.values()))
            assert not [file for file in site.sent if "numpy" in file]
    assert sent[0] <= 16e6
    assert sent[1] < 1e6
