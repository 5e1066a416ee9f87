"""A picture drawn again for a phone."""

import re

import pytest

import rcteach
from rcteach.drawing import Picture, narrow
from rcteach.drawing.shapes import Label, Line, Margins, Panel
from rcteach.text.message import verbatim


def words_of(markup):
    labels = re.findall(r"<text.*?</text>", markup)
    return sorted(" ".join(re.sub("<[^>]*>", "", label) for label in labels).split())


@pytest.mark.parametrize("lang", ["en", "ru"])
def test_panels_are_stacked_and_lose_no_word(lang):
    calculation = rcteach.bending.resistance
    picture = calculation(**calculation.example).picture()
    strips = narrow.strips_of(picture, lang)
    assert len(strips) > 1
    assert all(strip.width <= narrow.WIDTH for strip in strips)
    assert words_of(narrow.to_narrow_html(picture, lang)) == words_of(picture.to_svg(lang=lang))


def wide(*shapes):
    panel = Panel(900, (0, 8), (0, 2), Margins(50, 50, 50, 50), shapes)
    return Picture([panel], 300, verbatim("A beam"))


def test_what_was_to_scale_stays_to_scale():
    drawn = narrow.to_narrow_html(wide(Line([(0, 0), (8, 2)])), "en")
    x0, y0, x1, y1 = map(float, re.split("[ ,]", re.search('points="(.*?)"', drawn)[1]))
    assert x1 - x0 < narrow.WIDTH
    assert (x1 - x0) / (y0 - y1) == pytest.approx(4, rel=0.005)


def test_labels_with_no_room_make_it_scroll_and_say_so():
    labels = (Label((x, y / 4), verbatim("1234567")) for x in range(9) for y in range(9))
    drawn = narrow.to_narrow_html(wide(Line([(0, 0), (8, 2)]), *labels), "en")
    assert "Scroll sideways" in drawn
    assert drawn.count("1234567") == 81


def test_only_the_site_gets_the_second_drawing(monkeypatch):
    picture = wide(Line([(0, 0), (8, 2)]))
    assert picture.as_inline_html("en") == picture.to_svg()
    monkeypatch.setenv(narrow.SITE_VARIABLE, "1")
    assert "rcteach-narrow" in picture.as_inline_html("en")
    assert "rcteach-narrow" not in picture.to_svg()


def test_a_legend_keeps_each_sample_beside_its_words():
    shapes = [Line([(0, 0), (8, 1)])]
    for x, name in ((0, "the first long name"), (2.5, "the second long name")):
        shapes += [Line([(x, 2), (x + 0.4, 2)]), Label((x, 2), verbatim(name), "start", (50, 0))]
    drawn = narrow.to_narrow_html(wide(*shapes), "en")
    pairs = re.findall(r' ([\d.]+),([-\d.]+)"[^>]*/><text x="([\d.]+)" y="([-\d.]+)"', drawn)
    (x0, y0, text_x0, text_y0), (x1, y1, text_x1, text_y1) = (map(float, each) for each in pairs)
    assert abs(y1 - y0) > 15  # they no longer fit on one line
    assert (text_x0 - x0, text_y0 - y0) == pytest.approx((text_x1 - x1, text_y1 - y1), abs=0.2)
