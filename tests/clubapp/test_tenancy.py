"""Every address in the URL configuration, tried by people who should get nothing from it."""

import re

import pytest
from django.apps import apps
from django.test import Client
from django.urls import URLResolver, get_resolver

from athletes.models import Injury, Match, Squad
from clubapp.accounts.models import Role, Token
from clubapp.accounts.scoping import ClubRecord
from sessions.models import SensorSetup
from sessions.models.risk import Exclusion, RiskPolicy
from sessions.review.editing import save
from sessions.review.types import Mark
from tests.cast import DAY, Person, api_client, fresh, hire, work
from tests.recordings import brief

OPEN = ("accounts/", "healthz", "api/schema/")
OWNED = [
    model for model in apps.get_models() if model._meta.app_label in ("athletes", "screenings")
]


def routes(resolver, prefix=""):
    for entry in resolver.url_patterns:
        route = prefix + str(entry.pattern)
        if isinstance(entry, URLResolver):
            yield from routes(entry, route)
        elif not route.startswith(OPEN):
            yield route


@pytest.fixture
def records(club, physio, athlete):
    """One of everything, under the word that stands before its id in an address."""
    athlete.squad = Squad.objects.create(club=club, name="First team")
    athlete.save()
    session = physio.upload(athlete, brief())
    save(physio.access, session, 0, [Mark("adductor_squeeze", 1, 15)])
    work()
    match = Match.objects.create(club=club, squad=athlete.squad, date=DAY)
    match.appearances.create(athlete=athlete, minutes=90)
    athlete.decisions.create(flag=fresh(session).flag, date=DAY, action="rest")
    athlete.restarts.create(date=DAY, reason="New sensors")
    Exclusion.objects.create(session=session, reason="Loose sensor")
    RiskPolicy.objects.create(club=club)
    club.risk_trainings.create(refusal="Too few injuries.")
    return {
        "athletes": athlete,
        "fine-tunes": club.fine_tunes.create(status="failed"),
        "matches": match,
        "squads": athlete.squad,
        "injuries": Injury.objects.create(athlete=athlete, date=DAY, group="soleus"),
        "sessions": fresh(session),
        "set-ups": SensorSetup.objects.create(club=club, signature="any", setup_json={}),
    }


@pytest.fixture
def addresses(records):
    def with_id(found):
        return f"{found[1]}/{records[found[1]].pk}"

    return [re.sub(r"([\w-]+)/<uuid:pk>", with_id, f"/{each}") for each in routes(get_resolver())]


def everything():
    return [list(model.objects.order_by("pk").values()) for model in OWNED]


def try_all(person, addresses, athlete):
    """Sends each method to each address, naming the athlete in the query and the body."""
    body = {"athlete": athlete.pk, "date": DAY, "group": "soleus", "side": "left", "delete": "1"}
    for address in addresses:
        client = person.api if address.startswith("/api/") else person.browser
        yield address, client.get(address, {"athlete": athlete.pk})
        if not address.endswith(("/athletes/", "/athletes/new/")):  # one's own club is allowed
            for send in (client.post, client.put, client.patch, client.delete):
                yield address, send(address, body)


def test_the_medical_lead_can_open_every_address(lead, addresses):
    for address in addresses:
        client = lead.api if address.startswith("/api/") else lead.browser
        assert client.get(address).status_code in (200, 405), address


def test_strangers_see_nothing_and_change_nothing(club, outsider, records, addresses):
    other_squad = hire(club, "youth@home.test", Role.PHYSIO, all_squads=False)
    Squad.objects.create(club=club, name="Youth").staff.add(other_squad.membership)
    administrator = hire(club, "it@home.test", "", is_administrator=True)
    anonymous = Person(None)
    anonymous.browser = anonymous.api = Client()
    athlete, before = records["athletes"], everything()
    secrets = [athlete.pseudonym, str(records["sessions"].pk), str(records["injuries"].pk)]

    for person in (anonymous, outsider, other_squad, administrator):
        # A fine-tune belongs to the whole club, and holds nothing of any one athlete.
        closed = [x for x in records.values() if person is not other_squad or x.scope.staff]
        for address, response in try_all(person, addresses, athlete):
            if any(str(record.pk) in address for record in closed):
                assert response.status_code >= 400 or "login" in response.url, address
            assert [secret for secret in secrets if secret in response.text] == [], address
    assert everything() == before


def test_a_coach_gets_the_roster_and_nothing_medical(coach, records, addresses):
    before = everything()
    answers = try_all(coach, addresses, records["athletes"])
    opened = {address for address, response in answers if response.status_code < 400}
    athlete = f"/api/v1/athletes/{records['athletes'].pk}/"
    assert opened == {"/api/v1/athletes/", athlete, "/api/v1/metrics/", "/", "/availability/"}
    assert everything() == before


def test_a_read_only_token_changes_nothing(lead, records, addresses):
    lead.api = api_client(Token.issue(lead.membership, read_only=True))
    before = everything()
    routes = [address for address in addresses if address.startswith("/api/")]
    for address, response in try_all(lead, routes, records["athletes"]):
        reading = response.request["REQUEST_METHOD"] == "GET"
        assert response.status_code in ((200, 405) if reading else (403, 405)), address
    assert lead.api.post("/api/v1/athletes/").status_code == 403
    assert everything() == before


def test_every_model_is_limited_to_its_club_and_squad(club, outsider, records):
    insider = hire(club, "first@home.test", Role.PHYSIO, all_squads=False)
    records["athletes"].squad.staff.add(insider.membership)
    for model in OWNED:
        assert issubclass(model, ClubRecord)
        assert model.objects.visible_to(insider.access).exists(), model
        assert not model.objects.visible_to(outsider.access).exists(), model
