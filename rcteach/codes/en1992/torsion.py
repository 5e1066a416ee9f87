"""Torsion by EN 1992-1-1, 6.3: a thin-walled tube, each wall of which is a truss."""

from functools import cache

import sympy

from rcteach.codes.chapters import Chapter, by_result
from rcteach.codes.contracts import torsion as common
from rcteach.codes.contracts.shear import (
    Delta_F_td,
    V_abs,
    V_Rdmax,
    V_Rds,
    a_sw,
    cot_theta,
    s,
    s_max,
    z,
)
from rcteach.codes.contracts.torsion import (
    A_corners,
    A_s,
    A_s2,
    A_s_side,
    A_sw1,
    M_abs,
    T_abs,
    T_Rd,
    T_Rdmax,
    T_struts,
    alpha_m,
    has_moment,
    has_shear,
)
from rcteach.codes.en1992 import HIGHEST_NORMAL_STRENGTH, truss
from rcteach.codes.en1992.truss import a_sw_min, a_sw_req, cot_theta_max, nu, v_Ed
from rcteach.codes.quantities import A_c, M_Ed, b, d, eta, f_cd, f_ck, f_ctd, f_yd, f_ywd, h
from rcteach.derivation import Check, Eq, Formula, Max, Min, Quantity, Slip, Worksheet, sqrt
from rcteach.derivation.algebra import total
from rcteach.derivation.roots import bracketed_root
from rcteach.derivation.units import kN, kNm, mm, mm2, mm2_per_m
from rcteach.text import Text, _

u = Quantity("u", mm, _("Outer perimeter of the section"))
t_ef = Quantity("t_ef", mm, _("Thickness of the tube's wall"))
A_k = Quantity("A_k", mm2, _("Area inside the wall's centre line"))
u_k = Quantity("u_k", mm, _("Length of the wall's centre line"))
T_Rdc = Quantity("T_Rdc", kNm, _("Torque that cracks the concrete"))
T_Rds = Quantity("T_Rds", kNm, _("Torque at which the links yield"))
T_links = Quantity("T_links", kNm, _("Torque that the links carry beside the shear"))
T_Rdl = Quantity("T_Rdl", kNm, _("Torque at which the longitudinal bars yield"))
z_M = Quantity("z_M", mm, _("Lever arm in bending"))
F_M = Quantity("F_M", kN, _("Pull of the moment in the bottom chord"))
F_free = Quantity("F_free", kN, _("Force that the weaker chord has left for torsion"))
a_sw_T = Quantity("a_sw_T", mm2_per_m, _("Links that the torque needs in each wall"))
A_sl_T = Quantity("A_sl_T", mm2, _("Longitudinal steel that the torque needs, all round"))

_TUBE = "tube"
_SOLID = Slip({A_k: A_c}, _("The lever arms reach only the wall's centre line: use $A_k$"))
_FORMULAS = [
    Formula(u, 2 * (b + h)),
    Formula(t_ef, Max(A_c / u, 2 * (h - d)), clause=_TUBE),
    Formula(
        A_k,
        (b - t_ef) * (h - t_ef),
        slips=[
            Slip(
                (b - 2 * t_ef) * (h - 2 * t_ef),
                _("Measure to the middle of the wall, not to its inner face"),
            )
        ],
    ),
    Formula(u_k, 2 * (b + h - 2 * t_ef)),
    Formula(T_Rdc, 2 * A_k * t_ef * f_ctd, clause=_TUBE, slips=[_SOLID]),
    Formula(z_M, Min(z, d * (1 + sqrt(Max(1 - 2 * alpha_m, 0))) / 2)),
    Formula(F_M, M_Ed / z_M),
    Formula(s_max, Min(u / 8, 0.75 * d, b), clause="torsion links"),
]
_BRITTLE_MOMENT = Formula(alpha_m, M_abs / (eta * f_cd * b * d**2))

_STRUTS = Formula(
    T_Rdmax,
    2 * A_k * t_ef * nu * f_cd / (cot_theta + 1 / cot_theta),
    clause=_TUBE,
    slips=[_SOLID, Slip({nu: 1}, _("Cracked concrete is weaker: the factor $nu$ is missing"))],
)
_LINKS = Formula.solved_from(
    Eq(T_Rds / (2 * A_k), A_sw1 / s * f_ywd * cot_theta),
    T_Rds,
    why=_("The links of each wall carry the shear that flows round the tube"),
    clause=_TUBE,
    slips=[_SOLID],
)
_BARS = Formula.solved_from(
    Eq(T_Rdl / (2 * A_k) * u_k * cot_theta, 2 * Max(F_free, 0)),
    T_Rdl,
    why=_("The struts push along the beam, and each chord holds half of that push"),
    clause=_TUBE,
    slips=[_SOLID],
)
_CHORDS_HOLD = Check(
    "chords_hold",
    F_free >= 0,
    why=_("Do the bars carry the pull of the moment and the shear?"),
    yes=_("The bars hold"),
    no=_("The bars yield even without the torque"),
)


def _other_pulls(shear: bool, moment: bool) -> tuple[sympy.Expr, sympy.Expr]:
    """On the bottom chord and on the top one."""
    of_shear, of_moment = Delta_F_td if shear else 0, F_M if moment else 0
    return total(of_shear, of_moment), total(of_shear, -of_moment)


@cache
def _free_force(shear: bool, moment: bool) -> Formula:
    bottom, top = _other_pulls(shear, moment)
    return Formula(F_free, Min(f_yd * A_s - bottom, f_yd * A_s2 - top))


