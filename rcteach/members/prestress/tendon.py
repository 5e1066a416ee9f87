"""The tendon itself: its steel, its jacking stress, and its path along the member."""

from rcteach.codes import quantities as q
from rcteach.codes.contracts import prestress as p
from rcteach.codes.contracts.prestress import L, d_p, d_p_end, x
from rcteach.derivation import Check, Formula, Min, Slip, Worksheet
from rcteach.errors import bad_input
from rcteach.text import _

_WITHIN_JACKING_LIMIT = Check(
    "jacking_within_limit",
    p.sigma_p0 <= p.sigma_p_max,
    why=_("Is the jacking stress within its limit?"),
    yes=_("The jacking stress is allowed"),
    no=_("The jacking stress is too high"),
    clause="jacking",
)
JACKING_FORCE = Formula(p.P_max, p.sigma_p0 * p.A_p)
_MIDSPAN = Formula(x, L / 2, why=_("The section is at midspan"))
_FROM_BOTH_ENDS = [Formula(p.L_j, L / 2), Formula(p.x_j, Min(x, L - x))]

PARABOLA = Formula(p.d_px, d_p_end + 4 * (d_p - d_p_end) * x * (L - x) / L**2)
HARP = Formula(
    p.d_px,
    d_p_end + (d_p - d_p_end) * Min(3 * x / L, 1, 3 * (L - x) / L),
    why=_("Depth of the tendons, which deflectors hold down at the third points"),
)
_PARABOLA_ANGLE = Formula(
    p.theta_L,
    8 * abs(d_p - d_p_end) / L,
    why=_("A flat parabola turns by twice its slope at the end"),
    slips=[Slip(4 * abs(d_p - d_p_end) / L, _("That is the turn from the end to midspan only"))],
)
_HARP_ANGLE = Formula(
    p.theta,
    2 * 3 * abs(d_p - d_p_end) / L,
    why=_("The tendons turn down at the end of the member, and level again at a deflector"),
)


def check_strengths(work: Worksheet) -> None:
    if q.f_pk in work and p.f_p01k in work and work[p.f_p01k] > work[q.f_pk]:
        rule = _("the proof stress cannot exceed the tensile strength, {strength} MPa.")
        raise bad_input("f_p01k", work[p.f_p01k], rule.fill(strength=work[q.f_pk]))


def jack(work: Worksheet) -> None:
    check_strengths(work)
    work.need(p.sigma_p_max)
    work.require(_WITHIN_JACKING_LIMIT)
    if p.A_p in work:
        work.compute(JACKING_FORCE)


def require_tendons(work: Worksheet) -> None:
    if work[p.A_p] <= 0:
        raise bad_input("A_p", work[p.A_p], _("this must be greater than zero."))


def place_section(work: Worksheet, ends: str | None = None) -> None:
    if x not in work:
        work.compute(_MIDSPAN)
    elif work[x] > work[L]:
        rule = _("the section must lie within the length, L = {length} m.")
        raise bad_input("x", work[x], rule.fill(length=work[L]))
    work.write(*(_FROM_BOTH_ENDS if ends == "both" else ()))


def turn_along_parabola(work: Worksheet) -> None:
    if p.theta_L in work:
        return
    if d_p_end in work:
        work.compute(_PARABOLA_ANGLE)
    else:
        work.state(p.theta_L, 0, label=_("a straight tendon"))


def turn_at_deflectors(work: Worksheet) -> None:
    if d_p_end in work and p.theta not in work:
        work.compute(_HARP_ANGLE)
    work.chosen["deflected"] = work.get(p.theta, 0) > 0
