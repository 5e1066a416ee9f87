"""Shear as the course teaches it: weaker links, and the lecture's rules from SNB 5.03.01."""

from rcteach.codes.chapters import Chapter, Parameter, by_result
from rcteach.codes.en1992.shear import v_min
from rcteach.codes.en1992.truss import nu
from rcteach.codes.quantities import f_ck, f_ctd, f_yd, f_ywd
from rcteach.derivation import Formula, Max, Quantity, Slip
from rcteach.derivation.units import ratio
from rcteach.text import _

gamma_sw = Quantity("gamma_sw", ratio, _("Share of the steel's strength that links may use"))

_LECTURE = _("SNB 5.03.01, as the course gives it")

CHAPTER = Chapter(
    rules=by_result(
        Formula(
            f_ywd,
            gamma_sw * f_yd,
            why=_("The course takes links as weaker than main bars of the same steel"),
            slips=[Slip({gamma_sw: 1}, _("Use the links' design strength $f_ywd$, not $f_yd$"))],
        )
    ),
    clauses={"link strength": _("the course")},
    parameters=[Parameter(gamma_sw, 0.8, 0.5, 1, "link strength")],
    methods={
        "snb": Chapter(
            rules=by_result(
                Formula(v_min, 0.4 * f_ctd, ref=_LECTURE),
                Formula(nu, Max(0.7 - f_ck / 200, 0.5), ref=_LECTURE, empirical=True),
            )
        )
    },
)
