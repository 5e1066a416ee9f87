"""TKP EN 1992-1-1-2009 as the course teaches it: EN 1992-1-1 and where the course departs from it.

The Belarusian national annex itself was not at hand. Its clauses are cited as the course cites
them, and values that the course does not give are those that EN 1992-1-1 recommends.
"""

from dataclasses import replace

import sympy

from rcteach.codes import quantities as q
from rcteach.codes.en1992 import (
    EN1992,
    HIGHEST_NORMAL_STRENGTH,
    ORDINARY_STEELS,
    STRANDS,
    rectangular_block,
)
from rcteach.codes.materials import Form, Material
from rcteach.codes.shared.ultimate.blocks import StressBlock
from rcteach.codes.shared.ultimate.capped import CappedBlock
from rcteach.derivation import Formula, Worksheet
from rcteach.text import _

_STEELS = [
    *ORDINARY_STEELS,
    *(
        Material(f"S{grade}", q.f_yk, grade, prestressing=True, aliases=[f"C{grade}"])
        for grade in (800, 1200, 1400)
    ),
    *(
        Material(
            name, q.f_pk, int(name[1:5]), {q.E_s: 190_000},
            prestressing=True, aliases=[name.replace("S", "C")], form=Form.STRAND,
        )
        for name in STRANDS
    ),
]  # fmt: skip

_FORMULAS = [
    Formula(q.f_yk, q.f_pk / 1.1, why=_("A strand has no yield plateau: take its proof stress")),
    Formula(
        q.cover,
        5 * sympy.ceiling((q.c_min + q.Delta_c_dev) / 5),
        why=_("Nominal cover, rounded up to 5 mm as the course does"),
        clause="cover",
        empirical=True,
    ),
]

_capped_block = rectangular_block(CappedBlock)


def _rectangle(work: Worksheet) -> StressBlock:
    if work[q.f_ck] > HIGHEST_NORMAL_STRENGTH:
        work.warn(
            _(
                "The course allows the rectangular block only up to C50/60. "
                "Its factors for this concrete are those of EN 1992-1-1."
            )
        )
    return _capped_block(work)


TKP = replace(
    EN1992,
    name="tkp",
    title=_("TKP EN 1992-1-1-2009, as the course teaches it"),
    steels=replace(EN1992.steels, classes=_STEELS, covered=(240, 600)),
    rules={**EN1992.rules, **{formula.result: formula for formula in _FORMULAS}},
    packages=(*EN1992.packages, __name__),
    blocks={**EN1992.blocks, "rectangle": _rectangle},
    clauses={
        **EN1992.clauses,
        "bending": _("TKP EN 1992-1-1, 6.1"),
        "xi_lim": _("TKP EN 1992-1-1, ND.6.26g"),
        "capped block": _("TKP EN 1992-1-1, ND.6.1.4"),
    },
)
