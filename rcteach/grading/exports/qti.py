"""A QTI 2.1 content package: an item for each variant, and a test that draws one per exercise."""

from collections.abc import Iterator, Mapping, Sequence
from xml.etree.ElementTree import Element, fromstring, tostring

from rcteach.files.archives import zipped
from rcteach.grading.exports.portable import Field, Portable, decimal, markup
from rcteach.grading.marking.questions.question import NumberKey, WordsKey
from rcteach.text import Text, _

LOSSES = _(
    "QTI marks each field alone: there is no follow-through, no units and no hints. A formula "
    "becomes a choice among formulas, and bars must be of one diameter."
)
_QTI = "http://www.imsglobal.org/xsd/imsqti_v2p1"
_PACKAGE = "http://www.imsglobal.org/xsd/imscp_v1p1"


def _tag(name: str, /, *content: Element | str, **attributes: str) -> Element:
    element = Element(name, attributes)
    for part in content:
        if isinstance(part, str):
            element.text = part
        else:
            element.append(part)
    return element


def _xhtml(name: str, text: str, **attributes: str) -> Element:
    element = fromstring(f"<{name}>{text}</{name}>")  # written by rcteach, with all words escaped
    element.attrib |= attributes
    return element


def _file(root: Element) -> bytes:
    return tostring(root, encoding="UTF-8", xml_declaration=True)


def qti_package(variants: Mapping[str, Sequence[Portable]]) -> bytes:
    files: dict[str, bytes] = {}
    resources, sections = [], []
    for group, (name, portables) in enumerate(variants.items(), start=1):
        references = []
        for number, portable in enumerate(portables, start=1):
            item = f"item-{group}-{number}"
            own = {f"{item}.xml": _file(_item(item, f"{portable.title} {number}", portable))}
            if portable.picture:
                own[f"{item}.svg"] = portable.picture.to_svg().encode()
            files |= own
            resources.append(_resource(item, "imsqti_item_xmlv2p1", list(own)))
            references.append(_tag("assessmentItemRef", identifier=item, href=f"{item}.xml"))
        details = {"identifier": f"exercise-{group}", "title": name, "visible": "false"}
        sections.append(
            _tag("assessmentSection", _tag("selection", select="1"), *references, **details)
        )
    files["test.xml"] = _file(_test(sections))
    test = _resource("test", "imsqti_test_xmlv2p1", ["test.xml"])
    test.extend(_tag("dependency", identifierref=each.attrib["identifier"]) for each in resources)
    metadata = _tag("metadata", _tag("schema", "QTIv2.1 Package"), _tag("schemaversion", "1.0.0"))
    listing = _tag("resources", test, *resources)
    manifest = _tag(
        "manifest", metadata, _tag("organizations"), listing, xmlns=_PACKAGE, identifier="rcteach"
    )
    return zipped({"imsmanifest.xml": _file(manifest), **files})


def _resource(identifier: str, kind: str, names: Sequence[str]) -> Element:
    files = (_tag("file", href=name) for name in names)
    return _tag("resource", *files, identifier=identifier, type=kind, href=names[0])


def _test(sections: Sequence[Element]) -> Element:
    part = _tag(
        "testPart",
        *sections,
        identifier="part",
        navigationMode="nonlinear",
        submissionMode="individual",
    )
    total = _tag("sum", _tag("testVariables", variableIdentifier="SCORE"))
    adding_up = _tag("outcomeProcessing", _tag("setOutcomeValue", total, identifier="SCORE"))
    content = _outcome("SCORE", "float", "0"), part, adding_up
    return _tag("assessmentTest", *content, xmlns=_QTI, identifier="test", title="rcteach")


def _outcome(name: str, kind: str, default: str | None = None) -> Element:
    start = [_tag("defaultValue", _tag("value", default))] if default else []
    return _tag("outcomeDeclaration", *start, identifier=name, cardinality="single", baseType=kind)


