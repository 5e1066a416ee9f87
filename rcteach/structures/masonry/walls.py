"""An unreinforced wall under vertical load, and its effective thickness."""

from typing import Annotated, NamedTuple

import sympy

from rcteach.codes.lookup import look_up
from rcteach.derivation import (
    Check,
    Choice,
    Formula,
    Max,
    Min,
    Number,
    Quantity,
    Slip,
    Worksheet,
    calculation,
    sqrt,
)
from rcteach.derivation.units import kN_per_m, kNm_per_m, mm, ratio
from rcteach.errors import bad_input
from rcteach.structures.masonry import pictures
from rcteach.structures.masonry import quantities as q
from rcteach.structures.masonry.quantities import f_d, t, t_ef
from rcteach.structures.masonry.tables import CODE, PIER_STIFFNESS
from rcteach.text import Text, _

h = Quantity("h", mm, _("Clear height of the wall"))
length = Quantity("length", mm, _("Length of the wall"), "l")
edges = Quantity("edges", ratio, _("Upright edges that cross walls hold"), "n_e")
G = Quantity("G", kN_per_m, _("Design weight of this storey of the wall"))
N_top = Quantity("N_top", kN_per_m, _("Force at the top of the wall"))
N_mid = Quantity("N_mid", kN_per_m, _("Force at mid-height"))
N_bot = Quantity("N_bot", kN_per_m, _("Force at the foot of the wall"))
M_top = Quantity("M_top", kNm_per_m, _("Moment at the top of the wall"))
M_mid = Quantity("M_mid", kNm_per_m, _("Moment at mid-height"))
M_bot = Quantity("M_bot", kNm_per_m, _("Moment at the foot of the wall"))
e_he = Quantity("e_he", mm, _("Eccentricity from lateral load, at the ends"))
e_hm = Quantity("e_hm", mm, _("Eccentricity from lateral load, at mid-height"))
phi_inf = Quantity("phi_inf", ratio, _("Final creep coefficient of the masonry"), "phi_fin")
K_E = Quantity("K_E", ratio, _("Modulus of the masonry over its characteristic strength"))
rho_2 = Quantity("rho_2", ratio, _("Factor for the restraint by the floors"))
rho_n = Quantity("rho_n", ratio, _("Factor for the restraint by floors and cross walls"))
h_ef = Quantity("h_ef", mm, _("Effective height of the wall"))
slenderness = Quantity("slenderness", ratio, _("Slenderness of the wall"), "lambda_h")
e_init = Quantity("e_init", mm, _("Eccentricity from inexact building"))
e_m = Quantity("e_m", mm, _("Eccentricity at mid-height before creep"))
e_k = Quantity("e_k", mm, _("Eccentricity from creep"))
u = Quantity("u", ratio, _("Measure of the risk of buckling"))
k_A = Quantity("k_A", ratio, _("Factor for a section of less than 0.1 m²"))
N_Rd = Quantity("N_Rd", kN_per_m, _("Least of the three resistances"))


class _Level(NamedTuple):
    e: Quantity
    Phi: Quantity
    resistance: dict[bool, Formula]  # by whether the section is small
    check: Check


def _level(name: str, force: Quantity, question: Text) -> _Level:
    factor = Quantity(f"Phi_{name}", ratio, _("Share of the squash load that the section carries"))
    carried = Quantity(f"N_Rd_{name}", kN_per_m, _("Resistance of one metre of wall"))
    return _Level(
        Quantity(f"e_{name}", mm, _("Design eccentricity, at least 5 % of the thickness")),
        factor,
        {
            small: Formula(carried, factor * t * (k_A if small else 1) * f_d, ref=CODE)
            for small in (True, False)
        },
        Check(f"{name}_holds", force <= carried, why=question),
    )


_TOP = _level("top", N_top, _("Does the top of the wall hold?"))
_MID = _level("mid", N_mid, _("Does the wall hold at mid-height?"))
_BOT = _level("bot", N_bot, _("Does the foot of the wall hold?"))

