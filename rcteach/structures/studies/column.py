"""A column's measured deflection, against the moment magnifier of a design code."""

from typing import Annotated

from rcteach.codes import DEFAULT_CODE, Code, CodeInput, Concrete
from rcteach.codes.contracts import columns as c
from rcteach.codes.contracts.columns import EI, N_B, e_0, l_0, magnifier
from rcteach.codes.quantities import E_cm, E_s, N_Ed
from rcteach.derivation import Formula, Number, Quantity, Slip, Worksheet, calculation
from rcteach.derivation.units import mm, ratio
from rcteach.errors import bad_input, require_less
from rcteach.members.columns import member
from rcteach.members.common import beam
from rcteach.text import _

f_test = Quantity("f_test", mm, _("Measured deflection"))
f = Quantity("f", mm, _("Deflection that the magnifier implies"))
eta_test = Quantity("eta_test", ratio, _("Magnifier in the test"))
r_eta = Quantity("r_eta", ratio, _("Theory over test, for the magnifier"), "r_M")
r_f = Quantity("r_f", ratio, _("Theory over test, for the deflection"))

_TEST = Formula(
    eta_test,
    (e_0 + f_test) / e_0,
    why=_("At mid-height the deflection adds to the eccentricity"),
    slips=[Slip(f_test / e_0, _("The magnifier is the whole eccentricity over the first one"))],
)
_MOMENT = Formula(c.M_02, N_Ed * e_0)
_COMPARISON = [
    Formula(f, e_0 * (magnifier - 1)),
    Formula(r_eta, magnifier / eta_test),
    Formula(r_f, f / f_test),
]


@calculation(
    _("Column test against the moment magnifier"),
    results=[eta_test, EI, N_B, magnifier, f],
    example={
        "b": 133, "h": 160, "d": 137, "A_s": "2Ø6", "l_0": 1.03, "N_Ed": 102, "e_0": 65,
        "f_test": 3.71, "concrete": "C50/60", "E_cm": 37_000,
    },
)  # fmt: skip
def column_test(
    work: Worksheet,
    *,
    b: beam.Width,
    h: beam.OverallDepth,
    d: beam.EffectiveDepth,
    A_s: beam.TensionSteel,
    l_0: Annotated[float, Number(l_0, (0.5, 5))],
    N_Ed: Annotated[float, Number(N_Ed, (20, 500))],
    e_0: Annotated[float, Number(e_0, (10, 150))],
    f_test: Annotated[float, Number(f_test, (0.5, 30))],
    concrete: Concrete,
    E_cm: Annotated[float, Number(E_cm, (20_000, 45_000))] | None = None,
    E_s: Annotated[float, Number(E_s, (180_000, 220_000))] = 200_000,
    code: Annotated[Code, CodeInput("columns")] = DEFAULT_CODE,
) -> None:
    """A pinned rectangle with `A_s` at each face, under a brief load at the eccentricity `e_0`.

    To set the share of the concrete's stiffness yourself, give `assume={"K_c": 0.1}`.
    """
    require_less("d", d, "h", h)
    if 2 * d <= h:
        raise bad_input("d", d, _("the bars must lie beyond the middle of the section."))
    work.write(_("The test"), _TEST)
    member.describe(work, *member.RECTANGLE, *member.EQUAL_FACES[2:])
    work.heading(_("Theory"))
    brief = _("the load is brief")
    for sustained in (c.phi_ef, c.N_long, c.M_long):
        work.offer(sustained, 0, brief)
    work.write(_MOMENT, member.BUCKLING)
    if work.require(member.STABLE):
        work.need(magnifier)
        work.write(*_COMPARISON)
