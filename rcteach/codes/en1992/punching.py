"""Punching of slabs: a shear stress on a rounded perimeter at 2d."""

from collections.abc import Callable
from functools import cache

import sympy
from sympy import pi

from rcteach.codes.chapters import Chapter, Parameter, Rule, by_result
from rcteach.codes.contracts import punching as p
from rcteach.codes.contracts.punching import M_x, M_y, a_1, beta, c_x, c_y, s_r, u_1
from rcteach.codes.en1992 import shear
from rcteach.codes.en1992.shear import C_Rdc, k_size, rho_l, v_c, v_min
from rcteach.codes.en1992.truss import nu
from rcteach.codes.quantities import V_Ed, d, f_cd, f_ck, f_yd, f_yk
from rcteach.codes.shared.perimeters import EQUAL_SQUARE, Column
from rcteach.derivation import Formula, Max, Min, Quantity, Slip, Worksheet, sqrt
from rcteach.derivation.units import MPa, mm, mm2, ratio
from rcteach.errors import bad_input
from rcteach.text import Text, _

v_Rdc = Quantity("v_Rdc", MPa, _("Shear strength without links"), "v_Rd_c")
v_Rdcs = Quantity("v_Rdcs", MPa, _("Shear strength with links"), "v_Rd_cs")
v_Rdmax = Quantity("v_Rdmax", MPa, _("Shear stress that crushes the concrete"), "v_Rd_max")
v_Ed = Quantity("v_Ed", MPa, _("Shear stress on the control perimeter"))
v_Ed_0 = Quantity("v_Ed_0", MPa, _("Shear stress at the column's face"))
v_Ed_out = Quantity("v_Ed_out", MPa, _("Shear stress on the outer perimeter"))
k_face = Quantity("k_face", ratio, _("Factor for crushing at the column's face"), "k_0")
u_0 = Quantity("u_0", mm, _("Length of the column's face that carries shear"))
u_1_red = Quantity("u_1_red", mm, _("Control perimeter less its ends at the free edge"))
u_last = Quantity("u_last", mm, _("Length of the last row of links"))
e_x = Quantity("e_x", mm, _("Eccentricity of the force along x"))
e_y = Quantity("e_y", mm, _("Eccentricity of the force along y"))
W_1 = Quantity("W_1", mm2, _("Plastic modulus of the control perimeter"))
k_M = Quantity("k_M", ratio, _("Share of the moment that is carried by shear"))
A_sw = Quantity("A_sw", mm2, _("Area of the legs in one row"))
A_sw_req = Quantity("A_sw_req", mm2, _("Area that one row of links needs"))
f_ywd_ef = Quantity("f_ywd_ef", MPa, _("Stress that links in a thin slab can reach"))

_NO_BETA = Slip({beta: 1}, _("The factor $beta$ for the moment is missing"))

# The strength of a slab is that of a beam without links.
STRENGTH_RULES: dict[Quantity, Rule] = {
    **{each: shear.CHAPTER.rules[each] for each in (C_Rdc, k_size, v_c, v_min, nu)},
    v_Rdc: Formula(v_Rdc, Max(v_c, v_min), clause="shear without links"),
}
_CONCRETE_SHARE, _LINK_STRESS = 0.75 * v_Rdc, 1.5 * f_ywd_ef


def _for_column(build: Callable[[Column], Formula]) -> Rule:
    formula = cache(build)
    return lambda work: work.compute(formula(Column.on(work)))


def _perimeter(length: Quantity, distance: Quantity) -> Rule:
    def build(column: Column) -> Formula:
        corners = Slip({pi: 4}, _("The corners of this perimeter are arcs, not squares"))
        return Formula(
            length,
            column.perimeter(distance),
            clause="control perimeter",
            slips=[] if column.round else [corners],
        )

    return _for_column(build)


