"""Bonded tendons: the length that takes up their force, and strength at release and in service."""

from typing import Annotated

from rcteach.codes import DEFAULT_CODE, Concrete, Steel
from rcteach.codes import quantities as q
from rcteach.codes.contracts import prestress as p
from rcteach.codes.contracts.bending import M_Rd, x_eff
from rcteach.codes.sp63 import SP63
from rcteach.derivation import Check, Choice, Worksheet, calculation
from rcteach.errors import bad_input, require_less
from rcteach.materials import time
from rcteach.members.common import beam
from rcteach.members.prestress import geometry, tendon
from rcteach.members.prestress import inputs as given
from rcteach.members.prestress.failure import bend_to_failure
from rcteach.members.prestress.loss_pictures import member_sketch
from rcteach.members.prestress.stress_pictures import transfer_picture
from rcteach.text import _

_RELEASES = {"gradual": _("gradual"), "sudden": _("sudden")}
_BONDS = {"good": _("good"), "poor": _("poor")}


@calculation(
    _("Transfer length"),
    results=[p.l_pt, p.l_bpd],
    example={
        "diameter": 12.5, "tendon_steel": "Y1860S7", "sigma_pm0": 1320, "concrete": "C40/50",
        "t_0": 7,
    },
    picture=transfer_picture,
)  # fmt: skip
def transfer_length(
    work: Worksheet,
    *,
    diameter: given.Diameter,
    tendon_steel: given.Tendon,
    sigma_pm0: given.TransferStress,
    concrete: Concrete,
    t_0: time.LoadingAge | None = None,
    cement: time.Cement | None = None,
    curing: time.HeatCuring,
    f_cp: given.TransferStrength | None = None,
    release: Annotated[str, Choice(_("Release"), _RELEASES)] | None = None,
    bond: Annotated[str, Choice(_("Conditions of bond"), _BONDS)] | None = None,
    sigma_pmt: given.FinalStress | None = None,
    code: given.PrestressCode = DEFAULT_CODE,
) -> None:
    """The length over which bond builds up a pretensioned tendon's stress from nothing.

    With `sigma_pmt`, also the length that anchors it at failure.
    """
    time.check_ages(work)
    work.heading(_("Transfer length"))
    if work[p.f_bpt] < _NO_BOND:
        raise bad_input("t_0", t_0, _("the concrete is too young to hold a tendon."))
    work.need(p.l_pt)
    if sigma_pmt is not None and code.sets(work, p.l_bpd):
        work.write(_("Anchorage at failure"), p.l_bpd)


_NO_BOND = 0.01  # MPa


@calculation(
    _("Bending resistance with bonded tendons"),
    results=[x_eff, M_Rd],
    example={
        "b": 300, "h": 700, "A_p": 700, "d_p": 620, "tendon_steel": "Y1860S7", "sigma_pmt": 1050,
        "concrete": "C40/50",
    },
    sketch=member_sketch,
)  # fmt: skip
def resistance(
    work: Worksheet,
    *,
    b: beam.Width,
    h: beam.OverallDepth | None = None,
    flange: beam.Flange,
    A_p: given.TendonArea,
    d_p: given.TendonDepth,
    tendon_steel: given.Tendon,
    f_p01k: given.ProofStress | None = None,
    sigma_pmt: given.FinalStress,
    concrete: Concrete,
    bars: given.OrdinaryBars,
    steel: Steel | None = None,
    M_Ed: beam.Moment | None = None,
    code: given.PrestressCode = DEFAULT_CODE,
) -> None:
    """A rectangle or a T in sagging, by the rectangular block. `sigma_pmt` is after all losses."""
    tendon.require_tendons(work)
    tendon.check_strengths(work)
    geometry.check_sizes(work)
    for name, area in (("A_s", bars.A_s), ("A_s2", bars.top_bars.A_s2)):
        if area and steel is None:
            raise bad_input(name, area, _("this also needs {name}.").fill(name="steel"))
    for shallower in (q.h_f, q.d_2):
        if shallower in work:
            require_less(shallower.name, work[shallower], "d_p", d_p)
    bend_to_failure(work, code)


_STRONG_AT_RELEASE = Check(
    "strong_at_release",
    p.M_p <= p.M_R0,
    why=_("Does the young concrete carry its tendons?"),
    yes=_("The section is strong enough at release"),
    no=_("The section would fail at release"),
)


@calculation(
    _("Strength at release"),
    results=[p.N_p, p.M_p, p.M_R0],
    example={
        "b": 200, "h": 400, "A_p": 700, "d_p": 270, "sigma_pm0": 1000, "f_cp": 20, "A_s2": 402,
        "d_2": 40, "steel": "A400", "code": "sp63",
    },
    sketch=member_sketch,
)  # fmt: skip
def release(
    work: Worksheet,
    *,
    b: beam.Width,
    h: beam.OverallDepth,
    bottom_flange: given.BottomFlange,
    A_p: given.TendonArea,
    d_p: given.TendonDepth,
    sigma_pm0: given.TransferStress,
    f_cp: given.TransferStrength,
    A_s2: beam.CompressionSteel,
    d_2: beam.CompressionSteelDepth,
    A_s: beam.TensionSteel | None = None,
    d: beam.EffectiveDepth | None = None,
    steel: Steel,
    M_g: given.SelfWeightMoment = 0,
    code: given.PrestressCode = SP63,
) -> None:
    """The member as a column that its own tendons load. `A_s2` are the top bars, here in tension.

    `M_g` is the moment from self-weight; where the member hangs from lifting loops it is negative.
    """
    geometry.check_sizes(work)
    require_less("d_2", d_2, "d_p", d_p)
    work.write(_("The force of the tendons"), p.N_p, p.M_p)
    work.write(_("Equilibrium"), _STRONG_AT_RELEASE)
