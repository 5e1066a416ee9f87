"""Tensioning a tendon by jack or by heat, and the force that this leaves along it."""

from typing import Annotated

from rcteach.codes import DEFAULT_CODE
from rcteach.codes.contracts import prestress as p
from rcteach.codes.shared import losses as mechanics
from rcteach.codes.shared.losses import POST_TENSIONED
from rcteach.derivation import Eq, Formula, Number, Quantity, Slip, Worksheet, calculation
from rcteach.derivation.units import degrees_C, mm, per_degree_C
from rcteach.members.prestress import inputs as given
from rcteach.members.prestress import loss_pictures as pictures
from rcteach.members.prestress import tendon
from rcteach.text import _


@calculation(
    _("Jacking stress"),
    results=[p.sigma_p_max, p.P_max],
    example={"sigma_p0": 1350, "A_p": 372, **given.STRAND},
)
def jacking(
    work: Worksheet,
    *,
    sigma_p0: given.JackingStress,
    tendon_steel: given.Tendon,
    f_p01k: given.ProofStress | None = None,
    A_p: given.TendonArea | None = None,
    code: given.PrestressCode = DEFAULT_CODE,
) -> None:
    """How hard a tendon may be pulled, and the force at the jack."""
    work.heading(_("Jacking"))
    tendon.jack(work)


_FORCE_LOST = Formula(
    p.Delta_P,
    p.P_max - mechanics.P_x,
    slips=[Slip(mechanics.P_x, _("That is the force that remains, not the loss"))],
)


@calculation(
    _("Friction in a duct"),
    results=[p.Delta_P, mechanics.P_x],
    example={"P_max": 2300, "mu": 0.19, "theta": 0.28, "k": 0.0075, "x": 20},
)
def friction(
    work: Worksheet,
    *,
    P_max: Annotated[float, Number(p.P_max, (100, 6000))],
    mu: given.Friction | None = None,
    theta: given.Angle,
    k: given.Wobble | None = None,
    x: given.Place,
    tendon_steel: given.Tendon | None = None,
    duct: given.Duct | None = None,
    code: given.PrestressCode = DEFAULT_CODE,
) -> None:
    """The force lost `x` m from the jack, where the tendon has turned by `theta` in all."""
    work.write(_("Loss by friction"), mechanics.FORCE_AFTER_FRICTION, _FORCE_LOST)


sigma_p_locked = Quantity(
    "sigma_p_locked", p.sigma_p0.unit, _("Stress in the tendon after lock-off"), "sigma_p"
)
P_locked = Quantity("P_locked", p.P_max.unit, _("Force in the tendon after lock-off"), "P")
_LOCKED_FORCE = Formula(P_locked, sigma_p_locked * p.A_p)


@calculation(
    _("Friction and draw-in along a tendon"),
    results=[p.l_s, p.Delta_sigma_mu, p.Delta_sigma_sl, P_locked],
    example={
        "sigma_p0": 1350, "A_p": 1700, **given.STRAND, "L": 30, "x": 5, "slip": 4, "theta_L": 0.4,
        "mu": 0.19, "k": 0.0075, "ends": "one",
    },
    picture=pictures.along_the_tendon,
)  # fmt: skip
def draw_in(
    work: Worksheet,
    *,
    sigma_p0: given.JackingStress,
    A_p: given.TendonArea,
    tendon_steel: given.Tendon,
    E_p: given.TendonModulus | None = None,
    L: given.Length,
    x: given.Place = 0,
    slip: given.Slip | None = None,
    theta_L: given.WholeAngle = 0,
    friction: given.DuctFriction,
    ends: given.Ends | None = None,
    code: given.PrestressCode = DEFAULT_CODE,
) -> None:
    """The force in a tendon once its wedges have seated. It turns evenly, by `theta_L` in all.

    With `mu=0` it is a tendon on a casting bed.
    """
    work.chosen["system"] = POST_TENSIONED
    tendon.require_tendons(work)
    work.heading(_("Loss by friction"))
    tendon.place_section(work, ends)
    work.need(p.Delta_sigma_mu)
    work.heading(_("Loss by draw-in"))
    mechanics.subtract(work, sigma_p_locked, [p.Delta_sigma_mu, p.Delta_sigma_sl])
    work.compute(_LOCKED_FORCE)


alpha_T = Quantity("alpha_T", per_degree_C, _("Thermal expansion of the steel"))
clearance = Quantity("clearance", mm, _("Clearance for laying the bar in"), "c")
shortfall = Quantity(
    "shortfall", mm, _("How much shorter than the bed the bar is cut"), "Delta_l_0"
)
Delta_T_req = Quantity("Delta_T_req", degrees_C, _("Heating that lets the bar drop in"))
_CUT_SHORT = Formula(
    shortfall,
    p.sigma_p0 / p.E_p * p.L_bed + p.slip,
    why=_("Cooling between the abutments, the bar is stretched by what it lacks"),
    slips=[Slip({p.slip: 0}, _("The anchors and the form give way, and that must be allowed for"))],
)
_HEAT_NEEDED = Formula.solved_from(
    Eq(alpha_T * Delta_T_req * p.L_bed, shortfall + clearance),
    Delta_T_req,
    why=_("The hot bar must span the abutments, with room to spare"),
)


@calculation(
    _("Electrothermal tensioning"),
    results=[shortfall, Delta_T_req],
    example={"sigma_p0": 600, "tendon_steel": "S800", "L_bed": 6.3, "slip": 2, "clearance": 3},
)
def electrothermal(
    work: Worksheet,
    *,
    sigma_p0: given.JackingStress,
    tendon_steel: given.Tendon,
    L_bed: given.BedLength,
    slip: given.Slip = 0,
    clearance: Annotated[float, Number(clearance, (0, 10), least=0)] = 0,
    alpha_T: Annotated[float, Number(alpha_T, (1.1e-5, 1.5e-5))] = 1.2e-5,
    code: given.PrestressCode = DEFAULT_CODE,
) -> None:
    """How short to cut a bar, and how far to heat it, so that it cools to the stress `sigma_p0`."""
    work.heading(_("Jacking"))
    tendon.jack(work)
    work.write(_("Cutting and heating"), _CUT_SHORT, _HEAT_NEEDED)
    work.note(_("Too much heat weakens the steel: compare with the limit that its maker gives."))
