"""What a column of a test report holds, and in what unit, judged by its heading."""

import re
import unicodedata
from enum import Enum, auto
from functools import lru_cache
from typing import NamedTuple


class Role(Enum):
    STRENGTH = auto()
    LOAD = auto()
    COUNT = auto()
    AREA = auto()
    SIDE = auto()
    DIAMETER = auto()
    AGE = auto()
    LABEL = auto()
    OTHER = auto()
    UNKNOWN = auto()


class Heading(NamedTuple):
    """`factor` converts to MPa, kN, mm or mm². A `derived` column is not the tests' own results."""

    role: Role
    unit: str = ""
    factor: float = 1
    derived: bool = False


_KGF, _LBF, _INCH = 9.80665, 4.4482216152605, 25.4
_PSI = _LBF / _INCH**2

# In the order of trial: N/mm² must be found before N or mm².
_UNITS = [
    (Role.STRENGTH, "MPa", 1, "mpa|мпа|[nн][/ ]?(?:mm|мм) ?-?2|(?:mn|мн)[/ ][mм]2"),
    (Role.STRENGTH, "kgf/cm²", _KGF / 100, "(?:kgf?|kp|кгс?)[/ ](?:cm|см)2|ksc"),
    (Role.STRENGTH, "kgf/mm²", _KGF, "(?:kgf?|кгс?)[/ ](?:mm|мм)2"),
    (Role.STRENGTH, "kN/cm²", 10, "(?:kn|кн)[/ ](?:cm|см)2"),
    (Role.STRENGTH, "kN/mm²", 1000, "(?:kn|кн)[/ ](?:mm|мм)2"),
    (Role.STRENGTH, "N/cm²", 0.01, "[nн][/ ](?:cm|см)2"),
    (Role.STRENGTH, "psi", _PSI, "psi|lbf?/in2"),
    (Role.STRENGTH, "ksi", 1000 * _PSI, "ksi"),
    (Role.STRENGTH, "kPa", 1e-3, "kpa|кпа|(?:kn|кн)[/ ][mм]2"),
    (Role.STRENGTH, "Pa", 1e-6, "pa|па|[nн]/[mм]2"),
    (Role.LOAD, "kN", 1, "kn|кн"),
    (Role.LOAD, "MN", 1000, "mn|мн"),
    (Role.LOAD, "kgf", _KGF / 1000, "kgf|кгс"),
    (Role.LOAD, "tf", _KGF, "tf|тс"),
    (Role.LOAD, "lbf", _LBF / 1000, "lbf"),
    (Role.LOAD, "kip", _LBF, "kips?"),
    (Role.AREA, "mm²", 1, "mm2|мм2"),
    (Role.AREA, "cm²", 100, "cm2|см2"),
    (Role.AREA, "m²", 1e6, "m2|м2"),
    (Role.AREA, "in²", _INCH**2, "in2|sq in"),
    (Role.SIDE, "mm", 1, "mm|мм"),
    (Role.SIDE, "cm", 10, "cm|см"),
    (Role.SIDE, "in", _INCH, r"inch(?:es)?|in(?=\W*$)"),
    (Role.SIDE, "m", 1000, r"(?<=[ (\[])[mм](?=\W*$)"),
]
# These are units of force only beside a word for a load.
_LOOSE_FORCES = [
    (Role.LOAD, "N", 1e-3, r"[nн](?=\W*$)"),
    (Role.LOAD, "kgf", _KGF / 1000, "kg|кг"),
    (Role.LOAD, "tf", _KGF, r"(?:t|т|tonnes?|тонн\w*)(?=\W*$)"),
    (Role.LOAD, "lbf", _LBF / 1000, "lbs?"),
]

