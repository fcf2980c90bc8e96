from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

pytest_plugins = ["tests.cast", "tests.grip", "tests.installation"]

settings.register_profile(
    "seeded",
    derandomize=True,
    deadline=None,
    database=None,
    max_examples=40,
    suppress_health_check=[HealthCheck.too_slow],
)
settings.load_profile("seeded")

SLOWEST_FIRST = ("browser", "stack", "faults", "clubapp/test_tenancy", "operations", "api")


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    """For parallel runs: what shares servers stays in one process, and nothing slow starts last."""

    def place(item):
        starts = (item.nodeid.startswith(f"tests/{each}") for each in SLOWEST_FIRST)
        return next((at for at, found in enumerate(starts) if found), len(SLOWEST_FIRST))

    items.sort(key=place)
    for item in items:
        shares = "installation" in item.fixturenames
        file = item.nodeid.partition("::")[0]
        item.add_marker(pytest.mark.xdist_group("installation" if shares else file))


@pytest.fixture(scope="session")
def real_data():
    """The folder of public recordings, which is kept outside the repository."""
    folder = Path(__file__).resolve().parents[2] / "shared" / "data"
    if not folder.is_dir():
        pytest.skip("the public recordings are not in ../shared/data")
    return folder
