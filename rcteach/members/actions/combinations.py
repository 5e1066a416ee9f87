"""Combining a permanent load with up to three variable ones.

The loads are in kN/m. Area loads, forces and moments combine by the same numbers.
"""

from typing import Annotated

from rcteach.codes import DEFAULT_CODE, Code, CodeInput
from rcteach.codes.contracts import actions as a
from rcteach.codes.contracts.actions import CATEGORIES, VARIABLES
from rcteach.derivation import Choice, Inputs, Number, Quantity, Worksheet, calculation
from rcteach.errors import bad_input
from rcteach.members.actions.pictures import service_picture, ultimate_picture
from rcteach.text import _

_LEAVE_OUT = _("Leave out a variable load that helps; give a permanent one as G_k_fav.")


def _load(quantity: Quantity) -> Number:
    return Number(quantity, (0, 60), least=0, plausible=(0.01, 1e4), advice=_LEAVE_OUT)


def _category(number: int) -> Choice:
    return Choice(_("Kind of load {number}").fill(number=number), CATEGORIES)


def _psi(kind: int, number: int) -> Number:
    return Number(VARIABLES[number - 1].psi[kind], (0, 1), least=0, most=1)


DesignCode = Annotated[Code, CodeInput("actions")]
Permanent = Annotated[float, _load(a.G_k)]
First = Annotated[float, _load(VARIABLES[0].load)]
Second = Annotated[float, _load(VARIABLES[1].load)]
Third = Annotated[float, _load(VARIABLES[2].load)]
FirstKind = Annotated[str, _category(1)]
SecondKind = Annotated[str, _category(2)]
ThirdKind = Annotated[str, _category(3)]
_METHODS = {"single": _("one combination, 6.10"), "pair": _("the worse of 6.10a and 6.10b")}
_EXAMPLE = {"G_k": 20, "Q_k1": 12, "category_1": "office", "Q_k2": 6, "category_2": "snow"}


def _check_loads(work: Worksheet) -> None:
    """Refuse a load without its kind, and a kind or a factor without its load."""
    for number, load, factors in VARIABLES:
        category = f"category_{number}"
        if load not in work:
            for name in (category, *(each.name for each in factors)):
                if work.chosen.get(name) is not None:
                    rule = _("this also needs the load {name}.").fill(name=load.name)
                    raise bad_input(name, work.chosen[name], rule)
        elif work.chosen[category] is None:
            if all(each in work for each in factors if each.name in work.chosen):
                continue
            rule = _('say what kind of load this is, as in {name} = "office" or "snow".')
            raise bad_input(load.name, work[load], rule.fill(name=category))


class VariableLoads(Inputs):
    Q_k1: First
    category_1: FirstKind | None = None
    Q_k2: Second | None = None
    category_2: SecondKind | None = None
    Q_k3: Third | None = None
    category_3: ThirdKind | None = None


@calculation(
    _("Design load for the ultimate limit state"),
    results=[a.p_d],
    example=_EXAMPLE,
    picture=ultimate_picture,
)
def ultimate(
    work: Worksheet,
    *,
    G_k: Permanent,
    variable: VariableLoads,
    G_k_fav: Annotated[float, _load(a.G_k_fav)] | None = None,
    psi_0_1: Annotated[float, _psi(0, 1)] | None = None,
    psi_0_2: Annotated[float, _psi(0, 2)] | None = None,
    psi_0_3: Annotated[float, _psi(0, 3)] | None = None,
    method: Annotated[str, Choice(_("Method"), _METHODS)] | None = None,
    code: DesignCode = DEFAULT_CODE,
) -> None:
    """The worst factored load, with each variable load leading in turn.

    `tkp` takes the "pair" of combinations and `en1992` the "single" one, unless `method` is given.
    A factor such as `psi_0_1` replaces that of the category; the partial factors are the code's.
    """
    _check_loads(work)
    if method:
        code.switch_to(method, "method", work)
    work.heading(_("Combinations"))
    if work[a.p_d] < 0:
        work.note(_("The permanent load that helps outweighs all the others."))


@calculation(
    _("Loads for the serviceability limit states"),
    results=[a.p_char, a.p_freq, a.p_qp],
    example=_EXAMPLE,
    picture=service_picture,
)
def service(
    work: Worksheet,
    *,
    G_k: Permanent,
    variable: VariableLoads,
    psi_0_1: Annotated[float, _psi(0, 1)] | None = None,
    psi_1_1: Annotated[float, _psi(1, 1)] | None = None,
    psi_2_1: Annotated[float, _psi(2, 1)] | None = None,
    psi_0_2: Annotated[float, _psi(0, 2)] | None = None,
    psi_1_2: Annotated[float, _psi(1, 2)] | None = None,
    psi_2_2: Annotated[float, _psi(2, 2)] | None = None,
    psi_0_3: Annotated[float, _psi(0, 3)] | None = None,
    psi_1_3: Annotated[float, _psi(1, 3)] | None = None,
    psi_2_3: Annotated[float, _psi(2, 3)] | None = None,
    code: DesignCode = DEFAULT_CODE,
) -> None:
    """The characteristic, frequent and quasi-permanent loads, which take no partial factors."""
    _check_loads(work)
    for combination in (a.p_char, a.p_freq, a.p_qp):
        work.write(combination.meaning, combination)


@calculation(
    _("Load in an accident"),
    results=[a.p_acc],
    example={**_EXAMPLE, "A_d": 30},
)
def accidental(
    work: Worksheet,
    *,
    G_k: Permanent,
    A_d: Annotated[float, _load(a.A_d)],
    variable: VariableLoads,
    psi_1_1: Annotated[float, _psi(1, 1)] | None = None,
    psi_2_1: Annotated[float, _psi(2, 1)] | None = None,
    psi_1_2: Annotated[float, _psi(1, 2)] | None = None,
    psi_2_2: Annotated[float, _psi(2, 2)] | None = None,
    psi_1_3: Annotated[float, _psi(1, 3)] | None = None,
    psi_2_3: Annotated[float, _psi(2, 3)] | None = None,
    code: DesignCode = DEFAULT_CODE,
) -> None:
    """An accidental load `A_d` with the loads likely to be there, the leading one as frequent."""
    _check_loads(work)
    work.write(_("Combinations"), a.p_acc)
    work.note(_("Check the member for this load with $gamma_c$ = 1.2 and $gamma_s$ = 1."))
