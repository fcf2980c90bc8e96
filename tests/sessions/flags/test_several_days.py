"""Days that are out of the baseline still count toward a change that has lasted."""

import pytest

from sessions.models.risk import Exclusion
from tests.sessions.flags.stored import counted, decided, measured, risk_of, settle, store


@pytest.fixture
def run(physio, athlete):
    """Three low screenings, of which the first two led to rest."""
    settle(athlete)
    sessions = []
    for week, left in enumerate((0.6, 0.6, 0.7)):
        sessions.append(store(athlete, 7 * week, measured(week, hamstring=left)))
        if week < 2:
            decided(physio, sessions[-1], "rest")
    return sessions


def test_rested_days_count_toward_a_run(run, athlete):
    assert len(counted(athlete, 14)) == 5
    assert "for three screenings running" in risk_of(run[-1]).reasons[0]


def test_an_excluded_day_does_not(run):
    Exclusion.objects.create(session=run[0], reason="Somebody else's recording")
    assert "for two screenings running" in risk_of(run[-1]).reasons[0]


def test_the_page_and_the_api_say_what_raised_the_flag(run, physio):
    assert "Raised by sEMG." in physio.browser.get(run[-1].get_absolute_url()).text
    hamstring = physio.api.get(f"/api/v1/sessions/{run[-1].pk}/").json()["risk"]["groups"][0]
    assert hamstring["evidence"] == hamstring["raised_by"] == ["semg"]
    first = hamstring["reason_codes"][0]
    assert (first["code"], first["values"]["screenings"]) == ("muscle_changed", 3)
