"""The floor project as a whole. RCTEACH_TEST_FLOORS=1000 checks that many students' variants."""

import io
import math
import os
import re
import shutil
import subprocess
import zipfile
from collections import Counter
from itertools import pairwise
from pathlib import Path
from xml.etree import ElementTree

import ezdxf
import pytest
from support.audits import audit_dimensions, audit_printed_lines
from support.floors import usages

from rcteach import InputError, floor
from rcteach.cli import main
from rcteach.project import schedule
from rcteach.project.contents import PLACES
from rcteach.project.drawings.sheets import DRAWINGS

SAMPLE = Path(__file__).parent / "format-1" / "floor.toml"
TEXT = SAMPLE.read_text(encoding="utf-8")


@pytest.fixture(scope="module")
def worked():
    return floor.project()


def from_text(tmp_path, text, encoding="utf-8"):
    (tmp_path / "mine.toml").write_bytes(text.encode(encoding))
    return floor.project(tmp_path / "mine.toml")


# In 268 the column's other plane decides its bars. In the last four the thicker bottom bars of the
# main beam make the weaker compression steel.
@pytest.mark.parametrize(
    "number",
    sorted({*range(int(os.environ.get("RCTEACH_TEST_FLOORS", 16))), 268, 327, 685, 936, 983}),
)
def test_a_students_bars_pass_an_independent_check(number):
    project = floor.project(student=f"s-{number:03}")
    assert project.passed
    assert not any(part.warnings for part in project.parts.values())
    assert project.parts.keys() <= PLACES.keys()
    assert max(usages(project).values()) <= 1 + 1e-6


def test_the_independent_check_sees_a_bar_that_ends_too_soon(worked):
    assert 0.95 < usages(worked)["beam"] <= 1
    short = worked.choose(**worked.choices | {"cut_b_right": worked.choices["cut_b_right"] - 100})
    assert usages(short)["beam"] > 1
    assert [each.part for each in short.failures] == ["cut_b_right", "cut_diagram"]


def test_a_variant_depends_on_the_id_and_the_seed_alone():
    brief = floor.project(student=" Ёж  007").brief
    assert brief == floor.project(student="Ёж 007").brief
    assert brief != floor.project(student="Ёж 007", seed=1).brief


def test_every_part_has_true_dimensions_and_printed_lines(worked):
    first = {part.calculation: part for part in reversed(worked.parts.values())}
    for part in (*first.values(), worked["bars_B"], worked["cut_b_right"]):
        if part.calculation.name.startswith("floor."):
            audit_dimensions(part)
            audit_printed_lines(part)


def test_what_follows_from_a_choice(worked):
    deeper = worked.choose(h_beam="0,6 м")
    assert deeper.passed
    assert deeper["beam_loads"]["g_rib"] == pytest.approx(25 * 0.2 * 0.52)
    assert deeper["beam_end_steel"]["A_s"] < worked["beam_end_steel"]["A_s"]
    assert deeper["frame_loads"]["N_Ed"] > worked["frame_loads"]["N_Ed"]
    assert deeper.choose(h_beam=None).choices == worked.choices


@pytest.mark.parametrize(
    "choices",
    [
        dict(spans=6, b_beam=250),
        dict(spans=4, main_spans=4, h_main=None),
        dict(bars_end="2d22+1d18", link=10),
        dict(main_bars_end="4d25+2d25", main_bars_top="4d25+2d25", h_main=700, delta=1),
    ],
)
def test_other_designs_pass_the_independent_check_too(worked, choices):
    project = worked.choose(**choices)
    assert project.passed, project.failures
    assert max(usages(project).values()) <= 1 + 1e-6
    assert all(project.drawing(name).to_svg() for name in DRAWINGS)


def test_a_slender_column_is_checked_with_its_deflection(tmp_path):
    text = TEXT.replace("storey_height = 4.5", "storey_height = 9").replace("ys = 5", "ys = 3")
    project = from_text(tmp_path, text + "column = 400")
    assert project["column_estimate"]["slender"]
    assert project["column_bowing"]["magnifier"] > 1
    assert not project.choose(column=None)["column_estimate"]["slender"]


