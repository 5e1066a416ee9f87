"""The losses that the code predicts for a specimen."""

from functools import lru_cache
from typing import Any

from rcteach.codes import quantities as q
from rcteach.codes.contracts import prestress as p
from rcteach.derivation import Derivation, Formula
from rcteach.errors import InputError
from rcteach.labs import processing as steps
from rcteach.labs.beams import span
from rcteach.labs.experiments.prestress.readings import JOURNAL, f_p, t
from rcteach.labs.journal import Readings
from rcteach.members import prestress
from rcteach.structures.common.evaluation import evaluate
from rcteach.text import _

_STRAND = "Y1860S7"
_RELAXATION_LEFT = 0.8  # after transfer, the strand shortens and so relaxes less


@lru_cache(maxsize=64)
def losses_by_code(specimen: tuple[float, ...], release: float, age: float) -> Derivation:
    """By the code, for low-relaxation strand and no heat curing."""
    known = dict(zip((each.quantity for each in JOURNAL.specimen), specimen, strict=True))
    as_measured = (q.b, q.h, p.d_p, p.A_p, p.E_p, p.L_bed, p.slip)
    same: dict[str, Any] = {each.name: known[each] for each in as_measured}
    return prestress.pretensioned(
        **same, L=known[span], concrete=evaluate(steps.CLASS_STRENGTH, known),
        tendon_steel=_STRAND, f_p01k=known[f_p], sigma_p0=evaluate(JACKING, known),
        RH=known[q.RH], t_0=release, t=age,
    )  # fmt: skip


def relaxation(chain: Derivation) -> float:
    return chain["Delta_sigma_r0"] + _RELAXATION_LEFT * chain["Delta_sigma_pr"]


def creep_and_shrinkage(chain: Derivation) -> float:
    return chain["Delta_sigma_csr"] - _RELAXATION_LEFT * chain["Delta_sigma_pr"]


JACKING = Formula(p.sigma_p0, p.P_max / p.A_p)


def losses_for(readings: Readings) -> Derivation:
    release, age = readings.at(t, 1), readings.at(t, -1)
    if age <= release:
        raise InputError(_("The age in the last row must be greater than that at release."))
    return losses_by_code(tuple(readings[each.quantity] for each in JOURNAL.specimen), release, age)
