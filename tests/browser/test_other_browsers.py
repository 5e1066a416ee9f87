"""A student's first minutes in Firefox, and in WebKit, the engine of every browser on an iPhone."""

import pytest
from support.drivers import END, ENTER, firefox, webkit
from support.sites import few_chapters, served

import rcteach

pytestmark = pytest.mark.browser

LIVE = "document.documentElement.dataset.live === 'live'"
FAILED = "document.querySelectorAll('.cell[data-state=failed], .cell[data-same=false]').length"
SLIDER = "document.querySelector('.rcteach-explorer .rcteach-input-b input')"
RESULT = "document.querySelector('.rcteach-explorer .rcteach-result').textContent"
ANSWER = "document.querySelector('.rcteach-answer-M_Rd input')"
FORM = f"{ANSWER}.closest('.cell')"
CHECK = f"[...{FORM}.querySelectorAll('button')].find(each => each.textContent === 'Check')"
PANEL = "document.getElementById('rcteach-offline')"


@pytest.mark.parametrize("start", [firefox, webkit])
def test_a_slider_moves_an_answer_is_marked_and_the_course_is_kept(
    start, tmp_path, tmp_path_factory
):
    with start(tmp_path) as tab:
        with served(few_chapters(tmp_path_factory), cacheable=False) as site:
            tab.go(f"{site.address}members/bending.html")
            tab.wait_for(LIVE)
            assert tab.evaluate(FAILED) == 0
            assert "215.2" in tab.evaluate(RESULT)
            tab.type_in(SLIDER, END)
            tab.wait_for(f"!{RESULT}.includes('215.2')")
            b = float(tab.evaluate(f"{SLIDER}.getAttribute('aria-valuetext')"))
            work = rcteach.bending.resistance(
                b=b, d=557.5, A_s="2Ø25", concrete="C20/25", steel="S500"
            )
            assert f"{work['M_Rd']:.1f}" in tab.evaluate(RESULT)

            right = rcteach.exercise("bending-check", student="student").answers()["M_Rd"]
            tab.type_in(ANSWER, f"{right:.4g} kN*m")
            tab.type_in(CHECK, ENTER)
            assert tab.wait_for(f"{FORM}.querySelectorAll('.rcteach-earned').length") == 1

            tab.wait_for(f"{PANEL}?.dataset.kept === 'page'")
            tab.evaluate(f"{PANEL}.querySelector('button').click()")
            tab.wait_for(f"{PANEL}.dataset.kept === 'course'")
        tab.go(f"{site.address}laboratory/cubes.html")  # it imports a late pack
        tab.wait_for(LIVE)
        assert tab.evaluate(FAILED) == 0
