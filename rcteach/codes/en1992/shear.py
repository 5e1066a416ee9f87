"""Shear by EN 1992-1-1, 6.2: an empirical rule without links, and a truss with them."""

from functools import cache

from rcteach.codes.chapters import Chapter, Parameter, by_result
from rcteach.codes.contracts.shear import (
    LEVER_SHARE,
    A_sl,
    Delta_F_td,
    F,
    V_Rd,
    V_Rdc,
    a_sw,
    a_v,
    q,
    rho_w,
    rho_w_min,
    s_lim,
    s_max,
    z,
)
from rcteach.codes.en1992 import truss
from rcteach.codes.en1992.cage import LEG_SPACING
from rcteach.codes.quantities import A_c, N_Ed, b, d, f_cd, f_ck, f_yd, f_yk, f_ywd, gamma_c, h
from rcteach.codes.shared.slips import H_FOR_D
from rcteach.derivation import Check, Formula, Max, Min, Quantity, Slip, Worksheet, sqrt
from rcteach.derivation.units import MPa, ratio
from rcteach.text import Text, _

C_Rdc = Quantity("C_Rdc", ratio, _("Coefficient fitted to tests, with the partial factor"))
k_size = Quantity("k_size", ratio, _("Size factor: deeper members fail at a lower stress"))
rho_l = Quantity("rho_l", ratio, _("Ratio of the anchored tension steel"))
v_c = Quantity("v_c", MPa, _("Shear stress that cracked concrete carries"))
v_min = Quantity("v_min", MPa, _("Lower bound of that stress, for members with little steel"))
sigma_cp = Quantity("sigma_cp", MPa, _("Mean axial stress, compression positive"))

_CLAUSE = "shear without links"
_STRESS = Max(v_c, v_min)
_WITH_AXIAL_FORCE = _STRESS + 0.15 * sigma_cp

_SIZE = Formula(
    k_size,
    Min(1 + sqrt(200 / d), 2),
    clause=_CLAUSE,
    empirical=True,
    slips=[
        Slip(1 + sqrt(200 / d), _("The size factor is at most 2")),
        Slip(1 + sqrt(200 / (d / 1000)), _("In the size factor $d$ is in millimetres")),
    ],
)
_STEEL_RATIO = Formula(rho_l, Min(A_sl / (b * d), 0.02), clause=_CLAUSE, slips=[H_FOR_D])
_FITTED_STRESS = Formula(
    v_c,
    C_Rdc * k_size * (100 * rho_l * f_ck) ** (1 / 3),
    clause=_CLAUSE,
    empirical=True,
    slips=[Slip({f_ck: f_cd}, _("This formula takes $f_ck$: its coefficient holds the factor"))],
)
_LEAST_STRESS = Formula(
    v_min,
    0.035 * k_size**1.5 * sqrt(f_ck),
    clause=_CLAUSE,
    empirical=True,
    slips=[Slip(0.35 * k_size**1.5 * sqrt(f_ck), _("The coefficient is 0.035, not 0.35"))],
)
_AXIAL_STRESS = Formula(
    sigma_cp,
    Min(N_Ed / A_c, 0.2 * f_cd),
    clause=_CLAUSE,
    slips=[Slip({N_Ed: -N_Ed}, _("Compression is positive: it closes the cracks and helps"))],
)
_STILL_CARRIES = Check(
    "concrete_carries_shear",
    _WITH_AXIAL_FORCE > 0,
    unit=MPa,
    why=_("Does the axial tension leave the concrete any shear resistance?"),
    yes=_("Some resistance is left"),
    no=_("None is left"),
)
_PULLED_OPEN = _(
    "The axial tension holds the cracks open, so the concrete carries no shear: links must "
    "carry all of it."
)
_CRUSHED = _(
    "The mean axial stress exceeds $f_cd$, and this formula takes no account of that. "
    "Check the member as a column."
)
_NOTHING_LEFT = Formula(V_Rdc, Max(_WITH_AXIAL_FORCE, 0) * b * d, clause=_CLAUSE)


@cache
def _resistance(axial: bool) -> Formula:
    stress = _WITH_AXIAL_FORCE if axial else _STRESS
    return Formula(V_Rdc, stress * b * d, clause=_CLAUSE, slips=[H_FOR_D])


def _without_links(work: Worksheet) -> None:
    work.write(_("Concrete without links"), A_sl, C_Rdc, k_size, rho_l, v_c, v_min)
    axial = work.get(N_Ed, 0) != 0
    if work.get(N_Ed, 0) > 0 and work.draft()[truss.n_Ed] >= 1:
        work.warn(_CRUSHED)
    if axial and work[sigma_cp] < 0 and not work.decide(_STILL_CARRIES):
        work.warn(_PULLED_OPEN)
        work.compute(_NOTHING_LEFT)
    else:
        work.compute(_resistance(axial))


CHAPTER = Chapter(
    rules={
        V_Rdc: _without_links,
        V_Rd: truss.resistance,
        a_sw: truss.required_links,
        rho_w: lambda work: work.compute(truss.equations(work).link_ratio),
        s_max: lambda work: work.compute(truss.equations(work).largest_spacing),
        Delta_F_td: lambda work: work.compute(truss.equations(work).chord_force),
        **by_result(
            _SIZE,
            _STEEL_RATIO,
            _FITTED_STRESS,
            _LEAST_STRESS,
            _AXIAL_STRESS,
            *truss.FORMULAS,
            Formula(C_Rdc, 0.18 / gamma_c, clause=_CLAUSE),
            Formula(A_c, b * h),
            Formula(z, LEVER_SHARE * d, clause="truss", slips=[H_FOR_D]),
            Formula(f_ywd, f_yd),
            Formula(rho_w_min, 0.08 * sqrt(f_ck) / f_yk, clause="minimum links", empirical=True),
            Formula(s_lim, s_max),
            LEG_SPACING,
        ),
    },
    clauses={
        _CLAUSE: Text("EN 1992-1-1, 6.2.2(1)"),
        "nu": Text("EN 1992-1-1, 6.2.2(6)"),
        "truss": Text("EN 1992-1-1, 6.2.3"),
        "minimum links": Text("EN 1992-1-1, 9.2.2(5)"),
        "link spacing": Text("EN 1992-1-1, 9.2.2(6)"),
    },
    symbols={
        "V_Rdc": "V_Rd_c", "V_Rds": "V_Rd_s", "V_Rdmax": "V_Rd_max", "C_Rdc": "C_Rd_c",
        "k_size": "k",
    },
    parameters=[Parameter(truss.cot_theta_max, 2.5, 1, 5, "truss")],
    ignores=[q, a_v, F],
)  # fmt: skip
