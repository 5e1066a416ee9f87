"""The guide's list of unconfirmed rules against the marks in the working and in the source."""

import ast
import re
from collections import Counter, defaultdict

import pytest
from support.cases import ROOT

import rcteach

PAGE = (ROOT / "book" / "guide" / "assumptions.md").read_text(encoding="utf-8")
LISTED = defaultdict(set)
for name, steps in re.findall(r"^\|.*\| `(\w+\.\w+)` \| (`.*`) \|$", PAGE, re.MULTILINE):
    LISTED[name].update(re.findall(r"`(\w+)`", steps))

# Changes to a calculation's example that reach its unconfirmed rules, where the example does not.
REACHED_BY = {
    "bearing.reinforced": [{}, dict(code="sp63")],
    "bearing.resistance": [dict(evenness=0.5)],
    "cracking.width": [dict(method="snb"), dict(code="sp63", M=20, M_total=120)],
    "detailing.anchorage": [dict(method="snb")],
    "detailing.column": [dict(code="en1992")],
    "detailing.cover": [dict(tendon="strand")],
    "detailing.support": [dict(code="en1992")],
    "footings.depth": [dict(code="dbn")],
    "footings.punching": [dict(code="dbn")],
    "masonry.bond": [dict(infill="C25/30")],
    "masonry.strength": [dict(category="I-prescribed")],
    "materials.age": [dict(t=90, T_max=70, t_heat=12)],
    "materials.concrete": [dict(code="dbn")],
    "plain.shear": [dict(N_Ed=1500)],
    "prestress.post_tensioned": [dict(mu=None, k=None)],
    "prestress.pretensioned": [
        dict(method="snb", diameter=12, heat_cured=True, slip=None, d_p_end=200)
    ],
    "punching.resistance": [dict(shape="round", position="edge")],
    "shear.links": [dict(code="sp63", steel="A600")],
    "strength.characteristic": [dict(size=100), dict(code="sp63", specimen="cylinder")],
    "torsion.resistance": [dict(code="sp63", M_Ed=50)],
}
MARKS = {"codes": 54, "sections": 1, "structures": 11}


def marked_steps(name, change):
    each = rcteach.calculations()[name]
    inputs = each.under(change["code"], each.example) if "code" in change else each.example
    return {s["name"] for s in each(**inputs | change).to_dict()["steps"] if s["unconfirmed"]}


@pytest.mark.parametrize("name", sorted({*LISTED, *REACHED_BY}))
def test_the_listed_steps_are_the_marked_ones(name):
    marked = set().union(*(marked_steps(name, each) for each in REACHED_BY.get(name, [{}])))
    listed_as_materials = LISTED["materials.concrete"] - LISTED[name]
    assert marked - listed_as_materials == LISTED[name]


@pytest.mark.parametrize("materials", [("C25/30", "S500", "en1992"), ("B25", "A500", "sp63")])
def test_a_section_warns_of_its_design_curve(materials):
    concrete, steel, code = materials
    section = rcteach.Section(
        b=300, h=500, bars=[(1000, 450)], concrete=concrete, steel=steel, code=code
    )
    assert "unconfirmed" in section.ultimate(block="nonlinear").warnings[0]


def is_mark(node):
    """A flag that may be set, or a message that calls a rule unconfirmed."""
    if isinstance(node, ast.keyword):
        is_off = isinstance(node.value, ast.Constant) and not node.value.value
        return node.arg in ("unconfirmed", "provisional") and not is_off
    is_message = isinstance(node, ast.Call) and getattr(node.func, "id", "") == "_"
    return is_message and bool(re.search("unconfirmed|provisional", ast.unparse(node)))


def test_no_mark_comes_or_goes_without_the_page():
    """Examples cannot reach every branch, so the source is counted."""
    found = Counter()
    for path in (ROOT / "rcteach").rglob("*.py"):
        source = path.read_text(encoding="utf-8")
        package = path.relative_to(ROOT / "rcteach").parts[0]
        if package != "derivation" and re.search("unconfirmed|provisional", source):
            found[package] += sum(map(is_mark, ast.walk(ast.parse(source))))
    assert +found == MARKS, "Bring book/guide/assumptions.md up to date, and then these counts."
