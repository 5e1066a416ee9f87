"""Files of strengths as laboratories save them."""

import json
import math
import statistics
from datetime import datetime

import pytest
from support.cases import DATA, laboratory_rows
from support.workbooks import workbook

import rcteach
from rcteach import InputError
from rcteach.cli import main
from rcteach.files import tables

VALUES = [31.5, 29.8, 33.1, 30, 28.4, 32.6]
NUMBERED = list(enumerate(VALUES, start=1))


def lines(pattern, factor=1, comma=False):
    numbers = (f"{value * factor:.8g}" for value in VALUES)
    cells = (number.replace(".", ",") if comma else number for number in numbers)
    return "".join(pattern.format(f=f, i=i, m=8100 + i) + "\n" for i, f in enumerate(cells, 1))


def read(tmp_path, content, **options):
    path = tmp_path / "cubes.csv"
    path.write_bytes(content.encode() if isinstance(content, str) else content)
    return rcteach.strength.from_file(path, **options)


RUSSIAN = "№;Прочность, МПа\n" + lines("{i};{f}", comma=True)
CLEAN = "No,Strength (MPa)\n" + lines("{i},{f}")
BARE = lines("{f}", comma=True)
KGF, PSI = 1 / 0.0980665, 145.0377377
SAVED = {
    "clean": CLEAN,
    "bare": lines("{f}"),
    "bare with decimal commas": BARE,
    "bare and quoted": lines('"{f}"', comma=True),
    "bare under a heading with a comma": "Прочность, МПа\n" + BARE,
    "bare under a title": "Кубы, партия 3\n\n" + BARE,
    "bare under a title that names strength": "Cubes, strength at 28 days\n" + BARE,
    "bare with a mean": "fc\n" + BARE + "Среднее: 30,9\n",
    "bare with a mean on two lines": BARE + "Mean\n30,9\n",
    "bare with an unlabelled mean": BARE + "\n30,9\n",
    "bare with a signature": BARE + "Испытал: Иванов И. И.\n",
    "units in the cells": lines("{f} МПа", comma=True),
    "other units in the cells": lines("{i};{f} кгс/см²", KGF, comma=True),
    "one row": "31,5; 29,8; 33,1; 30; 28,4; 32,6",
    "one row with commas": "31.5, 29.8, 33.1, 30, 28.4, 32.6",
    "one row with spaces": "31,5 29,8 33,1 30 28,4 32,6",
    "across the page": "No;1;2;3;4;5;6\nR, МПа;31,5;29,8;33,1;30;28,4;32,6\n",
    "numbered with no header": lines("{i},{f}"),
    "numbered under a title": "Cube strength\n" + lines("{i};{f}"),
    "numbered with points": lines("{i}. {f}", comma=True),
    "unknown heading": "Nr;Wert\n" + lines("{i};{f}"),
    "labels": "Cube,fc\n" + lines("S-{i},{f}") + "Mean,30.9\ns,1.8\n",
    "bare under a title with a size": "Кубы 150x150x150 мм, возраст 28 сут\n" + BARE,
    "a symbol that ends like a unit": "No,f_cm\n" + lines("{i},{f}"),
    "a long heading": "Strength class;Strength at time of test, MPa\n" + lines("25;{f}"),
    "a numbering that sounds like a count": "Number of specimen;fc\n" + lines("{i};{f}"),
    "pandas": ",strength\n" + lines("{i},{f}"),
    "unquoted decimal commas": "No,Strength\n" + lines("{i},{f}", comma=True),
    "unquoted comma in the heading": "No,Strength, MPa\n" + lines("{i},{f}"),
    "spaces": "No Strength, MPa\n" + lines("{i} {f}", comma=True),
    "aligned": "No   Cube mass, g   Cube strength, MPa\n" + lines("{i}    {m}    {f}"),
    "tabs in UTF-16": RUSSIAN.replace(";", "\t").encode("utf-16"),
    "markdown": "| No | fc, MPa |\n|---|---|\n" + lines("| {i} | {f} |"),
    "cp1251": RUSSIAN.encode("cp1251"),
    "N/mm²": "N;Н/мм²\n" + lines("{i};{f}"),
    "kgf/cm²": "№;R, кгс/см2\n" + lines("{i};{f}", KGF, comma=True),
    "psi": "id,f_psi\n" + lines("{m},{f}", PSI),
    "unit in the title": "All strengths in psi\n\nNo,Result\n" + lines("{i},{f}", PSI),
    "units on a row of their own": "No;Mass;Strength\n-;g;kgf/cm²\n" + lines("{i};{m};{f}", KGF),
    "loads": "No;Load, kN\n" + lines("{i};{f}", 22.5),
    "loads in newtons": "No;F, N\n" + lines("{i};{f}", 22500),
    "loads in tonnes": "№;Нагрузка, тс\n" + lines("{i};{f}", 22.5 / 9.80665),
    "loads and sides": "a, mm;b, mm;h, mm;F, kN\n" + lines("151;149;150;{f}", 22.499),
    "loads and sizes": "Размеры, мм;Нагрузка, кН\n" + lines("151х149х150;{f}", 22.499),
    "loads and areas": "A, cm²;Load, kN\n" + lines("224;{f}", 22.4),
    "small cubes": "Side, mm;Load, kN\n" + lines("100;{f}", 10 / 0.95),
    "strength beside load": "No,Load (kN),Strength (MPa),Mean (MPa)\n" + lines("{i},700,{f},30.9"),
    "report": (
        "Протокол от 12.03.2026;;\nВозраст, сут;28;\n;;\n№ п/п;Масса, г;Прочность, МПа\n1;2;3\n"
        + lines("{i};{m};{f}\n;;", comma=True)
        + "Среднее;;30,9\nV, %;;5,8\n;;\nЛаборант;;Иванова\n"
    ),
    "unlabelled mean": CLEAN + ",30.9\n",
    "repeated header": CLEAN.replace("4,30", "No,Strength (MPa)\n4,30"),
    "samples": "Batch;Sample 1;Sample 2;Sample 3\n7;31,5;29,8;33,1\n8;30;28,4;32,6\n",
    "triplicates": "mix,f1,f2,f3\nA,31.5,29.8,33.1\nB,30,28.4,32.6\n",
    "xlsx": workbook(
        [["Notes"]], [["Cubes"], [], ["№", "fc"], *NUMBERED, ["Mean", "=AVERAGE(B4:B9)"]]
    ),
    "xlsx with a header on two rows": workbook(
        [
            ["№", "Размеры, мм", None, "Нагрузка, кН"],
            [None, "a", "b", None],
            *([i, 150, 152, 22.8 * f] for i, f in NUMBERED),
        ]
    ),
}


