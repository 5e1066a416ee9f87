"""The truss of EN 1992-1-1, 6.2.3: links in tension, and concrete struts at a chosen angle."""

import math
from functools import cache

import sympy

from rcteach.codes.contracts.shear import (
    ONE_LEG,
    WEB_TOO_THIN,
    A_sl,
    A_sw,
    Delta_F_td,
    V_abs,
    V_Rd,
    V_Rdc,
    V_Rdmax,
    V_Rds,
    a_sw,
    alpha,
    cot_theta,
    links_are_inclined,
    rho_w,
    rho_w_min,
    s,
    s_max,
    z,
)
from rcteach.codes.quantities import A_c, N_Ed, V_Ed, b, d, f_cd, f_ck, f_yd, f_yk, f_ywd
from rcteach.codes.shared import wording
from rcteach.derivation import Check, Eq, Formula, Max, Min, Quantity, Slip, Worksheet
from rcteach.derivation.algebra import product
from rcteach.derivation.units import MPa, kN, mm2_per_m, ratio
from rcteach.text import _

nu = Quantity("nu", ratio, _("Share of its strength that concrete keeps between cracks"))
alpha_cw = Quantity("alpha_cw", ratio, _("Factor for axial compression in the struts"))
n_Ed = Quantity("n_Ed", ratio, _("Mean axial stress as a share of the design strength"))
cot_alpha = Quantity("cot_alpha", ratio, _("Cotangent of the links' angle"))
cot_theta_max = Quantity("cot_theta_max", ratio, _("Largest $cot_theta$ allowed"))
cot_theta_eq = Quantity("cot_theta_eq", ratio, _("$cot_theta$ at which the struts just crush"))
v_Ed = Quantity("v_Ed", ratio, _("Shear stress as a share of the struts' strength"))
a_sw_req = Quantity("a_sw_req", mm2_per_m, _("Links that the shear needs"))
a_sw_min = Quantity("a_sw_min", mm2_per_m, _("Minimum links, to survive the first crack"))

STEEPEST = 1  # cot 45°

FORMULAS = [
    Formula(nu, 0.6 * (1 - f_ck / 250), clause="nu", empirical=True),
    Formula(n_Ed, N_Ed / (A_c * f_cd)),
    Formula(alpha_cw, Max(Min(1 + n_Ed, 1.25, 2.5 * (1 - n_Ed)), 0), clause="truss"),
    Formula(cot_alpha, sympy.cos(alpha) / sympy.sin(alpha)),
]

_WEAKER_PART = Formula(
    V_Rd,
    Min(V_Rds, V_Rdmax),
    why=_("The weaker part of the truss decides; no share of the concrete is added"),
    slips=[
        Slip(V_Rds + V_Rdmax, _("Links and struts carry the same shear in turn: do not add them")),
    ],
)
_TRUSS_OR_CONCRETE = Formula(
    V_Rd,
    Max(Min(V_Rds, V_Rdmax), V_Rdc),
    why=_("The weaker part of the truss decides, unless the concrete alone carries more"),
    slips=[
        Slip(Min(V_Rds + V_Rdc, V_Rdmax), _("In this truss $V_Rdc$ is not added to $V_Rds$")),
        Slip(V_Rds, _("The struts crush before the links yield: check both")),
    ],
)
_CAPPED_ANGLE = Formula(
    cot_theta, Min(cot_theta_eq, cot_theta_max), why=_("The flattest struts that will do")
)
_FLATTEST_ANGLE = Formula(cot_theta, cot_theta_max, why=_("The flattest struts that will do"))
_LINKS_NEEDED = Check("links_needed", V_abs > V_Rdc, **wording.LINKS_NEEDED)
_STRUTS_HOLD = Check(
    "struts_hold",
    V_abs <= V_Rdmax,
    why=_("Do the struts carry the shear?"),
    yes=_("The struts hold"),
    no=_("The struts crush"),
)
_LARGER_AREA = Formula(a_sw, Max(a_sw_req, a_sw_min))
_MINIMUM_AREA = Formula(a_sw, a_sw_min)


