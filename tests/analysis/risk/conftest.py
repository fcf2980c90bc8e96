import pytest

from tests.analysis.risk.squad import ROUTINE, healthy


@pytest.fixture(scope="session")
def history():
    """Eight safe screenings of the whole routine."""
    return [healthy(seed, ROUTINE) for seed in range(100, 108)]
