"""Which tests `python -m rcteach.start test` runs."""

import subprocess
import sys

import pytest
from support.cases import ROOT

from rcteach import start

SAMPLE = """import pytest
def test_unit(): pass
@pytest.mark.case
def test_case(): pass
@pytest.mark.browser
def test_browser(): pass
@pytest.mark.install
def test_install(): pass
@pytest.mark.tex
def test_tex(): pass
"""


@pytest.mark.parametrize(
    ("words", "chosen"),
    [
        ([], "unit case"),
        (["--all"], "unit case browser install tex"),
        (["-m", "browser"], "browser"),
    ],
)
def test_the_slow_kinds_run_only_when_asked_for(tmp_path, words, chosen):
    (tmp_path / "test_sample.py").write_text(SAMPLE, encoding="utf-8")
    command = [sys.executable, "-m", "pytest", "-c", ROOT / "pyproject.toml", "--rootdir", tmp_path]
    command += start.pytest_words([*words, "--collect-only", "-q", "test_sample.py"])
    lines = subprocess.check_output(command, cwd=tmp_path, text=True).splitlines()
    assert [line.partition("::test_")[2] for line in lines if "::" in line] == chosen.split()
