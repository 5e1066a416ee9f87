"""Punching of slabs: force and moments on a square-cornered contour at half the depth."""

from functools import cache
from typing import NamedTuple

import sympy
from sympy import pi

from rcteach.codes.chapters import Chapter, by_result
from rcteach.codes.contracts import punching as p
from rcteach.codes.contracts.punching import V_Rdc, overhang, u_1, utilisation_c
from rcteach.codes.quantities import V_Ed, d, f_cd, f_ctd, f_ywd
from rcteach.codes.shared.perimeters import EQUAL_SQUARE, Column
from rcteach.codes.sp63.tables import clause, equation
from rcteach.derivation import Check, Eq, Formula, Max, Min, Quantity, Slip, Worksheet
from rcteach.derivation.algebra import Operand, total
from rcteach.derivation.units import Unit, kN, kN_per_m, kNm, mm, mm2, mm3, ratio
from rcteach.text import Text, _

A_sw = Quantity("A_sw", mm2, _("Area of the legs within $d$/2 of the contour, in one pitch"))
s_w = Quantity("s_w", mm, _("Pitch of the legs along the contour"))
q_sw = Quantity("q_sw", kN_per_m, _("Force in the links per length of contour"))
V_Rds = Quantity("V_Rds", kN, _("Force that the links carry"), "F_sw_ult")
V_Rds_req = Quantity("V_Rds_req", kN, _("Force that the links must carry"), "F_sw_req")
V_Rdcs = Quantity("V_Rdcs", kN, _("Resistance with links to a centred force"), "F_b_sw_ult")


class _Axis(NamedTuple):
    """The quantities of a contour in one direction."""

    side: Quantity
    centroid: Quantity
    inertia: Quantity
    modulus: Quantity
    offset: Quantity
    moment: Quantity
    resistance: Quantity


class _Contour:
    """The steps of one contour. The names of those of the outer one end in `_out`."""

    def __init__(self, tag: str, distance: Quantity, length: Quantity, result: Quantity) -> None:
        self.tag, self.distance, self.length, self.result = tag, distance, length, result
        self.x, self.y = self._axis("x"), self._axis("y")
        self.resistance = self._named("V_Rdc", kN, V_Rdc.meaning, "F_b_ult") if tag else V_Rdc
        self.by_force = self._named("utilisation_F", ratio, _("Utilisation by the force"), "U_F")
        self.by_moment = self._named("utilisation_M", ratio, _("Utilisation by the moments"), "U_M")
        self.if_open = self._named(
            "utilisation_open", ratio, _("Utilisation of a contour that runs to the edge"), "U_open"
        )
        self.if_closed = self._named(
            "utilisation_closed", ratio, _("Utilisation of a closed contour"), "U_closed"
        )
        self.closed_governs = Check(
            f"closed_governs{tag}",
            self.if_closed > self.if_open,
            why=_("Is the closed contour the weaker of the two?"),
            yes=_("The closed contour governs"),
            no=_("The open contour governs"),
            ref=clause("8.1.46"),
        )

    def _named(self, name: str, unit: Unit, meaning: Text, notation: str = "") -> Quantity:
        return Quantity(name + self.tag, unit, meaning, (notation or name) + self.tag)

    def _axis(self, x: str) -> _Axis:
        return _Axis(
            self._named(f"L_{x}", mm, _("Size of the contour along {axis}").fill(axis=x)),
            self._named(f"{x}_0", mm, _("Centroid of the contour, from the free edge")),
            self._named(f"I_b{x}", mm3, _("Second moment of the contour, as a line")),
            self._named(f"W_b{x}", mm2, _("Section modulus of the contour, as a line")),
            self._named(f"e_0{x}", mm, _("Distance from the column's centre to that centroid")),
            self._named(f"M_p{x}", kNm, _("Half the moment goes into punching")),
            self._named(f"M_Rdc{x}", kNm, _("Moment that the concrete carries"), f"M_b{x}_ult"),
        )

    def check(self, work: Worksheet) -> None:
        column = Column.on(work)
        spaced = work.get(overhang, 0) > 0
        closed = column._replace(position="inner")
        if column != closed and work.get(overhang, 0) >= work[self.distance]:
            for trial, result in ((column, self.if_open), (closed, self.if_closed)):
                work.state(result, self._write(work.draft(), trial, spaced))
            if work.decide(self.closed_governs):
                column = closed
        self._write(work, column, spaced)

    def _write(self, work: Worksheet, column: Column, spaced: bool) -> float:
        work.write(*_steps(self, column, spaced, bool(work[p.M_x]), bool(work[p.M_y])))
        return work[self.result]