@pytest.mark.parametrize("content", SAVED.values(), ids=SAVED)
def test_the_same_strengths_however_they_are_saved(tmp_path, content):
    work = read(tmp_path, content)
    expected = len(VALUES), statistics.fmean(VALUES), statistics.stdev(VALUES)
    assert (work["n"], work["f_cm"], work["s"]) == pytest.approx(expected, rel=1e-5)


GROUPS = list(zip(range(26, 40, 2), (2, 6, 12, 20, 12, 6, 2), strict=True))
GROUP_ROWS = "".join(f"{f},{n}\n" for f, n in GROUPS)


@pytest.mark.parametrize(
    ("content", "options"),
    [
        ("f,n\n" + GROUP_ROWS + "Total,60\n", {}),
        ("strength, count\n" + GROUP_ROWS, {}),
        ("Прочность;Кол-во образцов\n" + GROUP_ROWS.replace(",", ";"), {}),
        ("ni;2;6;12;20;12;6;2\nfci, МПа;26;28;30;32;34;36;38\n", {}),
        (GROUP_ROWS.replace(",", ";"), {"counts": 2}),
        (GROUP_ROWS, {"counts": 2}),
    ],
)
def test_grouped_results(tmp_path, content, options):
    assert read(tmp_path, content, **options)["f_ck_cube"] == pytest.approx(27.56, abs=0.005)


@pytest.mark.parametrize(
    ("content", "mean"),
    [
        ("psi\n4,500\n4,700\n", 4600 / PSI),
        ('No,psi\n1,"4,500"\n2,"4,700.0"\n', 4600 / PSI),
        ("psi\n4 500\n4\u00a0700\n", 4600 / PSI),
        ("MPa\n31,250\n31,750\n", 31.5),
        ("kN\n990\n1.035\n", 45),
        ("strength,age\n31,28\n33,28\n", 32),
        ("1,31\n2,29\n3,33\n", 31),
        ("31,1\n29,2\n33,3\n", 31.2),
    ],
)
def test_a_comma_is_read_by_what_it_can_mean(tmp_path, content, mean):
    assert read(tmp_path, content)["f_cm"] == pytest.approx(mean)


