from xml.etree import ElementTree

import pytest
from matplotlib.figure import Figure
from support.cases import BEAM

import rcteach
from rcteach import InputError, bending
from rcteach.drawing.scales import scales, ticks
from rcteach.drawing.shapes import Label, Margins, Panel
from rcteach.text import Text


def shapes(work, tag):
    return ElementTree.fromstring(work.picture().to_svg()).findall(f"{{*}}{tag}")


def size(polygon):
    points = [map(float, pair.split(",")) for pair in polygon.get("points").split()]
    return [max(values) - min(values) for values in zip(*points, strict=True)]


def test_the_section_is_to_scale():
    work = bending.resistance(**BEAM, h=600)
    (width, height), (_width, compressed) = map(size, shapes(work, "polygon")[:2])
    radii = [float(bar.get("r")) for bar in shapes(work, "circle")]
    drawn = [length * 600 / height for length in (width, compressed, *radii)]
    assert drawn == pytest.approx([300, 106.7, 12.5, 12.5], rel=0.01)


def test_labels_and_alt_text_carry_values_and_units_in_both_languages():
    picture = bending.resistance(**BEAM).picture()
    for lang, label, alt in (("en", "426.8 kN", "133.4 mm"), ("ru", "426,8 кН", "133,4 мм")):
        svg = ElementTree.fromstring(picture.to_svg(lang=lang))
        assert label in "".join(svg.itertext())
        assert alt in svg.get("aria-label")


def test_matplotlib_gets_the_same_picture_in_real_units(tmp_path):
    figure = Figure()
    axes = figure.subplots(1, 4)
    work = bending.resistance(**BEAM, h=600, A_s2="2Ø12", d_2=50, block="parabola")
    assert work.plot(axes) is figure
    figure.savefig(tmp_path / "beam.png")
    assert [each.get_title() for each in axes] == ["Section", "Strains", "Stresses", "Forces"]
    assert axes[0].get_ylim() == (600, 0)
    with pytest.raises(InputError, match="4 panels"):
        work.plot(axes[0])


def test_a_chart_follows_the_calculation():
    work = bending.resistance(**BEAM)
    chart = work.chart("M_Rd", against="A_s", between=(0, 4000), curves={"code": ["tkp", "en1992"]})
    axes = Figure().subplots()
    chart.plot(axes)
    capped, free = (line.get_ydata() for line in axes.lines if len(line.get_ydata()) > 100)
    assert capped[-1] == capped[-20] == pytest.approx(462.1, abs=0.05)
    assert free[-1] > free[-20] > capped[-1]
    assert "mm²" in axes.get_xlabel()
    assert "kN·m" in "".join(ElementTree.fromstring(chart.to_svg()).itertext())
    with pytest.raises(InputError, match="smaller first"):
        work.chart("M_Rd", against="A_s", between=(4000, 0))


def test_ticks_are_round():
    assert ticks(0, 514) == [0, 100, 200, 300, 400, 500, 600]
    assert ticks(-0.1, 0.2) == [-0.1, -0.05, 0, 0.05, 0.1, 0.15, 0.2]


def test_a_calculation_without_a_picture_says_so():
    with pytest.raises(InputError, match="no picture"):
        rcteach.materials.steel(steel="S500").picture()


def test_long_numbers_on_a_narrow_chart_are_thinned():
    def numbers(width):
        panel = Panel(
            width, (0, 0.003), (0, 1), Margins(0, 0, 0, 0), [], None, (Text("x"), Text("y"))
        )
        return [str(s.text) for s in scales(panel) if isinstance(s, Label) and s.shift == (0, 17)]

    assert numbers(260) == ["0", "0.001", "0.002", "0.003"]
    assert len(numbers(600)) == 7
