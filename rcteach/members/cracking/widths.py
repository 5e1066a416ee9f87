"""The crack width of a beam and of a tie."""

from typing import Annotated

from rcteach.codes import DEFAULT_CODE, Code
from rcteach.codes.contracts import cracking as c
from rcteach.codes.contracts.cracking import alpha_e, s_r, sigma_s, w_k
from rcteach.codes.inputs import CodeInput
from rcteach.codes.materials import NO_PRESTRESS
from rcteach.codes.quantities import A_s, b, d, diameter, h
from rcteach.codes.shared.elastic import whole_section
from rcteach.derivation import (
    Check,
    Eq,
    Formula,
    Number,
    Quantity,
    Slip,
    Switch,
    Worksheet,
    calculation,
)
from rcteach.derivation.units import mm
from rcteach.errors import bad_input, require_less
from rcteach.members.common import beam, service
from rcteach.members.common.cross_section import section_sketch
from rcteach.members.cracking import inputs
from rcteach.members.cracking.pictures import beam_picture, tie_picture, tie_sketch
from rcteach.text import _

CrackCode = Annotated[Code, CodeInput("cracking")]
Prestress = Annotated[float, Number(c.P, (0, 2000), least=0, plausible=(1, 1e5))]
Eccentricity = Annotated[float, Number(c.e_0p, (0, 400), least=0, plausible=(1, 5000))]
TendonStress = Annotated[float, Number(c.sigma_sp, (200, 1200))]
_PULL = _("Give the size of the tensile force.")
Force = Annotated[float, Number(c.N, (0, 600), least=0, plausible=(0.1, 1e5), advice=_PULL)]
GreatestForce = Annotated[float, Number(c.N_total, (0, 600), least=0, plausible=(0.1, 1e5))]
Bond = Annotated[float, Number(c.tau_m, (1, 10))]
Restraint = Annotated[bool, Switch(_("The force comes from restraint (SNB route only)"))]

s_0 = Quantity("s_0", mm, _("Transfer length"))

_WHOLE_BEAM = [Formula(c.x, c.x_I), Formula(sigma_s, alpha_e * c.M * (d - c.x) / c.I_I)]
_WHOLE_TIE = Formula(
    sigma_s,
    alpha_e * c.N / (b * h + alpha_e * A_s),
    why=_("Away from the ends, the steel and the concrete stretch together"),
)
_TRANSFER = Formula.solved_from(
    Eq(c.tau_m * (4 * A_s / diameter) * s_0, c.f_ct_eff * c.A_c_eff),
    s_0,
    why=_("Over this length, bond on the bars' perimeter loads the concrete until it can crack"),
    slips=[
        Slip(
            c.f_ct_eff * c.A_c_eff * diameter / (c.tau_m * A_s),
            _("The perimeter of the bars is four times their area over their diameter"),
        )
    ],
)
_ELASTIC = {
    (stress, prestressed): service.stays_elastic(stress + (c.sigma_sp if prestressed else 0), name)
    for stress, name in ((sigma_s, "steel_elastic"), (c.sigma_s_total, "steel_elastic_total"))
    for prestressed in (False, True)
}
_NARROW = {
    (size, limit): Check(
        name,
        size <= limit,
        why=_("Are the cracks narrow enough?"),
        yes=_("The cracks are within the limit"),
        no=_("The cracks are too wide: use thinner bars or more steel"),
    )
    for size, limit, name in (
        (w_k, c.w_max, "narrow_enough"),
        (w_k, c.w_max_short, "narrow_enough"),
        (c.w_short, c.w_max_short, "narrow_enough_short"),
    )
}


def _begin(work: Worksheet, code: Code, method: str, load: Quantity, greatest: Quantity) -> Code:
    service.check_member(work, load, greatest)
    inputs.place_bars(work, work.chosen["A_s"])
    if work.chosen["steel"].prestressing and not work.get(c.P, 0):
        work.warn(NO_PRESTRESS.fill(name=work.chosen["steel"].name))
    return code if method == "standard" else code.switch_to(method, "method", work)


def _check_prestress(work: Worksheet, code: Code) -> None:
    if not work.get(c.P, 0):
        for extra in (c.e_0p, c.sigma_sp):
            if extra in work and c.P not in work:
                raise bad_input(extra.name, work[extra], _("this also needs the force P."))
    elif not code.gives(c.e_sp):
        rule = _("the code {code} has no rule here for cracks under prestress.")
        raise bad_input("P", work[c.P], rule.fill(code=code.name))
    else:
        draft = work.draft()
        draft.need(c.M_cr)
        require_less("e_0p", work[c.e_0p], "h − x_I", float(f"{work[h] - draft[c.x_I]:.4g}"))


def _check_steel(work: Worksheet, stress: Quantity) -> None:
    prestressed = work.get(c.P, 0) > 0
    work.require(_ELASTIC[stress, prestressed and c.sigma_sp in work])
    if prestressed and c.sigma_sp not in work:
        work.warn(_("Without sigma_sp, the check against yielding leaves out the prestress."))


