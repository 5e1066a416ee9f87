"""The stages of stress in a rectangular beam with one layer of steel, as in a test.

Strengths are mean values for the concrete and f_yk for the steel, with no partial factors.
`rcteach.Section` does the same for any section, with curved laws and without the working.
"""

from typing import Annotated

from rcteach.codes import DEFAULT_CODE, DesignCode
from rcteach.codes import quantities as q
from rcteach.codes.contracts.bending import sigma_s
from rcteach.derivation import Choice, Number, Quantity, Worksheet, calculation
from rcteach.errors import bad_input
from rcteach.members.common import beam
from rcteach.members.common.cross_section import section_sketch
from rcteach.members.stages import breaking, elastic, estimate
from rcteach.members.stages import quantities as s
from rcteach.text import _

__all__ = ["cracked", "cracking", "failure", "gain", "jump", "uncracked"]

Moment = Annotated[float, Number(s.M, (0, 400), least=0, plausible=(0.01, 1e5))]
_LAWS = {"parabola": _("parabola-rectangle"), "nonlinear": _("nonlinear curve")}
Law = Annotated[str, Choice(_("Stress block"), _LAWS)]

_BEAM = {"b": 300, "h": 500, "d": 450, "A_s": "4Ø20", "concrete": "C30/37", "steel": "S500"}


def _check_input(work: Worksheet, needs_steel: bool) -> None:
    beam.check_proportions(work)
    beam.check_room(work, q.A_s, work[q.b] * work[q.d])
    if needs_steel and not work[q.A_s]:
        raise bad_input("A_s", work[q.A_s], _("a beam with no steel breaks as soon as it cracks."))


def _begin(work: Worksheet, *tempting: Quantity, needs_steel: bool) -> None:
    """`tempting` design strengths are shown for contrast, so that a slip with them is known."""
    _check_input(work, needs_steel)
    work.write(_("Materials"), q.f_cm, q.f_ctm, q.E_cm, q.f_yk, q.E_s)
    work.compute(elastic.MODULAR_RATIO)
    if tempting:
        work.write(_("Design strengths, which a test does not use"), *tempting)
    work.write(_("The transformed section"), *elastic.TRANSFORMED)


def _crack(work: Worksheet) -> None:
    work.write(_("The cracked section"), elastic.CRACKED_AXIS, elastic.LEVER_ARM)


@calculation(
    _("What bars add to a plain beam"),
    results=[estimate.M_plain, estimate.M_bars, estimate.gain],
    example=_BEAM,
    sketch=section_sketch,
)
def gain(
    work: Worksheet,
    *,
    rectangle: beam.SinglyReinforced,
    code: DesignCode = DEFAULT_CODE,
) -> None:
    """The plain beam's breaking moment, against an estimate with the lever arm 0.9·d."""
    _check_input(work, needs_steel=False)
    work.write(_("Without bars"), q.f_cm, q.f_ctm)
    work.write(*estimate.PLAIN, _("With bars"), *estimate.REINFORCED)
    if not work.holds(estimate.ROUGHLY_RIGHT):
        work.warn(_("With this much steel the estimate is too high: the concrete limits the beam."))


@calculation(
    _("Stage Ia: before cracking"),
    results=[s.x_I, s.sigma_c, s.sigma_ct, sigma_s],
    example={"M": 25, **_BEAM},
    sketch=section_sketch,
)
def uncracked(
    work: Worksheet,
    *,
    M: Moment,
    rectangle: beam.SinglyReinforced,
    code: DesignCode = DEFAULT_CODE,
) -> None:
    """Elastic stresses in the transformed section."""
    _begin(work, needs_steel=False)
    work.write(_("Stresses"), *elastic.UNCRACKED_STRESSES, elastic.STAYS_WHOLE)


@calculation(
    _("Stage Ib: the cracking moment"),
    results=[s.M_cr, s.M_cr_pl],
    example=_BEAM,
    sketch=section_sketch,
)
def cracking(
    work: Worksheet,
    *,
    rectangle: beam.SinglyReinforced,
    code: DesignCode = DEFAULT_CODE,
) -> None:
    """M_cr if concrete is elastic until it cracks, and M_cr_pl if it first turns plastic."""
    _begin(work, q.f_ctd, needs_steel=False)
    work.write(_("Brittle concrete in tension"), elastic.CRACKING_MOMENT)
    work.heading(_("Plastic concrete in tension"))
    elastic.plastic_cracking(work)


@calculation(
    _("Stage II: the cracked section"),
    results=[s.x_II, s.I_II, s.sigma_c, sigma_s],
    example={"M": 120, **_BEAM},
    sketch=section_sketch,
)
def cracked(
    work: Worksheet,
    *,
    M: Moment,
    rectangle: beam.SinglyReinforced,
    code: DesignCode = DEFAULT_CODE,
) -> None:
    """Elastic stresses at a crack, where the concrete carries no tension."""
    _begin(work, needs_steel=True)
    work.compute(elastic.CRACKING_MOMENT)
    work.decide(elastic.IS_CRACKED)
    _crack(work)
    work.compute(elastic.CRACKED_INERTIA)
    work.write(_("Stresses"), *elastic.CRACKED_STRESSES, elastic.STEEL_ELASTIC)
    if not work.holds(elastic.CONCRETE_UNCRUSHED):
        work.warn(_("$sigma_c$ exceeds $f_cm$: the real stress is a curve, and lower at the top."))


@calculation(
    _("The jump in the steel's stress at cracking"),
    results=[s.M_cr, s.sigma_s_I, s.sigma_s_II, s.Delta_sigma_s],
    example=_BEAM,
    sketch=section_sketch,
)
def jump(
    work: Worksheet,
    *,
    rectangle: beam.SinglyReinforced,
    code: DesignCode = DEFAULT_CODE,
) -> None:
    """The steel's stress just before and just after the first crack, under the same moment."""
    _begin(work, needs_steel=True)
    work.compute(elastic.CRACKING_MOMENT)
    _crack(work)
    work.write(_("Before and after the crack"), *elastic.JUMP, elastic.SURVIVES)


@calculation(
    _("Stage III: yield and failure"),
    results=[s.M_y, s.rho, s.rho_bal, s.M_u],
    example=_BEAM,
    sketch=section_sketch,
)
def failure(
    work: Worksheet,
    *,
    rectangle: beam.SinglyReinforced,
    block: Law = "parabola",
    code: DesignCode = DEFAULT_CODE,
) -> None:
    """First yield M_y, the balanced ratio, and the moment M_u at which the concrete crushes.

    M_y is left out for heavy steel, where a triangle of stress no longer estimates it.
    """
    _begin(work, q.f_cd, q.f_ctd, q.f_yd, needs_steel=True)
    cracks_at = work.compute(elastic.CRACKING_MOMENT)
    _crack(work)
    work.heading(_("First yield"))
    breaking.first_yield(work)
    work.heading(_("Stress block"))
    breaking.fail(work, breaking.introduce_block(work, code, block))
    if work[s.M_u] < cracks_at:
        work.warn(_("$M_u$ is below $M_cr$: the beam breaks as soon as it cracks."))