@pytest.mark.parametrize(
    ("choices", "check", "advice"),
    [
        (dict(h_slab=70), "thick_enough", "h_slab"),
        (dict(b_beam=200, h_beam=450), "deep_enough", "h_beam"),
        (dict(column=400, column_bars="2d25"), "strong_enough", "column_bars"),
        (dict(b_beam=200, bars_end="4d22"), "fits", "b_beam"),
        (dict(bay=2.2, main_spans=4), "even_slab", "bay"),
        (dict(slab_end="d6@200"), "enough", "slab_end"),
    ],
)
def test_a_failed_design_says_what_stops_it_and_what_to_change(worked, choices, check, advice):
    project = worked.choose(**choices)
    assert project.failures[0].check == check
    assert advice in repr(project.failures[0])
    assert "This floor does not pass" in project.report().to_markdown()


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("imposed = 10.5", "imposed = 50"),
        ("storeys = 5", "storeys = 30"),
        ("length = 31", "length = 10"),
    ],
)
def test_a_floor_that_cannot_be_designed_is_a_result(tmp_path, old, new):
    project = from_text(tmp_path, TEXT.partition("[choices]")[0].replace(old, new))
    assert not project.passed
    assert repr(project.failures[0]) in project.report().to_text(width=400)


def test_spans_that_leave_no_room_stop_the_project(worked):
    project = worked.choose(spans=12, span=9)
    assert "no room" in repr(project.failures[0])
    assert "no room" in project.report().to_html()
    with pytest.raises(InputError, match="no room"):
        project.drawing("beam")


@pytest.mark.parametrize(
    ("choices", "message"),
    [
        (dict(h_bem=500), "Did you mean h_beam"),
        (dict(h_beam=525), "in steps of 50"),
        (dict(bars_end="5d16"), "two equal corner bars"),
        (dict(slab_end="3d8"), "Ø8@150"),
        (dict(student="a", seed=1, hangers="2d11"), "diameters are 12, 14"),
        (dict(seed=1), "needs a student"),
    ],
)
def test_bad_choices(choices, message):
    with pytest.raises(InputError, match=message):
        floor.project(**choices)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1251"])
def test_a_project_file_of_format_1(tmp_path, worked, encoding):
    text = TEXT.replace("\n", "\r\n").replace("24.6", '"24 600 мм"').replace('"C20', '"с20')
    project = from_text(tmp_path, text, encoding)
    assert project.brief._replace(layers=()) == worked.brief._replace(layers=())
    assert project.brief.finishes == 1.685
    assert project.choices["bars_end"] == "2Ø18+2Ø14"


def test_a_saved_project_file_reads_back(tmp_path):
    project = floor.project(student='a "b" \\', h_slab=120)
    text = project.save(tmp_path / "a.toml", lang="ru").read_text(encoding="utf-8")
    taken_over = re.sub(r"^# (\w+ =)", r"\1", text, flags=re.MULTILINE)
    for again in (from_text(tmp_path, text), from_text(tmp_path, taken_over)):
        assert (again.brief, again.choices) == (project.brief, project.choices)
        assert again._author == 'a "b" \\'


@pytest.mark.parametrize(
    ("right", "wrong", "message"),
    [
        ("format = 1", "format = 2", "reads format 1"),
        ("width = 24.6", "width = 24,6", "decimals with a point"),
        ("width = 24.6", "width = 24600", "from 10 to 110"),
        ("storeys = 5", "storeys = 4.5", "whole number"),
        ("snow = 1.6", "snwo = 1.6", "Did you mean snow"),
        ('"XC1"', '"XC9"', "Choose from"),
        ('"S500"', '"S800"', "prestressing"),
        ("h_main = 600", "h_main = 0.6", "from 400 to 1500"),
    ],
)
def test_a_fault_in_the_file_is_placed(tmp_path, right, wrong, message):
    line = TEXT[: TEXT.index(right)].count("\n") + 1
    with pytest.raises(InputError, match=f"mine.toml, line {line}: .*{message}"):
        from_text(tmp_path, TEXT.replace(right, wrong))


def test_a_huge_file_is_refused(tmp_path):
    with pytest.raises(InputError, match=r"limit of 0\.25 MB"):
        from_text(tmp_path, "#" * 2**20)


