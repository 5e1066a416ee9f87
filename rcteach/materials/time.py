"""Concrete in time: how it hardens, creeps and shrinks. These are calculations of `materials`."""

from typing import Annotated

from rcteach.codes import DEFAULT_CODE, Code, CodeInput, Concrete
from rcteach.codes import quantities as q
from rcteach.codes.contracts import time as n
from rcteach.codes.contracts.time import FIFTY_YEARS
from rcteach.derivation import (
    Choice,
    Formula,
    Inputs,
    Number,
    Quantity,
    Slip,
    Worksheet,
    calculation,
)
from rcteach.derivation.units import ratio
from rcteach.errors import bad_input
from rcteach.materials import time_pictures as pictures
from rcteach.text import _

_YOUNGEST = 0.1  # days; before this the concrete has not set

_CEMENTS = {"S": _("S, slow"), "N": _("N, normal"), "R": _("R, rapid")}
_AGES = (0.5, 100_000)


def _age(quantity: Quantity, usual: tuple[float, float]) -> Number:
    return Number(quantity, usual, least=_YOUNGEST, most=1e9, plausible=_AGES, logarithmic=True)


Cement = Annotated[str, Choice(_("Class of cement"), _CEMENTS)]
Age = Annotated[float, _age(n.t, (1, FIFTY_YEARS))]
LoadingAge = Annotated[float, _age(n.t_0, (1, 365))]
DryingAge = Annotated[float, Number(n.t_s, (1, 28), least=0, plausible=(0.1, 3650))]
Humidity = Annotated[float, Number(q.RH, (40, 100), least=0, most=100, plausible=(5, 100))]
NotionalSize = Annotated[float, Number(n.h_0, (50, 1000), plausible=(20, 10_000))]
CuringTemperature = Annotated[float, Number(n.T_max, (20, 85), least=20, most=100)]
HeatingTime = Annotated[float, Number(n.t_heat, (2, 16), plausible=(0.5, 100))]
TimeCode = Annotated[Code, CodeInput("time")]

eps_c_tot = Quantity("eps_c_tot", ratio, _("Elastic and creep strain together"))
_WHOLE_STRAIN = Formula(
    eps_c_tot,
    n.eps_ce + n.eps_cc,
    slips=[Slip(n.eps_cc, _("Creep comes on top of the elastic strain"))],
)


class HeatCuring(Inputs):
    T_max: CuringTemperature | None = None
    t_heat: HeatingTime | None = None


def check_ages(work: Worksheet) -> None:
    if n.t in work and n.t_0 in work and work[n.t] < work[n.t_0]:
        rule = _("this age is before the loading, at t_0 = {age} days. Ages count from casting.")
        raise bad_input("t", work[n.t], rule.fill(age=work[n.t_0]))
    if n.t_heat in work and n.T_max not in work:
        raise bad_input("t_heat", work[n.t_heat], _("heating also needs its temperature T_max."))


@calculation(
    _("Strength and modulus with age"),
    results=[n.f_cm_t, n.f_ck_t, n.f_ctm_t, n.E_cm_t],
    example={"concrete": "C40/50", "t": 7, "cement": "N"},
    picture=pictures.age_picture,
)
def age(
    work: Worksheet,
    *,
    concrete: Concrete,
    t: Annotated[float, _age(n.t, (1, 365))],
    cement: Cement | None = None,
    curing: HeatCuring,
    code: TimeCode = DEFAULT_CODE,
) -> None:
    """Concrete at the age `t`, if `t_heat` hours of that were spent at `T_max` °C."""
    check_ages(work)
    work.write(_("Hardening"), n.beta_cc, n.f_cm_t, n.f_ck_t, n.f_ctm_t, n.E_cm_t)


@calculation(
    _("Creep"),
    results=[q.phi, n.eps_cc, eps_c_tot],
    example={
        "concrete": "C30/37",
        "h_0": 150,
        "RH": 50,
        "cement": "N",
        "t_0": 28,
        "t": FIFTY_YEARS,
    },
    picture=pictures.creep_picture,
)
def creep(
    work: Worksheet,
    *,
    concrete: Concrete,
    h_0: NotionalSize | None = None,
    RH: Humidity,
    cement: Cement | None = None,
    t_0: LoadingAge | None = None,
    t: Age | None = None,
    sigma_c_QP: Annotated[float, Number(n.sigma_c_QP, (0, 25), least=0)] | None = None,
    curing: HeatCuring,
    code: TimeCode = DEFAULT_CODE,
) -> None:
    """Creep by the age `t` under a load put on at `t_0`; with a stress, also the strain."""
    check_ages(work)
    work.write(_("Creep coefficient"), q.phi)
    if sigma_c_QP is not None:
        work.write(_("Strains"), _WHOLE_STRAIN)


@calculation(
    _("Shrinkage"),
    results=[n.eps_cd, n.eps_ca, n.eps_cs],
    example={"concrete": "C30/37", "h_0": 150, "RH": 50, "cement": "N", "t_s": 7, "t": FIFTY_YEARS},
    picture=pictures.shrinkage_picture,
)
def shrinkage(
    work: Worksheet,
    *,
    concrete: Concrete,
    h_0: NotionalSize | None = None,
    RH: Humidity | None = None,
    cement: Cement | None = None,
    t_s: DryingAge | None = None,
    t: Age | None = None,
    code: TimeCode = DEFAULT_CODE,
) -> None:
    """The free shortening from casting to the age `t`, as a positive strain."""
    work.write(_("Shrinkage"), n.eps_cs)
