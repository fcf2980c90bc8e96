import pytest

from tests.operations.bucket import BOTO, Bucket


@pytest.fixture(autouse=True, scope="module")
def _boto_stays_here():
    with pytest.MonkeyPatch.context() as patch:
        patch.delenv("AWS_PROFILE", raising=False)
        for name, value in BOTO.items():
            patch.setenv(name, value)
        yield


@pytest.fixture(autouse=True, scope="module")
def _other_databases(django_db_blocker):
    """These tests read the databases of installations that they have made themselves."""
    with django_db_blocker.unblock():
        yield


@pytest.fixture
def bucket():
    with Bucket() as bucket:
        yield bucket
