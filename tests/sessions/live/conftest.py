import pytest

from analysis.assessments import kind_of
from sessions.assessments import kinds
from tests.sessions.live.device import Device


@pytest.fixture
def cardiac(club):
    kinds.configure(club, kind_of("cardiac"), is_on=True)


@pytest.fixture
def device(cardiac, physio, athlete):
    return Device(physio, athlete)
