"""The inclined sections of SP 63, 8.1.33: concrete and links share the shear across a crack.

The resistance is piecewise convex in the crack's projection C, so the worst section is one of a few
candidates: a stationary point, the section that ends at the point load, or the one at the support.
"""

from collections.abc import Iterator
from functools import cache, partial
from typing import NamedTuple

import sympy

from rcteach.codes.contracts.shear import F, V_abs, V_Rdc, V_Rds, a_v, q
from rcteach.codes.quantities import N_Ed, V_Ed, b, d, f_ctd
from rcteach.codes.shared.slips import H_FOR_D
from rcteach.codes.sp63.tables import clause, equation
from rcteach.derivation import Derivative, Eq, Formula, Max, Min, Quantity, Slip, Worksheet
from rcteach.derivation.algebra import product, total
from rcteach.derivation.expression import Expression
from rcteach.derivation.units import kN, kN_per_m, kNm, mm, ratio
from rcteach.text import Text, _

phi_n = Quantity("phi_n", ratio, _("Factor for the axial force"))
phi_sw = Quantity("phi_sw", ratio, _("Factor for links that do not all yield"))
q_sw = Quantity("q_sw", kN_per_m, _("Force in the links along each metre"))
q_sw_req = Quantity("q_sw_req", kN_per_m, _("Force that the links must give along each metre"))
M_b = Quantity("M_b", kNm, _("The concrete's share of the shear times the crack's projection"))
C = Quantity("C", mm, _("Projection of the inclined section on the beam's axis"))
C_sw = Quantity("C_sw", mm, _("Length over which links are counted"))
C_1 = Quantity("C_1", mm, _("Worst projection while a longer crack crosses more links"))
C_2 = Quantity("C_2", mm, _("Worst projection when a longer crack gains no more links"))
C_d = Quantity("C_d", mm, _("Projection of the section that needs the most links"))
V_ult = Quantity("V_ult", kN, _("Shear that the inclined section carries"))
V_sup = Quantity("V_sup", kN, _("Shear at the support when that section fails"))
V_crack = Quantity("V_crack", kN, _("Shear at the far end of the inclined section"))

_SHORTEST, _LONGEST = 0.6 * d, 3 * d  # where the concrete's share meets its two bounds
_TWICE, _AT_SUPPORT = 2 * d, sympy.S.Zero


class Case(NamedTuple):
    """What acts on the sections of one side of the point load."""

    links: bool
    uniform: bool
    before_load: bool
    past_load: bool

    def relief(self, length: sympy.Expr) -> sympy.Expr:
        """The load between the support and the crack's far end, which does not cross the crack."""
        return total(product(q, length) if self.uniform else 0, F if self.past_load else 0)


class Candidate(NamedTuple):
    """A section: its projection, and the lengths that the concrete and the links then count."""

    name: str
    length: sympy.Expr
    of_concrete: sympy.Expr
    of_links: sympy.Expr
    case: Case

    def support_shear(self, force: Quantity) -> sympy.Expr:
        links = phi_sw * force * self.of_links if self.case.links else 0
        return total(M_b / self.of_concrete, links, self.case.relief(self.length))


@cache
def _compiled(length: sympy.Expr) -> Expression:
    return Expression(length, mm)


def _size(work: Worksheet, length: sympy.Expr) -> float:
    expression = _compiled(length)
    return expression.evaluate(*(work[each] for each in expression.quantities))


def _held(work: Worksheet, length: sympy.Expr, low: sympy.Expr, high: sympy.Expr) -> sympy.Expr:
    """The length or the bound that stands for it, so that only the one in force is printed."""
    size = partial(_size, work)
    return min(max(length, low, key=size), high, key=size)


@cache
def concrete_moment(axial: bool, weak_links: bool) -> Formula:
    factor = phi_n if axial else 1
    if weak_links:
        why = _("Weak links may be counted if the concrete's share is cut to match them")
        return Formula(M_b, product(6, factor, q_sw, d**2), why=why, ref=clause("8.1.33"))
    return Formula(M_b, product(1.5, factor, f_ctd, b, d**2), ref=equation("8.57"), slips=[H_FOR_D])


@cache
def _stationary(unknown: Quantity, links: bool, uniform: bool) -> Formula:
    growing = total(phi_sw * q_sw * unknown if links else 0, q * unknown if uniform else 0)
    return Formula.solved_from(
        Eq(Derivative(M_b / unknown + growing, unknown), 0), unknown, root="larger"
    )


@cache
def _support_shear(candidate: Candidate) -> Formula:
    name = candidate.name
    result = Quantity(f"V_{name}", kN, _REASONS[name], f"Q_{name}")
    return Formula(result, candidate.support_shear(q_sw))


