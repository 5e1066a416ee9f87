"""The criteria of EN 206 by which a producer shows that concrete is of the class ordered."""

from functools import cache

from rcteach.codes.quantities import f_cm
from rcteach.derivation import Check, Formula, Quantity, Slip, Worksheet
from rcteach.derivation.units import MPa
from rcteach.errors import InputError
from rcteach.materials.strength.sample import Sample, s
from rcteach.text import _

_GROUP, _FEWEST_CONTINUOUS = 3, 15

sigma = Quantity("sigma", MPa, _("Standard deviation known from earlier production"))
f_min = Quantity("f_min", MPa, _("Lowest result"), "f_ci_min")
f_each = Quantity("f_each", MPa, _("Least allowed for any result"), "f_ci_lim")
f_mean = Quantity("f_mean", MPa, _("Least allowed for the mean"), "f_cm_lim")
f_group = Quantity("f_group", MPa, _("Lowest mean of three results in a row"), "f_cm_3")
_MEMBERS = [Quantity(f"f_{x}", MPa, _("A result of the weakest group")) for x in "abc"]

_GROUP_MEAN = Formula(f_group, sum(_MEMBERS) / 3)
_EACH_PASSES = Check(
    "each_conforms",
    f_min >= f_each,
    why=_("Criterion for single results"),
    yes=_("every result is high enough"),
    no=_("a result is too low: the concrete does not conform"),
)
_MEAN_PASSES = {
    mean: Check(
        "mean_conforms",
        mean >= f_mean,
        why=_("Criterion for the mean"),
        yes=_("the mean is high enough"),
        no=_("the mean is too low: the concrete does not conform"),
    )
    for mean in (f_group, f_cm)
}


@cache
def _limits(specified: Quantity) -> tuple[Formula, Formula, Formula]:
    fractile = Slip(specified + 1.64 * sigma, _("The criterion's factor is 1.48, not 1.64"))
    return (
        Formula(f_each, specified - 4, clause="conformity", empirical=True),
        Formula(f_mean, specified + 4, clause="conformity", empirical=True),
        Formula(f_mean, specified + 1.48 * sigma, clause="conformity", slips=[fractile]),
    )


def check_size(work: Worksheet, sample: Sample) -> None:
    if sample.size < (_FEWEST_CONTINUOUS if sigma in work else _GROUP):
        message = _(
            "EN 206 needs 3 results for initial production, or 15 with sigma for continuous "
            "production. There are {count}."
        )
        raise InputError(message.fill(count=sample.size))


def judge(work: Worksheet, sample: Sample, specified: Quantity) -> None:
    each, initial, continuous = _limits(specified)
    work.heading(_("Single results"))
    work.state(f_min, min(sample.strengths))
    work.write(each, _EACH_PASSES)
    if sigma in work:
        work.write(_("Continuous production"), continuous, _MEAN_PASSES[f_cm])
        if not 0.63 <= work[s] / work[sigma] <= 1.37:
            work.warn(_("$s$ differs from $sigma$ by over 37 %: find $sigma$ anew."))
        return
    work.heading(_("Initial production"))
    results = sample.strengths
    weakest = min(zip(results, results[1:], results[2:], strict=False), key=sum)
    for member, value in zip(_MEMBERS, weakest, strict=True):
        work.state(member, value)
    work.write(_GROUP_MEAN, initial, _MEAN_PASSES[f_group])
