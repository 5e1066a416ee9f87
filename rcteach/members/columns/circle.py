"""Circles and rings, with equal bars spread evenly round them."""

import math

import sympy

from rcteach.codes import Code
from rcteach.codes.bars import BAR_DIAMETERS
from rcteach.codes.contracts.columns import A_s_tot, D, I_c, I_s, M_Rd, r_s, wall, y_s
from rcteach.codes.materials import Material
from rcteach.codes.quantities import A_c, M_Ed, N_Ed, diameter, f_cd, h
from rcteach.codes.shared import wording
from rcteach.codes.shared.ultimate.columns import NOT_CRUSHED, N_Rd_max, equations, sigma_sc
from rcteach.derivation import Check, Formula, Worksheet
from rcteach.derivation.algebra import Operand, product
from rcteach.derivation.steps import failed_steps
from rcteach.errors import InputError, bad_input, require_less
from rcteach.members.columns import member
from rcteach.members.columns.inputs import bar_size, n_bars
from rcteach.members.common.trial import least_that_passes
from rcteach.text import _


def _outline(hole: Operand) -> list[Formula]:
    return [
        Formula(h, D),
        Formula(A_c, product(sympy.pi, D**2 - hole**2 if hole != 0 else D**2) / 4),
        Formula(I_c, product(sympy.pi, D**4 - hole**4 if hole != 0 else D**4) / 64),
        Formula(A_s_tot, n_bars * product(sympy.pi, diameter**2) / 4),
        Formula(y_s, r_s),
        Formula(I_s, A_s_tot * r_s**2 / 2),
    ]


SOLID, HOLLOW = _outline(0), _outline(D - 2 * wall)
_SIZES = [size for size in BAR_DIAMETERS if size >= 12]
_NOT_CURED_BY_STEEL = ("steel_within_maximum", "not_too_slender")
_SQUASH = Formula(N_Rd_max, f_cd * A_c + sigma_sc * A_s_tot)
_STRONG_ENOUGH = Check("strong_enough", M_Ed <= M_Rd, **wording.CARRIES_FORCE)


def check_proportions(work: Worksheet) -> None:
    radius, size = work[D] / 2, work[diameter]
    if wall in work:
        require_less("wall", work[wall], "D/2", radius)
    inner = radius - work.get(wall, radius)
    if not inner + size / 2 < work[r_s] < radius - size / 2:
        rule = _("the bars must lie within the concrete, between radii of {low} and {high} mm.")
        raise bad_input("r_s", work[r_s], rule.fill(low=inner, high=radius))
    if 2 * work[r_s] * math.sin(math.pi / work[n_bars]) < size:
        raise bad_input("n_bars", work[n_bars], _("so many bars do not fit on their circle."))


def check_column(work: Worksheet, code: Code, concrete: Material, steel: Material) -> None:
    member.describe(work, *(HOLLOW if wall in work else SOLID))
    if member.design_moment(work):
        _check_section(work, code, concrete, steel)
    member.check_limits(work, code)


def choose_bars(work: Worksheet, code: Code, concrete: Material, steel: Material) -> None:
    """Thicker bars stiffen the column and lower its moment, so each trial is a whole check."""

    def suffices(trial: Worksheet) -> bool:
        check_column(trial, code, concrete, steel)
        return all(step.name in _NOT_CURED_BY_STEEL for step in failed_steps(trial.entries))

    sizes = [size for size in _SIZES if _fit(work, size)] or _SIZES[:1]
    size = least_that_passes(work, diameter, sizes, suffices) if len(sizes) > 1 else sizes[0]
    work.heading(_("Steel"))
    why = _("The thinnest bars from Ø12 that fit and pass the check below, found by trial")
    work.state(bar_size, size, why=why)
    check_proportions(work)
    check_column(work, code, concrete, steel)
    if not work.passed:
        work.warn(_("No bars pass every check. Take more of them, or make the section larger."))


def _fit(work: Worksheet, size: float) -> bool:
    trial = work.draft()
    trial.state(diameter, size)
    try:
        check_proportions(trial)
    except InputError:
        return False
    return True


def _check_section(work: Worksheet, code: Code, concrete: Material, steel: Material) -> None:
    work.heading(_("Resistance of the section"))
    by_formula = code.replaces(M_Rd)
    block = code.stress_block("rectangle" if by_formula else "parabola", work)
    work.write(equations(block).squashed_bars, _SQUASH)
    if not work.require(NOT_CRUSHED):
        return
    if not by_formula:
        why = _("Resistance at this force, integrated numerically with the parabola-rectangle law")
        work.state(M_Rd, _integrated(work, code, concrete, steel), why=why, ref=code.cite("column"))
    work.require(_STRONG_ENOUGH)


def _integrated(work: Worksheet, code: Code, concrete: Material, steel: Material) -> float:
    """The weaker of two directions: with a bar at the stretched edge, or at the compressed one."""
    from rcteach.sections.section import Section

    count = round(work[n_bars])
    contents = {
        "diameter": work[D],
        "bar_circle": (f"{count}Ø{work[diameter]:.3f}", work[r_s]),
        "concrete": concrete.name or concrete.strength,
        "steel": steel.name or steel.strength,
        "code": code,
    }
    section = (
        Section.ring(wall=work[wall], **contents) if wall in work else Section.circle(**contents)
    )
    senses = (False, True) if count % 2 else (False,)
    return min(abs(section.ultimate(work[N_Ed], hogging=hogging).M) for hogging in senses)
