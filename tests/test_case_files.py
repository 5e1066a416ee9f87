"""tests/cases against the course's own files of cases, where those lie beside the project."""

import pytest
from support.cases import CASE_FILES, SHARED, read_cases

# Line numbers of the source texts are not copied, and a copy may word or omit what no test reads.
COMPARED = ("given", "recomputed")
COMPARED_IF_COPIED = ("printed", "printed_abs_tol", "wrong_in_source", "constructed")
NOT_FROM_A_CASE_FILE = {"grouped-cubes"}


def cases_in(folder):
    found = [case for path in sorted(folder.glob("*.json")) for case in read_cases(path)]
    by_id = {case["id"]: case for case in found}
    assert len(by_id) == len(found), f"An id comes twice in {folder}"
    return by_id


def test_each_case_has_its_inputs_and_results_and_no_lines_of_the_source():
    for name, case in cases_in(CASE_FILES).items():
        assert all(key in case for key in COMPARED), name
        assert "lines" not in case, name


def test_the_cases_agree_with_the_shared_ones():
    if not (SHARED / "cases").is_dir():
        pytest.skip("there is no ../shared/cases beside this checkout to compare with")
    ours, shared = cases_in(CASE_FILES), cases_in(SHARED / "cases")
    assert ours.keys() - NOT_FROM_A_CASE_FILE == shared.keys()
    for name, original in shared.items():
        keys = [*COMPARED, *(key for key in COMPARED_IF_COPIED if key in ours[name])]
        assert [ours[name][key] for key in keys] == [original.get(key) for key in keys], name