class Equations:
    """Vertical links and no axial compression each make the formulas shorter."""

    def __init__(self, inclined: bool, compressed: bool) -> None:
        sine = sympy.sin(alpha) if inclined else sympy.S.One
        lean = cot_alpha if inclined else sympy.S.Zero
        reach = cot_theta + lean  # of a crack along the beam, in lever arms
        self.strength = strength = product(alpha_cw if compressed else 1, nu, f_cd)
        struts = b * z * strength
        self.links = Formula(
            V_Rds,
            A_sw / s * z * f_ywd * reach * sine,
            why=_("Every link that crosses the crack yields"),
            clause="truss",
            slips=[
                ONE_LEG,
                Slip({z: d}, _("The truss is as deep as the lever arm $z$, not $d$")),
                Slip({f_ywd: f_yk}, _("Use the links' design strength $f_ywd$")),
                Slip({cot_theta: 1 / cot_theta}, _("This is the cotangent, not the tangent")),
            ],
        )
        self.struts = Formula(
            V_Rdmax,
            struts * reach / (1 + cot_theta**2)
            if inclined
            else struts / (cot_theta + 1 / cot_theta),
            why=_("The concrete between the cracks crushes"),
            clause="truss",
            slips=[Slip({nu: 1}, _("Cracked concrete is weaker: the factor $nu$ is missing"))],
        )
        self.link_ratio = Formula(rho_w, A_sw / (s * b * sine), slips=[ONE_LEG])
        link_stress = product(rho_w, f_ywd, sine**2)
        self.links_can_yield = Check(
            "links_can_yield",
            link_stress <= strength / 2,
            unit=MPa,
            why=_("Can the links yield before even the steepest struts crush?"),
            yes=_("The links can yield"),
            no=_("The struts crush first, without warning: more links add nothing"),
            clause="truss",
        )
        self.balanced_angle = Formula.solved_from(
            Eq(link_stress * (1 + cot_theta_eq**2), strength),
            cot_theta_eq,
            root="larger",
            why=_("The resistance is greatest where the struts crush just as the links yield"),
        )
        self.relative_shear = Formula(v_Ed, V_abs / struts)
        self.web_suffices = Check(
            "web_suffices",
            V_abs <= struts * (1 + lean) / 2,
            unit=kN,
            why=_("Do the struts carry the shear at 45°, where they are strongest?"),
            yes=_("The web is thick enough"),
            no=WEB_TOO_THIN,
            clause="truss",
        )
        self.flattest_holds = Check(
            "flattest_struts_hold",
            v_Ed <= (cot_theta_max + lean) / (1 + cot_theta_max**2),
            why=_("Do the flattest struts allowed carry it too?"),
            yes=_("They do, and they need the fewest links"),
            no=_("The struts must be steeper"),
        )
        self.steepest_needed = Check("steepest_needed", v_Ed >= (1 + lean) / 2, why=v_Ed.meaning)
        self.crushing_angle = Formula.solved_from(
            Eq(v_Ed * (1 + cot_theta**2), reach),
            cot_theta,
            root="larger",
            why=_("The flattest struts that will do: those that just reach their strength"),
        )
        self.required_links = Formula.solved_from(
            Eq(a_sw_req * z * f_ywd * reach * sine, V_abs),
            a_sw_req,
            why=_("The links that cross one crack carry the whole shear"),
            clause="truss",
            slips=[
                Slip({z: d}, _("The truss is as deep as the lever arm $z$, not $d$")),
                Slip({V_Ed: V_abs - V_Rdc}, _("In this truss $V_Rdc$ is not added to $V_Rds$")),
                Slip({f_ywd: f_yk}, _("Use the links' design strength $f_ywd$")),
                Slip({f_ywd: f_yd}, _("Use the links' design strength $f_ywd$, not $f_yd$")),
            ],
        )
        self.minimum_links = Formula(a_sw_min, rho_w_min * b * sine)
        self.largest_spacing = Formula(s_max, 0.75 * d * (1 + lean), clause="link spacing")
        self.chord_force = Formula(
            Delta_F_td,
            0.5 * V_abs * (cot_theta - lean),
            why=_("The struts push along the beam, and each chord holds half of that push"),
            clause="truss",
        )


_equations = cache(Equations)


def equations(work: Worksheet) -> Equations:
    return _equations(links_are_inclined(work), work.get(N_Ed, 0) > 0)


def warn_of_angle(work: Worksheet) -> None:
    most = work.draft()[cot_theta_max]
    if not STEEPEST <= work.get(cot_theta, STEEPEST) <= most:
        work.warn(_("The code allows $cot_theta$ only from 1 to {most}.").fill(most=most))


def introduce(work: Worksheet) -> Equations:
    """The values that every formula of the truss needs, and a word on an unusual angle."""
    if nu not in work:
        work.heading(_("The truss"))
    work.need(z, f_ywd, nu)
    warn_of_angle(work)
    if work.get(alpha, 1) < math.pi / 4 - 1e-3:
        work.warn(_("The code allows links only at 45° to 90° to the beam's axis."))
    if work.get(N_Ed, 0) < 0:
        work.note(_("Axial tension leaves the truss as it is. The chords must carry it."))
    if work.get(N_Ed, 0) > 0 and work[alpha_cw] == 0:
        work.warn(_("The axial force alone crushes the concrete: the struts carry no shear."))
    return equations(work)


def _state_steepest(work: Worksheet) -> None:
    work.state(cot_theta, STEEPEST, why=_("Struts at 45°, where they are strongest"))


def resistance(work: Worksheet) -> None:
    if A_sl in work:
        work.need(V_Rdc)
    truss = introduce(work)
    work.need(rho_w)
    can_yield = work.decide(truss.links_can_yield)
    if cot_theta not in work:
        if not can_yield:
            _state_steepest(work)
        elif work[rho_w] > 0:
            work.write(truss.balanced_angle, _CAPPED_ANGLE)
        else:
            work.compute(_FLATTEST_ANGLE)
    work.write(truss.links, truss.struts)
    work.compute(_TRUSS_OR_CONCRETE if A_sl in work else _WEAKER_PART)


def flattest_angle(work: Worksheet, truss: Equations) -> None:
    """The largest cot θ at which the struts carry the relative stress `v_Ed`."""
    if work.decide(truss.flattest_holds):
        work.compute(_FLATTEST_ANGLE)
    elif work.holds(truss.steepest_needed):  # where round-off could leave the quadratic no root
        _state_steepest(work)
    else:
        work.compute(truss.crushing_angle)


def required_links(work: Worksheet) -> None:
    """Leaves `a_sw` off the sheet if the struts cannot carry the shear."""
    needed = A_sl not in work or work.decide(_LINKS_NEEDED)
    truss = introduce(work)
    if cot_theta in work:
        work.compute(truss.struts)
        if not work.require(_STRUTS_HOLD):
            return
    elif work.require(truss.web_suffices):
        work.compute(truss.relative_shear)
        flattest_angle(work, truss)
    else:
        return
    if needed:
        work.compute(truss.required_links)
    work.compute(truss.minimum_links)
    work.compute(_LARGER_AREA if needed else _MINIMUM_AREA)
