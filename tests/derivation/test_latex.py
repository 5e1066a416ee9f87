import subprocess

import pytest
from support.cases import BEAM
from support.programs import required

import rcteach
from rcteach.derivation.pages import latex_document

pytestmark = pytest.mark.tex

LONG = dict(b=150, b_f=300, h_f=100, A_s2=226, d_2=50, block="parabola", concrete="C70/85")


@pytest.mark.parametrize("lang", ["en", "ru"])
def test_pdflatex_compiles_every_calculation_within_the_page(tmp_path, lang):
    works = [each(**each.example) for each in rcteach.calculations().values()]
    works.append(rcteach.bending.resistance(**BEAM | LONG | {"A_s": 4321.1}, code="en1992"))
    body = "\n".join(work.to_latex(lang=lang) for work in works)
    (tmp_path / "all.tex").write_text(latex_document(body, lang), encoding="utf-8")
    command = [required("pdflatex"), "-interaction=nonstopmode", "-no-shell-escape", "all.tex"]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, errors="replace")
    if "t2aenc.def' not found" in done.stdout:
        required("the Cyrillic support of TeX")
    assert done.returncode == 0, done.stdout[-2000:]
    assert "detected at line" not in done.stdout  # an overfull display
