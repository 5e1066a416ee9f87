import pytest

import rcteach
from rcteach import InputError, detailing
from rcteach.derivation.panels import named_value
from rcteach.drawing.shapes import Bar
from rcteach.members.common.cross_section import CrossSection


def test_sp63_places_bars_by_its_own_cover_and_distances():
    work = detailing.layout(
        b=300, h=600, n_bars=3, diameter=22, n_bars_2=2, diameter_2=12, code="sp63"
    )
    assert [work[name] for name in ("cover", "s_min", "s_min_2")] == [22, 25, 30]
    assert work["b_req2"] == 2 * (22 + 8) + 2 * 12 + 30
    assert work["d"] == 600 - 22 - 8 - 11
    assert detailing.layout(b=300, h=600, n_bars=3, diameter=22, rows=3, code="sp63")["s_min"] == 50


def cover(exposure, diameter=12, **inputs):
    return detailing.cover(diameter=diameter, exposure=exposure, **inputs)


def test_cover_for_fifty_years_in_each_exposure():
    usual = {"X0": 10, "XC1": 15, "XC2": 25, "XC3": 25, "XC4": 30, "XD1": 35, "XS1": 35}
    usual |= {"XD2": 40, "XS2": 40, "XD3": 45, "XS3": 45}
    assert {name: cover(name)["c_min_dur"] for name in usual} == usual
    for name in set(usual) - {"X0"}:
        assert cover(name, tendon="duct")["c_min_dur"] == usual[name] + 10


@pytest.mark.parametrize(
    ("inputs", "structural_class", "least"),
    [
        ({"long_life": True}, 6, 40),
        ({"concrete": "C35/45"}, 4, 30),
        ({"concrete": "C40/50"}, 3, 25),
        ({"concrete": "C40/50", "slab": True, "quality_control": True}, 1, 15),
        ({"concrete": "C40/50", "structural_class": 5}, 5, 35),
    ],
)
def test_the_structural_class(inputs, structural_class, least):
    work = cover("XC4", **inputs)
    assert (work["structural_class"], work["c_min_dur"]) == (structural_class, least)


def test_bond_governs_the_cover_of_a_thick_bar():
    assert cover("XC4", 32, code="en1992")["cover"] == 42
    assert cover("XC4", 32)["cover"] == 45
    assert cover("XC4", 32, aggregate=40, code="en1992")["cover"] == 47
    assert cover("outdoors", 32, code="sp63")["cover"] == 32


def test_exposures_as_people_write_them():
    assert cover("хс4, xf1")["exposure"] == "XC4+XF1"
    assert cover("XC1 + XD1")["c_min_dur"] == 35
    assert cover("ХО")["c_min_dur"] == 10
    assert "indicative" in cover("XC4", concrete="C20/25").warnings[0]
    for given, message in (("XF1", "corrosion class"), ("XC5", "Choose from"), (4, "Choose from")):
        with pytest.raises(InputError, match=message):
            cover(given)


def test_sp63_has_four_conditions_and_none_for_chlorides():
    conditions = ("dry", "humid", "outdoors", "soil")
    assert [cover(each, code="sp63")["cover"] for each in conditions] == [20, 25, 30, 40]
    assert cover("dry", 6, code="sp63", precast=True, secondary=True)["cover"] == 10
    assert cover("dry", 12, code="sp63", tendon="strand")["cover"] == 36
    assert "long_life" in cover("dry", code="sp63", long_life=True).warnings[0]
    assert detailing.cover.under("sp63", {"exposure": "XC4+XF1"})["exposure"] == "outdoors"
    assert detailing.cover.under("tkp", {"exposure": "dry"})["exposure"] == "XC1"
    with pytest.raises(InputError, match="XD1"):
        detailing.cover(**detailing.cover.under("sp63", {"diameter": 12, "exposure": "XD1"}))


def test_a_layout_checks_a_given_cover_and_sp63_its_spacing():
    beam = {"b": 300, "h": 500, "n_bars": 3, "diameter": 20, "exposure": "XC4"}
    assert detailing.layout(**beam)["d"] == 500 - 40 - 8 - 10
    assert [detailing.layout(**beam, cover=each).passed for each in (39, 40)] == [False, True]
    with pytest.raises(InputError, match="either"):
        detailing.layout(**beam, c_min_dur=20)
    strip = {"b": 1000, "h": 200, "diameter": 12, "code": "sp63"}
    assert [detailing.layout(**strip, n_bars=n).passed for n in (1, 4, 5)] == [False, False, True]


@pytest.mark.parametrize(
    ("bars", "peak", "h", "limits"),
    [
        ("slab", True, 100, (200, 200, 200)),
        ("slab", True, 200, (250, 250, 300)),
        ("slab", False, 120, (360, 360, 200)),
        ("distribution", False, 200, (400, 450, 300)),
        ("beam", True, 600, (None, None, 400)),
        ("wall", True, 120, (360, 360, 240)),
        ("wall-horizontal", True, 120, (400, 400, 400)),
    ],
)
def test_largest_spacings(bars, peak, h, limits):
    for code, limit in zip(("tkp", "en1992", "sp63"), limits, strict=True):
        work = detailing.spacing(diameter=10, s=220, h=h, bars=bars, peak=peak, code=code)
        assert work.get("s_max") == limit
        assert work.passed == (limit is None or limit >= 220)


