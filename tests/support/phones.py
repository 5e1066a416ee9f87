"""Audits of a page as it is painted: what is cut off, too small to read, or out of reach."""

from functools import cache

from rcteach.web.runtime import fetching, packs

PHONE, TABLET, LAPTOP = (
    {"width": w, "height": h} for w, h in ((360, 640), (800, 1000), (1280, 800))
)
SMALLEST_LABEL = 11
AXE = {
    "version": "4.14.1",
    "sha256": ["e6b0ce02b84d892e2e33e403485e7f3d6c29e2be6df65daf44d89ba564139745"],
}

SIDEWAYS = "document.documentElement.scrollWidth - document.documentElement.clientWidth"
# A table may scroll, with its formulas.
CUT_FORMULAS = """() => {
    const edge = document.querySelector('article').getBoundingClientRect().right, ink = new Range();
    return [...document.querySelectorAll('.m-maths, .rcteach-line')]
        .filter(each => !each.closest('table'))
        .filter(each => (ink.selectNodeContents(each), ink.getBoundingClientRect().right > edge))
        .map(each => each.textContent.slice(0, 60));
}"""
LABELS = """smallest => {
    const found = {'small labels': [], 'cut labels': [], 'overlapping labels': []};
    const images = [...document.querySelectorAll('article img[src^="data:image/svg"]')];
    found['pictures not redrawn'] = images
        .filter(image => image.offsetWidth).map(image => image.alt);
    for (const svg of document.querySelectorAll('article svg:has(text)')) {
        const frame = svg.getBoundingClientRect(), scale = frame.width / svg.viewBox.baseVal.width;
        if (!frame.width) continue;
        const seen = [];
        for (const text of svg.querySelectorAll('text')) {
            const size = Math.min(...[text, ...text.children]
                .map(each => scale * parseFloat(getComputedStyle(each).fontSize)));
            // A line's box is taller than its letters.
            const {left, right, top, bottom} = text.getBoundingClientRect(), air = 3.5 * scale;
            const [x, y] = text.hasAttribute('transform') ? [air, 0.5] : [0.5, air];
            const box = {left: left + x, right: right - x, top: top + y, bottom: bottom - y};
            const words = text.textContent;
            if (size < smallest) found['small labels'].push(words);
            if (box.left < frame.left || box.right > frame.right || box.top < frame.top
                || box.bottom > frame.bottom) found['cut labels'].push(words);
            for (const [other, its] of seen)
                if (box.left < other.right && other.left < box.right && box.top < other.bottom
                    && other.top < box.bottom) found['overlapping labels'].push([its, words]);
            seen.push([box, words]);
        }
    }
    return found;
}"""
# With its picture at the top of the screen, each slider in turn takes the focus.
OUT_OF_VIEW = """() => [...document.querySelectorAll('.rcteach-explorer')].flatMap(explorer => {
    const picture = explorer.querySelector('.rcteach-picture');
    const result = explorer.querySelector('.rcteach-result');
    const isSeen = (element, down) => {
        const {left, width, top, height} = element.getBoundingClientRect();
        return element.contains(document.elementFromPoint(left + width / 2, top + down(height)));
    };
    return [...explorer.querySelectorAll('input[type=range]')].filter(slider => {
        scrollBy({top: picture.getBoundingClientRect().top - 50, behavior: 'instant'});
        slider.focus();
        const parts = [slider, result].every(each => isSeen(each, height => height / 2));
        const drawn = picture.querySelector('svg');
        return !parts || drawn && !isSeen(picture, height => Math.min(height - 2, 250));
    }).map(slider => slider.parentElement.className);
})"""
# A page repeats a few kinds of block thousands of times, so two of each kind stand for all.
THIN = """() => {
    for (const each of document.querySelectorAll('article [hidden]')) each.replaceChildren();
    for (const each of document.querySelectorAll('article svg:has(text)')) each.replaceChildren();
    for (const each of document.querySelectorAll('.m-maths')) each.textContent = 'x';
    const counts = {}, kindOf = each => each.tagName + each.className;
    const blocks = 'p, li, tr, div.math, .rcteach-step, .rcteach-code, .rcteach-control';
    for (const each of document.querySelectorAll(blocks)) {
        if (!each.isConnected) continue;
        const parts = new Set([...each.querySelectorAll(':not(pre *)')].map(kindOf));
        const kind = [kindOf(each.parentElement), kindOf(each), ...[...parts].sort()].join();
        counts[kind] = (counts[kind] ?? 0) + 1;
        if (counts[kind] > 2) each.remove();
    }
}"""
SERIOUS = """async rules => {
    const options = {resultTypes: ['violations'], preload: false, ...rules && {runOnly: rules}};
    return (await axe.run(document, options)).violations
        .filter(({impact}) => ['serious', 'critical'].includes(impact))
        .map(({id, nodes}) => `${id} (${nodes.length}): ${nodes[0].html.slice(0, 160)}`);
}"""
DARK = "document.documentElement.dataset.theme = 'dark'"


@cache
def axe():
    request = "pack", f"axe-core@{AXE['version']}", "--ignore-scripts", "--update-notifier=false"
    archive = fetching._pinned("axe-core", AXE, lambda: [*fetching.npm(), *request])
    return packs.from_tar(archive.read_bytes())["package/axe.min.js"].decode()


# The theme makes what scrolls a tab stop 0.3 s after the page last changed.
TAB_STOPS = """[...document.querySelectorAll(
    'pre, .cell_output > .output, .pst-scrollable-table-container')]
    .every(each => each.tabIndex === 0 || each.scrollWidth <= each.clientWidth)"""


def layout_faults(page):
    """It leaves the page as wide as a phone."""
    found = {}
    page.add_style_tag(content="* { transition: none !important }")
    for screen in (LAPTOP, TABLET, PHONE):
        page.set_viewport_size(screen)
        page.evaluate("document.fonts.ready")
        found[f"formulas cut at {screen['width']}"] = page.evaluate(CUT_FORMULAS)
        found[f"sideways at {screen['width']}"] = page.evaluate(SIDEWAYS)
    found["sliders apart from their picture or result"] = page.evaluate(OUT_OF_VIEW)
    return found | page.evaluate(LABELS, SMALLEST_LABEL)


def accessibility_faults(page):
    """It thins the page out, so it comes last."""
    page.evaluate(THIN)
    page.wait_for_function(TAB_STOPS)
    page.evaluate(axe())
    found = {"axe": page.evaluate(SERIOUS, None)}
    page.evaluate(DARK)
    return found | {
        "axe in the dark": page.evaluate(SERIOUS, ["color-contrast", "link-in-text-block"])
    }
