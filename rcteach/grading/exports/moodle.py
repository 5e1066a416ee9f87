"""Moodle XML: a category for each exercise, and an embedded-answers (cloze) question a variant."""

import base64
import html
import re
from collections.abc import Mapping, Sequence
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from rcteach.grading.exports.portable import Field, Portable, decimal, markup
from rcteach.grading.marking.questions.question import NumberKey, WordsKey
from rcteach.text import Text, _

LOSSES = _(
    "Moodle marks each field alone: there is no follow-through, no units and no hints. A formula "
    "becomes a choice among formulas, and bars must be of one diameter."
)
# Cloze gives these a meaning; as character references they are only text.
_CLOZE_SIGNS = re.compile(r"&#x27;|&quot;|[{}~#\\]|^[=%]")


def moodle_xml(variants: Mapping[str, Sequence[Portable]]) -> bytes:
    quiz = Element("quiz")
    for name, portables in variants.items():
        category = SubElement(SubElement(quiz, "question", type="category"), "category")
        SubElement(category, "text").text = f"$course$/top/rcteach/{name}"
        for number, portable in enumerate(portables, start=1):
            quiz.append(_question(f"{portable.title} {number}", portable))
    indent(quiz)
    return tostring(quiz, encoding="UTF-8", xml_declaration=True)


def _question(name: str, portable: Portable) -> Element:
    question = Element("question", type="cloze")
    SubElement(SubElement(question, "name"), "text").text = name
    text = SubElement(question, "questiontext", format="html")
    body = SubElement(text, "text")
    body.text = _without_braces(portable.body)
    if portable.picture:
        alt = _without_braces(html.escape(repr(portable.picture)))
        body.text += f'<p><img src="@@PLUGINFILE@@/sketch.svg" alt="{alt}"></p>'
        file = SubElement(text, "file", name="sketch.svg", path="/", encoding="base64")
        file.text = base64.b64encode(portable.picture.to_svg().encode()).decode()
    for field in portable.fields:
        body.text += f"\n<p>{_without_braces(field.prompt)} {_gap(field)}</p>"
    SubElement(
        SubElement(question, "generalfeedback", format="html"), "text"
    ).text = portable.solution
    SubElement(question, "penalty").text = "0"
    return question


def _without_braces(text: str) -> str:
    return text.replace("{", "&#123;").replace("}", "&#125;")


def _in_gap(text: Text) -> str:
    return _CLOZE_SIGNS.sub(lambda sign: f"&#{ord(html.unescape(sign[0]))};", markup(text))


def _feedback(text: Text | None) -> str:
    return f"#{_in_gap(text)}" if text else ""


def _gap(field: Field) -> str:
    """Moodle takes the first alternative that matches, so the right one leads."""
    key = field.key
    if isinstance(key, NumberKey):
        kind = "NUMERICAL"
        alternatives = [
            f"{'%0%' if slip else '='}{decimal(value)}:{decimal(allowance)}{_feedback(slip)}"
            for value, allowance, slip in key.bands()
        ]
    elif isinstance(key, WordsKey):
        kind, alternatives = "SHORTANSWER", [f"={word}" for word in key.accepted]
    else:
        kind = "MULTICHOICE_V"
        alternatives = [
            f"{'=' if option.right else '%0%'}{_in_gap(option.text)}{_feedback(option.feedback)}"
            for option in key
        ]
    return f"{{{field.points}:{kind}:{'~'.join(alternatives)}}}"