def test_a_bundle_has_the_area_of_its_bars():
    assert detailing.bundle(diameter=20, count=3)["diameter_n"] == pytest.approx(34.641, abs=1e-3)
    assert not detailing.bundle(diameter=40, count=2).passed


@pytest.mark.parametrize(
    ("changes", "limits"),
    [
        ({}, (300, 337.5, 225)),
        ({"h": 450, "d": 400}, (150, 300, 200)),
        ({"zone": "span"}, (337.5, 337.5, 337.5)),
        ({"zone": "span", "diameter_2": 16, "A_s2": "2Ø16"}, (240, 240, 240)),
        ({"zone": "span", "diameter_2": 25, "A_s2": "4Ø25"}, (337.5, 337.5, 250)),
    ],
)
def test_the_spacing_of_links(changes, limits):
    beam = detailing.links.example | changes
    found = [detailing.links(**beam, code=code)["s_w_max"] for code in ("tkp", "en1992", "sp63")]
    assert tuple(found) == limits


def test_the_course_s_size_and_legs_of_links():
    beam = detailing.links.example | {"b": 500, "h": 900, "d": 850, "link": 6}
    work = detailing.links(**beam)
    assert (work["link_min"], work["links_thick"], work["enough_legs"]) == (8, False, False)
    assert not detailing.links(**beam | {"b": 700}, code="en1992")["legs_close"]


def test_a_column_under_the_eurocode():
    column = detailing.column.example
    work = detailing.column(**column | {"diameter": 14}, precast=True, near_joint=True)
    assert [work[name] for name in ("A_s_tot_min", "A_s_tot_max", "s_tie_max")] == pytest.approx(
        [460, 6400, 0.6 * 280]
    )
    assert not work["bars_thick"]
    assert detailing.column(**column | {"N_Ed": 500})["A_s_tot_min"] == 320


def test_a_column_under_sp63():
    column = detailing.column.under("sp63", detailing.column.example)
    radius = 0.4 / 12**0.5
    for slenderness, percent in ((10, 0.1), (52, 0.175), (100, 0.25)):
        work = detailing.column(**column | {"l_0": slenderness * radius})
        assert work["A_s_tot_min"] == pytest.approx(2 * percent * 1600)
    assert not detailing.column(**column | {"l_0": 121 * radius})["stocky"]
    assert detailing.column(**column | {"diameter": 28, "n_b": 4})["s_tie_max"] == 280
    wide = detailing.column(**column | {"b": 550, "h": 550})
    assert (wide["close_across"], wide["close_along"]) == (False, True)


def test_the_share_of_steel_that_reaches_a_support():
    def least(member, code):
        bars = {"A_s": 1200, "A_s_end": 500, "diameter": 12}
        return detailing.support(**bars, member=member, code=code)["A_s_end_min"]

    assert [least("beam", code) for code in ("tkp", "en1992", "sp63")] == [600, 300, 600]
    assert [least("slab", code) for code in ("tkp", "en1992", "sp63")] == [600, 600, 400]


@pytest.mark.parametrize(
    ("code", "concrete", "steel", "widest"),
    [("sp63", "B25", "A500", 300), ("tkp", "C20/25", "S500", 250)],
)
def test_the_bars_chosen_for_a_slab_are_close_enough(code, concrete, steel, widest):
    slab = dict(b=1000, h=200, code=code)
    chosen = rcteach.bending.bars(M_Ed=30, concrete=concrete, steel=steel, **slab)
    bars = {name: chosen[name] for name in ("n_bars", "diameter", "rows")}
    layout = detailing.layout(**slab, **bars)
    assert chosen.passed
    assert layout.passed
    assert layout["s"] <= layout["s_max"] == widest
    assert not detailing.layout(**slab, n_bars=3, diameter=14).passed


@pytest.mark.parametrize(("code", "warned"), [("tkp", False), ("en1992", True), ("sp63", True)])
def test_a_switch_is_warned_of_only_when_it_is_on_and_plays_no_part(code, warned):
    column = detailing.column.under(code, detailing.column.example)
    assert not detailing.column(**column, precast=False).warnings
    precast = detailing.column(**column, precast=True)
    assert (f"precast plays no part under {code}." in precast.warnings) == warned


def test_a_label_has_the_symbol_of_the_working():
    work = detailing.layout(**detailing.layout.example)
    assert named_value(work, "diameter").english.startswith("$Ø$")
    # SP 63 prints x_eff as x, and x as x_n.
    beam = rcteach.bending.resistance(
        b=300, d=500, A_s=1000, concrete="B25", steel="A500", code="sp63"
    )
    assert named_value(beam, "x_eff").render("en", symbols=beam.symbols) == "x = 100 mm"


@pytest.mark.parametrize("bars", ["Ø12@250", "Ø12@400", "Ø12@200", "2Ø12"])
def test_a_slab_that_is_drawn_broken_off_shows_a_bar(bars):
    slab = rcteach.bending.resistance(b=1000, h=160, d=130, A_s=bars, concrete=25, steel=500)
    assert any(isinstance(shape, Bar) for shape in CrossSection(slab, 0).panel().shapes)