TWO_AGES = "No;R7, MPa;R28, MPa\n" + lines("{i};20;{f}")
REFUSED = {
    'column 2 "R7, MPa", 3 "R28, MPa". Choose .* --column 2': TWO_AGES,
    r"column 1 \(8101; …\), 2 \(31.5; …\)": lines("{m};{f}"),
    "For grouped results add --counts": GROUP_ROWS,
    'row 2, column 1 "strength": "n/a" is not': "strength,count\nn/a,2\n28,6\n30,12\n",
    'row 1, .*"NaN" is not': BARE.replace("31,5", "NaN"),
    'numbers are in column 1 "No"': "No\n1\n2\n3\n",
    'no row has a result in column 2 "fc"': "No;fc\n1;\n2;\n",
    "no column is headed as a strength": "No;Mass, g\n" + lines("{i};{m}"),
    'row 4, column 2 .*"broken" is not a number': CLEAN.replace("33.1", "broken"),
    'row 2, .*"n/a" is not a number': CLEAN.replace("31.5", "n/a"),
    'row 2, .*"lost" is not a number': "Cube,fc\n" + lines("A{i},{f}").replace("31.5", "lost"),
    'row 3, .*"not tested" is not': BARE.replace("33,1", "not tested"),
    'row 1, .*"3l,5" is not': BARE.replace("31,5", "3l,5"),
    'row 6, .*"abc" is not': BARE.replace("32,6", "abc"),
    'row 7, .*"nan" is not': CLEAN.replace("32.6", "nan"),
    'row 5, .*"2026-05-30" is not': CLEAN.replace("4,30", "4,2026-05-30"),
    'row 3, .*"-29.8" must be greater than zero': CLEAN.replace("29.8", "-29.8"),
    'row 2, .*"2.5" is not a whole number': "f;count\n30;2.5\n31;3\n",
    "One result shows no scatter": "Strength\n31,5\n",
    "holds no table of numbers": "Strength\n",
    "measure from 100 to 150 mm": "Side;Load\n100;300\n150;700\n",
    "several sheets .* --sheet": workbook([["fc"], [30], [31]], [["fc"], [40], [41]]),
}


@pytest.mark.parametrize(("message", "content"), REFUSED.items(), ids=REFUSED)
def test_what_is_unclear_is_named(tmp_path, message, content):
    with pytest.raises(InputError, match=message):
        read(tmp_path, content)


def test_choices_settle_what_is_unclear(tmp_path):
    mean = pytest.approx(statistics.fmean(VALUES))
    for column in (3, "3", "r28", "R28, MPa"):
        assert read(tmp_path, TWO_AGES, column=column)["f_cm"] == mean
    assert read(tmp_path, TWO_AGES, column=[2, 3])["n"] == 12
    assert read(tmp_path, lines("{f}", PSI), unit="psi")["f_cm"] == mean
    assert read(tmp_path, REFUSED["several sheets .* --sheet"], sheet="sheet1")["f_cm"] == 40.5
    assert read(tmp_path, CLEAN, concrete="C20/25")["mean_conforms"]


def test_nothing_is_passed_over_in_silence(tmp_path):
    content = "No;Age;fc\n1;28;31\n2;28;\n3;7;22\n4;28;30\nMean;;27,7\n"
    data = read(tmp_path, content).to_dict()
    assert 'Rows not taken as results: 6 "Mean".' in data["notes"]
    assert "Rows with an empty cell for a result, 1 in all: 3." in data["warnings"]
    assert any("ages are mixed: 7, 28" in each for each in data["warnings"])
    assert read(tmp_path, content, where={"age": 28})["f_cm"] == 30.5


def test_a_million_rows_are_within_the_limit_and_more_are_refused(tmp_path):
    assert tables.MOST_ROWS > 1_000_050
    with pytest.raises(InputError, match="more than 1100000 rows"):
        read(tmp_path, "31\n" * (tables.MOST_ROWS + 1))