_NOT_A_RESULT = re.compile(
    r"modul|модул|\brate\b|speed|скорост|deviat|отклон|\bstd|\bsd\b|%|percent|\bpct\b|процент|ratio"
    r"|коэф|factor"
)
# These may also come into the long heading of a result: "Strength at time of test, MPa".
_SELDOM_A_RESULT = re.compile(r"\b(?:date|дата|time|время|class|grade|класс|марка)\b")
_DERIVED = re.compile(
    r"mean|average|\bavg|средн|середн|\bср\b|requir|specif|design|target|charact|требуем|проект|норм"
    r"|\bf ?c[mk]"
)
_STRENGTH = re.compile(r"strength|stress|прочн|міцн|трывал|сопротивл|предел|напряж|festigkeit")
_LOAD = re.compile(r"\bload|force|нагрузк|навантаж|усили|\bсила|^[fpрn] ?(?:max|u|ult)?[ ,(\[]")
_BY_WORDS = [
    (Role.COUNT, r"count|frequen|number of|\bno\.? of|\bqty|quantity|\bpcs|^n ?i?$"),
    (Role.COUNT, r"кол-?во|колич|кільк|частот|число|\bшт\b"),
    (Role.AGE, r"\bage\b|возраст|\bвік\b|^(?:days|сут\w*)$"),
    (Role.OTHER, r"height|высот|gauge|(?:^|, )h\b"),
    (Role.AREA, r"area|площа"),
    (Role.DIAMETER, r"diam|диам|діам|[ø⌀]|^d\b|^dia\b"),
    (Role.SIDE, r"side|size|width|length|breadth|dimension|^[abаl]\b(?=.*(?:mm|cm|мм|см))|^[ab]$"),
    (Role.SIDE, r"ребр|сторон|размер|розмір|ширин|длин"),
    (Role.STRENGTH, r"result|результат"),
    (Role.STRENGTH, r"^(?:f ?c?i?|f ?[cy]\W*(?:cube|cyl)?|fcu|r ?[bi]?|rсж|σ\w*) ?\d*$"),
    (Role.OTHER, r"mass|weight|densit|volume|temp|slump|year|\bkg\b"),
    (Role.OTHER, r"масс|\bвес|плотн|объ[её]м|темпер|осадк|\bкг\b"),
    (Role.LABEL, r"^(?:no?|nr|id)\b|^#|number|specimen|sample|^cube$|batch|series|mix"),
    (Role.LABEL, r"номер|образ|зраз|^куб$|парти|сери|маркир"),
]
_YIELD = re.compile(r"yield|текучест|плинн|^f ?y|^σ ?(?:т|0[.,]2)")


def _plain(heading: str) -> str:
    text = unicodedata.normalize("NFKC", heading[:300]).casefold().replace("−", "-")
    text = re.sub(r"[\^*]", "", re.sub(r"[_·]", " ", text))
    return re.sub(r"кв\.? ?(мм|см)", r"\g<1>2", re.sub(r" ?/ ?", "/", text)).strip()


def _unit_in(text: str, units: list[tuple[Role, str, float, str]]) -> Heading | None:
    for role, name, factor, spellings in units:
        if re.search(rf"(?<![^\W\d])(?:{spellings})(?![\w/])", text):
            return Heading(role, name, factor)
    return None


def unit_named(text: str) -> Heading | None:
    """A unit of stress or force that stands alone."""
    unit = _unit_in(_plain(text), _UNITS) or _unit_in(_plain(text), _LOOSE_FORCES)
    return unit if unit and unit.role in (Role.STRENGTH, Role.LOAD) else None


def unit_in_title(title: str) -> Heading | None:
    """The unit of stress or force that the lines above a table name, MPa before any other."""
    unit = _unit_in(_plain(title[-300:]), _UNITS)
    return unit if unit and unit.role in (Role.STRENGTH, Role.LOAD) else None


@lru_cache(maxsize=1024)
def read_heading(heading: str) -> Heading:
    text = _plain(heading)
    unit, derived = _unit_in(text, _UNITS), bool(_DERIVED.search(text))
    if _NOT_A_RESULT.search(text):
        return Heading(Role.OTHER)
    is_force_or_stress = unit and unit.role in (Role.STRENGTH, Role.LOAD)
    is_named = _STRENGTH.search(text) or _LOAD.search(text)
    if _SELDOM_A_RESULT.search(text) and not (is_force_or_stress and is_named):
        return Heading(Role.OTHER)
    if unit and is_force_or_stress:
        return unit._replace(derived=derived or bool(_SELDOM_A_RESULT.search(text)))
    if _STRENGTH.search(text) or re.fullmatch(r"f c[mk].*|r m", text):
        return Heading(Role.STRENGTH, derived=derived)
    if _LOAD.search(text) and not unit:
        force = _unit_in(text[1:], _LOOSE_FORCES)
        if force or text[1] not in " ,([":
            return (force or Heading(Role.LOAD))._replace(derived=derived)
    role = next((role for role, words in _BY_WORDS if re.search(words, text)), Role.UNKNOWN)
    if unit and role in (Role.UNKNOWN, Role.STRENGTH):
        role = Role.AREA if unit.role is Role.AREA else Role.OTHER
    if unit and unit.role is Role.AREA and role is Role.SIDE:
        role = Role.AREA
    return (unit or Heading(role))._replace(role=role, derived=derived)


def is_result(heading: str) -> bool:
    return read_heading(heading).role in (Role.STRENGTH, Role.LOAD)


def is_expected(heading: str) -> bool:
    return is_result(heading) or read_heading(heading).role is Role.COUNT


def names_yield(heading: str) -> bool:
    return _YIELD.search(_plain(heading)) is not None