def _steel_at_a_crack(work: Worksheet) -> None:
    work.write(_("The section at a crack"), sigma_s)
    _check_steel(work, sigma_s)


def _open_cracks(work: Worksheet, code: Code, greatest: Quantity) -> None:
    work.write(_("Crack width"), w_k)
    long_term = work.chosen["long_term"]
    limit = c.w_max if long_term or c.w_max in work else c.w_max_short
    if limit == c.w_max or code.sets(work, limit):
        work.require(_NARROW[w_k, limit])
    if long_term and greatest in work and code.sets(work, c.w_short):
        work.heading(_("With the short-term loads"))
        _check_steel(work, c.sigma_s_total)
        work.require(_NARROW[c.w_short, c.w_max_short])


def _no_cracks(work: Worksheet) -> None:
    work.state(w_k, 0, label=_("this load opens no cracks"))


@calculation(
    _("Crack width in bending"),
    results=[c.M_cr, c.x, sigma_s, c.h_c_eff, s_r, w_k, c.w_short],
    example={
        "M": 120, "b": 300, "h": 500, "d": 450, "A_s": "4Ø20", "diameter": 20, "cover": 40,
        "concrete": "C30/37", "steel": "S500",
    },
    picture=beam_picture,
    sketch=section_sketch,
)  # fmt: skip
def width(
    work: Worksheet,
    *,
    M: service.ServiceMoment,
    sizes: beam.Rectangle,
    A_s: inputs.TensionBars,
    diameter: inputs.Diameter,
    cover: inputs.Cover | None = None,
    materials: beam.Materials,
    long_term: service.LongTerm = True,
    M_total: service.GreatestMoment | None = None,
    spacing: inputs.Spacing | None = None,
    top_bars: beam.CompressionBars,
    flange: beam.Flange,
    phi: service.Creep | None = None,
    f_ct_eff: service.TensileStrength | None = None,
    P: Prestress | None = None,
    e_0p: Eccentricity | None = None,
    sigma_sp: TendonStress | None = None,
    w_max: inputs.WidthLimit | None = None,
    w_max_short: inputs.ShortWidthLimit | None = None,
    method: inputs.Method = "standard",
    code: CrackCode = DEFAULT_CODE,
) -> None:
    """The width w_k of the cracks under the service moment `M`, and its check.

    If neither `M` nor the greatest moment `M_total` cracks the section, w_k is zero, and x and
    sigma_s are those of the whole section. The Eurocode's modular ratio is E_s/E_cm; `phi` adds
    creep to the cracked section. With a prestress `P`, `A_s` and `d` include the tendons.
    """
    code = _begin(work, code, method, c.M, c.M_total)
    _check_prestress(work, code)
    if service.decide_cracking(work, c.M, c.M_total):
        _steel_at_a_crack(work)
        work.write(_("Crack spacing"), c.A_c_eff, s_r)
        _open_cracks(work, code, c.M_total)
        return
    if not P:
        work.heading(_("The uncracked section, when first loaded"))
        whole_section(work, alpha_e, c.A_I, c.x_I, c.I_I)
        work.write(*_WHOLE_BEAM, c.h_c_eff)
    _no_cracks(work)


@calculation(
    _("Cracks in a tie"),
    results=[c.N_cr, sigma_s, s_0, s_r, w_k, c.w_short],
    example={
        "N": 150, "b": 160, "h": 160, "A_s": "4Ø16", "diameter": 16, "cover": 25,
        "concrete": "C30/37", "steel": "S500",
    },
    picture=tie_picture,
    sketch=tie_sketch,
)  # fmt: skip
def tie(
    work: Worksheet,
    *,
    N: Force,
    b: beam.Width,
    h: beam.OverallDepth,
    A_s: inputs.TensionBars,
    diameter: inputs.Diameter,
    cover: inputs.Cover | None = None,
    materials: beam.Materials,
    long_term: service.LongTerm = True,
    N_total: GreatestForce | None = None,
    spacing: inputs.Spacing | None = None,
    f_ct_eff: service.TensileStrength | None = None,
    tau_m: Bond | None = None,
    w_max: inputs.WidthLimit | None = None,
    w_max_short: inputs.ShortWidthLimit | None = None,
    restraint: Restraint = False,
    method: inputs.Method = "standard",
    code: CrackCode = DEFAULT_CODE,
) -> None:
    """A member pulled along its axis: cracking force, crack spacing and width.

    `A_s` is all the steel, shared between the two faces that lie `h` apart. The transfer length
    s_0 follows from the bond stress `tau_m`; the width uses the code's own spacing.
    """
    code = _begin(work, code, method, c.N, c.N_total)
    cracked = service.decide_cracking(work, c.N, c.N_total)
    if cracked:
        _steel_at_a_crack(work)
    else:
        work.compute(_WHOLE_TIE)
        _check_steel(work, sigma_s)
    work.write(_("Crack spacing"), alpha_e, c.A_c_eff)
    work.compute(_TRANSFER)
    work.need(s_r)
    if cracked:
        _open_cracks(work, code, c.N_total)
    else:
        _no_cracks(work)
