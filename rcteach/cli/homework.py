"""`rcteach assign`, `grade`, `check-exercise` and `export`. Each imports only what it needs."""

from collections.abc import Sequence
from pathlib import Path

from rcteach.cli.console import prepare_console
from rcteach.cli.progress import progress
from rcteach.errors import InputError, bad_input
from rcteach.files.writing import write_keeping_old
from rcteach.text import Text, _, current_language, in_language, listed

EXPORT_FILES = {"moodle": "moodle.xml", "qti": "qti.zip", "nbgrader": "nbgrader.ipynb"}
_MOST_VARIANTS = 1000
_MOST_PROBLEMS_SHOWN = 30


def _check_count(variants: int) -> None:
    if not 1 <= variants <= _MOST_VARIANTS:
        rule = _("{key} must be from {least} to {most}.")
        raise bad_input(
            "--variants", variants, rule.fill(key="--variants", least=1, most=_MOST_VARIANTS)
        )


def exercises(bank: Path | None) -> None:
    from rcteach.grading.exercises.bank import exercise_files, read_template

    files = exercise_files(bank)
    for name, path in files.items():
        try:
            title = read_template(path).title
        except InputError as error:
            title = error.message
        print(f"{name:<{max(map(len, files))}}  {title}")


def assign(
    roster: Path,
    names: Sequence[str],
    folder: Path,
    seed: str | None,
    bank: Path | None,
    sheets: str,
    real: bool,
) -> None:
    from rcteach.grading.classes import assigning
    from rcteach.grading.classes.roster import read_roster
    from rcteach.grading.exercises.bank import find_template
    from rcteach.grading.exercises.practicals import expanded

    students = read_roster(roster)
    templates = [find_template(name, bank) for name in expanded(names)]
    made = assigning.assign(students, templates, folder, seed or None, sheets, progress, real)
    message = _(
        "Students: {count}. Hand out the files in {students}; keep the rest of {folder} private."
    )
    print(
        message.fill(
            count=len(made.students), students=str(folder / assigning.STUDENTS), folder=str(folder)
        )
    )
    for now, recorded in zip(templates, made.templates, strict=True):
        if now.text != recorded.text:
            message = _(
                "{name} has changed since it was first assigned. The recorded text is used."
            )
            print(message.fill(name=now.id))


def grade(folder: Path, submissions: Path, lang: str | None) -> None:
    from rcteach.grading.classes import gradebook
    from rcteach.grading.classes.assignment import Assignment
    from rcteach.grading.classes.report import TROUBLES

    assignment = Assignment.load(folder)
    language = current_language() if lang else assignment.language
    prepare_console(language)
    with in_language(language):
        outcome = gradebook.grade(assignment, folder, submissions, progress)
        for trouble, student, source, detail in outcome.problems[:_MOST_PROBLEMS_SHOWN]:
            who = listed(filter(None, (student, source)))
            print(
                Text("{word}: {who}. {detail}").fill(word=TROUBLES[trouble], who=who, detail=detail)
            )
        summary = _(
            "Marked {marked} of {size}. See gradebook.xlsx, report.html and feedback in {folder}."
        )
        print(
            summary.fill(marked=outcome.marked, size=len(assignment.students), folder=str(folder))
        )
        if outcome.problems:
            print(
                _("To look into: {count}. All are in problems.csv.").fill(
                    count=len(outcome.problems)
                )
            )


def check_exercise(file: str, variants: int) -> None:
    from rcteach.grading.exercises.bank import find_template
    from rcteach.grading.exercises.trial import try_exercise

    _check_count(variants)
    template = find_template(Path(file) if Path(file).is_file() else file)
    trial = try_exercise(template, progress(range(variants), _("Trying variants")))
    print(trial.sample)
    print(f"\n{_('Answers:')} {trial.sample.answers()}\n", *trial.findings, sep="\n")


def export(
    system: str,
    names: Sequence[str],
    variants: int,
    seed: str | None,
    bank: Path | None,
    output: Path | None,
) -> None:
    from rcteach.grading.exports.exporting import exported

    _check_count(variants)
    content, notes = exported(system, names, variants, seed, bank, progress)
    output = output or Path(f"rcteach-{EXPORT_FILES[system]}")
    if output.is_dir():
        output /= f"rcteach-{EXPORT_FILES[system]}"
    write_keeping_old(output, content)
    print(_("Saved {path}").fill(path=str(output)), *notes, sep="\n")
