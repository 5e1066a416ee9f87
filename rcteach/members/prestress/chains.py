"""Every loss in turn, from the jack to any age, at one section of a simply supported member."""

from rcteach.codes import DEFAULT_CODE, Code, Concrete
from rcteach.codes import quantities as q
from rcteach.codes.contracts import prestress as p
from rcteach.codes.shared.losses import POST_TENSIONED, subtract
from rcteach.derivation import Check, Formula, Inputs, Quantity, Worksheet, calculation
from rcteach.derivation.units import MPa
from rcteach.errors import bad_input
from rcteach.materials import time
from rcteach.members.prestress import concrete_stresses, geometry, tendon
from rcteach.members.prestress import inputs as given
from rcteach.members.prestress.concrete_stresses import M_cr
from rcteach.members.prestress.loss_pictures import member_sketch, waterfall
from rcteach.text import _

sigma_p_peak = Quantity("sigma_p_peak", MPa, _("Highest stress left along the tendon"))

_RESULTS = [p.sigma_pm0, p.P_m0, p.Delta_sigma, p.sigma_pmt, p.P_mt, M_cr]
FORCE_AT_TRANSFER = Formula(p.P_m0, p.sigma_pm0 * p.A_p)
_PEAK = Formula(
    sigma_p_peak,
    p.sigma_p0 - p.Delta_sigma_sl0 + p.p * p.l_s - p.Delta_sigma_el,
    why=_("The stress is highest where the draw-in ends"),
)
_WITHIN_LIMIT = {
    stress: Check(
        "tendon_within_limit",
        stress <= p.sigma_pm0_max,
        why=_("Is the stress in the tendon low enough after transfer?"),
        yes=_("The stress after transfer is within its limit"),
        no=_("The stress after transfer is too high"),
        clause="after transfer",
    )
    for stress in (p.sigma_pm0, sigma_p_peak)
}


class Member(Inputs):
    shape: geometry.Shape
    L: given.Length
    x: given.Place | None = None
    concrete: Concrete
    layout: given.TendonLayout
    tendon_material: given.TendonMaterial


def _lose_in_turn(work: Worksheet, code: Code, end_force: Quantity) -> None:
    """The tendon has been placed."""
    basis = concrete_stresses.choose_basis(work, code)
    geometry.bend_under_loads(work)
    work.heading(_("Jacking"))
    tendon.jack(work)

    work.write(_("First losses"), p.Delta_sigma_1)
    subtract(work, p.sigma_pm0, [p.Delta_sigma_1])
    work.compute(FORCE_AT_TRANSFER)
    if code.sets(work, p.sigma_pm0_max):
        if p.l_s in work:
            work.compute(_PEAK)
        work.require(_WITHIN_LIMIT[sigma_p_peak if p.l_s in work else p.sigma_pm0])
    concrete_stresses.at_transfer(work, basis, end_force)

    work.need(p.Delta_sigma_2)
    work.heading(_("What is left"))
    subtract(work, p.sigma_pmt, [p.Delta_sigma])
    work.need(p.P_mt)
    concrete_stresses.in_service(work, code, basis)


def _begin(work: Worksheet, code: Code, method: str | None, member: Member) -> None:
    given.follow_rules(work, code, method)
    time.check_ages(work)
    tendon.require_tendons(work)
    work.heading(_("The member"))
    geometry.describe_concrete(work, code, member.shape.section)
    if not code.gives(p.A_red) and (work.get(q.A_s, 0) or work.get(q.A_s2, 0)):
        work.note(_("The prestress acts on the concrete alone: ordinary bars are not counted."))


@calculation(
    _("Losses in a pretensioned member"),
    results=_RESULTS,
    example={
        "b": 200, "h": 400, "L": 6, "concrete": "C40/50", "A_p": 372, "d_p": 280,
        "tendon_steel": "Y1860S7", "sigma_p0": 1350, "L_bed": 50, "slip": 4, "t_0": 7, "RH": 50,
    },
    picture=waterfall,
    sketch=member_sketch,
)  # fmt: skip
def pretensioned(
    work: Worksheet,
    *,
    member: Member,
    diameter: given.Diameter | None = None,
    bars: given.OrdinaryBars,
    sigma_p0: given.JackingStress,
    tensioning: given.Tensioning | None = None,
    L_bed: given.BedLength | None = None,
    slip: given.Slip | None = None,
    form_shortening: given.FormShortening | None = None,
    tendons: given.Tendons | None = None,
    theta: given.Angle | None = None,
    mu: given.Friction | None = None,
    heat_cured: given.HeatCured | None = None,
    curing: time.HeatCuring,
    Delta_T: given.Heating | None = None,
    ageing: given.Ageing,
    loads: given.LastingLoads,
    method: given.LossRules | None = None,
    code: given.PrestressCode = DEFAULT_CODE,
) -> None:
    """Tendons stressed between abutments, and released at the age `t_0`.

    `A_p` is all the tendons and `d_p` the depth of their centre. With `d_p_end` they are deflected
    at the third points. The section is at midspan and the age fifty years, unless `x` and `t` say
    otherwise.
    """
    if L_bed is not None and L_bed < member.L:
        rule = _("the bed must be at least as long as the member, L = {length} m.")
        raise bad_input("L_bed", L_bed, rule.fill(length=member.L))
    _begin(work, code, method, member)
    tendon.place_section(work)
    if p.d_p_end in work:
        work.compute(tendon.HARP)
    tendon.turn_at_deflectors(work)
    _lose_in_turn(work, code, p.P_m0)


@calculation(
    _("Losses in a post-tensioned member"),
    results=_RESULTS,
    example={
        "b": 400, "h": 1000, "L": 20, "concrete": "C35/45", "A_p": 1700, "d_p": 850,
        "d_p_end": 500, "tendon_steel": "Y1860S7", "sigma_p0": 1350, "tendons": 2, "slip": 6,
        "mu": 0.19, "k": 0.0075, "t_0": 28, "RH": 60,
    },
    picture=waterfall,
    sketch=member_sketch,
)  # fmt: skip
def post_tensioned(
    work: Worksheet,
    *,
    member: Member,
    bars: given.OrdinaryBars,
    sigma_p0: given.JackingStress,
    ends: given.Ends | None = None,
    tendons: given.Tendons | None = None,
    slip: given.Slip | None = None,
    theta_L: given.WholeAngle | None = None,
    friction: given.DuctFriction,
    joints: given.Joints | None = None,
    joint: given.Joint | None = None,
    heat_cured: given.HeatCured | None = None,
    curing: time.HeatCuring,
    ageing: given.Ageing,
    loads: given.LastingLoads,
    method: given.LossRules | None = None,
    code: given.PrestressCode = DEFAULT_CODE,
) -> None:
    """Tendons jacked against the concrete at the age `t_0`, and then grouted.

    They are straight, or with `d_p_end` a parabola. The section is at midspan and the age fifty
    years, unless `x` and `t` say otherwise.
    """
    work.chosen["system"] = POST_TENSIONED
    _begin(work, code, method, member)
    tendon.place_section(work, ends)
    if p.d_p_end in work:
        work.compute(tendon.PARABOLA)
    tendon.turn_along_parabola(work)
    _lose_in_turn(work, code, p.P_max)
