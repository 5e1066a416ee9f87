"""The column's slenderness and eccentricity, and a first estimate of its steel."""

from rcteach.codes import DEFAULT_CODE, Concrete, Steel
from rcteach.codes.contracts import columns as column
from rcteach.codes.contracts.bending import alpha_m, k_2, omega
from rcteach.codes.quantities import M_Ed, b, d, f_cd, f_yd, h
from rcteach.codes.shared.ultimate.columns import ACTION, M_Ed1
from rcteach.derivation import Formula, Max, Quantity, Worksheet, calculation
from rcteach.derivation.units import mm2
from rcteach.errors import require_less
from rcteach.members.bending.section import introduce_materials
from rcteach.members.columns import inputs as given
from rcteach.members.columns import member
from rcteach.project.steps import common as c
from rcteach.project.steps.beam import FIRST_GUESS, to_bars
from rcteach.text import _

_estimate = Quantity(
    "A_s_est", mm2, _("Steel at each face, as an estimate with the neutral axis at the far face")
)
_ESTIMATE = [
    FIRST_GUESS,
    Formula(d, h - to_bars),
    ACTION[0],
    Formula(alpha_m, M_Ed1 / (f_cd * b * d**2)),
    Formula(
        _estimate, Max((M_Ed1 - omega * f_cd * b * h * (d - k_2 * h)) / (f_yd * (d - to_bars)), 0)
    ),
]


@calculation(
    _("First estimate of a column's steel"),
    results=[M_Ed, _estimate, column.A_tot_min],
    example={
        "b": 400, "h": 400, "l_0": 2.6, "N_Ed": 2908, "M_02": 131.8, "M_01": -65.9, "cover": 25,
        "concrete": "C25/30", "steel": "S500",
    },
)  # fmt: skip
def column_estimate(
    work: Worksheet,
    *,
    b: given.Width,
    h: given.Depth,
    l_0: given.EffectiveLength,
    N_Ed: given.Force,
    M_02: given.LargerMoment,
    M_01: given.SmallerMoment,
    cover: c.Cover,
    concrete: Concrete,
    steel: Steel,
    code: c.CourseCode = DEFAULT_CODE,
) -> None:
    """The moment is that of a short column. A slender one needs `columns.moment` as well."""
    require_less("cover", cover + 25, "h/2", h / 2)
    introduce_materials(work, code, concrete, steel, "parabola")
    member.describe(work, *member.RECTANGLE)
    member.is_slender(work)
    work.write(_("Eccentricity and deflection"), M_Ed)
    work.write(_("First estimate of a column's steel"), *_ESTIMATE, column.A_tot_min)
