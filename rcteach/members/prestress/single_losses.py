"""Each loss as a calculation of its own. The chains use the very same rules."""

from functools import cache
from typing import Annotated

from rcteach.codes import DEFAULT_CODE, Concrete
from rcteach.codes import quantities as q
from rcteach.codes.contracts import prestress as p
from rcteach.codes.contracts import time as n
from rcteach.codes.shared import losses as mechanics
from rcteach.codes.shared.losses import PRETENSIONED
from rcteach.derivation import Formula, Inputs, Number, Quantity, Worksheet, calculation
from rcteach.errors import bad_input
from rcteach.materials import time
from rcteach.members.prestress import inputs as given
from rcteach.members.prestress import loss_pictures as pictures
from rcteach.text import _

_LARGEST_LIKELY_LOSS = 800  # MPa


@cache
def _as_force(loss: Quantity) -> Formula:
    return Formula(p.Delta_P, loss * p.A_p)


def _lose(work: Worksheet, loss: Quantity) -> None:
    work.write(loss.meaning, loss)
    if p.sigma_p0 in work:
        mechanics.subtract(work, sigma_p_left, [loss])
    if p.A_p in work:
        work.compute(_as_force(loss))


sigma_p_left = Quantity(
    "sigma_p_left", p.sigma_p0.unit, _("Stress that this loss alone leaves"), "sigma_p"
)


class ConcreteSection(Inputs):
    A_c: given.ConcreteArea
    I_c: given.Inertia
    z_cp: given.Eccentricity


@calculation(
    _("Relaxation of a tendon"),
    results=[p.Delta_sigma_pr],
    example={"sigma_pi": 1302, **given.STRAND, "t": 500_000},
    picture=pictures.relaxation_picture,
)
def relaxation(
    work: Worksheet,
    *,
    sigma_pi: Annotated[float, Number(p.sigma_pi, (600, 1500), most=3000, plausible=(100, 2200))],
    f_pk: given.TensileStrength | None = None,
    tendon_steel: given.Tendon | None = None,
    relaxation_class: given.RelaxationClass | None = None,
    rho_1000: given.TestedRelaxation | None = None,
    t: Annotated[
        float, Number(p.t_hours, (1, 500_000), least=0, plausible=(0.01, 2e6), logarithmic=True)
    ]
    | None = None,
    tensioning: given.Tensioning | None = None,
    method: given.LossRules | None = None,
    code: given.PrestressCode = DEFAULT_CODE,
) -> None:
    """The stress that a tendon held at one length loses in `t` hours.

    Give `tendon_steel`, or else `f_pk` and the class: 1 for ordinary wire and strand, 2 for those
    of low relaxation, 3 for hot-rolled bars.
    """
    if f_pk is not None and f_pk != work[q.f_pk]:
        raise bad_input("f_pk", f_pk, _("give either this or tendon_steel."))
    given.follow_rules(work, code, method)
    _lose(work, p.Delta_sigma_pr)


@calculation(
    _("Loss by heat curing"),
    results=[p.Delta_sigma_T, p.Delta_P],
    example={"T_max": 70, "A_p": 372, **given.STRAND},
)
def heat_curing(
    work: Worksheet,
    *,
    tendon_steel: given.Tendon,
    T_max: time.CuringTemperature | None = None,
    Delta_T: given.Heating | None = None,
    A_p: given.TendonArea | None = None,
    concrete: Concrete | None = None,
    method: given.LossRules | None = None,
    code: given.PrestressCode = DEFAULT_CODE,
) -> None:
    """A tendon that is heated to `T_max`, or by `Delta_T`, while its abutments are not."""
    given.follow_rules(work, code, method)
    _lose(work, p.Delta_sigma_T)


@calculation(
    _("Loss by deformation of the form"),
    results=[p.Delta_sigma_f, p.Delta_P],
    example={"form_shortening": 3, "L_bed": 12.5, "tendons": 4, "tendon_steel": "S800"},
)
def form_deformation(
    work: Worksheet,
    *,
    form_shortening: given.FormShortening | None = None,
    L_bed: given.BedLength | None = None,
    tendons: given.Tendons | None = None,
    tendon_steel: given.Tendon,
    A_p: given.TendonArea | None = None,
    method: given.LossRules | None = None,
    code: given.PrestressCode = DEFAULT_CODE,
) -> None:
    """The mean loss of `tendons` groups, jacked in turn against a form that gives way."""
    given.follow_rules(work, code, method)
    _lose(work, p.Delta_sigma_f)


