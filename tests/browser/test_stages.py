import re

import pytest
from playwright.sync_api import expect
from support.notebook_page import grab_slider, run_notebook

pytestmark = pytest.mark.browser


def test_dragging_the_load_takes_the_beam_through_all_stages(lab, page):
    run_notebook(page, lab, "members/stages.ipynb")
    explorer = page.locator(".rcteach-explorer").first
    explorer.scroll_into_view_if_needed()
    result, working = explorer.locator(".rcteach-result"), explorer.locator(".rcteach-working")
    beam = explorer.locator(".rcteach-picture svg").first
    expect(result).to_contain_text("Stage II:")

    track = grab_slider(page, explorer.locator(".rcteach-input-load"))
    lines = []
    for share, stage, zones, words in [
        (0.05, "Ia", "Ia", "The section has not cracked"),
        (0.135, "Ib", "Ia, Ib, Ia", "Brittle concrete in tension"),
        (0.5, "II", "Ia, Ib, II, Ib, Ia", "the steel carries all the tension"),
        (1.05, "III", "Ia, Ib, II, III, II, Ib, Ia", "the failure is ductile"),
    ]:
        page.mouse.move(track["x"] + share * track["width"], track["y"], steps=8)
        expect(result).to_contain_text(f"Stage {stage}:")
        expect(beam).to_have_attribute(
            "aria-label", f"The beam from the side. Stages along the span: {zones}."
        )
        expect(working).to_contain_text(words)
        lines.append(beam.locator("polyline").count())
    page.mouse.up()
    assert lines[0] == lines[1] < lines[2], "cracks appear in stage II and not before"
    expect(result).to_contain_text("a ductile failure")
    expect(working).not_to_contain_text("\\frac")

    steel = grab_slider(page, explorer.locator(".rcteach-input-A_s"))
    for across, words in ((steel["width"] + 20, "a brittle failure"), (-20, "at its first crack")):
        page.mouse.move(steel["x"] + across, steel["y"], steps=8)
        expect(result).to_contain_text(words)
    page.mouse.up()

    explorer.locator(".widget-play button").nth(1).click()  # stop, which rewinds
    expect(result).to_contain_text("Stage Ia:")
    explorer.locator(".widget-play button").first.click()
    expect(explorer).to_contain_text(re.compile(r"Load: [1-9]"))
    errors = page.locator("mjx-merror, [data-mime-type='application/vnd.jupyter.stderr']")
    assert errors.count() == 0
