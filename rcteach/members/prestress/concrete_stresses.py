"""Stresses in the uncracked concrete, at transfer and in service, and the moments that they set."""

from functools import cache
from typing import NamedTuple

from rcteach.codes import Code
from rcteach.codes.choices import code_of
from rcteach.codes.contracts import prestress as p
from rcteach.codes.contracts.prestress import W_bot, W_top
from rcteach.codes.quantities import A_c, h
from rcteach.derivation import Check, Eq, Formula, Max, Min, Quantity, Slip, Worksheet
from rcteach.derivation.algebra import Operand
from rcteach.derivation.units import MPa, kNm, mm
from rcteach.text import _

e_end = Quantity("e_end", mm, _("Eccentricity of the tendons at the ends"))
sigma_top0 = Quantity("sigma_top0", MPa, _("Stress at the top face at transfer"), "sigma_top_0")
sigma_bot0 = Quantity("sigma_bot0", MPa, _("Stress at the bottom face at transfer"), "sigma_bot_0")
sigma_top_end = Quantity("sigma_top_end", MPa, _("Top face at an end, where no moment relieves it"))
sigma_bot_end = Quantity("sigma_bot_end", MPa, _("Bottom face at an end"))
sigma_top = Quantity("sigma_top", MPa, _("Stress at the top face in service"))
sigma_bot = Quantity("sigma_bot", MPa, _("Stress at the bottom face in service"))
M_0 = Quantity("M_0", kNm, _("Decompression moment"), "M_dec")
M_cr = Quantity("M_cr", kNm, _("Cracking moment"))

_AT_TRANSFER = sigma_top0, sigma_bot0, sigma_top_end, sigma_bot_end
_NOT_CRUSHED = Check(
    "transfer_within_limit",
    Max(*_AT_TRANSFER) <= p.sigma_c_lim0,
    why=_("Is the compression at transfer within its limit?"),
    yes=_("The concrete can take the transfer"),
    no=_(
        "The compression at transfer is too high: release later, or use less force or eccentricity"
    ),
    clause="transfer",
)
_TOP_NOT_CRUSHED = Check(
    "top_within_limit",
    sigma_top0 <= p.sigma_c_lim0_top,
    why=_("The loads will press the top face further. Is it within the lower limit?"),
    yes=_NOT_CRUSHED.outcomes[True],
    no=_("The compression at the top is too high: release later, or lower the tendons"),
    clause="transfer",
)
_WHOLE_AT_TRANSFER = Check(
    "uncracked_at_transfer",
    Min(*_AT_TRANSFER) >= -p.f_ct_0,
    unit=MPa,
    why=_("Does the concrete stay whole at transfer?"),
    yes=_("It does not crack at transfer"),
    no=_("It cracks at transfer"),
)
_WHOLE_IN_SERVICE = Check(
    "uncracked_in_service",
    Min(sigma_top, sigma_bot) >= -p.f_ct_cr,
    unit=MPa,
    why=_("Does the concrete stay whole under the lasting load?"),
    yes=_("It does not crack"),
    no=_("It cracks"),
)
_LOW_IN_SERVICE = Check(
    "service_within_limit",
    Max(sigma_top, sigma_bot) <= p.sigma_c_lim,
    why=_("Is the lasting compression within its limit?"),
    yes=_("The lasting compression is within its limit"),
    no=_("The lasting compression is high enough to speed up creep"),
)
_CRACKED = _("The concrete cracks, but these stresses and losses are those of a whole section.")
_CRACKING = Formula(
    M_cr,
    M_0 + p.f_ct_cr * W_bot,
    why=_("Past decompression, the concrete's own tensile strength is still to be overcome"),
    clause="cracking moment",
    slips=[Slip(p.f_ct_cr * W_bot, _("That is the cracking moment with no prestress"))],
)


class Basis(NamedTuple):
    """The section on which the code lets the prestress act."""

    area: Quantity
    centroid: Quantity
    inertia: Quantity
    eccentricity: Quantity


_CONCRETE_ALONE = Basis(A_c, p.y_c, p.I_c, p.z_cp)
_TRANSFORMED = Basis(p.A_red, p.y_red, p.I_red, p.e_p)


@cache
def _eccentricity(result: Quantity, depth: Quantity, centroid: Quantity) -> Formula:
    return Formula(result, depth - centroid)


@cache
def _moduli(basis: Basis) -> list[Formula]:
    return [
        Formula(W_top, basis.inertia / basis.centroid),
        Formula(W_bot, basis.inertia / (h - basis.centroid)),
    ]


def choose_basis(work: Worksheet, code: Code) -> Basis:
    basis = _TRANSFORMED if code.gives(p.A_red) else _CONCRETE_ALONE
    work.need(basis.area)
    if basis.eccentricity not in work:
        depth = p.d_px if p.d_px in work else p.d_p
        work.compute(_eccentricity(basis.eccentricity, depth, basis.centroid))
    work.write(*_moduli(basis))
    return basis


@cache
def _faces(
    faces: tuple[Quantity, Quantity],
    area: Quantity,
    force: Quantity,
    arm: Quantity,
    moment: Operand,
) -> list[Formula]:
    slips = [
        Slip({arm: -arm}, _("A tendon below the centroid compresses the bottom face")),
        Slip({p.M_g: 0}, _("Self-weight acts from transfer on")),
        Slip({p.P_mt: p.P_m0}, _("In service only the force after all losses is left")),
    ]
    top, bottom = faces
    return [
        Formula(top, force / area - (force * arm - moment) / W_top, slips=slips),
        Formula(bottom, force / area + (force * arm - moment) / W_bot, slips=slips),
    ]


def at_transfer(work: Worksheet, basis: Basis, end_force: Quantity) -> None:
    work.heading(_("Concrete at transfer"))
    work.write(*_faces(_AT_TRANSFER[:2], basis.area, p.P_m0, basis.eccentricity, p.M_g))
    arm = basis.eccentricity
    if p.d_p_end in work:
        work.compute(_eccentricity(arm := e_end, p.d_p_end, basis.centroid))
    work.write(*_faces(_AT_TRANSFER[2:], basis.area, end_force, arm, 0), _NOT_CRUSHED)
    if work[sigma_top0] > 0 and code_of(work).sets(work, p.sigma_c_lim0_top):
        work.require(_TOP_NOT_CRUSHED)
    if not work.decide(_WHOLE_AT_TRANSFER):
        work.warn(_CRACKED)


@cache
def _decompression(area: Quantity, force: Quantity, arm: Quantity) -> Formula:
    return Formula.solved_from(
        Eq(force / area + force * arm / W_bot, M_0 / W_bot),
        M_0,
        why=_("The moment that brings the stress at the bottom face back to zero"),
        slips=[
            Slip(force * arm, _("The even compression must be overcome too")),
            Slip({p.P_mt: p.P_m0}, _("In service only the force after all losses is left")),
        ],
    )


def in_service(work: Worksheet, code: Code, basis: Basis) -> None:
    work.heading(_("Concrete in service"))
    force, arm = (p.P_net, p.e_net) if p.P_net in work else (p.P_mt, basis.eccentricity)
    moment = p.M_QP if p.M_QP in work else p.M_g
    work.write(*_faces((sigma_top, sigma_bot), basis.area, force, arm, moment))
    if code.sets(work, p.sigma_c_lim):
        work.decide(_LOW_IN_SERVICE)
    if not work.decide(_WHOLE_IN_SERVICE):
        work.warn(_CRACKED)
    work.write(_decompression(basis.area, force, arm), _CRACKING)