@calculation(
    _("Friction at deflectors"),
    results=[p.Delta_sigma_mu, p.Delta_P],
    example={"sigma_p0": 1350, "theta": 0.15, "mu": 0.25},
)
def deflectors(
    work: Worksheet,
    *,
    sigma_p0: given.JackingStress,
    theta: given.Angle,
    mu: given.Friction | None = None,
    A_p: given.TendonArea | None = None,
    method: given.LossRules | None = None,
    code: given.PrestressCode = DEFAULT_CODE,
) -> None:
    """A pretensioned tendon that is drawn round deflectors, by `theta` in all."""
    given.follow_rules(work, code, method)
    work.chosen["deflected"] = True
    _lose(work, p.Delta_sigma_mu)


@calculation(
    _("Loss by elastic shortening"),
    results=[p.Delta_sigma_el, p.Delta_P],
    example={
        "sigma_p1": 1370, "A_p": 372, **given.STRAND, "concrete": "C40/50", "t_0": 7, "A_c": 80_000,
        "I_c": 1.067e9, "z_cp": 80, "M_g": 9,
    },
)  # fmt: skip
def elastic_shortening(
    work: Worksheet,
    *,
    sigma_p1: Annotated[float, Number(p.sigma_p1, (400, 1500), most=3000, plausible=(100, 2200))],
    A_p: given.TendonArea,
    tendon_steel: given.Tendon,
    concrete: Concrete,
    t_0: time.LoadingAge | None = None,
    cement: time.Cement | None = None,
    concrete_section: ConcreteSection,
    M_g: given.SelfWeightMoment = 0,
    system: given.System = PRETENSIONED,
    tendons: given.Tendons | None = None,
    method: given.LossRules | None = None,
    code: given.PrestressCode = DEFAULT_CODE,
) -> None:
    """The concrete shortens as it takes the force, and the tendon with it."""
    given.follow_rules(work, code, method)
    _lose(work, p.Delta_sigma_el)
    mechanics.refuse_slack(work[p.Delta_sigma_el], sigma_p1)


@calculation(
    _("Loss by creep, shrinkage and relaxation"),
    results=[p.Delta_sigma_csr, p.Delta_P],
    example={
        "A_p": 372, "E_p": 190_000, "E_cm": 35_220, "A_c": 80_000, "I_c": 1.067e9, "z_cp": 80,
        "eps_cs": 0.00045, "phi": 2.56, "Delta_sigma_pr": 54, "sigma_c_QP": 8.42,
    },
)  # fmt: skip
def time_dependent(
    work: Worksheet,
    *,
    A_p: given.TendonArea,
    E_p: given.TendonModulus,
    E_cm: given.ConcreteModulus,
    concrete_section: ConcreteSection,
    eps_cs: Annotated[
        float, Number(n.eps_cs, (0, 0.0008), least=0, most=0.01, plausible=(1e-6, 0.002))
    ],
    phi: given.Creep,
    Delta_sigma_pr: Annotated[float, Number(p.Delta_sigma_pr, (0, 250), least=0, most=1000)]
    | None = None,
    sigma_c_QP: Annotated[float, Number(n.sigma_c_QP, (0, 20), least=-100, most=200)],
    A_red: Annotated[float, Number(p.A_red, (40_000, 1_000_000))] | None = None,
    I_red: Annotated[float, Number(p.I_red, (2e8, 2e11), plausible=(1e6, 1e15))] | None = None,
    code: given.PrestressCode = DEFAULT_CODE,
) -> None:
    """All that is lost after transfer. `sigma_c_QP` is the concrete's stress beside the tendon."""
    _lose(work, p.Delta_sigma_csr)
    if work[p.Delta_sigma_csr] > _LARGEST_LIKELY_LOSS:
        message = _(
            "A loss of {loss} MPa is most or all of any tendon's prestress: it may go slack. "
            "Check the inputs that cause it."
        )
        work.warn(message.fill(loss=round(work[p.Delta_sigma_csr])))


@calculation(_("Loss by crushing under wound wire"), results=[p.Delta_sigma_w], example={"D": 1.2})
def crushing(
    work: Worksheet,
    *,
    D: Annotated[float, Number(p.D, (0.3, 5), plausible=(0.1, 100))],
    method: given.LossRules = "snb",
    code: given.PrestressCode = DEFAULT_CODE,
) -> None:
    """Wire wound round a pipe or tank of diameter `D` beds into the concrete."""
    given.follow_rules(work, code, method)
    _lose(work, p.Delta_sigma_w)


@calculation(
    _("Loss by closing of the joints"),
    results=[p.Delta_sigma_j, p.Delta_P],
    example={"joints": 5, "L": 24, "joint": "filled", **given.STRAND},
)
def joints(
    work: Worksheet,
    *,
    joints: given.Joints,
    L: given.Length,
    joint: given.Joint = "filled",
    tendon_steel: given.Tendon,
    A_p: given.TendonArea | None = None,
    method: given.LossRules = "snb",
    code: given.PrestressCode = DEFAULT_CODE,
) -> None:
    """A member of precast segments shortens as its joints close."""
    given.follow_rules(work, code, method)
    _lose(work, p.Delta_sigma_j)
