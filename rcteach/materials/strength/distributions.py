"""Student's t, central or not, and two tests of whether a sample is normal."""

import math
from collections.abc import Callable
from statistics import NormalDist
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from numpy import float64
    from numpy.typing import NDArray

normal_quantile = NormalDist().inv_cdf

_DEPTH = 80  # the integral ends where the density has fallen e to this power
_STEP = 0.3  # of the narrowest feature; the trapezium rule is then exact to rounding
_MOST_ROUNDS = 100


def normal_share(deviations: float) -> float:
    """The share of a normal distribution below so many deviations, exact far into its tail."""
    return math.erfc(-deviations / math.sqrt(2)) / 2


def _t_law(freedom: float, offset: float) -> Callable[[float], tuple[float, float]]:
    """The share below t, and the density there.

    T = (Z + offset)/S, where S is a sample's deviation over the true one. So the share is the
    mean of Φ(t·S − offset), which is integrated here over ln S.
    """
    step = _STEP / math.sqrt(2 * freedom + (abs(offset) + 3) ** 2)
    nodes = []
    for index, direction in ((0, 1), (-1, -1)):
        while (fall := freedom * (math.expm1(2 * index * step) / 2 - index * step)) < _DEPTH:
            nodes.append((math.exp(index * step), math.exp(-fall)))
            index += direction
    whole = math.fsum(weight for _S, weight in nodes)

    def at(t: float) -> tuple[float, float]:
        share = density = 0.0
        for S, weight in nodes:
            z = t * S - offset
            share += weight * normal_share(z)
            density += weight * S * math.exp(-z * z / 2)
        return share / whole, density / whole / math.sqrt(2 * math.pi)

    return at


def t_share(freedom: float, t: float, offset: float = 0) -> float:
    """The share of Student's distribution below t. With an `offset` it is the noncentral one."""
    return min(_t_law(freedom, offset)(t)[0], 1)


def t_quantile(freedom: float, share: float, offset: float = 0) -> float:
    """The t below which this share lies."""
    if share > 0.5:  # a small share is known to more digits than its complement
        return -t_quantile(freedom, 1 - share, -offset)
    law, low, high = _t_law(freedom, offset), -math.inf, math.inf
    t = offset + normal_quantile(share) * math.sqrt(1 + offset**2 / (2 * freedom))
    for _round in range(_MOST_ROUNDS):
        below, density = law(t)
        low, high = (t, high) if below < share else (low, t)
        # Newton's method on the share's logarithm; bisection if that leaves the bracket.
        step = math.log(share / below) * below / density if below and density else math.nan
        if abs(step) <= 1e-10 * (1 + abs(t)):
            return t + step
        if low < t + step < high:
            t += step
        elif math.isinf(high - low):
            t += math.copysign(1 + abs(t), share - below)
        else:
            t = (low + high) / 2
    raise ArithmeticError(f"No quantile of t for {freedom=}, {share=}, {offset=}")


def dagostino_pearson(values: "NDArray[float64]") -> float:
    """The chance that a normal sample has so odd a skewness and kurtosis. For 20 values or more."""
    n, apart = len(values), values - values.mean()
    m2, m3, m4 = (float((apart**power).mean()) for power in (2, 3, 4))

    # D'Agostino (1970) turns the skewness into a normal deviate.
    skew = m3 / m2**1.5 * math.sqrt((n + 1) * (n + 3) / (6 * (n - 2)))
    beta = 3 * (n**2 + 27 * n - 70) * (n + 1) * (n + 3) / ((n - 2) * (n + 5) * (n + 7) * (n + 9))
    W2 = math.sqrt(2 * (beta - 1)) - 1
    of_skew = math.asinh(skew * math.sqrt((W2 - 1) / 2)) / math.sqrt(math.log(W2) / 2)

    # Anscombe and Glynn (1983) do the same for the kurtosis.
    variance = 24 * n * (n - 2) * (n - 3) / ((n + 1) ** 2 * (n + 3) * (n + 5))
    excess = (m4 / m2**2 - 3 * (n - 1) / (n + 1)) / math.sqrt(variance)
    lean = 6 * (n**2 - 5 * n + 2) / ((n + 7) * (n + 9))
    lean *= math.sqrt(6 * (n + 3) * (n + 5) / (n * (n - 2) * (n - 3)))
    A = 6 + 8 / lean * (2 / lean + math.sqrt(1 + 4 / lean**2))
    root = math.cbrt((1 - 2 / A) / (1 + excess * math.sqrt(2 / (A - 4))))
    of_kurtosis = (1 - 2 / (9 * A) - root) / math.sqrt(2 / (9 * A))
    return math.exp(-(of_skew**2 + of_kurtosis**2) / 2)  # χ² with two degrees of freedom


def shapiro_wilk(values: "NDArray[float64]") -> float:
    """The chance of so low a W in a normal sample, by Royston's (1992) fits. For 6 to 2000."""
    n, ordered = len(values), sorted((values - values.mean()).tolist())
    scores = [-normal_quantile((rank + 0.625) / (n + 0.25)) for rank in range(n // 2)]
    squares, u = 2 * sum(score**2 for score in scores), 1 / math.sqrt(n)
    outer = [
        _series(u, scores[0] / squares**0.5, 0.221157, -0.147981, -2.071190, 4.434685, -2.706056),
        _series(u, scores[1] / squares**0.5, 0.042981, -0.293762, -1.752461, 5.682633, -3.582633),
    ]
    rest = (1 - 2 * outer[0] ** 2 - 2 * outer[1] ** 2) / (2 * sum(m**2 for m in scores[2:]))
    weights = outer + [score * math.sqrt(rest) for score in scores[2:]]
    slope = sum(a * (ordered[-1 - rank] - ordered[rank]) for rank, a in enumerate(weights))
    misfit = math.log(max(1 - slope**2 / sum(value**2 for value in ordered), 1e-300))
    if n < 12:
        misfit = -math.log(0.459 * n - 2.273 - misfit)
        mean = _series(n, 0.5440, -0.39978, 0.025054, -0.0006714)
        spread = _series(n, 1.3822, -0.77857, 0.062767, -0.0020322)
    else:
        mean = _series(math.log(n), -1.5861, -0.31082, -0.083751, 0.0038915)
        spread = _series(math.log(n), -0.4803, -0.082676, 0.0030302)
    return normal_share((mean - misfit) / math.exp(spread))


def _series(x: float, *factors: float) -> float:
    return sum(factor * x**power for power, factor in enumerate(factors))