def _face(column: Column) -> Formula:
    lengths = {
        "inner": pi * c_x if column.round else 2 * (column.x + column.y),
        "edge": column.y + Min(3 * d, 2 * column.x),
        "corner": Min(3 * d, column.x + column.y),
    }
    return Formula(u_0, lengths[column.position], clause="punching face")


def _reduced_perimeter(column: Column) -> Formula:
    x, y = (Min(side / 2, 1.5 * d) for side in (column.x, column.y))
    length = 2 * x + column.y + pi * a_1 if column.position == "edge" else x + y + pi * a_1 / 2
    return Formula(u_1_red, length, clause="beta")


def _moment_share(sides: sympy.Expr) -> Formula:
    """The table's rows, 0.45, 0.6, 0.7 and 0.8 at 0.5, 1, 2 and 3, lie on two straight lines."""
    share = Max(Min(0.3 + 0.3 * sides, 0.5 + 0.1 * sides, 0.8), 0.45)
    return Formula(k_M, share, clause="moment share")


def _one_way(eccentricity: Quantity, along: Quantity, across: Quantity) -> list[Formula]:
    modulus = along**2 / 2 + along * across + 4 * across * d + 16 * d**2 + 2 * (pi * d) * along
    return [
        _moment_share(along / across),
        Formula(W_1, modulus, clause="beta"),
        Formula(beta, 1 + k_M * eccentricity * u_1 / W_1, clause="beta"),
    ]


@cache
def _beta_steps(column: Column, along_x: bool, along_y: bool) -> list[Formula]:
    x, y = column.x, column.y
    if column.position == "edge" and along_y:
        modulus = y**2 / 4 + x * y + 4 * x * d + 8 * d**2 + pi * d * y
        return [
            _moment_share(x / (2 * y)),
            Formula(W_1, modulus, clause="beta"),
            Formula(beta, u_1 / u_1_red + k_M * e_y * u_1 / W_1, clause="beta"),
        ]
    if column.position != "inner":
        why = _("A moment towards the interior is allowed for by a shorter perimeter")
        return [Formula(beta, u_1 / u_1_red, why=why, clause="beta")]
    if column.round:
        factor = 1 + 0.6 * (pi * sqrt(e_x**2 + e_y**2)) / (c_x + 4 * d)
        return [Formula(beta, factor, clause="beta")]
    if along_x and along_y:
        factor = 1 + 1.8 * sqrt((e_x / (c_y + 4 * d)) ** 2 + (e_y / (c_x + 4 * d)) ** 2)
        return [Formula(beta, factor, clause="beta")]
    return _one_way(e_x, c_x, c_y) if along_x else _one_way(e_y, c_y, c_x)


_THROUGH_A_STRIP = _(
    "The size of the moment towards the interior does not enter $beta$. A narrow strip of the slab "
    "must pass it to the column in bending, and that is not checked here."
)


def _beta(work: Worksheet) -> None:
    column = Column.on(work)
    inward = {"inner": (), "edge": (M_x,), "corner": (M_x, M_y)}[column.position]
    for moment in inward:
        if work[moment] < 0:
            rule = _(
                "for a moment towards the free edge this code's factor is not computed here. "
                "Give the factor as the input beta."
            )
            raise bad_input(moment.name, work[moment], rule)
    if any(work[moment] for moment in inward):
        work.note(_THROUGH_A_STRIP)
    if not (inward or work[M_x] or work[M_y]):
        work.state(beta, 1, why=_("With no moment, the shear is even all round"))
        return
    work.write(*_beta_steps(column, bool(work[M_x]), bool(work[M_y])))


_WITHOUT_LINKS = Formula(p.utilisation_c, v_Ed / v_Rdc)


def _without_links(work: Worksheet) -> None:
    work.need(u_1, k_size, rho_l, v_Rdc, p.V_Rdc, v_Ed)
    work.compute(_WITHOUT_LINKS)


