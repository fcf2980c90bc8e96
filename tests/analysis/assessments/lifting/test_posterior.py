"""The grid against a closed form and a sampler, and how often its intervals hold the truth."""

import numpy as np
import pytest
from scipy import stats

from analysis.assessments.lifting import posterior
from analysis.evaluation.lifting import closed_form_error, coverage

LIGHT, HEAVY = np.array([402.0, 431, 388, 415, 397]), np.array([371.0, 330, 395, 342])


def sampled_means(values, random, chains=2000, steps=400):
    """Metropolis on the model as written, which shares no code with the grid."""
    centre, spread = values.mean(), values.std(ddof=1)

    def log_density(mean, log_scale):
        scale = np.exp(log_scale)
        return (
            stats.norm.logpdf(values[:, None], mean, scale).sum(axis=0)
            + stats.norm.logpdf(mean, centre, posterior.MEAN_PRIOR * spread)
            + stats.halfcauchy.logpdf(scale, scale=posterior.SCALE_PRIOR * spread)
            + log_scale
        )

    state = np.tile([[centre], [np.log(spread)]], chains)
    density, draws = log_density(*state), []
    for _ in range(steps):
        proposal = state + random.normal(0, [[spread], [0.6]], state.shape)
        proposed = log_density(*proposal)
        taken = np.log(random.random(chains)) < proposed - density
        state, density = np.where(taken, proposal, state), np.where(taken, proposed, density)
        draws.append(state[0])
    return np.ravel(draws[100:])


def narrowest(draws):
    ordered, count = np.sort(draws), round(posterior.MASS * len(draws))
    at = (ordered[count:] - ordered[:-count]).argmin()
    return ordered[at], ordered[at + count]


def test_the_grid_agrees_with_a_long_sampler_run(random):
    light, heavy = posterior.posterior_of(LIGHT), posterior.posterior_of(HEAVY)
    draws = sampled_means(LIGHT, random), sampled_means(HEAVY, random)

    for grid, sampled in ((light, draws[0]), (light.less(heavy), draws[0] - draws[1])):
        low, high = grid.hdi()
        assert (low, high) == pytest.approx(narrowest(sampled), abs=0.02 * (high - low))


@pytest.mark.parametrize("size", [4, 5, 10, 50])
def test_with_flat_priors_the_grid_gives_students_t(size):
    assert closed_form_error(size) < 0.001


@pytest.mark.parametrize("size", [3, 5, 10])
def test_the_interval_holds_the_true_mean_about_94_times_in_100(size, random):
    assert 0.92 < coverage(random, size, 2000, two_sets=False) < 0.96


def test_two_values_give_no_interval_and_equal_ones_no_width():
    assert posterior.posterior_of(np.array([1.0, 2.0, np.nan])) is None
    assert posterior.posterior_of(np.full(5, 7.0)).hdi() == pytest.approx((7, 7))
