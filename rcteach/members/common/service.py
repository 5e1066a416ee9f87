"""What cracks and deflections have in common: service loads, and whether they crack the member."""

from typing import Annotated

from rcteach.codes.contracts import cracking as c
from rcteach.codes.quantities import A_s, A_s2, b, d, d_2, f_yk, h, phi
from rcteach.derivation import Check, Number, Quantity, Switch, Worksheet
from rcteach.derivation.algebra import Operand
from rcteach.errors import bad_input
from rcteach.members.common import beam
from rcteach.text import _

_MOMENT, _TOTAL_MOMENT = (
    Number(quantity, (0, 400), least=0, plausible=(0.01, 1e5), advice=beam.HOGGING_ADVICE)
    for quantity in (c.M, c.M_total)
)
ServiceMoment = Annotated[float, _MOMENT]
GreatestMoment = Annotated[float, _TOTAL_MOMENT]
LongTerm = Annotated[bool, Switch(_("The load is sustained"))]
Creep = Annotated[float, Number(phi, (0, 4), least=0, most=10)]
TensileStrength = Annotated[float, Number(c.f_ct_eff, (1, 5), least=0.01, most=20)]

_CRACKED = {
    load: Check(
        "cracked",
        load > at_cracking,
        why=_("Does the load crack the member?"),
        yes=_("It has cracked"),
        no=_("It has not cracked"),
    )
    for load, at_cracking in (
        (c.M_total, c.M_cr),
        (c.M, c.M_cr),
        (c.N_total, c.N_cr),
        (c.N, c.N_cr),
    )
}


def stays_elastic(stress: Operand, name: str = "steel_elastic") -> Check:
    return Check(
        name,
        stress <= f_yk,
        why=_("Is the steel still elastic?"),
        yes=_("The steel is elastic"),
        no=_("The steel has yielded: the member is overloaded, and these results do not hold"),
    )


STEEL_ELASTIC = stays_elastic(c.sigma_s)


def check_member(work: Worksheet, load: Quantity, greatest: Quantity) -> None:
    """Refuse a section or loads that contradict themselves."""
    beam.check_proportions(work)
    if work.get(A_s2, 0) and d_2 not in work:
        raise bad_input("A_s2", work[A_s2], _("compression steel also needs its depth d_2."))
    if not work[A_s]:
        raise bad_input("A_s", 0, _("a member with no steel breaks as soon as it cracks."))
    for steel in (A_s, A_s2):
        beam.check_room(work, steel, work[b] * work.get(d, work[h]))
    if work.get(greatest, work[load]) < work[load]:
        rule = _("this includes the sustained load, so it must be at least {name} = {value}.")
        rule = rule.fill(name=load.name, value=load.unit.after(work[load]))
        raise bad_input(greatest.name, work[greatest], rule)


def decide_cracking(work: Worksheet, load: Quantity, greatest: Quantity) -> bool:
    """Cracks do not heal, so the greatest load decides."""
    work.heading(_("Cracking"))
    cracked = work.decide(_CRACKED[greatest if greatest in work else load])
    if not cracked and greatest not in work:
        message = _(
            "A greater load, however brief, would leave cracks behind: give it as {name}. "
            "Restrained shrinkage can crack the member too."
        )
        work.note(message.fill(name=greatest.name))
    return cracked
