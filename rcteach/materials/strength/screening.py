"""Results that look wrong are pointed out. None is ever left out."""

from rcteach.derivation import Worksheet
from rcteach.materials.strength.distributions import dagostino_pearson, shapiro_wilk, t_quantile
from rcteach.materials.strength.sample import Sample
from rcteach.text import _

_OUTLIER_LEVEL = _NORMALITY_LEVEL = 0.01
_FEWEST_FOR_SHAPE = 8
_FEWEST_FOR_MOMENTS = 20


def screen(work: Worksheet, sample: Sample, logarithms: bool) -> None:
    import numpy as np

    strengths = np.repeat(sample.strengths, np.array(sample.counts or 1, dtype=int))
    values = np.log(strengths) if logarithms else strengths
    if np.ptp(values) <= 1e-9 * abs(values[0]) or np.ptp(strengths) == 0:
        work.warn(
            _(
                "All the results are equal, so the fractile is their mean. Real specimens "
                "always scatter: check the data."
            )
        )
        return
    scores = (values - values.mean()) / values.std(ddof=1)
    furthest = int(np.argmax(abs(scores)))
    if len(scores) > 3 and abs(scores[furthest]) > grubbs_limit(len(scores), _OUTLIER_LEVEL):
        message = _(
            "The result {value} MPa lies {distance} deviations from the mean: an outlier by "
            "Grubbs's test at 1 %. It has been kept. Leave it out only if its test was faulty."
        )
        distance = round(abs(float(scores[furthest])), 2)
        work.warn(message.fill(value=float(strengths[furthest]), distance=distance))
    if len(scores) < _FEWEST_FOR_SHAPE:
        return
    # Shapiro and Wilk's test would take the ties of a large rounded sample for a wrong shape.
    many = len(scores) >= _FEWEST_FOR_MOMENTS
    if (dagostino_pearson if many else shapiro_wilk)(scores) < _NORMALITY_LEVEL:
        message = _(
            "The results do not follow {law} ({test} test at 1 %), so the "
            "fractile is doubtful. Are different batches or ages mixed?"
        )
        law = _("a lognormal distribution") if logarithms else _("a normal distribution")
        test = _("D'Agostino–Pearson") if many else _("Shapiro–Wilk")
        work.warn(message.fill(law=law, test=test))


def grubbs_limit(count: int, level: float) -> float:
    """The most deviations that the furthest of `count` normal results should lie from the mean."""
    t = t_quantile(count - 2, level / (2 * count))
    return (count - 1) / count**0.5 * (t**2 / (count - 2 + t**2)) ** 0.5
