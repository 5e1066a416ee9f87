"""Stage III: first yield, the balanced ratio and failure, with the strengths of a test."""

from functools import cache

from rcteach.codes import Code
from rcteach.codes import quantities as q
from rcteach.codes.contracts.bending import eps_s, k_2, omega, sigma_s, z
from rcteach.codes.quantities import A_s, E_s, b, d, f_cd, f_ck, f_cm, f_yd, f_yk
from rcteach.codes.shared.slips import H_FOR_D
from rcteach.derivation import Check, Eq, Formula, Quantity, Slip, Worksheet
from rcteach.materials.curves import YIELD_STRAIN, check_curve, eps_y
from rcteach.members.stages.elastic import FOR_A_TEST
from rcteach.members.stages.quantities import (
    M_u,
    M_y,
    alpha_e,
    kappa_u,
    kappa_y,
    rho,
    rho_bal,
    sigma_c_y,
    x_II,
    x_u,
    xi_bal,
)
from rcteach.text import _

_STRENGTHS = [
    Slip({f_cm: f_cd, f_yk: f_yd}, FOR_A_TEST),
    Slip({f_cm: f_ck}, _("A test is predicted with the mean strength $f_cm$, not with $f_ck$")),
]
_CONCRETE_AT_YIELD = Formula(sigma_c_y, f_yk * x_II / (alpha_e * (d - x_II)))
_STILL_TRIANGULAR = Check(
    "still_triangular",
    sigma_c_y <= f_cm,
    why=_("Will a triangle of stress still do?"),
    yes=_("It will, as an estimate"),
    no=_("It will not: the concrete is far along its curve before the steel can yield"),
)
_FIRST_YIELD = [
    Formula(
        M_y, f_yk * A_s * z, slips=[*_STRENGTHS, Slip({z: d}, _("The lever arm is $z$, not $d$"))]
    ),
    Formula(kappa_y, eps_y / (d - x_II), slips=[H_FOR_D]),
]
_RATIO = Formula(rho, A_s / (b * d), slips=[H_FOR_D])
_BALANCED_RATIO = Formula.solved_from(
    Eq(omega * f_cm * xi_bal, rho_bal * f_yk),
    rho_bal,
    why=_("The steel that balances that compression zone; both forces are divided by $b$·$d$"),
    slips=[*_STRENGTHS, Slip({omega: 1}, _("The stress block is not full: it needs $omega$"))],
)
_DUCTILE = Check(
    "steel_yields",
    rho <= rho_bal,
    why=_("Does the tension steel yield before the concrete crushes?"),
    yes=_("The tension steel yields: the failure is ductile"),
    no=_("The concrete crushes first: the failure is brittle"),
)
_DEPTH_AT_YIELD = Formula.solved_from(
    Eq(omega * f_cm * b * x_u, f_yk * A_s),
    x_u,
    why=_("The compression balances the yielding steel"),
    slips=_STRENGTHS,
)
_MOMENT_AT_YIELD, _MOMENT_BEFORE_YIELD = (
    Formula(
        M_u,
        stress * A_s * (d - k_2 * x_u),
        why=_("Moments about the concrete force"),
        slips=[
            *_STRENGTHS,
            H_FOR_D,
            Slip({k_2: 1}, _("The force acts at the block's centroid, not its foot")),
            Slip({sigma_s: f_yk}, _("The tension steel does not yield")),
        ],
    )
    for stress in (f_yk, sigma_s)
)
_STEEL_STRESS = Formula(sigma_s, E_s * eps_s)


class _Crushing:
    """The formulas that hold the strain at which the concrete crushes."""

    def __init__(self, strain: Quantity) -> None:
        self.balanced_depth = Formula.solved_from(
            Eq(strain / xi_bal, eps_y / (1 - xi_bal)),
            xi_bal,
            why=_("At the limit the steel yields just as the concrete crushes"),
        )
        self.elastic_depth = Formula.solved_from(
            Eq(omega * f_cm * b * x_u**2, E_s * strain * A_s * (d - x_u)),
            x_u,
            root="larger",
            why=_(
                "The compression balances the elastic steel; both forces are multiplied by $x_u$"
            ),
            slips=[Slip(f_yk * A_s / (omega * f_cm * b), _("The tension steel does not yield"))],
        )
        self.steel_strain = Formula(eps_s, strain * (d - x_u) / x_u, slips=[H_FOR_D])
        self.curvature = Formula(kappa_u, strain / x_u)


_crushing = cache(_Crushing)


def first_yield(work: Worksheet) -> None:
    work.write(YIELD_STRAIN, _CONCRETE_AT_YIELD)
    if work.decide(_STILL_TRIANGULAR):
        work.write(*_FIRST_YIELD)


def introduce_block(work: Worksheet, code: Code, name: str) -> Quantity:
    """Write ω and k_2, and return the crushing strain."""
    if name != "nonlinear":
        block = code.stress_block(name, work)
        block.write_shape(work)
        return block.crushing
    # The curve's integrals have logarithms that cancel near k = 2, so they are taken numerically.
    from rcteach.mechanics.laws import softening
    from rcteach.mechanics.section import block_factors

    check_curve(work)
    law = softening(1, work[q.eps_c1], work[q.eps_cu1], work[q.k_curve])
    for quantity, value in zip((omega, k_2), block_factors(law), strict=True):
        work.state(quantity, value, label=_("the curve integrated numerically"))
    return q.eps_cu1


def fail(work: Worksheet, strain: Quantity) -> None:
    formulas = _crushing(strain)
    work.write(_("The balanced ratio"), formulas.balanced_depth, _BALANCED_RATIO, _RATIO)
    ductile = work.decide(_DUCTILE)
    work.heading(_("Failure"))
    work.compute(_DEPTH_AT_YIELD if ductile else formulas.elastic_depth)
    work.compute(formulas.steel_strain)
    if not ductile:
        work.compute(_STEEL_STRESS)
    work.compute(_MOMENT_AT_YIELD if ductile else _MOMENT_BEFORE_YIELD)
    work.compute(formulas.curvature)
