"""The `rcteach` command: it parses arguments and calls one function."""

import os
import sys
from collections.abc import Callable, Sequence
from pathlib import Path

import rcteach
from rcteach.cli import course, floor, homework, labs, solve, strength
from rcteach.cli.console import prepare_console, restart_if_names_are_ascii
from rcteach.cli.parser import Parser
from rcteach.errors import InputError, checked_language
from rcteach.text import LANGUAGES, Text, _, in_language

BAD_INPUT, INTERRUPTED = 2, 130


def _path(text: str) -> Path:
    return Path(text).expanduser()


def _parser() -> Parser:
    parser = Parser(prog="rcteach", description=str(_("Reinforced concrete for teaching.")))
    parser.option(
        "--version", action="version", version=f"rcteach {rcteach.__version__}",
        help=_("print the version"),
    )  # fmt: skip
    commands = parser.add_subparsers(metavar="COMMAND", parser_class=Parser)

    def command(run: Callable[..., None], job: Text) -> Parser:
        added = commands.add_parser(
            run.__name__.replace("_", "-"), help=str(job), description=str(job)
        )
        added.set_defaults(run=run)
        return added

    lab = command(course.lab, _("Open your copy of the course in JupyterLab"))
    lab.option("folder", nargs="?", type=_path, metavar="DIR", help=_("default: ~/rcteach-course"))
    slides = command(course.present, _("Show a chapter as slides; with no name, list the chapters"))
    slides.option("chapter", nargs="?", metavar="CHAPTER", help=_("such as bending, or a notebook"))
    site = command(course.preview, _("Open a site that `rcteach book` has built"))
    site.option(
        "folder", nargs="?", type=_path, default=Path("rcteach-site"), metavar="DIR",
        help=_("default: rcteach-site"),
    )  # fmt: skip
    for each in (lab, slides, site):
        each.option("--port", type=int, help=_("the port to listen on"))
        each.option(
            "--no-browser", dest="browser", action="store_false", help=_("only print the address")
        )

    copy = command(course.copy, _("Put an editable copy of the course in a folder"))
    copy.option("folder", type=_path, metavar="DIR", help=_("edited files in it are kept"))

    one = command(solve.solve, _("Print or save a derivation; with no name, list the calculations"))
    one.option("name", nargs="?", metavar="NAME", help=_("for example bending.resistance"))
    one.option("inputs", nargs="*", metavar="INPUT=VALUE", help=_("for example b=300 A_s=2d25"))
    one.option(
        "--assume",
        action="append",
        default=[],
        metavar="NAME=VALUE",
        help=_("replace the value of a step"),
    )
    for each in (one, _add_strength_command(command)):
        each.option("--json", dest="as_json", action="store_true", help=_("print JSON"))
        each.option(
            "-o", "--output", type=_path, metavar="FILE", help=_("the ending chooses the format")
        )

    book = command(course.book, _("Build the book as a site that works offline"))
    book.option("source", nargs="?", type=_path, metavar="DIR", help=_("your copy of the course"))
    book.option(
        "-o", "--output", type=_path, default=Path("rcteach-site"), metavar="DIR",
        help=_("default: rcteach-site"),
    )  # fmt: skip
    book.option("--repository", metavar="URL", help=_("add buttons that launch it on Binder"))
    book.option("--still", action="store_true", help=_("leave out Python: pictures, no sliders"))

    _add_homework_commands(command)
    _add_floor_command(command)
    _add_lab_commands(command)
    for each in (parser, *commands.choices.values()):
        each.option("--lang", metavar="|".join(LANGUAGES), help=_("the language of the output"))
    return parser


def _add_strength_command(command: Callable[[Callable[..., None], Text], Parser]) -> Parser:
    tests = command(strength.strength, _("Characteristic strength from a file of test results"))
    tests.option("name", metavar="FILE", help=_("a CSV, text or XLSX table"))
    tests.option(
        "inputs", nargs="*", metavar="INPUT=VALUE", help=_("for example size=100 method=normal")
    )
    tests.option("--column", action="append", help=_("the results' heading or column number"))
    tests.option("--counts", metavar="COLUMN", help=_("for groups, the column of their sizes"))
    tests.option("--unit", help=_("the unit of the results, if the file names none"))
    tests.option(
        "--where", action="append", default=[], metavar="COLUMN=VALUE",
        help=_("keep only the rows with this value"),
    )  # fmt: skip
    tests.option("--sheet", help=_("the sheet of a workbook"))
    return tests