_REASONS: dict[str, Text] = {
    "1": _("Shear at the support that $C_1$ allows, held within $d$ to 2$d$"),
    "2": _("Shear at the support that $C_2$ allows, held within 0.6$d$ to 3$d$"),
    "3": _("Shear at the support that the longest section, 3$d$, allows"),
    "a": _("Shear at the support that the section up to the point load allows"),
    "0": _("Shear that the section at the support itself allows"),
}


def _candidates(work: Worksheet, links: bool, middles: list[Quantity]) -> Iterator[Candidate]:
    """`middles` are the stationary points for sections from h0 to 2·h0 long."""
    uniform, loaded = work.get(q, 0) > 0, a_v in work
    lengths = [("1", _held(work, each, d, _TWICE)) for each in middles]
    if uniform:
        work.compute(_stationary(C_2, False, True))
        lengths.append(("2", _held(work, C_2, _SHORTEST, _LONGEST)))
    else:
        lengths.append(("3", _LONGEST))
    if loaded and work[a_v] < _size(work, _LONGEST):
        lengths.append(("a", a_v))
    for name, length in [*lengths, ("0", _AT_SUPPORT)]:
        past = loaded and _size(work, length) > work[a_v]
        if past and F not in work:
            continue
        case = Case(links, uniform, loaded and not past, past)
        short = case.before_load and work[a_v] < work[d]
        of_links = a_v if short else _held(work, length, d, _TWICE)
        yield Candidate(name, length, _held(work, length, _SHORTEST, _LONGEST), of_links, case)


@cache
def _projection(result: Quantity, length: sympy.Expr) -> Formula:
    why = _("The section that allows the least shear governs") if result == C else ""
    return Formula(result, length, why=why)


_CONCRETE_SHARE = Formula(
    V_Rdc,
    M_b / Min(Max(C, _SHORTEST), _LONGEST),
    why=_("The concrete's share falls as the crack grows longer, between two bounds"),
    ref=equation("8.57"),
)
_LINKS_SHARE = Formula(
    V_Rds,
    phi_sw * q_sw * C_sw,
    ref=equation("8.58"),
    slips=[Slip(q_sw * C_sw, _("Links near the crack's tip do not yield: $phi_sw$ is missing"))],
)
_BOTH_SHARES = Formula(V_ult, V_Rdc + V_Rds, ref=equation("8.56"))
_CONCRETE_ALONE = Formula(V_ult, V_Rdc, ref=equation("8.56"))


@cache
def _at_section(case: Case) -> tuple[Formula, Formula, Formula]:
    return (
        Formula(
            C_sw, Min(Max(C, d), _TWICE, *([a_v] if case.before_load else [])), ref=clause("8.1.33")
        ),
        Formula(V_sup, V_ult + case.relief(C)),
        Formula(V_crack, V_abs - case.relief(C)),
    )


def worst_section(work: Worksheet, links: bool, weak_links: bool = False) -> float:
    """Write the governing section, and return the shear at the support that it allows."""
    work.compute(concrete_moment(work.get(N_Ed, 0) != 0, weak_links))
    if links:
        work.compute(_stationary(C_1, True, work.get(q, 0) > 0))
    candidates = list(_candidates(work, links, [C_1] if links else []))
    worst = min(candidates, key=lambda each: work.draft().compute(_support_shear(each)))
    shown = [each for each in candidates if each.length != _AT_SUPPORT or each is worst]
    for each in shown if len(shown) > 1 else ():
        work.compute(_support_shear(each))
    work.compute(_projection(C, worst.length))
    counted, at_support, at_crack = _at_section(worst.case)
    work.compute(_CONCRETE_SHARE)
    if links:
        work.write(counted, _LINKS_SHARE)
    work.compute(_BOTH_SHARES if links else _CONCRETE_ALONE)
    if V_Ed in work:
        work.compute(at_crack)
    return work.compute(at_support)


@cache
def _hungriest(past_load: bool) -> Formula:
    return Formula(
        Quantity("C_4" if past_load else "C_3", mm, C_d.meaning),
        2 * M_b / (V_abs - F if past_load else V_abs),
        why=_("The need for links peaks where the concrete carries half of the shear"),
    )


@cache
def _links_needed(candidate: Candidate) -> Formula:
    return Formula.solved_from(
        Eq(candidate.support_shear(q_sw_req), V_abs),
        q_sw_req,
        why=_("The links carry what the concrete leaves"),
        ref=equation("8.56"),
    )


def required_force(work: Worksheet) -> float:
    """The least q_sw with which every section holds; not above zero if none is needed."""
    work.compute(concrete_moment(work.get(N_Ed, 0) != 0, False))
    shear = abs(work[V_Ed])
    peaks = [_hungriest(False)] if shear else []
    if F in work and shear > work[F]:
        peaks.append(_hungriest(True))
    work.write(*peaks)

    candidates = _candidates(work, True, [peak.result for peak in peaks])
    worst = max(candidates, key=lambda each: work.draft().compute(_links_needed(each)))
    work.compute(_projection(C_d, worst.length))
    return work.compute(_links_needed(worst))
