"""Drawing the variants for an export, and saying what it loses."""

import secrets
from collections.abc import Sequence

from rcteach.errors import InputError
from rcteach.grading.classes.assigning import Progress
from rcteach.grading.exercises.bank import Folder, exercise_files, find_template
from rcteach.grading.exercises.modes import drawn
from rcteach.grading.exports import moodle, nbgrader, qti
from rcteach.grading.exports.portable import Portable, portable
from rcteach.text import Text, _, listed

_WRITERS = {"moodle": (moodle.moodle_xml, moodle.LOSSES), "qti": (qti.qti_package, qti.LOSSES)}


def exported(
    system: str,
    names: Sequence[str],
    count: int,
    seed: str | None,
    bank: Folder,
    progress: Progress,
) -> tuple[bytes, list[Text]]:
    """With no names, the whole bank. Returns the file, and notes for the lecturer."""
    templates = {
        each.id: each
        for name in names or exercise_files(bank)
        for each in [find_template(name, bank)]
    }
    for name in [name for name, template in templates.items() if template.practical]:
        if names:
            message = _(
                "{name} follows a student's own choices, which only `rcteach grade` can do."
            )
            raise InputError(message.fill(name=name))
        del templates[name]
    seed = seed or secrets.token_hex(8)
    notes = [_("Seed: {seed}").fill(seed=seed)]

    if system == "nbgrader":
        exercises = [drawn(each, seed, "1") for each in templates.values()]
        return nbgrader.nbgrader_notebook(exercises), [*notes, nbgrader.LOSSES]
    variants: dict[str, list[Portable]] = {}
    for template in progress(list(templates.values()), _("Drawing variants")):
        portables = [portable(drawn(template, seed, str(number + 1))) for number in range(count)]
        if dropped := portables[0].dropped:
            message = _(
                "{name}: left out, as a formula with no known slips to choose from: {questions}."
            )
            notes.append(message.fill(name=template.id, questions=listed(dropped)))
        if portables[0].fields:
            variants[template.id] = portables
    if not variants:
        raise InputError(_("Nothing can be exported. {reason}").fill(reason=notes[-1]))
    write, losses = _WRITERS[system]
    return write(variants), [*notes, losses]