@cache
def _steps(
    contour: _Contour, column: Column, spaced: bool, along_x: bool, along_y: bool
) -> list[Formula]:
    x, y, gap = contour.x, contour.y, overhang if spaced else 0
    open_x, open_y = column.position != "inner", column.position == "corner"
    sides_x, sides_y = (1 if open_y else 2), (1 if open_x else 2)  # lines along each axis
    steps = [
        Formula(
            axis.side,
            total(gap, side, contour.distance) if is_open else side + 2 * contour.distance,
        )
        for axis, side, is_open in ((x, column.x, open_x), (y, column.y, open_y))
        if not (column.round and axis is y)
    ]
    steps += [
        Formula(
            contour.length, pi * x.side if column.round else sides_x * x.side + sides_y * y.side
        ),
        Formula(
            contour.resistance,
            f_ctd * contour.length * d,
            ref=equation("8.88"),
            slips=[Slip({f_ctd: f_cd}, _("Punching is resisted by the tensile strength $f_ctd$"))],
        ),
        Formula(contour.by_force, V_Ed / contour.resistance),
    ]
    terms = []
    for axis, other, side, moment, lines, is_open, bent in (
        (x, y, column.x, p.M_x, sides_x, open_x, along_x),
        (y, x, column.y, p.M_y, sides_y, open_y, along_y),
    ):
        if is_open:
            steps += _open_modulus(axis, other.side, lines, contour.length)
            steps += _about_centroid(axis, moment, gap, side)
        elif bent:
            closed = axis.side * (other.side + axis.side / (6 // lines))
            modulus = pi * x.side**2 / 4 if column.round else closed
            steps.append(Formula(axis.modulus, modulus, ref=clause("8.1.51")))
            steps.append(
                Formula(axis.moment, abs(moment) / 2, ref=clause("8.1.46"), slips=[_whole(moment)])
            )
        else:
            continue
        steps.append(Formula(axis.resistance, f_ctd * axis.modulus * d, ref=equation("8.94")))
        terms.append(axis.moment / axis.resistance)
    if not terms:
        return [*steps[:-1], Formula(contour.result, V_Ed / contour.resistance)]
    both = Formula(
        contour.result,
        contour.by_force + Min(contour.by_moment, contour.by_force / 2),
        why=_("The moments count for at most half as much as the force"),
        ref=clause("8.1.46"),
    )
    return [*steps, Formula(contour.by_moment, total(*terms)), both]


def _whole(moment: Quantity) -> Slip:
    return Slip({moment: 2 * moment}, _("Only half of the moment goes into punching"))


def _open_modulus(axis: _Axis, across: Quantity, lines: int, length: Quantity) -> list[Formula]:
    """`lines` run from the free edge, and one joins their far ends."""
    side, centroid = axis.side, axis.centroid
    own: sympy.Expr = side**3 / 12 + side * (centroid - side / 2) ** 2
    return [
        Formula(centroid, (lines * side**2 / 2 + across * side) / length, ref=equation("8.99")),
        Formula(axis.inertia, lines * own + across * (side - centroid) ** 2),
        Formula(axis.modulus, axis.inertia / centroid, ref=equation("8.98")),
    ]


def _about_centroid(axis: _Axis, moment: Quantity, gap: Operand, side: Quantity) -> list[Formula]:
    return [
        Formula(axis.offset, axis.centroid - gap - side / 2),
        Formula(
            axis.moment,
            abs(moment / 2 - V_Ed * axis.offset),
            why=_("Half the moment goes into punching, and is taken about that centroid"),
            ref=clause("8.1.46"),
            slips=[_whole(moment)],
        ),
    ]


_INNER = _Contour("", p.a_1, u_1, utilisation_c)
_OUTER = _Contour("_out", p.a_out, p.u_out, p.utilisation_out)

_LINKS_COUNT = Check(
    "links_count",
    V_Rds >= 0.25 * V_Rdc,
    why=_("Are there enough links to be counted?"),
    yes=_("The links count"),
    no=_("So few links are not counted"),
    ref=clause("8.1.48"),
)
_RESISTANCE = {
    True: Formula(V_Rdcs, Min(V_Rdc + V_Rds, 2 * V_Rdc), ref=clause("8.1.48")),
    False: Formula(V_Rdcs, V_Rdc),
}
_LEGS_MIN = {
    is_round: Formula(
        p.legs_min,
        4 * u_1 / side,
        why=_("Legs at most a quarter of the contour's side apart"),
        ref=clause("10.3.17"),
    )
    for is_round, side in ((True, _INNER.x.side), (False, Min(_INNER.x.side, _INNER.y.side)))
}

_FORMULAS = [
    EQUAL_SQUARE,
    Formula(
        p.a_1,
        d / 2,
        ref=clause("8.1.46"),
        slips=[Slip(2 * d, _("This code puts the contour at $d$/2, not at 2$d$"))],
    ),
    Formula(p.a_out, p.a_last + d / 2, ref=clause("8.1.48")),
    Formula(A_sw, Min(sympy.floor((d - p.s_0) / p.s_r, evaluate=False) + 1, p.rows) * p.A_leg),
    Formula(s_w, u_1 / p.legs),
    Formula(q_sw, f_ywd * A_sw / s_w, ref=equation("8.92")),
    Formula(V_Rds, 0.8 * q_sw * u_1, ref=equation("8.91")),
    Formula(
        p.utilisation_s,
        utilisation_c * V_Rdc / V_Rdcs,
        why=_("Even links raise the resistance to force and to moments in the same ratio"),
        ref=clause("8.1.50"),
    ),
    Formula(
        V_Rds_req,
        Max(utilisation_c - 1, 0.25) * V_Rdc,
        why=_("The links make up the shortfall, and must be enough to be counted"),
        ref=clause("8.1.48"),
    ),
    Formula.solved_from(Eq(0.8 * f_ywd * A_sw * p.legs_req, V_Rds_req), p.legs_req),
    Formula(p.s_r_max, Min(d / 3, 300), ref=clause("10.3.17"), empirical=True),
    Formula(
        p.rows_min,
        (1.5 * d - p.s_0) / p.s_r + 1,
        why=_("The links must reach 1.5$d$ from the column"),
        ref=clause("10.3.17"),
    ),
]


def _with_links(work: Worksheet) -> None:
    work.compute(_RESISTANCE[work.decide(_LINKS_COUNT)])
    if _INNER.if_closed in work:
        work.note(_("Both the open and the closed contour need legs at this pitch."))


CHAPTER = Chapter(
    rules={
        **by_result(*_FORMULAS),
        utilisation_c: _INNER.check,
        p.utilisation_out: _OUTER.check,
        V_Rdcs: _with_links,
        p.legs_min: lambda work: work.compute(_LEGS_MIN[Column.on(work).round]),
        p.utilisation_max: lambda work: work.state(p.utilisation_max, 2, ref=clause("8.1.48")),
    },
    symbols={
        "V_Ed": "F", "V_Rd": "F_ult", "V_Rdc": "F_b_ult", "u_1": "u",
        "M_x": "M_loc_x", "M_y": "M_loc_y",
    },
    ignores=[p.rho, p.beta],
    lacks=[p.utilisation_0],
)  # fmt: skip