def _add_homework_commands(command: Callable[[Callable[..., None], Text], Parser]) -> None:
    listing = command(homework.exercises, _("List the exercises in the bank"))

    assign = command(homework.assign, _("Make personal problems for a class, and their key"))
    assign.option("roster", type=_path, metavar="ROSTER", help=_("a CSV or XLSX list of students"))
    assign.option(
        "-o", "--output", dest="folder", type=_path, required=True, metavar="DIR",
        help=_("a folder for this assignment"),
    )  # fmt: skip
    assign.option(
        "--sheets", choices=["html", "pdf", "docx"], default="html", type=str.lower,
        help=_("the format of the printable sheets"),
    )  # fmt: skip

    assign.option("--real", action="store_true", help=_("mark labs on the students' real readings"))

    grade = command(homework.grade, _("Mark notebooks or a table of answers"))
    grade.option("folder", type=_path, metavar="DIR", help=_("a folder for this assignment"))
    grade.option(
        "submissions", type=_path, metavar="SUBMISSIONS",
        help=_("a folder or zip of notebooks, or a CSV or XLSX table"),
    )  # fmt: skip

    check = command(homework.check_exercise, _("Check an exercise file on many variants"))
    check.option("file", metavar="FILE", help=_("an exercise's id or its .toml file"))

    export = command(homework.export, _("Export exercises to Moodle, QTI or nbgrader"))
    export.option(
        "system", choices=list(homework.EXPORT_FILES), type=str.lower, help=_("the format")
    )
    export.option("-o", "--output", type=_path, metavar="FILE", help=_("the file to write"))

    for each, count in ((check, 100), (export, 30)):
        each.option("-n", "--variants", type=int, default=count, help=_("how many variants"))
    for each in (assign, export):
        each.option(
            "-e", "--exercise", dest="names", action="append", default=[], required=each is assign,
            metavar="ID", help=_("an exercise's id or its .toml file"),
        )  # fmt: skip
        each.option(
            "--seed", help=_("the same seed gives the same variants; default: a random one")
        )
    for each in (listing, assign, export):
        each.option("--bank", type=_path, metavar="DIR", help=_("a folder of your own exercises"))


def _add_lab_commands(command: Callable[[Callable[..., None], Text], Parser]) -> None:
    sheet = command(labs.lab_sheet, _("Save a lab's blank sheet, for a real test"))
    report = command(labs.lab_report, _("Process a lab's filled sheet, and print or save a report"))
    for each in (sheet, report):
        each.option("name", metavar="LAB", help=_("for example bending"))
        each.option("-o", "--output", type=_path, metavar="FILE", help=_("the file to write"))
    report.option("file", type=_path, metavar="SHEET", help=_("the filled sheet, as XLSX or CSV"))
    report.option("--json", dest="as_json", action="store_true", help=_("print JSON"))


def _add_floor_command(command: Callable[[Callable[..., None], Text], Parser]) -> None:
    project = command(floor.floor, _("Design the floor project, and write its report or drawings"))
    project.option(
        "file", nargs="?", type=_path, metavar="PROJECT",
        help=_("a .toml file; default: the course's worked project"),
    )  # fmt: skip
    project.option("--student", metavar="ID", help=_("a student's own variant"))
    project.option("--seed", help=_("the seed of the assignment that set the variant"))
    project.option(
        "--choose", dest="choices", action="append", default=[], metavar="NAME=VALUE",
        help=_("override a proposal, such as h_beam=600"),
    )  # fmt: skip
    project.option(
        "-o", "--output", dest="outputs", action="append", default=[], type=_path, metavar="FILE",
        help=_("the report as .docx, .pdf or .html, the drawings as .dxf, or a .toml file to edit"),
    )  # fmt: skip


def _run(words: Sequence[str], lang: str | None) -> None:
    parser = _parser()
    namespace, later = parser.parse_known_args(words)
    arguments = vars(namespace)
    # argparse stops collecting INPUT=VALUE at the first option, but people put options anywhere.
    if later and ("inputs" not in arguments or any(word.startswith("-") for word in later)):
        parser.error(f"unrecognized arguments: {' '.join(later)}")
    if later:
        arguments["name"], *arguments["inputs"] = filter(
            None, [namespace.name, *namespace.inputs, *later]
        )
    run = arguments.pop("run", parser.print_help)
    del arguments["lang"]
    if run is homework.grade:  # without --lang, it speaks the assignment's language
        arguments["lang"] = lang
    run(**arguments)


def main(argv: Sequence[str] | None = None) -> int:
    if argv is None:
        restart_if_names_are_ascii()
    words = sys.argv[1:] if argv is None else argv
    # The language comes first, so that help and errors are in it too.
    early = Parser(prog="rcteach", add_help=False)
    early.add_argument("--lang")
    language = checked_language(None)
    try:
        lang = early.parse_known_args(words)[0].lang
        language = checked_language(lang)
        prepare_console(language)
        with in_language(language):
            _run(words, lang)
        sys.stdout.flush()
    except InputError as error:
        print(f"rcteach: {error.message.render(language)}", file=sys.stderr)
        return BAD_INPUT
    except KeyboardInterrupt:
        return INTERRUPTED
    except BrokenPipeError:  # as under `| head`
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    return 0
