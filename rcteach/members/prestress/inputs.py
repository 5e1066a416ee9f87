"""The declared inputs of prestress."""

from typing import Annotated

from rcteach.codes import Bars, Code, CodeInput
from rcteach.codes import quantities as q
from rcteach.codes.contracts import prestress as p
from rcteach.codes.inputs import MaterialInput
from rcteach.codes.materials import Material, MaterialTable
from rcteach.codes.pairing import yield_strength
from rcteach.codes.shared.losses import ELECTROTHERMAL, POST_TENSIONED, PRETENSIONED
from rcteach.derivation import Choice, Inputs, Number, Quantity, Switch, Worksheet
from rcteach.derivation.units import kN_per_m
from rcteach.materials import time
from rcteach.members.common import beam
from rcteach.text import _

OWN_LOSSES = "standard"
_NO_TENDONS = MaterialTable([], q.f_pk, (0, 0), (0, 0))

load = Quantity("q", kN_per_m, _("Lasting load besides the self-weight"))


def _tendons(code: Code) -> MaterialTable:
    tables = [chapter.tendons for chapter in code.chapters_on("prestress")]
    return next(filter(None, reversed(tables)), _NO_TENDONS)


def _stress(quantity: Quantity, usual: tuple[float, float]) -> Number:
    return Number(quantity, usual, most=3000, plausible=(100, 2200))


def _count(quantity: Quantity, usual: tuple[float, float], least: int = 1) -> Number:
    return Number(quantity, usual, least=least, most=1000, whole=True, plausible=(1, 1000))


def _angle(quantity: Quantity) -> Number:
    return Number(quantity, (0, 1), least=0, most=1000, plausible=(1e-3, 3.5))


PrestressCode = Annotated[Code, CodeInput("time", "prestress")]
Tendon = Annotated[Material, MaterialInput(_("Tendon steel"), _tendons, yield_strength)]
TendonArea = Annotated[float, Bars(p.A_p, (100, 3000))]
TendonDepth = Annotated[float, Number(p.d_p, (100, 1100), plausible=(20, 10_000))]
EndDepth = Annotated[float, Number(p.d_p_end, (100, 1100), plausible=(20, 10_000))]
TendonModulus = Annotated[float, Number(p.E_p, (180_000, 210_000), least=10_000, most=500_000)]
TensileStrength = Annotated[float, _stress(q.f_pk, (1000, 2200))]
ProofStress = Annotated[float, _stress(p.f_p01k, (800, 1900))]
JackingStress = Annotated[float, _stress(p.sigma_p0, (400, 1600))]
TransferStress = Annotated[float, _stress(p.sigma_pm0, (400, 1450))]
FinalStress = Annotated[
    float, Number(p.sigma_pmt, (0, 1300), least=0, most=3000, plausible=(50, 2200))
]
RelaxationClass = Annotated[float, Number(p.relaxation_class, (1, 3), least=1, most=3, whole=True)]
TestedRelaxation = Annotated[
    float, Number(p.rho_1000, (1, 10), least=0, most=30, plausible=(0.5, 15))
]
Diameter = Annotated[float, Number(p.diameter, (3, 32), most=100, plausible=(2, 50))]
Tendons = Annotated[float, _count(p.tendons, (1, 12))]
Joints = Annotated[float, _count(p.joints, (0, 20), least=0)]

Length = Annotated[float, Number(p.L, (3, 40), most=10_000, plausible=(1, 300))]
BedLength = Annotated[float, Number(p.L_bed, (6, 120), most=10_000, plausible=(1, 300))]
Place = Annotated[float, Number(p.x, (0, 40), least=0, most=10_000, plausible=(1e-3, 300))]
Slip = Annotated[float, Number(p.slip, (0, 12), least=0, most=1000, plausible=(0.2, 30))]
FormShortening = Annotated[
    float, Number(p.form_shortening, (0, 8), least=0, most=1000, plausible=(0.1, 50))
]
Heating = Annotated[float, Number(p.Delta_T, (0, 80), least=0, most=200, plausible=(1, 100))]
Friction = Annotated[float, Number(p.mu, (0, 0.65), least=0, most=2, plausible=(0.03, 0.8))]
Wobble = Annotated[float, Number(p.k, (0, 0.02), least=0, most=1, plausible=(1e-4, 0.05))]
Angle = Annotated[float, _angle(p.theta)]
WholeAngle = Annotated[float, _angle(p.theta_L)]