_EN_HEIGHT, _EN_BUCKLING = _("EN 1996-1-1, 5.5.1.2"), _("EN 1996-1-1, Annex G")
_FLOORS_CLAMP = Check(
    "floors_clamp",
    abs(M_top) / N_top <= 0.25 * t,
    unit=mm,
    why=_("Is the load central enough for the floors to clamp the wall?"),
    yes=_("The floors restrain the wall's ends"),
    no=_("The joint opens, and acts as a hinge"),
    ref=CODE,
)
_NEAR = {
    count: Check(
        "cross_walls_count",
        length < limit * t,
        why=_("Is the wall short enough for cross walls to stiffen it?"),
        yes=_("The cross walls count"),
        no=_("They are too far away, so only the floors count"),
        ref=_EN_HEIGHT,
    )
    for count, limit in ((1, 15), (2, 30))
}
_SQUAT = {
    count: Check(
        "squat",
        h <= limit * length,
        why=_("Is the wall long for its height?"),
        yes=_("Floors and cross walls share the restraint"),
        no=_("The cross walls govern"),
        ref=_EN_HEIGHT,
    )
    for count, limit in ((1, 3.5), (2, 1.15))
}
_RESTRAINT = {
    key: Formula(rho_n, factor, ref=_EN_HEIGHT)
    for key, factor in {
        (1, True): rho_2 / (1 + (rho_2 * h / (3 * length)) ** 2),
        (1, False): Max(1.5 * length / h, 0.3),
        (2, True): rho_2 / (1 + (rho_2 * h / length) ** 2),
        (2, False): 0.5 * length / h,
    }.items()
}
_HEIGHT = {
    factor: Formula(
        h_ef,
        factor * h,
        ref=CODE,
        slips=[Slip(0.75 * h, _("0.75 holds only between concrete floors, under a central load"))],
    )
    for factor in (rho_2, rho_n)
}
_SOLID = Formula(t_ef, t)
_SLENDERNESS = Formula(slenderness, h_ef / t_ef)
_STOCKY = Check("stocky_enough", slenderness <= 27, why=_("Is the wall stocky enough?"), ref=CODE)
_IMPERFECTION = Formula(e_init, h_ef / 450, ref=CODE)
_SMALL_SECTION = Formula(k_A, 0.7 + 3 * length * t / 10**6, ref=CODE, empirical=True)
_PERFECT = Slip({e_init: 0}, _("No wall is built straight: add $e_init$"))
_ENDS = {
    level.e: [
        Formula(
            level.e, Max(abs(moment / force + e_he) + e_init, 0.05 * t), ref=CODE, slips=[_PERFECT]
        ),
        Formula(
            level.Phi,
            Max(1 - 2 * level.e / t, 0),
            why=_("Masonry takes no tension, so the stress block is centred on the force"),
            slips=[Slip(1 - level.e / t, _("The block loses twice the eccentricity"))],
        ),
    ]
    for level, force, moment in ((_TOP, N_top, M_top), (_BOT, N_bot, M_bot))
}
_AT_MID_HEIGHT = [
    Formula(N_mid, N_top + G / 2),
    Formula(M_mid, (M_top + M_bot) / 2),
    Formula(e_m, abs(M_mid / N_mid + e_hm) + e_init, ref=CODE, slips=[_PERFECT]),
]
_CREEPS = Check(
    "creep_counts",
    slenderness > 15,
    why=_("Is the wall slender enough for creep to matter?"),
    yes=_("Creep adds to the eccentricity"),
    no=_("Creep may be left out"),
    ref=CODE,
)
_CREEP = Formula(e_k, 0.002 * phi_inf * slenderness * sqrt(t * e_m), ref=CODE)
_MID_ECCENTRICITY = Formula(_MID.e, Max(e_m + e_k, 0.05 * t), ref=CODE)
_BUCKLING = [
    Formula(u, (slenderness / sqrt(K_E) - 0.063) / (0.73 - 1.17 * _MID.e / t), ref=_EN_BUCKLING),
    Formula(
        _MID.Phi,
        (1 - 2 * _MID.e / t) * sympy.exp(-(u**2) / 2, evaluate=False),
        ref=_EN_BUCKLING,
        slips=[Slip(1 - 2 * _MID.e / t, _("At mid-height the wall also bows under the load"))],
    ),
]
_AT_FOOT = Formula(N_bot, N_top + G)
_LEAST = Formula(N_Rd, Min(*(level.resistance[False].result for level in (_TOP, _MID, _BOT))))

