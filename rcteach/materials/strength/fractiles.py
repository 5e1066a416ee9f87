"""Estimates of the 5 % fractile, and how far a sample pins it down."""

import math
from functools import cache
from typing import NamedTuple

import sympy

from rcteach.derivation import Formula, Quantity, Slip, Worksheet, sqrt
from rcteach.derivation.algebra import total
from rcteach.derivation.units import MPa, percent, ratio
from rcteach.materials.strength.distributions import normal_quantile, t_quantile
from rcteach.materials.strength.sample import Sample, V, f_i, n, s, weighted
from rcteach.text import _

SHARE_BELOW = 0.05
COURSE_FACTOR = 1.64
LARGE_SAMPLE = 30
_NORMAL_FROM = 10_000  # results; the noncentral t is then normal

_ANNEX_D = _("EN 1990, Annex D")

t_05 = Quantity("t_05", ratio, _("Deviations from the mean to the 5 % fractile"), "t_0.05")
t_n = Quantity("t_n", ratio, _("Student's t for 5 %, with $n$ − 1 degrees of freedom"))
k_n = Quantity("k_n", ratio, _("Fractile factor for a sample of this size"))
f_k_normal = Quantity("f_k_normal", MPa, _("5 % fractile, allowing for the sample's size"), "f_k_n")
sum_logs = Quantity("sum_logs", ratio, _("Sum of the logarithms"), "Sigma_y")
m_y = Quantity("m_y", ratio, _("Mean of the logarithms"))
sum_log_squares = Quantity(
    "sum_log_squares", ratio, _("Sum of their squared deviations"), "Sigma_dy"
)
s_y = Quantity("s_y", ratio, _("Standard deviation of the logarithms"))
confidence = Quantity("confidence", percent, _("Confidence level"), "P")
t_P = Quantity("t_P", ratio, _("Student's t for this confidence, two-sided"))
mean_low = Quantity("mean_low", MPa, _("Lower limit of the true mean"), "m_low")
mean_high = Quantity("mean_high", MPa, _("Upper limit of the true mean"), "m_high")
k_low = Quantity("k_low", ratio, _("Factor for the lower limit, from the noncentral t"))
k_high = Quantity("k_high", ratio, _("Factor for the upper limit, from the noncentral t"))
f_k_low = Quantity("f_k_low", MPa, _("Lower limit of the true 5 % fractile"))
f_k_high = Quantity("f_k_high", MPa, _("Upper limit of the true 5 % fractile"))

TWO_TAILS = Slip({t_05: 1.96}, _("1.96 leaves 2.5 % in each tail. For 5 % in one, take 1.64"))
_K_N = Formula(
    k_n,
    t_n * sqrt(1 + 1 / n),
    ref=_("EN 1990, Table D1"),
    slips=[Slip(t_n, _("The mean is uncertain too: multiply by √(1 + 1/$n$)"))],
)


class Symbols(NamedTuple):
    """What the mean and the fractile are called, for one material and specimen."""

    mean: Quantity
    fractile: Quantity


@cache
def _by_course(mean: Quantity, fractile: Quantity) -> Formula:
    return Formula(
        fractile,
        mean * (1 - t_05 * V),
        slips=[
            TWO_TAILS,
            Slip(mean * (1 + t_05 * V), _("The fractile lies below the mean, not above it")),
        ],
    )


@cache
def _by_normal(mean: Quantity, fractile: Quantity) -> Formula:
    large = Slip({k_n: COURSE_FACTOR}, _("1.64 is for a large sample: take $k_n$"))
    return Formula(fractile, mean * (1 - k_n * V), ref=_ANNEX_D, slips=[large])


@cache
def _by_lognormal(fractile: Quantity, grouped: bool) -> list[Formula]:
    log = sympy.log(f_i)
    return [
        Formula(sum_logs, weighted(log, grouped), empirical=True),
        Formula(m_y, sum_logs / n),
        Formula(sum_log_squares, weighted(total(log, -m_y) ** 2, grouped), empirical=True),
        Formula(s_y, sqrt(sum_log_squares / (n - 1))),
        Formula(fractile, sympy.exp(m_y - k_n * s_y), ref=_ANNEX_D, empirical=True),
    ]


@cache
def _limits(mean: Quantity) -> list[Formula]:
    return [
        Formula(mean_low, mean - t_P * s / sqrt(n)),
        Formula(mean_high, mean + t_P * s / sqrt(n)),
        Formula(f_k_low, mean - k_low * s),
        Formula(f_k_high, mean - k_high * s),
    ]


@cache
def student_t(count: float, share: float) -> float:
    return t_quantile(count - 1, share)


@cache
def _tolerance_factor(count: float, share: float) -> float:
    """The k for which mean − k·s lies below the true fractile in this share of samples."""
    z = -normal_quantile(SHARE_BELOW)
    if count >= _NORMAL_FROM:
        return z + normal_quantile(share) * math.sqrt((1 + z**2 / 2) / count)
    return t_quantile(count - 1, share, z * math.sqrt(count)) / math.sqrt(count)


def size_factor(work: Worksheet, count: float) -> None:
    work.state(t_n, student_t(count, 1 - SHARE_BELOW))
    work.compute(_K_N)


def estimate(work: Worksheet, sample: Sample, names: Symbols, method: str) -> float:
    work.heading(_("The 5 % fractile"))
    if method == "course":
        work.state(t_05, COURSE_FACTOR)
        return work.compute(_by_course(*names))
    size_factor(work, sample.size)
    if method == "normal":
        return work.compute(_by_normal(*names))
    work.write(*_by_lognormal(names.fractile, bool(sample.counts)))
    return work[names.fractile]


def qualify(work: Worksheet, sample: Sample, mean: Quantity, method: str) -> None:
    """Annex D beside any other method, and confidence intervals for a normal population."""
    work.heading(_("How sure is this?"))
    count = sample.size
    if method == "course":
        size_factor(work, count)
    if method != "normal":
        work.compute(_by_normal(mean, f_k_normal))
    if method == "course" and count < LARGE_SAMPLE:
        message = _(
            "The factor 1.64 needs about 30 results; with {count} it overrates the strength. "
            'EN 1990 Annex D (method "normal") gives {value} MPa.'
        )
        work.warn(message.fill(count=count, value=work[f_k_normal]))
    elif count < 3:
        work.warn(_("EN 1990 Annex D needs at least three results."))
    if confidence not in work:
        work.state(confidence, 95)
    tail = (1 - work[confidence] / 100) / 2
    formulas = _limits(mean)
    work.state(t_P, student_t(count, 1 - tail))
    work.write(*formulas[:2])
    work.state(k_low, _tolerance_factor(count, 1 - tail))
    work.state(k_high, _tolerance_factor(count, tail))
    work.write(*formulas[2:])