_FORMULAS = [
    EQUAL_SQUARE,
    Formula(
        rho_l, Min(p.rho, 0.02), why=_("At most 2 % of steel counts"), clause="shear without links"
    ),
    Formula(v_Rdmax, k_face * nu * f_cd, clause="punching face"),
    Formula(
        a_1,
        2 * d,
        clause="control perimeter",
        slips=[Slip(d / 2, _("This code puts the perimeter at 2$d$, not at $d$/2"))],
    ),
    Formula(p.V_Rdc, v_Rdc * u_1 * d),
    Formula(e_x, abs(M_x) / V_Ed),
    Formula(e_y, abs(M_y) / V_Ed),
    Formula(v_Ed, beta * V_Ed / (u_1 * d), clause="beta", slips=[_NO_BETA]),
    Formula(v_Ed_0, beta * V_Ed / (u_0 * d), clause="punching face", slips=[_NO_BETA]),
    Formula(p.utilisation_0, v_Ed_0 / v_Rdmax),
    Formula(f_ywd_ef, Min(250 + 0.25 * d, f_yd), clause="punching links", empirical=True),
    Formula(A_sw, p.legs * p.A_leg),
    Formula(v_Rdcs, _CONCRETE_SHARE + _LINK_STRESS * A_sw / (s_r * u_1), clause="punching links"),
    Formula(p.utilisation_s, v_Ed / v_Rdcs),
    Formula(
        A_sw_req,
        (v_Ed - _CONCRETE_SHARE) * s_r * u_1 / _LINK_STRESS,
        clause="punching links",
        slips=[Slip({f_ywd_ef: f_yd}, _("Links in a slab reach only $f_ywd_ef$"))],
    ),
    Formula(p.legs_req, A_sw_req / p.A_leg),
    Formula(p.a_out, p.a_last + 1.5 * d, clause="outer perimeter"),
    Formula(v_Ed_out, beta * V_Ed / (p.u_out * d), clause="outer perimeter"),
    Formula(p.utilisation_out, v_Ed_out / v_Rdc),
    Formula(p.s_r_max, 0.75 * d, clause="punching detailing", unconfirmed=True),
    Formula(
        p.legs_min,
        Max(
            Min(u_last, u_1) / (1.5 * d),
            u_last / (2 * d),
            0.08 * sqrt(f_ck) * s_r * u_last / (1.5 * f_yk * p.A_leg),
        ),
        why=_("Legs at most 1.5$d$ apart inside $u_1$ and 2$d$ outside it, and the minimum steel"),
        clause="punching detailing",
        empirical=True,
        unconfirmed=True,
    ),
]

CHAPTER = Chapter(
    rules={
        **STRENGTH_RULES,
        **by_result(*_FORMULAS),
        u_0: _for_column(_face),
        u_1: _perimeter(u_1, a_1),
        u_1_red: _for_column(_reduced_perimeter),
        u_last: _perimeter(u_last, p.a_last),
        p.u_out: _perimeter(p.u_out, p.a_out),
        beta: _beta,
        p.utilisation_c: _without_links,
        p.rows_min: lambda work: work.state(
            p.rows_min, 2, ref=work.rules.cite("punching detailing"), unconfirmed=True
        ),
    },
    clauses={
        "control perimeter": Text("EN 1992-1-1, 6.4.2"),
        "beta": Text("EN 1992-1-1, 6.4.3"),
        "moment share": _("EN 1992-1-1, Table 6.1"),
        "shear without links": Text("EN 1992-1-1, 6.4.4"),
        "nu": shear.CHAPTER.clauses["nu"],
        "punching links": Text("EN 1992-1-1, 6.4.5(1)"),
        "punching face": Text("EN 1992-1-1, 6.4.5(3)"),
        "outer perimeter": Text("EN 1992-1-1, 6.4.5"),
        "punching detailing": Text("EN 1992-1-1, 9.4.3"),
    },
    parameters=[Parameter(k_face, 0.5, 0.3, 0.5, "punching face")],
    symbols={"k_size": "k", "C_Rdc": "C_Rd_c"},
    ignores=[p.overhang],
    lacks=[p.utilisation_max],
)
