import gc
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

pytest_plugins = ["tests.cast", "tests.grip", "tests.installation", "tests.squads"]

# By default Python would walk all of Django and torch for garbage again and again.
gc.set_threshold(50_000, 10, 10)

settings.register_profile(
    "seeded",
    derandomize=True,
    deadline=None,
    database=None,
    max_examples=40,
    suppress_health_check=[HealthCheck.too_slow],
)
settings.load_profile("seeded")

SLOWEST_FIRST = (
    "browser",
    "stack",
    "faults",
    "clubapp/test_tenancy",
    "operations",
    "analysis/test_floors",
    "clubapp/api",
    "sessions/feed",
)
# pytest-django refuses the database to a test that has none of these, nor its `django_db` mark.
DATABASE_FIXTURES = {"db", "transactional_db", "live_server"}


@pytest.hookimpl(wrapper=True)
def pytest_collection_modifyitems(items):
    """Marks the tests before other plugins read the marks, and sorts them after those have."""

    def place(item):
        starts = (item.nodeid.startswith(f"tests/{each}") for each in SLOWEST_FIRST)
        return next((at for at, found in enumerate(starts) if found), len(SLOWEST_FIRST))

    for item in items:
        # In a parallel run, what shares servers stays in one process.
        shares = "installation" in item.fixturenames
        file = item.nodeid.partition("::")[0]
        item.add_marker(pytest.mark.xdist_group("installation" if shares else file))
        if (
            shares
            or item.get_closest_marker("django_db")
            or DATABASE_FIXTURES & {*item.fixturenames}
        ):
            item.add_marker(pytest.mark.services)
    yield
    items.sort(key=place)  # so that nothing slow starts last


def pytest_fixture_setup(fixturedef, request):
    """`getfixturevalue` would get a test past the rule above, and out of CI's second pass."""
    if fixturedef.argname in DATABASE_FIXTURES and request.scope == "function":
        assert request.node.get_closest_marker("services"), "Mark this test `services`."


def pytest_collection_finish():
    gc.freeze()  # what has been imported will never be garbage


@pytest.fixture(scope="session")
def real_data():
    """The folder of public recordings, which is kept outside the repository."""
    folder = Path(__file__).resolve().parents[2] / "shared" / "data"
    if not folder.is_dir():
        pytest.skip("the public recordings are not in ../shared/data")
    return folder