def test_the_schedule_adds_up(worked):
    items = {item.mark: item for item in schedule.beam_items(schedule.secondary(worked.run), 25)}
    assert items["3"][1:] == (14, 6200, 6)
    assert items["3"].mass == pytest.approx(6 * 6.2 * 1.208, rel=1e-3)
    assert items["7"].length == 2 * (150 + 500) + 160
    first, *others = schedule.meshes(worked.run)
    assert first.mass == pytest.approx(42 * 1.82 * 0.3946 + 10 * 6.17 * 0.1541, rel=1e-3)
    assert sum(mesh.pieces for mesh in (first, *others) if mesh.number in (1, 3, 5, 7)) == 5 * 12


def test_bars_that_cross_or_lap_have_room_and_length(worked):
    assert worked["main_top"]["bar_cover"] == 33 + 16
    f_bd = 2.25 * 0.7 * 0.3 * 25 ** (2 / 3) / 1.5
    assert 0 <= schedule.column_cage(worked.run).lap - 1.5 * 25 / 4 * 500 / 1.15 / f_bd < 50


def test_the_links_are_never_further_apart_than_their_zone_allows(worked):
    diagram, work = worked.run.diagrams["cut_diagram"], worked["links_B"]
    near = [diagram.supports[1] - x for x in diagram.links if x < diagram.supports[1]]
    for far, close in pairwise(near):
        needed = work["A_sw"] * work["z"] * work["f_ywd"] * work["cot_theta"] / (far - close) / 1000
        assert needed >= work["V_Ed"] - work["p_d"] * (close + work["z"] * work["cot_theta"]) / 1000


def test_the_drawings_open_in_cad_at_full_size(worked, tmp_path):
    drawing = ezdxf.readfile(worked.save(tmp_path / "floor.dxf", lang="ru"))
    audit = drawing.audit()
    assert not audit.errors
    assert not audit.fixes
    space = drawing.modelspace()
    measured = {
        each.dxf.text: math.dist(each.dxf.defpoint2, each.dxf.defpoint3)
        for each in space.query("DIMENSION")
    }
    for text, length in measured.items():
        assert length == pytest.approx(math.prod(map(int, text.split("×"))), abs=0.6)
    assert {"31000", "2850", "550", "400"} <= measured.keys()
    assert Counter(round(2 * each.dxf.radius) for each in space.query("CIRCLE"))[25] == 6 + 6
    assert {"поз. 6: 2Ø12", "Арматура на один этаж"} <= {t.dxf.text for t in space.query("TEXT")}


def test_the_russian_report_is_russian_and_numbered(worked):
    text = worked.report().to_text(lang="ru", width=200)
    assert "\n8.3 Огибающая эпюра\n" in text
    assert text.count("11 Спецификация арматуры") == 2
    working = text[text.rindex("2 Компоновка") :]
    assert not re.findall(r"(?<![_,\w])[A-Za-z]{4,}", working)


def test_the_report_as_documents(tmp_path, capsys):
    name = '#x $1$ <b> "q" \\'
    (tmp_path / "a.toml").write_text(TEXT.replace('"s-017"', f"'{name}'"), encoding="utf-8")
    outputs = [word for end in ("pdf", "docx", "html") for word in ("-o", f"{tmp_path}/a.{end}")]
    assert main(["floor", str(tmp_path / "a.toml"), "--choose", "column=450", *outputs]) == 0
    assert capsys.readouterr().out.count("Saved") == 3
    page = (tmp_path / "a.html").read_text(encoding="utf-8")
    assert page.count("<svg") == len(DRAWINGS)
    assert "&lt;b&gt;" in page
    with zipfile.ZipFile(io.BytesIO((tmp_path / "a.docx").read_bytes())) as archive:
        parts = {part: archive.read(part) for part in archive.namelist()}
    ElementTree.fromstring(parts["word/footer.xml"])
    assert name in "".join(ElementTree.fromstring(parts["word/document.xml"]).itertext())
    assert parts["word/document.xml"].count(b'w:name="chapter') == 11
    if shutil.which("pdftotext"):
        text = subprocess.check_output(["pdftotext", tmp_path / "a.pdf", "-"]).decode()
        title, contents, *_pages = text.split("\f")
        assert name in title
        assert "Material diagram" in contents
        assert not re.search(r"\\[a-z]{3,}", text)


def test_the_command_prints_a_summary_or_a_plain_error(capsys):
    assert main(["floor", "--student", "s-017", "--lang", "ru"]) == 0
    assert "Все проверки выполнены" in capsys.readouterr().out
    assert main(["floor", "--choose", "h_beam"]) == 2
    assert "NAME=VALUE" in capsys.readouterr().err
