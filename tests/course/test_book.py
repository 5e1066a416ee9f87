"""The notebooks' outputs are checked by nbval. These tests cover what it cannot see."""

import contextlib
import io
import re

import nbformat
import pytest
from support.cases import BEAM, MATERIALS, ROOT
from support.chapters import BOOK, prose

from rcteach import bending
from rcteach.cli import main
from rcteach.course.copying import course_files

PAGES = [BOOK / name for name in course_files(BOOK) if name.suffix in (".md", ".ipynb")]
NOTEBOOKS = [path for path in PAGES if path.suffix == ".ipynb"]


@pytest.mark.parametrize("path", NOTEBOOKS, ids=lambda path: path.stem)
def test_every_cell_was_run_and_none_is_exempt(path):
    for cell in nbformat.read(path, 4).cells:
        assert cell.cell_type != "code" or cell.execution_count
        assert "nbval" not in str(cell.metadata).lower() + cell.source.lower()


@pytest.mark.parametrize("path", [*PAGES, ROOT / "README.md"], ids=lambda path: path.stem)
def test_links_lead_somewhere_and_pages_are_in_the_contents(path):
    for target in re.findall(r"\]\((?!https?:)([^)#]+)", prose(path)):
        assert (path.parent / target).exists(), target
    if path in PAGES:
        assert path.relative_to(BOOK).with_suffix("").as_posix() in (BOOK / "_toc.yml").read_text()


@pytest.mark.parametrize(
    "name", ["README.md", "book/guide/calculations.md", "book/guide/exercises.md"]
)
def test_the_examples_in_the_manual_run(name):
    text, printed = prose(ROOT / name), io.StringIO()
    with contextlib.redirect_stdout(printed):
        exec("\n".join(re.findall(r"```python\n(.*?)```", text, re.DOTALL)), {})
    assert printed.getvalue() == "".join(re.findall(r"```text\n(.*?)```", text, re.DOTALL))


def test_numbers_in_the_prose_of_the_bending_chapter():
    text = " ".join(prose(BOOK / "members" / "bending.ipynb").split())
    design = bending.reinforcement(M_Ed=200, b=200, d=550, **MATERIALS)
    assert (
        f"{1195 / design['A_s'] * 100 - 100:.0f} % more steel than the {design['A_s']:.1f}" in text
    )
    assert bending.bars(M_Ed=200, b=200, h=600, c_min_dur=30, **MATERIALS)["diameter"] == 28

    tee = dict(b=150, b_f=300, h_f=100, d=550, **MATERIALS)
    assert bending.resistance(**tee, A_s="2Ø25")["M_Rd"] > 0.98 * bending.resistance(**BEAM)["M_Rd"]
    assert f"carries {bending.resistance(**tee, A_s='2Ø20')['M_Rd']:.1f} kN·m" in text
    design = bending.reinforcement(**tee, M_Ed=300)
    assert (
        f"force of {design['F_c'] - design['F_o']:.0f} kN in the web and {design['F_o']:.0f}"
        in text
    )

    heavy = dict(b=250, d=539, A_s="3Ø32", d_2=51, **MATERIALS)
    ductile = [bending.resistance(**heavy, A_s2=f"2Ø{size}")["steel_yields"] for size in (14, 16)]
    assert ductile == [False, True]


def test_the_exercise_in_the_manual_is_sound(tmp_path):
    blocks = re.findall(r"```toml\n(.*?)```", prose(BOOK / "guide" / "exercises.md"), re.DOTALL)
    (tmp_path / "slab.toml").write_text("\n".join(blocks), encoding="utf-8")
    assert main(["check-exercise", str(tmp_path / "slab.toml"), "-n", "5"]) == 0
