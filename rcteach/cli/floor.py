"""`rcteach floor`: the floor project's summary, report, drawings or file."""

from pathlib import Path

from rcteach.errors import bad_input
from rcteach.text import _


def floor(
    file: Path | None,
    student: str | None,
    seed: str | None,
    choices: list[str],
    outputs: list[Path],
) -> None:
    from rcteach.project import project
    from rcteach.project.choices import read_choice

    chosen = {}
    for choice in choices:
        name, equals, value = choice.partition("=")
        if not equals:
            raise bad_input("--choose", choice, _("write NAME=VALUE, such as h_beam=600."))
        chosen[name.strip()] = read_choice(name.strip(), value)
    design = project(file, student=student, seed=seed, **chosen)
    if not outputs:
        print(design.to_text(), end="")
        return
    for output in outputs:
        print(_("Saved {path}").fill(path=str(design.save(output))))
    if not design.passed:
        print(_("This floor does not pass:"), *dict.fromkeys(map(repr, design.failures)), sep="\n")