def _item(identifier: str, title: str, portable: Portable) -> Element:
    body = _tag("itemBody", _xhtml("div", portable.body))
    if portable.picture:
        body.append(_tag("p", _tag("img", src=f"{identifier}.svg", alt=repr(portable.picture))))
    most = str(sum(field.points for field in portable.fields))
    responses, outcomes = [], [_outcome("SCORE", "float", "0"), _outcome("MAXSCORE", "float", most)]
    outcomes.append(_outcome("SOLUTION", "identifier"))
    rules = [_set("SCORE", _value("float", "0")), _set("SOLUTION", _value("identifier", "shown"))]
    feedback = []
    for number, field in enumerate(portable.fields, start=1):
        response, outcome = f"RESPONSE_{number}", f"FEEDBACK_{number}"
        responses.append(_declaration(response, field))
        outcomes.append(_outcome(outcome, "identifier"))
        body.append(_interaction(response, field))
        condition = _tag("responseCondition")
        for index, (test, right, message) in enumerate(_cases(response, field)):
            branch = _tag("responseElseIf" if index else "responseIf", test)
            branch.append(_set(outcome, _value("identifier", f"case{index}")))
            if right:
                score = _tag("variable", identifier="SCORE")
                branch.append(_set("SCORE", _tag("sum", score, _value("float", str(field.points)))))
            if message:
                feedback.append(_feedback(outcome, f"case{index}", markup(message)))
            condition.append(branch)
        rules.append(condition)
    feedback.append(_feedback("SOLUTION", "shown", portable.solution))
    content = *responses, *outcomes, body, _tag("responseProcessing", *rules), *feedback
    details = {"identifier": identifier, "title": title, "adaptive": "false"}
    return _tag("assessmentItem", *content, xmlns=_QTI, timeDependent="false", **details)


def _value(kind: str, value: str) -> Element:
    return _tag("baseValue", value, baseType=kind)


def _set(outcome: str, value: Element) -> Element:
    return _tag("setOutcomeValue", value, identifier=outcome)


def _feedback(outcome: str, case: str, text: str) -> Element:
    return _xhtml(
        "modalFeedback", text, outcomeIdentifier=outcome, identifier=case, showHide="show"
    )


def _declaration(response: str, field: Field) -> Element:
    key = field.key
    if isinstance(key, NumberKey):
        kind, right = "float", decimal(key.value)
    elif isinstance(key, WordsKey):
        kind, right = "string", key.accepted[0]
    else:
        kind, right = "identifier", f"{response}_{[option.right for option in key].index(True)}"
    correct = _tag("correctResponse", _tag("value", right))
    return _tag(
        "responseDeclaration", correct, identifier=response, cardinality="single", baseType=kind
    )


def _interaction(response: str, field: Field) -> Element:
    if not isinstance(field.key, list):
        line = _xhtml("p", f"{field.prompt} ")
        line.append(_tag("textEntryInteraction", responseIdentifier=response, expectedLength="12"))
        return line
    choices = (
        _xhtml("simpleChoice", markup(option.text), identifier=f"{response}_{index}")
        for index, option in enumerate(field.key)
    )
    details = {"responseIdentifier": response, "shuffle": "false", "maxChoices": "1"}
    return _tag("choiceInteraction", _xhtml("prompt", field.prompt), *choices, **details)


def _cases(response: str, field: Field) -> Iterator[tuple[Element, bool, Text | None]]:
    """Each case is a test of the response, whether it is right, and what to say."""
    key, given = field.key, _tag("variable", identifier=response)
    if isinstance(key, NumberKey):
        for value, allowance, message in key.bands():
            low, high = (_value("float", decimal(value + side)) for side in (-allowance, allowance))
            yield (
                _tag("and", _tag("gte", given, low), _tag("lte", given, high)),
                not message,
                message,
            )
    elif isinstance(key, WordsKey):
        for word in key.accepted:
            yield (
                _tag("stringMatch", given, _value("string", word), caseSensitive="false"),
                True,
                None,
            )
    else:
        for index, option in enumerate(key):
            chosen = _tag("match", given, _value("identifier", f"{response}_{index}"))
            yield chosen, option.right, option.feedback
