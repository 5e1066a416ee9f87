"""Shear at the interface between concrete cast at different times."""

from rcteach.codes.chapters import Chapter, by_result
from rcteach.codes.contracts.connections import A_j, A_sj, V_Rd
from rcteach.codes.en1992.punching import STRENGTH_RULES
from rcteach.codes.en1992.truss import nu
from rcteach.codes.quantities import N_Ed, f_cd, f_ctd, f_yd
from rcteach.derivation import Check, Formula, Max, Min, Quantity, Slip, Worksheet
from rcteach.derivation.units import MPa, ratio
from rcteach.text import Text, _

cohesion = Quantity("cohesion", ratio, _("Factor for the bond between the two concretes"), "c")
friction = Quantity("friction", ratio, _("Friction coefficient of the joint"), "mu")
sigma_n = Quantity("sigma_n", MPa, _("Normal stress across the joint"))
rho_j = Quantity("rho_j", ratio, _("Ratio of the steel that crosses the joint"), "rho")
v_Rdi = Quantity("v_Rdi", MPa, _("Shear strength of the joint"))

_SURFACES = {
    "very smooth": (0.025, 0.5),
    "smooth": (0.2, 0.6),
    "rough": (0.4, 0.7),
    "indented": (0.5, 0.9),
}
_FRICTION = friction * (sigma_n + rho_j * f_yd)
_CRUSHING = 0.5 * nu * f_cd
_PRESSED = Formula(
    v_Rdi,
    Min(cohesion * f_ctd + _FRICTION, _CRUSHING),
    why=_("Bond, and friction from the normal force and from the bars that clamp the joint"),
    clause="joint",
    slips=[Slip({f_ctd: f_cd}, _("Bond follows the tensile strength $f_ctd$"))],
)
_PULLED = Formula(
    v_Rdi,
    Min(Max(_FRICTION, 0), _CRUSHING),
    why=_("Tension breaks the bond. Friction is left only while the bars clamp the joint"),
    clause="joint",
)
_NORMAL_FORCE_HOLDS = {
    pulled: Check("normal_force_holds", limit, why=_("Does the joint carry the normal force?"))
    for pulled, limit in ((True, sigma_n >= -rho_j * f_yd), (False, sigma_n <= f_cd))
}


def _strength(work: Worksheet) -> None:
    bond, coefficient = _SURFACES[work.chosen["surface"]]
    pulled = work[sigma_n] < 0
    if work[sigma_n]:
        work.require(_NORMAL_FORCE_HOLDS[pulled])
    if work[sigma_n] >= 0.6 * work[f_cd]:
        work.warn(_("The rule for a joint holds for a normal stress below 0.6$f_cd$."))
    if not pulled:
        work.state(cohesion, bond, ref=work.rules.cite("surface"))
    work.state(friction, coefficient, ref=work.rules.cite("surface"))
    work.compute(_PULLED if pulled else _PRESSED)


CHAPTER = Chapter(
    rules={
        **by_result(
            Formula(sigma_n, N_Ed / A_j),
            Formula(rho_j, A_sj / A_j),
            Formula(V_Rd, v_Rdi * A_j),
        ),
        nu: STRENGTH_RULES[nu],
        v_Rdi: _strength,
    },
    clauses={
        "nu": Text("EN 1992-1-1, 6.2.2(6)"),
        "joint": Text("EN 1992-1-1, 6.2.5(1)"),
        "surface": Text("EN 1992-1-1, 6.2.5(2)"),
    },
)
