"""The tables of the part "Revision", with chapters and sections named as each edition has them."""

import re
import tomllib
from collections.abc import Iterable, Sequence
from functools import cache
from pathlib import Path
from typing import Any

from IPython.display import Markdown

from rcteach.course.copying import book_folder
from rcteach.course.editions import in_edition, paragraphs
from rcteach.grading.exercises.topics import topics
from rcteach.text import Text, _, current_language
from rcteach.text.language import ENGLISH

_HEADING = re.compile(r"##? (.+)")


@cache
def headings(chapter: str, language: str) -> list[str]:
    """The chapter's title, then its sections."""
    place = Path(f"{chapter}.ipynb")
    page = in_edition(place, (book_folder() / place).read_bytes(), language)
    return [found[1] for each in paragraphs(place, page) if (found := _HEADING.fullmatch(each))]


def _link(chapter: str) -> str:
    """To the file alone, since an anchor would change with the language."""
    return f"[{headings(chapter, current_language())[0]}](../{chapter}.ipynb)"


def _reading(chapter: str, sections: Sequence[str]) -> str:
    english, shown = headings(chapter, ENGLISH), headings(chapter, current_language())
    named = dict(zip(english, shown, strict=True))
    return f"{_link(chapter)}: {'; '.join(f'*{named[each]}*' for each in sections)}"


def _ids(exercises: Iterable[str]) -> str:
    return ", ".join(f"`{name}`" for name in exercises)


def _markdown(lines: Iterable[str]) -> Markdown:
    return Markdown("\n".join(lines))  # type: ignore[no-untyped-call, unused-ignore]


def _table(header: Sequence[Text], rows: Iterable[Sequence[object]]) -> Markdown:
    lines = [header, ["---"] * len(header), *rows]
    return _markdown(f"| {' | '.join(map(str, line))} |" for line in lines)


def topic_table(paper: str) -> Markdown:
    rows = (
        (
            topic.id,
            topic.name,
            "<br>".join(_reading(*each) for each in topic.read.items()),
            _ids(topic.exercises),
        )
        for topic in topics(paper)
    )
    return _table([_("No."), _("Topic"), _("What to read"), _("Exercises")], rows)


@cache
def _plan() -> dict[str, Any]:
    return tomllib.loads(Path(__file__).with_name("plan.toml").read_text(encoding="utf-8"))


def weeks(semester: str) -> list[dict[str, list[str]]]:
    """Each has the chapters of its `lecture`, its `homework`, and may have a `session`."""
    return list(_plan()[semester])


def further_chapters() -> list[str]:
    return list(_plan()["further"])


def further_list() -> Markdown:
    return _markdown(f"- {_link(chapter)}" for chapter in further_chapters())


def plan_table(semester: str) -> Markdown:
    rows = (
        (
            number,
            "<br>".join(map(_link, week["lecture"])),
            "<br>".join(map(_link, week.get("session", []))),
            _ids(week["homework"]),
        )
        for number, week in enumerate(weeks(semester), start=1)
    )
    return _table([_("Week"), _("Lecture"), _("Practical or lab"), _("Homework")], rows)
