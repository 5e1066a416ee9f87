"""A corbel as a strut and a tie, which meet the column at its face."""

from rcteach.codes.chapters import Chapter, by_result
from rcteach.codes.contracts import connections as q
from rcteach.codes.contracts.connections import A_s_lnk, A_s_req, F_t, H_Ed, a_H, l_1, l_sup
from rcteach.codes.contracts.shear import V_Rdc
from rcteach.codes.en1992.punching import STRENGTH_RULES, v_Rdc
from rcteach.codes.en1992.shear import rho_l
from rcteach.codes.quantities import V_Ed, b, d, f_cd, f_ck, f_yd, h
from rcteach.codes.shared.corbel import PRESSURE, TIE_AREA, bearing_holds, strut_holds
from rcteach.derivation import Check, Eq, Formula, Max, Min, Quantity, Slip, Worksheet, sqrt
from rcteach.derivation.units import MPa, kN, mm, ratio
from rcteach.text import Text, _

a_c = Quantity("a_c", mm, _("Distance from the column's face to the load"))
sigma_Rd = Quantity("sigma_Rd", MPa, _("Strength of the node at the column"), "sigma_Rd_max")
K = Quantity("K", mm, _("Width of concrete that carries the strut's vertical force"))
tan_max = Quantity("tan_max", ratio, _("Slope of the steepest strut that fits"), "t_max")
tan_theta = Quantity("tan_theta", ratio, _("Slope of the strut, tan θ"), "t")
z_0 = Quantity("z_0", mm, _("Lever arm between the tie and the node"))
F_c = Quantity("F_c", kN, _("Force in the strut"))
a_strut = Quantity("a_strut", mm, _("Width of the strut"), "a")

_LIFT = V_Ed + H_Ed * a_H / a_c  # the strut's vertical force
_NO_PULL = Slip({H_Ed: 0}, _("The horizontal force $H_Ed$ is missing"))
_FORMULAS = [
    PRESSURE,
    TIE_AREA,
    Formula(a_H, h - d, why=_("The bearing lies on the corbel's top face")),
    Formula(a_c, l_1 - l_sup / 2),
    Formula(sigma_Rd, (1 - f_ck / 250) * f_cd, clause="nodes", empirical=True, unconfirmed=True),
    Formula(
        K,
        _LIFT / (b * sigma_Rd),
        slips=[Slip({sigma_Rd: f_cd}, _("The strength of a node is less than $f_cd$"))],
    ),
    Formula.solved_from(
        Eq((2 * a_c + K) * tan_max**2 + K, 2 * d * tan_max),
        tan_max,
        root="larger",
        why=_("The lever arm and half the node's height add up to $d$"),
    ),
    Formula(tan_theta, Min(tan_max, 2.5)),
    Formula(z_0, a_c * tan_theta),
    Formula(F_c, _LIFT * sqrt(1 + 1 / tan_theta**2)),
    Formula(a_strut, F_c / (b * sigma_Rd)),
    Formula(rho_l, Min(A_s_req / (b * d), 0.02)),
    Formula(V_Rdc, Max(v_Rdc - 0.15 * H_Ed / (b * h), 0) * b * d, clause="shear without links"),
]
_TIE = Formula(
    F_t,
    (V_Ed * a_c + H_Ed * (a_H + z_0)) / z_0,
    why=_("Moments about the node give the force in the tie"),
    slips=[_NO_PULL, Slip({z_0: d}, _("The lever arm is shorter than $d$"))],
)
_STRUT_FITS = strut_holds(a_c + K <= d)
_BEARING_HOLDS = bearing_holds(0.85 * sigma_Rd)
_IS_SHORT = Check(
    "is_short",
    a_c <= h / 2,
    why=_("Is the load close to the column?"),
    yes=_("The steep strut needs horizontal links"),
    no=_("The flat strut may need vertical links"),
)
_CONCRETE_SUFFICES = Check(
    "concrete_suffices",
    V_Ed <= V_Rdc,
    why=_("Does the concrete carry the shear alone?"),
    yes=_("No links are needed for strength"),
    no=_("Vertical links are needed"),
)
_HORIZONTAL_LINKS = Formula(A_s_lnk, 0.25 * A_s_req)
_VERTICAL_LINKS = Formula(A_s_lnk, 0.5 * V_Ed / f_yd)


def _truss(work: Worksheet) -> None:
    """Where no strut fits at 45° or steeper, there is no truss and so no tie."""
    if work.chosen["loose"]:
        work.warn(_("This code's model takes the load at the middle of the bearing in any case."))
    work.require(_BEARING_HOLDS)
    if not work.require(_STRUT_FITS):
        return
    work.need(z_0, a_strut)
    work.write(_("The tie and the links"), _TIE, A_s_req)
    if work.decide(_IS_SHORT):
        work.compute(_HORIZONTAL_LINKS)
    elif work.decide(_CONCRETE_SUFFICES):
        work.state(A_s_lnk, 0)
    else:
        work.compute(_VERTICAL_LINKS)


CHAPTER = Chapter(
    rules={**STRENGTH_RULES, **by_result(*_FORMULAS), F_t: _truss},
    clauses={
        "nodes": Text("EN 1992-1-1, 6.5.4"),
        "shear without links": Text("EN 1992-1-1, 6.2.2(1)"),
    },
    symbols={"k_size": "k", "C_Rdc": "C_Rd_c", "V_Rdc": "V_Rd_c"},
    ignores=[q.A_sw, q.s_w],
)
