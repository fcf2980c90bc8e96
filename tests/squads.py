"""Two squads, each with one of every record and a physio who sees no other squad."""

from dataclasses import dataclass

import pytest

from athletes.models import Athlete, Match, Squad
from athletes.roster import enrol
from clubapp.accounts.models import Role
from sessions.models import SensorSetup, Session
from sessions.models.channels import Setup
from tests.cast import DAY, Person, hire
from tests.sessions.flags.stored import decided, injure, store


@dataclass
class Side:
    """A squad with one of everything, and a physio who sees no other."""

    squad: Squad
    physio: Person
    athlete: Athlete
    session: Session


@pytest.fixture
def side(club, lead):
    def side(name):
        squad = Squad.objects.create(club=club, name=name)
        physio = hire(club, f"{name.lower()}@home.test", Role.PHYSIO, all_squads=False)
        squad.staff.add(physio.membership)
        athlete = enrol(lead.access, squad=squad, external_id=f"{name}-1", consented_on=DAY)
        match = Match.objects.create(club=club, squad=squad, date=DAY)
        match.appearances.create(athlete=athlete, minutes=90)
        athlete.loads.create(date=DAY, minutes=95, distance_m=9870)
        session = store(athlete, 1)
        session.uploads.create(position=0, file="none", sha256=name, size_bytes=1)
        decided(physio, session, "modify")
        injure(athlete, -60, back=-50)
        saved = SensorSetup(club=club, signature=name, format="CSV")
        saved.setup = Setup({"EMG 1": ("soleus", "left"), "EMG 2": None}, rate_hz=2000)
        saved.save()
        return Side(squad, physio, athlete, session)

    return side


@pytest.fixture
def seniors(side):
    return side("Seniors")


@pytest.fixture
def youth(side):
    return side("Youth")
