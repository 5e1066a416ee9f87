"""The course's worked cases, and the laboratory data that may lie beside the project."""

import csv
import json
import os
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]
SHARED = ROOT.parent / "shared"
CASE_FILES = ROOT / "tests" / "cases"
DATA = Path(os.environ.get("RCTEACH_TEST_DATA", SHARED / "data"))
MATERIALS = {"concrete": "C20/25", "steel": "S500"}
BEAM = {"b": 300, "d": 557.5, "A_s": "2Ø25", **MATERIALS}


def read_cases(path):
    return json.loads(path.read_text(encoding="utf-8"))


def cases(name, *starts):
    """The cases of one file; with `starts`, those whose id begins with one of them."""
    found = read_cases(CASE_FILES / f"{name}.json")
    chosen = [case for case in found if case["id"].startswith(starts or "")]
    assert chosen, f"{name}.json has no case {starts}"
    return [pytest.param(case, id=case["id"], marks=pytest.mark.case) for case in chosen]


def named(work, **steps):
    """A derivation's values under a case's keys."""
    return {key: work[step] for key, step in steps.items()}


def agree(found, expected, apart_from=(), **tolerance):
    """The same keys, and the same values under each. Keys `apart_from` must be in the case too."""
    assert found.keys() | set(apart_from) == expected.keys()
    for key in expected.keys() - set(apart_from):
        if isinstance(expected[key], dict):
            agree(found[key], expected[key], **tolerance)
        else:
            assert _flat(found[key]) == pytest.approx(_flat(expected[key]), **tolerance), key


def _flat(value):
    is_row = isinstance(value, list | tuple) or getattr(value, "ndim", 0) > 0
    return [each for part in value for each in _flat(part)] if is_row else [value]


def to_last_digit(expected):
    """Within one half unit of the last digit that the case gives."""
    if not isinstance(expected, float | int) or isinstance(expected, bool):
        return expected
    decimals = len(repr(float(expected)).partition(".")[2])
    return pytest.approx(expected, abs=0.51 * 10**-decimals)


def laboratory_rows(name):
    if not (DATA / name).is_file():
        pytest.skip(f"{name} may not be redistributed; set RCTEACH_TEST_DATA to its folder")
    with (DATA / name).open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))