def test_the_command(tmp_path, capsys):
    (tmp_path / "a.csv").write_text(TWO_AGES, encoding="utf-8")
    words = ["strength", str(tmp_path / "a.csv")]
    assert main(words) == 2
    assert "--column" in capsys.readouterr().err
    assert main([*words, "--column", "3", "method=normal", "--json"]) == 0
    data = json.loads(capsys.readouterr().out)
    assert data["inputs"]["results"] == VALUES
    expected = statistics.fmean(VALUES) - 2.18 * statistics.stdev(VALUES)
    assert data["results"]["f_ck_cube"] == pytest.approx(expected, abs=0.01)
    assert data["found"] == {"strength_class": "C20/25"}


def test_the_upload_button():
    upload = rcteach.upload_strengths()
    content = TWO_AGES.replace("R7", "<b>R7").encode()
    file = dict(
        name="a.csv", type="", size=0, content=memoryview(content), last_modified=datetime.now()
    )
    upload.controls["file"].value = (file,)
    assert "&lt;b&gt;R7" in upload._result.value
    upload.controls["column"].value = "3"
    assert upload.work["results"] == VALUES
    assert "<svg" in upload._picture.value


def test_published_triplicates():
    name = "concrete_triplicates_boxcrete.csv"
    rows = [row for row in laboratory_rows(name) if row["age_days"] == "28" and row["f1_psi"]]
    for kept, where in ((rows, {}), (rows[:1], {"mix": rows[0]["mix"]})):
        values = [float(row[f"f{i}_psi"]) * 0.00689476 for row in kept for i in "123"]
        work = rcteach.strength.from_file(DATA / name, where={"age_days": 28, **where})
        expected = len(values), statistics.fmean(values), statistics.stdev(values)
        assert (work["n"], work["f_cm"], work["s"]) == pytest.approx(expected, rel=1e-6)


def test_published_bar_tests():
    name = "rebar_tensile_matthews.csv"
    where = {"corrosion_method": "Control", "grade": "Ks60", "diameter_mm": "16"}
    rows = [row for row in laboratory_rows(name) if where.items() <= row.items()]
    work = rcteach.strength.from_file(DATA / name, where=where)
    stresses = [1000 * float(row["Fy_kN"]) / (math.pi * 64) for row in rows]
    assert (work["n"], work["f_ym"]) == pytest.approx((43, statistics.fmean(stresses)))
    assert work["s"] == pytest.approx(38.6, abs=0.05)
    assert work["strength_class"] == "S500"


@pytest.mark.parametrize(
    ("title", "area", "scale", "fractile"),
    [
        ("Кубы 100х100х100 мм", 100**2, 0.95, "f_ck_cube"),
        ("Образцы 10×10×10 см от 03.04.2025", 100**2, 0.95, "f_ck_cube"),
        ("Кубы с ребром 200 мм", 200**2, 1.05, "f_ck_cube"),
        ("100 mm cubes at 28 days", 100**2, 0.95, "f_ck_cube"),
        ("Cylinders 150x300", math.pi * 75**2, 1, "f_ck_cyl"),
    ],
    ids=ascii,
)
def test_loads_are_divided_by_the_size_in_the_title(tmp_path, title, area, scale, fractile):
    work = read(tmp_path, f"{title}\nNo;Load, kN\n" + lines("{i};{f}", area / 1000))
    assert work["f_cm"] == pytest.approx(scale * statistics.mean(VALUES))
    assert fractile in work
    assert "gives no sizes" not in str(work)


@pytest.mark.parametrize("title", ["Prisms 100x100x400", "Cubes 100x100 and 200x200", "Bay 6x6"])
def test_a_title_with_no_one_size_is_not_guessed_at(tmp_path, title):
    assert "150 mm is assumed" in str(read(tmp_path, f"{title}\nLoad, kN\n" + lines("{f}", 22.5)))


def test_strengths_of_cylinders_are_not_classed_as_cubes(tmp_path):
    content = "No;Cylinder strength, MPa\n" + lines("{i};{f}")
    assert read(tmp_path, content)["strength_class"] == "C25/30"
    assert read(tmp_path, content, specimen="cube")["strength_class"] == "C20/25"


def test_strengths_under_a_title_with_another_size_stand_with_a_warning(tmp_path):
    work = read(tmp_path, "Кубы 100х100х100\n" + RUSSIAN)
    assert work["f_cm"] == pytest.approx(statistics.mean(VALUES))
    assert "names specimens of 100 mm" in str(work)