BottomFlangeWidth = Annotated[float, Number(p.b_f2, (200, 1200), plausible=(40, 50_000))]
BottomFlangeThickness = Annotated[float, Number(p.h_f2, (40, 300), plausible=(20, 3000))]
ConcreteArea = Annotated[float, Number(q.A_c, (40_000, 1_000_000))]
Inertia = Annotated[float, Number(p.I_c, (2e8, 2e11), plausible=(1e6, 1e15))]
Eccentricity = Annotated[float, Number(p.z_cp, (0, 500), least=-1e5, most=1e5, plausible=(1, 5000))]
ConcreteModulus = Annotated[float, Number(q.E_cm, (20_000, 45_000), least=1000, most=100_000)]
Creep = Annotated[float, Number(q.phi, (0, 4), least=0, most=20, plausible=(0.01, 8))]
SelfWeightMoment = Annotated[
    float, Number(p.M_g, (0, 600), least=-1e9, most=1e9, plausible=(0.1, 1e5))
]
Load = Annotated[float, Number(load, (0, 60), least=0, most=1e6, plausible=(0.05, 2000))]
TransferStrength = Annotated[float, Number(p.f_cp, (15, 60), least=3.5, most=130)]

HeatCured = Annotated[bool, Switch(_("Cured by heat"))]
LossRules = Annotated[
    str,
    Choice(
        _("Rules for the losses"),
        {OWN_LOSSES: _("the code's own"), "snb": _("the course's list, from SNB 5.03.01")},
    ),
]
Tensioning = Annotated[
    str,
    Choice(_("Tensioning"), {"mechanical": _("mechanical"), ELECTROTHERMAL: _("electrothermal")}),
]
System = Annotated[
    str,
    Choice(
        _("Way of prestressing"),
        {PRETENSIONED: _("pretensioning"), POST_TENSIONED: _("post-tensioning")},
    ),
]
Ends = Annotated[
    str, Choice(_("Stressed from"), {"one": _("the left end"), "both": _("both ends")})
]
Duct = Annotated[
    str,
    Choice(
        _("Duct"),
        {
            "metal": _("metal"),
            "rigid former": _("concrete, from a rigid former"),
            "flexible former": _("concrete, from a flexible former"),
            "open": _("none: an open concrete surface"),
        },
    ),
]
Joint = Annotated[str, Choice(_("Joints"), {"filled": _("filled"), "dry": _("dry")})]


class BottomFlange(Inputs):
    b_f2: BottomFlangeWidth | None = None
    h_f2: BottomFlangeThickness | None = None


class TendonLayout(Inputs):
    A_p: TendonArea
    d_p: TendonDepth
    d_p_end: EndDepth | None = None


class TendonMaterial(Inputs):
    """A class of steel, and tested values that replace those of its table."""

    tendon_steel: Tendon
    f_p01k: ProofStress | None = None
    E_p: TendonModulus | None = None
    relaxation_class: RelaxationClass | None = None
    rho_1000: TestedRelaxation | None = None


class OrdinaryBars(Inputs):
    A_s: beam.TensionSteel | None = None
    d: beam.EffectiveDepth | None = None
    top_bars: beam.CompressionBars


class Ageing(Inputs):
    """The concrete from transfer to the age `t`."""

    t_0: time.LoadingAge | None = None
    f_cp: TransferStrength | None = None
    RH: time.Humidity
    cement: time.Cement | None = None
    t_s: time.DryingAge | None = None
    h_0: time.NotionalSize | None = None
    t: time.Age | None = None


class LastingLoads(Inputs):
    M_g: SelfWeightMoment | None = None
    q: Load | None = None


class DuctFriction(Inputs):
    mu: Friction | None = None
    k: Wobble | None = None
    duct: Duct | None = None


def follow_rules(work: Worksheet, code: Code, method: str | None) -> None:
    if method not in (None, OWN_LOSSES):
        code.switch_to(str(method), "method", work)


STRAND = {"tendon_steel": "Y1860S7"}  # for the examples