_ANY = -1e9
_HOPELESS = 20  # of u: less than 1e-80 of the squash load is left
_FLOORS = {"concrete": _("concrete floors"), "timber": _("timber floors")}


def _find_slenderness(work: Worksheet, floors: str, held_edges: int) -> None:
    work.heading(_("Slenderness of the wall"))
    work.note(_("This holds for an unreinforced wall whose floors cannot sway."))
    clamped = floors == "concrete" and work.decide(_FLOORS_CLAMP)
    work.state(rho_2, 0.75 if clamped else 1, ref=CODE)
    stiffened = bool(held_edges) and work.decide(_NEAR[held_edges])
    if stiffened:
        work.compute(_RESTRAINT[held_edges, work.decide(_SQUAT[held_edges])])
    work.compute(_HEIGHT[rho_n if stiffened else rho_2])
    if t_ef not in work:
        work.compute(_SOLID)
    work.write(_SLENDERNESS, _STOCKY, _IMPERFECTION)
    if length in work and work[length] * work[t] < 1e5:
        work.compute(_SMALL_SECTION)


def _conclude(work: Worksheet, level: _Level) -> None:
    work.write(level.resistance[k_A in work], level.check)


def _check_end(work: Worksheet, level: _Level) -> None:
    work.write(*_ENDS[level.e])
    _conclude(work, level)


def _check_middle(work: Worksheet) -> None:
    work.write(*_AT_MID_HEIGHT)
    if work.decide(_CREEPS):
        work.compute(_CREEP)
    else:
        work.state(e_k, 0)
    within = work.compute(_MID_ECCENTRICITY) < work[t] / 2
    if within and work.compute(_BUCKLING[0]) < _HOPELESS:
        work.compute(_BUCKLING[1])
    else:
        work.state(_MID.Phi, 0, why=_("The force leaves the section, so nothing is carried"))
    _conclude(work, _MID)


@calculation(
    _("Masonry wall under vertical load"),
    results=[slenderness, _TOP.Phi, _MID.Phi, _BOT.Phi, N_Rd],
    example={"t": 250, "h": 4500, "f_d": 2.5, "N_top": 300, "M_top": 9, "G": 20, "phi_inf": 1.5},
    picture=pictures.wall_picture,
)
def wall(
    work: Worksheet,
    *,
    t: q.Thickness,
    h: Annotated[float, Number(h, (2000, 8000))],
    f_d: q.DesignStrength,
    N_top: Annotated[float, Number(N_top, (20, 800))],
    M_top: Annotated[float, Number(M_top, (0, 40), least=_ANY)] = 0,
    M_bot: Annotated[float, Number(M_bot, (-20, 20), least=_ANY)] = 0,
    G: Annotated[float, Number(G, (0, 60), least=0)] = 0,
    e_he: Annotated[float, Number(e_he, (-40, 40), least=_ANY)] = 0,
    e_hm: Annotated[float, Number(e_hm, (-40, 40), least=_ANY)] = 0,
    floors: Annotated[str, Choice(_("The wall stands between"), _FLOORS)] = "concrete",
    edges: Annotated[float, Number(edges, (0, 2), least=0, most=2, whole=True)] = 0,
    length: Annotated[float, Number(length, (380, 7000))] | None = None,
    t_ef: Annotated[float, Number(t_ef, (120, 900))] | None = None,
    phi_inf: Annotated[float, Number(phi_inf, (0, 3), least=0)] | None = None,
    K_E: Annotated[float, Number(K_E, (400, 1000))] = 1000,
) -> None:
    """One metre of a wall that floors hold at top and foot, checked at three levels.

    Moments and eccentricities of one sign move the force towards the same face. `length` is needed
    with held `edges`, and for a small pier; `phi_inf` for a slenderness above 15.
    """
    if length is not None and length < t:
        raise bad_input(
            "length", length, _("a pier buckles across its thinner side: give that as t.")
        )
    _find_slenderness(work, floors, int(edges))
    work.heading(_("At the top"))
    _check_end(work, _TOP)
    work.heading(_("At mid-height"))
    _check_middle(work)
    work.write(_("At the foot"), _AT_FOOT)
    _check_end(work, _BOT)
    work.compute(_LEAST)


