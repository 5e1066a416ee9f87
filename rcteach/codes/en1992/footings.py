"""Punching of a footing: every perimeter within 2d is a candidate."""

from sympy import pi

from rcteach.codes.chapters import Chapter
from rcteach.codes.contracts.footings import V_red, a, d_req, l_x, l_y, p, u, utilisation
from rcteach.codes.contracts.punching import beta, c_x, c_y, rho
from rcteach.codes.en1992 import punching as slab
from rcteach.codes.en1992.punching import u_0, v_Ed, v_Ed_0, v_Rdc, v_Rdmax
from rcteach.codes.en1992.shear import k_size, rho_l, v_min
from rcteach.codes.quantities import N_Ed, d
from rcteach.codes.shared import wording
from rcteach.codes.shared.perimeters import Column
from rcteach.codes.shared.pyramid import NO_RELIEF
from rcteach.derivation import Balance, Check, Eq, Formula, Max, Min, Quantity, Slip, Worksheet
from rcteach.derivation.units import MPa, m2, mm, mm2, ratio
from rcteach.errors import bad_input
from rcteach.text import Text, _

a_max = Quantity("a_max", mm, _("Furthest perimeter: at 2$d$, or at the edge of the base"))
A_in = Quantity("A_in", m2, _("Area inside the perimeter"))
A_out = Quantity("A_out", mm2, _("Area of the base outside the column"))
v_Rd = Quantity("v_Rd", MPa, _("Shear strength on this perimeter"))
v_Ed_w = Quantity("v_Ed_w", MPa, _("Shear stress across the whole base, at $d$ from the column"))
s = Quantity("s", ratio, _("Least shear strength over the pressure"))
d_2d = Quantity("d_2d", mm, _("Depth at which the perimeter at 2$d$ just holds"))

_CLAUSE = "footings"
_TRIAL_SIZE_FACTOR = 1.6


_FACE_LENGTH = Formula(u_0, Column("inner").perimeter(0))
_FACE_STRESS = Formula(v_Ed_0, beta * (N_Ed - p * c_x * c_y) / (u_0 * d), clause="punching face")
_FACE_HOLDS = Check(
    "face_holds",
    v_Ed_0 <= v_Rdmax,
    why=_("Does the concrete crush at the column's face?"),
    yes=_("The face holds"),
    no=_("The concrete crushes: widen the column or deepen the footing"),
)
_FURTHEST = Formula(a_max, Min(2 * d, (l_x - c_x) / 2, (l_y - c_y) / 2), clause=_CLAUSE)
_GEOMETRY = [
    Formula(
        u,
        Column("inner").perimeter(a),
        slips=[Slip({pi: 4}, _("The corners of this perimeter are arcs, not squares"))],
    ),
    Formula(A_in, c_x * c_y + u_0 * a + pi * a**2),
]
_PEAK = Balance(
    "peak",
    Eq(a * u**2 / u_0, l_x * l_y - A_in),
    unit=m2,
    why=_("The worst perimeter, where the utilisation stops rising with $a$"),
)
_AT_THE_LIMIT = Formula(a, a_max, why=_("The utilisation rises all the way to the last perimeter"))
_STRESSES = [
    Formula(V_red, N_Ed - p * A_in, clause=_CLAUSE, slips=[NO_RELIEF]),
    Formula(v_Ed, beta * V_red / (u * d), clause=_CLAUSE),
    Formula(
        v_Rd,
        v_Rdc * 2 * d / a,
        why=_("A steeper crack is harder to open"),
        clause=_CLAUSE,
        slips=[Slip(v_Rdc, _("Inside 2$d$ the strength rises by the factor 2$d$/$a$"))],
    ),
    Formula(utilisation, v_Ed / v_Rd),
]
_ONE_WAY = Formula(
    v_Ed_w, beta * p * Max((l_x - c_x) / 2 - d, (l_y - c_y) / 2 - d, 0) / d, clause="one-way shear"
)
_ONE_WAY_HOLDS = Check("one_way_holds", v_Ed_w <= v_Rdc, **wording.OVERHANG_HOLDS)


def _geometry(work: Worksheet) -> None:
    work.write(*_GEOMETRY)


def _peak_is_inside(work: Worksheet) -> bool:
    draft = work.draft()
    draft.compute(_AT_THE_LIMIT)
    _geometry(draft)
    return draft.holds(_PAST_THE_PEAK)


_PAST_THE_PEAK = Check("past_the_peak", _PEAK.relation.lhs > _PEAK.relation.rhs, unit=m2, why="")


def _punching(work: Worksheet) -> None:
    work.heading(_("At the column's face"))
    if beta not in work:
        work.state(beta, 1, why=_("With no moment, the shear is even all round"))
    work.write(_FACE_LENGTH, _FACE_STRESS, _FACE_HOLDS)
    work.write(_("Shear across the whole base"), rho, k_size, rho_l, v_Rdc)
    work.write(_ONE_WAY, _ONE_WAY_HOLDS)
    work.heading(_("Punching"))
    furthest = work.compute(_FURTHEST)
    if a in work:
        if work[a] > furthest * (1 + 1e-9):
            rule = _("perimeters lie within {limit} mm of the column.").fill(limit=furthest)
            raise bad_input(a.name, work[a], rule)
        work.warn(_("Only this perimeter is checked. Leave $a$ out to find the worst one."))
        _geometry(work)
    elif _peak_is_inside(work):
        work.iterate(a, _PEAK, between=(0, furthest), follow=_geometry)
    else:
        work.compute(_AT_THE_LIMIT)
        _geometry(work)
    work.write(*_STRESSES)


_TRIAL = [
    _FACE_LENGTH,
    Formula(A_out, l_x * l_y - c_x * c_y),
    Formula(s, v_min / p),
    Formula.solved_from(
        Eq(A_out, (2 + s) * u_0 * d_2d + 4 * (pi * (1 + s)) * d_2d**2), d_2d, root="larger"
    ),
    Formula(
        d_req, 1.25 * d_2d, why=_("The course adds a quarter, since a nearer perimeter is worse")
    ),
]


def _trial_depth(work: Worksheet) -> None:
    work.state(k_size, _TRIAL_SIZE_FACTOR, why=_("A guess at the size factor"))
    work.write(*_TRIAL)


CHAPTER = Chapter(
    rules={
        **slab.STRENGTH_RULES,
        **{each: slab.CHAPTER.rules[each] for each in (rho_l, v_Rdmax)},
        utilisation: _punching,
        d_req: _trial_depth,
    },
    clauses={
        **slab.CHAPTER.clauses,
        _CLAUSE: Text("EN 1992-1-1, 6.4.4(2)"),
        "one-way shear": Text("EN 1992-1-1, 6.2.2(1)"),
    },
    parameters=slab.CHAPTER.parameters,
    symbols=slab.CHAPTER.symbols,
)
