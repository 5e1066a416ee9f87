"""The slab's welded meshes: their bars and their sizes."""

from typing import Annotated

import sympy

from rcteach.codes import Bars
from rcteach.codes.quantities import A_s
from rcteach.derivation import Check, Formula, Min, Number, Quantity, Worksheet, calculation
from rcteach.derivation.units import mm, mm2
from rcteach.project.steps import common as c
from rcteach.project.steps.common import (
    COURSE,
    b_beam,
    b_main,
    bay,
    bay_end,
    h_slab,
    span,
    span_end,
)
from rcteach.text import _

_needed = Quantity("A_s_req", mm2, _("Tension steel that the moment needs"))
_spacing = Quantity("spacing", mm, _("Spacing of the working bars"), "s")
_s_max = Quantity("s_max", mm, _("Largest spacing of the working bars"))
_across = Quantity("A_across", mm2, _("Distribution bars"), "A_s_d")
_across_min = Quantity("A_across_min", mm2, _("Least area of distribution bars"), "A_s_d_min")
_s_across_max = Quantity(
    "s_across_max", mm, _("Largest spacing of the distribution bars"), "s_d_max"
)

_LIMITS = [
    Formula(_s_max, 50 * sympy.floor(Min(2 * h_slab, 250) / 50), ref=COURSE, empirical=True),
    Formula(_s_across_max, 50 * sympy.floor(Min(3 * h_slab, 400) / 50), ref=COURSE, empirical=True),
    Formula(_across_min, 0.2 * A_s, ref=COURSE),
]
_CHECKS = [
    Check(name, relation, why=why, no=no)
    for name, relation, why, no in (
        (
            "enough",
            A_s >= _needed,
            _("Are the working bars enough?"),
            _("There is too little steel"),
        ),
        ("close", _spacing <= _s_max, _spacing.meaning, _("The bars are too far apart")),
        ("across", _across >= _across_min, _across.meaning, _("There is too little steel")),
    )
]


@calculation(
    _("Bars of a mesh"),
    results=[A_s],
    example={"A_s_req": 294, "A_s": "Ø8@150", "spacing": 150, "A_across": "Ø5@200", "h_slab": 80},
)
def mesh_bars(
    work: Worksheet,
    *,
    A_s_req: Annotated[float, Number(_needed, (50, 800), least=0)],
    A_s: Annotated[float, Bars(A_s.reworded(_("Working bars")), (50, 800))],
    spacing: Annotated[float, Number(_spacing, (100, 250))],
    A_across: Annotated[float, Bars(_across, (50, 200))],
    h_slab: c.SlabThickness,
) -> None:
    work.write(_("Checks"), *_LIMITS, *_CHECKS)


_into_wall = Quantity("into_wall", mm, _("A mesh enters a wall by"), "a_w")
_into_beam = Quantity("into_beam", mm, _("A mesh enters a beam by"), "a_b")
_wall_bar = Quantity("wall_bar", mm, _("Diameter of the bars at the wall"), "Ø")
_SIZES = [
    Formula(Quantity(name, mm, meaning, notation), expression)
    for name, notation, meaning, expression in (
        ("l_I", "l_I", _("Length in strip I"), span_end - b_main / 2 + _into_wall + _into_beam),
        ("l_II", "l_II", _("Length in strip II"), span - b_main + 2 * _into_beam),
        ("l_main", "l_mb", _("Length along a main beam"), c.main_end - c.side / 2 + _into_wall),
        (
            "b_end",
            "b_1",
            _("Width in the end span"),
            bay_end + _into_wall - b_beam / 2 + _into_beam,
        ),
        ("b_first", "b_B", _("Width over support B"), b_beam + bay_end / 4 + bay / 4),
        ("b_inner", "b_2", _("Width in an inner span"), bay - b_beam + 2 * _into_beam),
        ("b_over", "b_C", _("Width over the other supports"), b_beam + bay / 2),
        ("b_wall", "b_A", _("Width at the wall"), 10 * _wall_bar + 0.1 * bay_end),
    )
]


@calculation(
    _("Sizes of the meshes"),
    results=[],
    example={
        "span_end": 6.2, "span": 6.2, "main_end": 6, "bay_end": 1.8, "bay": 2.1, "b_beam": 200,
        "b_main": 300, "side": 400, "wall_bar": 5,
    },
)  # fmt: skip
def mesh_sizes(
    work: Worksheet,
    *,
    span_end: c.EndSpan,
    span: c.Span,
    main_end: c.MainEnd,
    bay_end: c.EndBay,
    bay: c.Bay,
    b_beam: c.BeamWidth,
    b_main: c.MainWidth,
    side: c.Side,
    wall_bar: Annotated[float, Number(_wall_bar, (4, 10))],
    into_wall: Annotated[float, Number(_into_wall, (50, 150))] = 100,
    into_beam: Annotated[float, Number(_into_beam, (10, 100))] = 20,
) -> None:
    work.write(_("Sizes of the meshes"), *_SIZES)
    work.note(
        _(
            "These are the course's sizes. EN 1992-1-1, 9.2.1.5 runs bottom bars at least ten "
            "diameters into an inner support, so a real mesh is wider."
        )
    )
