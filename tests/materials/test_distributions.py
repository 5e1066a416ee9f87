"""The distributions behind a characteristic strength, against SciPy."""

import math

import numpy as np
import pytest
from scipy import stats

from rcteach.materials.strength import distributions as ours

COUNTS = [2, 3, 4, 6, 10, 30, 120, 1000, 9999]
SHARES = [0.0005, 0.025, 0.05, 0.25, 0.75, 0.95, 0.975, 0.9995]


@pytest.mark.parametrize("count", [*COUNTS, 10**6, 10**8])
def test_students_t(count):
    for share in [*SHARES, 0.005 / count]:  # the last is for Grubbs's test
        expected = stats.t.ppf(share, count - 1)
        assert ours.t_quantile(count - 1, share) == pytest.approx(expected, rel=1e-10)


@pytest.mark.parametrize("count", COUNTS)
def test_noncentral_quantiles(count):
    offset = 1.645 * math.sqrt(count)
    for share in SHARES:
        expected = stats.nct.ppf(share, count - 1, offset)
        assert ours.t_quantile(count - 1, share, offset) == pytest.approx(expected, rel=1e-10)


@pytest.mark.parametrize("count", [3, 6, 30, 1000])
def test_noncentral_shares(count):
    root = math.sqrt(count)
    for deviations in (-1, 0.5, 1.5, 1.7, 2.5):
        expected = stats.nct.cdf(1.64 * root, count - 1, deviations * root)
        if math.isnan(expected):  # SciPy gives up far out in a tail
            expected = deviations < 1.64
        found = ours.t_share(count - 1, 1.64 * root, deviations * root)
        assert found == pytest.approx(expected, abs=1e-11)
    assert ours.t_share(count - 1, 1.64 * root, 90 * root) == pytest.approx(0, abs=1e-11)
    assert ours.t_share(count - 1, 1.64 * root, -90 * root) == pytest.approx(1, abs=1e-11)


def samples(count):
    draw = np.random.default_rng(count)
    yield from (draw.normal(30, 4, count).round(1), draw.lognormal(3, 0.6, count))
    yield np.append(draw.normal(20, 1, count // 2), draw.normal(40, 1, count - count // 2))
    yield np.append(np.full(count - 1, 30.0), 31)


@pytest.mark.parametrize("count", [20, 21, 50, 300, 20_000])
def test_dagostino_pearson(count):
    for sample in samples(count):
        expected = stats.normaltest(sample).pvalue
        assert ours.dagostino_pearson(sample) == pytest.approx(expected, rel=1e-9, abs=1e-100)


@pytest.mark.parametrize("count", range(8, 20))
def test_shapiro_wilk(count):
    # SciPy's normal scores have seven digits. The chance is only ever compared with 1 %.
    for sample in samples(count):
        assert ours.shapiro_wilk(sample) == pytest.approx(stats.shapiro(sample).pvalue, rel=1e-5)
