import json
import os
import subprocess
import sys

import pytest

import rcteach
from rcteach.cli import main
from rcteach.text import LANGUAGES

SOLVE = ["solve", "bending.resistance"]
BEAM = ["b=0,3 м", "d=557,5", "A_s=2d25", "concrete=С20/25", "steel=S500"]


def test_solve_prints_the_working(capsys):
    assert main([*SOLVE, *BEAM]) == 0
    assert "M_Rd = 215.2 kN·m" in capsys.readouterr().out


@pytest.mark.parametrize("position", [0, 1, 2, 4, 7])
def test_options_go_anywhere(capsys, position):
    words = [*SOLVE, *BEAM]
    assert main([*words[:position], "--lang", "ru", *words[position:]]) == 0
    assert "215,2 кН·м" in capsys.readouterr().out


def test_json_with_an_assumption_and_a_changed_parameter(capsys):
    main([*SOLVE, "--json", *BEAM, "code=tkp gamma_c=1", "--assume", "x_eff=100"])
    results = json.loads(capsys.readouterr().out)["results"]
    assert results["M_Rd"] == pytest.approx(20 * 300 * 100 * 507.5 / 1e6)


def test_solve_lists_calculations_and_each_shows_an_example_that_runs(capsys):
    main(["solve"])
    listing = capsys.readouterr().out
    for name in rcteach.calculations():
        assert name in listing
        main(["solve", name])
        assert main(capsys.readouterr().out.splitlines()[-1].split()[1:]) == 0
        assert "Result" in capsys.readouterr().out


def test_a_failed_check_is_a_result(capsys):
    assert main([*SOLVE, *BEAM, "M_Ed=300"]) == 0
    assert "does not carry the moment" in capsys.readouterr().out


def test_output_file(tmp_path):
    assert main([*SOLVE, *BEAM, "-o", str(tmp_path / "beam.tex")]) == 0
    assert "\\begin{document}" in (tmp_path / "beam.tex").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("words", "message"),
    [
        (["solve", "bending.resistence", "b=1"], "Did you mean bending.resistance?"),
        ([*SOLVE, "b=300"], "also needs: d"),
        ([*SOLVE, *BEAM, "b=200"], "b is given twice"),
        ([*SOLVE, *BEAM, "м"], "is not name=value"),
        ([*SOLVE, *BEAM, "assume=1"], "no input assume"),
        ([*SOLVE, *BEAM, "h=-1", "--lang", "ru"], "больше нуля"),
        ([*SOLVE, *BEAM, "-o", "beam.xyz"], "no known format"),
        ([*SOLVE, *BEAM, "--frobnicate"], "--frobnicate"),
        (["solve", "--lang", "qq"], ", ".join(LANGUAGES)),
        (["lab", "--port", "99999"], "--port"),
        (["copy"], "DIR"),
        (["frobnicate"], "frobnicate"),
    ],
)
def test_bad_input_is_one_message_and_status_2(capsys, words, message):
    assert main(words) == 2
    printed = capsys.readouterr()
    assert message in printed.err
    assert printed.err.count("\n") == 1
    assert not printed.out


@pytest.mark.parametrize(
    ("encoding", "lang", "expected"),
    [("cp1251", "ru", "215,2 кН·м"), ("cp866", "ru", "10^-6"), ("ascii", "en", "gamma_c = 1.5")],
)
def test_consoles_that_are_not_utf8(encoding, lang, expected):
    command = [sys.executable, "-m", "rcteach", *SOLVE, *BEAM, "--lang", lang]
    environment = os.environ | {"PYTHONIOENCODING": encoding}
    output = subprocess.check_output(command, env=environment).decode(encoding)
    assert expected in output
    assert output.count("?") == 3  # the questions of the three checks


def test_importing_is_lazy():
    script = (
        "import sys, rcteach\n"
        "heavy = {'sympy', 'numpy', 'pint', 'matplotlib', 'ipywidgets', 'babel'}\n"
        "print(sorted(heavy & set(sys.modules)))\n"
        "rcteach.bending.resistance(**rcteach.bending.resistance.example)._repr_markdown_()\n"
        "print(sorted(heavy & set(sys.modules)))\n"
    )
    assert subprocess.check_output([sys.executable, "-c", script]).split() == [b"[]", b"['sympy']"]


@pytest.mark.skipif(os.name != "posix", reason="the C locale is POSIX's")
def test_cyrillic_names_survive_the_c_locale(tmp_path):
    settings = os.environ | {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}

    def run(*words):
        command = [sys.executable, "-m", "rcteach", *words]
        done = subprocess.run(command, cwd=tmp_path, env=settings, capture_output=True)
        assert done.returncode == 0, done.stderr
        return done.stdout.decode()

    (tmp_path / "группа 1.csv").write_text("Шифр\nПГС-02\n", encoding="utf-8")
    assert "дз 1" in run("assign", "группа 1.csv", "-e", "bending-check", "-o", "дз 1")
    assert (tmp_path / "дз 1" / "students" / "ПГС-02.ipynb").is_file()
    (tmp_path / "кубы.csv").write_text("Утро;Вечер\n30;40\n32;42\n", encoding="utf-8")
    assert "41 MPa" in run("strength", "кубы.csv", "--column", "Вечер")
