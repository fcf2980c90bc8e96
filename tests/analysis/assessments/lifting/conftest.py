import numpy as np
import pytest

from analysis.assessments.lifting import KIND, simulation
from analysis.assessments.running import sort_signals
from analysis.evaluation.lifting import export_of


@pytest.fixture
def random():
    return np.random.default_rng(5)


@pytest.fixture
def lift(random):
    return simulation.lift(random)


@pytest.fixture
def assess():
    """From sets, each a mapping of headings to samples."""

    def outcome(*sets, rate_hz=simulation.RATE_HZ, **settings):
        return sort_signals(KIND, [export_of(each, rate_hz) for each in sets]).assess(settings)

    return outcome
