"""The topics of the course's test and exam, and a personal choice among them."""

import tomllib
from collections.abc import Mapping, Sequence
from functools import cache
from pathlib import Path
from typing import NamedTuple

from rcteach.errors import bad_input, options
from rcteach.grading.exercises.draws import Dice
from rcteach.text import Text

PAPERS = ("test", "exam")


class Topic(NamedTuple):
    id: str
    theme: str
    name: Text
    read: Mapping[str, Sequence[str]]  # English headings, by chapter
    exercises: Sequence[str]


def checked_paper(kind: object) -> str:
    name = kind.strip().lower() if isinstance(kind, str) else ""
    if name not in PAPERS:
        raise bad_input("kind", kind, options(kind, PAPERS))
    return name


@cache
def topics(paper: str) -> tuple[Topic, ...]:
    listed = tomllib.loads(Path(__file__).with_suffix(".toml").read_text(encoding="utf-8"))[paper]
    return tuple(Topic(**each | {"name": Text(each["name"], context="topic")}) for each in listed)


def draw_topics(paper: str, student: str, seed: str) -> dict[str, Topic]:
    """One topic of each theme, under the id of the exercise that is set on it."""
    dice, drawn = Dice(seed, paper, student), dict[str, Topic]()
    for theme in dict.fromkeys(topic.theme for topic in topics(paper)):
        unused = [
            (topic, names)
            for topic in topics(paper)
            if topic.theme == theme and (names := [n for n in topic.exercises if n not in drawn])
        ]
        topic, names = dice.for_(theme).pick(unused)
        drawn[dice.for_(topic.id).pick(names)] = topic
    return drawn