t_p = Quantity("t_p", mm, _("Depth of a pier, with the wall"))
b_p = Quantity("b_p", mm, _("Width of a pier"))
s_p = Quantity("s_p", mm, _("Spacing of the piers"))
depth_ratio = Quantity("depth_ratio", ratio, _("Depth of a pier over the wall's thickness"), "n_t")
spacing_ratio = Quantity("spacing_ratio", ratio, _("Spacing of the piers over their width"), "n_s")
rho_t = Quantity("rho_t", ratio, _("Factor for the stiffness of the piers"))
t_1 = Quantity("t_1", mm, _("Thickness of the unloaded leaf"))
k_tef = Quantity("k_tef", ratio, _("Modulus of the unloaded leaf over that of the loaded one"))

_PROPORTIONS = [Formula(depth_ratio, t_p / t), Formula(spacing_ratio, s_p / b_p)]
_WITH_PIERS = Formula(t_ef, rho_t * t, ref=CODE)
_TWO_LEAVES = Formula(
    t_ef,
    (Min(k_tef, 2) * t_1**3 + t**3) ** sympy.Rational(1, 3),
    why=_("The ties make the leaves bow together, so their bending stiffnesses add up"),
    ref=CODE,
)


@calculation(
    _("Effective thickness of a wall with piers"),
    results=[rho_t, t_ef],
    example={"t": 250, "t_p": 500, "b_p": 500, "s_p": 4000},
)
def piers(
    work: Worksheet,
    *,
    t: q.Thickness,
    t_p: Annotated[float, Number(t_p, (250, 1200))],
    b_p: Annotated[float, Number(b_p, (250, 800))],
    s_p: Annotated[float, Number(s_p, (2000, 9000))],
) -> None:
    """The `t_ef` to give to `wall`."""
    if t_p < t:
        raise bad_input("t_p", t_p, _("a pier's depth includes the wall, so it is at least t."))
    if s_p < b_p:
        raise bad_input("s_p", s_p, _("the spacing is between centres, so it is at least b_p."))
    work.heading(_("Effective thickness of the wall"))
    depth, spacing = map(work.compute, _PROPORTIONS)
    column = {
        row: look_up(work.draft(), rho_t, values, depth, CODE)
        for row, values in PIER_STIFFNESS.items()
    }
    look_up(work, rho_t, column, spacing, CODE)
    if depth > 3 or spacing < 6:
        work.warn(_("The piers are deeper or closer than the table goes. Its edge is used."))
    work.compute(_WITH_PIERS)


@calculation(
    _("Effective thickness of a cavity wall"), results=[t_ef], example={"t": 250, "t_1": 120}
)
def cavity(
    work: Worksheet,
    *,
    t: q.Thickness,
    t_1: Annotated[float, Number(t_1, (65, 250))],
    k_tef: Annotated[float, Number(k_tef, (0.3, 2))] = 1,
) -> None:
    """The `t_ef` to give to `wall`. There and here, `t` is the loaded leaf alone."""
    work.heading(_("Effective thickness of the wall"))
    work.note(_("This holds for leaves that are tied together, and for $k_tef$ up to 2."))
    if k_tef > 2:
        work.warn(_("The unloaded leaf's modulus counts only up to twice that of the loaded one."))
    work.compute(_TWO_LEAVES)