def _introduce(work: Worksheet) -> None:
    if t_ef in work:
        return
    work.write(_("The thin-walled tube"), t_ef, A_k, u_k, T_Rdc, nu)
    if 2 * work[t_ef] > min(work[b], work[h]):
        work.warn(_("The bars lie so deep that the tube's walls overlap: the model is doubtful."))
    truss.warn_of_angle(work)
    if has_moment(work):
        if work[f_ck] > HIGHEST_NORMAL_STRENGTH:
            work.compute(_BRITTLE_MOMENT)
        work.require(common.COMPRESSION_ZONE_HOLDS)
        work.need(F_M)


def _limits(work: Worksheet) -> list[Quantity]:
    """What the links, the struts and the bars leave for the torque, in that order."""
    shear = has_shear(work)
    work.write(_LINKS, _STRUTS)
    if shear:
        truss.resistance(work)
        work.compute(common.beside_shear(T_links, T_Rds, V_Rds, _TUBE))
        work.compute(common.beside_shear(T_struts, T_Rdmax, V_Rdmax, _TUBE))
    work.write(_free_force(shear, has_moment(work)), _BARS)
    return [T_links, T_struts, T_Rdl] if shear else [T_Rds, T_Rdmax, T_Rdl]


def _best_slope(work: Worksheet) -> float:
    """Flatter struts help the links and load all else, so the best angle balances the two."""

    def surplus(slope: float) -> float:
        draft = work.draft()
        draft.state(cot_theta, slope)
        links, *others = (draft[each] for each in _limits(draft))
        if not links:  # the shear alone uses them up
            return -1
        return links - min(others)

    flattest = work[cot_theta_max]
    root = bracketed_root(surplus, truss.STEEPEST, flattest)
    return root or (flattest if surplus(flattest) < 0 else truss.STEEPEST)


def _resistance(work: Worksheet) -> None:
    _introduce(work)
    if cot_theta not in work:
        work.state(cot_theta, _best_slope(work), label=_("the angle that carries most, by trial"))
    limits = _limits(work)
    if has_shear(work) or has_moment(work):
        work.require(_CHORDS_HOLD)
    work.compute(common.least_of(*limits))


_STRUTS_HOLD = {
    given: Check(
        "struts_hold" if given else "web_suffices",
        v_Ed <= (1 / (cot_theta + 1 / cot_theta) if given else 0.5),
        why=_("Do the struts carry the torque and the shear together?"),
        yes=_("The struts hold"),
        no=_("The struts crush") if given else common.SECTION_TOO_SMALL,
        clause=_TUBE,
    )
    for given in (True, False)
}
_WALL_LINKS = Formula.solved_from(
    Eq(a_sw_T * f_ywd * cot_theta, T_abs / (2 * A_k)),
    a_sw_T,
    why=_("The links of each wall carry the shear that flows round the tube"),
    clause=_TUBE,
    slips=[_SOLID],
)
_ALL_BARS = Formula.solved_from(
    Eq(A_sl_T * f_yd / u_k, T_abs / (2 * A_k) * cot_theta), A_sl_T, clause=_TUBE, slips=[_SOLID]
)


@cache
def _demands(shear: bool) -> tuple[Formula, Formula]:
    stress = total(T_abs / (2 * A_k * t_ef), V_abs / (b * z) if shear else 0)
    of_shear = a_sw_req if shear else 0
    one_wall = Slip(
        Max(a_sw_T + of_shear, a_sw_min), _("Each of the two legs needs the torque's area")
    )
    return (
        Formula(v_Ed, stress / (nu * f_cd)),
        Formula(a_sw, Max(2 * a_sw_T + of_shear, a_sw_min), slips=[one_wall]),
    )


def _required_links(work: Worksheet) -> None:
    _introduce(work)
    relative_stress, area = _demands(has_shear(work))
    work.compute(relative_stress)
    if not (work.require(_STRUTS_HOLD[cot_theta in work]) and work.passed):
        return
    equations = truss.equations(work)
    if cot_theta not in work:
        truss.flattest_angle(work, equations)
    work.compute(_WALL_LINKS)
    if has_shear(work):
        work.compute(equations.required_links)
    work.write(equations.minimum_links, area)


@cache
def _chords(shear: bool, moment: bool) -> list[Formula]:
    pulls = zip((A_s, A_s2), _other_pulls(shear, moment), strict=True)
    return [Formula(area, Max(A_sl_T / 2 + pull / f_yd, A_corners)) for area, pull in pulls]


def _required_bars(work: Worksheet) -> None:
    work.compute(_ALL_BARS)
    work.write(*_chords(has_shear(work), has_moment(work)))


CHAPTER = Chapter(
    rules={
        T_Rd: _resistance,
        a_sw: _required_links,
        A_s: _required_bars,
        **by_result(*_FORMULAS, *common.COMMON_FORMULAS),
    },
    clauses={_TUBE: Text("EN 1992-1-1, 6.3.2"), "torsion links": Text("EN 1992-1-1, 9.2.3(3)")},
    symbols={
        "T_Rdc": "T_Rd_c", "T_Rds": "T_Rd_s", "T_Rdl": "T_Rd_l", "T_Rdmax": "T_Rd_max",
        "T_links": "T_Rd_s_V", "T_struts": "T_Rd_max_V",
    },
    ignores=[A_s_side],
)  # fmt: skip
