"""Run with: uv run python tests/benchmarks/marking.py"""

import csv
import json
import os
import random
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from rcteach.grading.classes.notebooks import ANSWERS_TYPE

NBGRADER_STUDENTS = 10


def timed(module, *words, cwd):
    """Seconds and peak memory in MB of a whole command, start-up included."""
    start, quiet = time.perf_counter(), subprocess.DEVNULL
    process = subprocess.Popen(
        [sys.executable, "-m", module, *words], cwd=cwd, stdout=quiet, stderr=quiet
    )
    _pid, status, usage = os.wait4(process.pid, 0)
    assert status == 0, words
    return time.perf_counter() - start, usage.ru_maxrss / 1024


def with_rcteach(folder, count):
    """Half of all answers are wrong, so that slips are searched for and solutions are written."""
    folder.mkdir()
    (folder / "roster.csv").write_text("student\n" + "".join(f"s-{n}\n" for n in range(count)))
    timed(
        "rcteach",
        "assign",
        "roster.csv",
        "-e",
        "bending-check",
        "--seed",
        "1",
        "-o",
        "hw",
        cwd=folder,
    )
    chance, answers = random.Random(1), {}
    with (folder / "hw" / "key.csv").open() as key:
        for row in csv.DictReader(key):
            value = float(row["answer"]) * chance.choice([1, 1, 1, 1.37, 1 / 1.5, 1000])
            answers.setdefault(row["student"], {})[row["quantity"]] = f"{value:.4g}"
    (folder / "inbox").mkdir()
    for student, given in answers.items():
        notebook = json.loads((folder / "hw" / "students" / f"{student}.ipynb").read_bytes())
        receipt = notebook["metadata"]["rcteach"] | {"exercise": "bending-check", "answers": given}
        notebook["cells"][-1]["outputs"] = [
            {"output_type": "display_data", "data": {ANSWERS_TYPE: receipt}}
        ]
        (folder / "inbox" / f"{student}.ipynb").write_text(json.dumps(notebook))
    return min(timed("rcteach", "grade", "hw", "inbox", cwd=folder) for _run in range(3))


def with_nbgrader(folder):
    """The same two answers, checked by bare assertions: nbgrader's quickest case."""
    source = folder / "source" / "hw" / "beam.ipynb"
    source.parent.mkdir(parents=True)
    timed("rcteach", "export", "nbgrader", "-e", "bending-check", "-o", str(source), cwd=folder)
    notebook = json.loads(source.read_bytes())
    for cell in notebook["cells"][2:]:
        cell["source"] = "assert abs(answers_1['M_Rd'] / 215 - 1) < 0.01"
    source.write_text(json.dumps(notebook))
    course = "hw", "--CourseDirectory.course_id=rc"
    timed("nbgrader", "generate_assignment", *course, cwd=folder)
    for student in range(NBGRADER_STUDENTS):
        (folder / "submitted" / f"s{student}" / "hw").mkdir(parents=True)
        (folder / "submitted" / f"s{student}" / "hw" / "beam.ipynb").write_bytes(
            source.read_bytes()
        )
    return [
        timed("nbgrader", job, *course, cwd=folder)[0] / NBGRADER_STUDENTS
        for job in ("autograde", "generate_feedback")
    ]


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        (small, _memory), (large, memory) = (
            with_rcteach(Path(scratch, str(n)), n) for n in (300, 3000)
        )
        grading, feedback = with_nbgrader(Path(scratch, "nbgrader"))
    each = small / 300
    print(f"rcteach, 300 notebooks with feedback: {small:.2f} s, {1000 * each:.1f} ms each")
    print(f"nbgrader autograde: {grading:.2f} s each, {grading / each:.0f} times rcteach")
    print(
        f"  with its feedback: {grading + feedback:.2f} s, {(grading + feedback) / each:.0f} times"
    )
    print(f"rcteach, 3000: {large:.1f} s, {large / small:.1f} times 300, in {memory:.0f} MB")
