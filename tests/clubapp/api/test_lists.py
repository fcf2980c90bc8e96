import uuid
from base64 import urlsafe_b64encode

from django.db import connection
from django.test.utils import CaptureQueriesContext

from athletes.models import Athlete
from athletes.roster import enrol
from tests.clubapp.api.client import LISTS, Mirror, ask, do, fault, get, rows
from tests.sessions.flags.stored import spared, store

PAGED = [*LISTS.values(), "uploads/", "tables/drills/", "tables/muscles/"]
WHOLE = ["availability/", "reports/squad/", "tables/drills.csv", "tables/muscles.csv"]


def test_more_rows_take_no_more_queries(grip, lead, seniors, side):
    def measure(path):
        Mirror(lead).sync() if path == "changes/" else ask(lead, path)  # first-time bookkeeping
        with CaptureQueriesContext(connection) as queries:
            return len(ask(lead, path).content), len(queries)

    lead.assess(seniors.athlete, "grip")
    few = {path: measure(path) for path in (*PAGED, *WHOLE, "changes/")}
    for seed, name in enumerate(("Youth", "Reserves"), start=2):
        lead.assess(side(name).athlete, "grip", seed=seed)
    for path, (size, queries) in few.items():
        larger, queries_now = measure(path)
        assert (larger > size, queries_now) == (True, queries), path


def test_pages_lose_and_repeat_nothing_among_ties_inserts_and_deletions(lead):
    athletes = [enrol(lead.access) for _ in range(9)]
    Athlete.objects.update(created_at=athletes[0].created_at)
    page, seen = get(lead, "athletes/", limit=2), []
    while page["next"]:
        seen += [row["id"] for row in page["results"]]
        enrol(lead.access)
        Athlete.objects.filter(pk=seen[-1]).delete()  # the very row that the cursor stands on
        page = lead.api.get(page["next"]).json()
    seen += [row["id"] for row in page["results"]]
    assert sorted(seen) == sorted(str(each.pk) for each in athletes)


def test_filters_choose_rows(lead, seniors, youth):
    athlete, squad = seniors.athlete.pk, youth.squad.pk
    store(seniors.athlete, -7, spared(), kind="md3")
    do(lead, "patch", f"athletes/{athlete}/", left_on="2025-10-01")
    for path, query, count in [
        ("athletes/", {"external_id": "Youth-1"}, 1),
        ("athletes/", {"external_id": "Youth"}, 0),
        ("athletes/", {"has_left": "true", "squad": seniors.squad.pk}, 1),
        ("athletes/", {"has_left": "false", "squad": seniors.squad.pk}, 0),
        ("squads/", {"name": "youth"}, 1),
        ("matches/", {"date": "2025-09-01", "squad": squad}, 1),
        ("appearances/", {"athlete": athlete, "date_from": "2025-09-01"}, 1),
        ("injuries/", {"open": "true"}, 0),
        ("injuries/", {"open": "false", "group": "hamstring", "squad": squad}, 1),
        ("sessions/", {"athlete": athlete}, 2),
        ("sessions/", {"kind": "md3", "status": "done"}, 1),
        ("sessions/", {"date_to": "2025-08-25"}, 1),
        ("sessions/", {"date_from": "2025-08-26"}, 2),
        ("uploads/", {"sha256": "Youth", "session": youth.session.pk}, 1),
        ("drill-results/", {"drill": "hamstring_claw", "confirmed": "false"}, 3),
        ("tables/drills/", {"squad": squad}, 3),
        ("flags/", {"in_force": "true", "athlete": athlete}, 2),
        ("flags/", {"in_force": "false", "squad": squad}, 0),
        ("decisions/", {"action": "modify", "session": youth.session.pk}, 1),
        ("decisions/", {"action": "rest"}, 0),
    ]:
        assert len(list(rows(lead, path, limit=2, **query))) == count, (path, query)


def test_a_filter_that_means_nothing_is_an_error(lead, athlete):
    year_one = urlsafe_b64encode(f'["0001-01-01T00:00:00+01:00","{uuid.uuid4()}"]'.encode())
    for path, name, value in [
        ("sessions/", "athelete", athlete.pk),
        ("sessions/", "athlete", ""),
        ("sessions/", "athlete", "7"),
        ("sessions/", "athlete", uuid.uuid4()),
        ("sessions/", "athlete", "\0"),
        ("sessions/", "status", "finished"),
        ("sessions/", "kind", ["md1", "md3"]),
        ("sessions/", "date_from", "01/09/2025"),
        ("sessions/", "ordering", "soreness"),
        ("sessions/", "format", "csv"),
        ("sessions/", "limit", 501),
        ("sessions/", "cursor", "é"),
        ("sessions/", "cursor", year_one.decode()),
        ("athletes/", "external_id", " "),
        ("athletes/", "external_id", "\0"),
        ("athletes/", "consent_withdrawn_on", "2025-09-01"),
        (f"athletes/{athlete.pk}/", "squad", "any"),
        ("flags/", "in_force", "maybe"),
        ("tables/drills/", "drill", "hamstring_clow"),
        ("tables/drills.csv", "limit", 10),
        ("availability/", "squad", uuid.uuid4()),
        ("reports/squad/", "date", "0001-01-01"),
    ]:
        assert fault(ask(lead, path, **{name: value})) == (400, "invalid", name), (path, value)


def test_a_hidden_id_is_answered_as_an_unknown_one(outsider, seniors, youth):
    for stranger in (outsider, youth.physio):
        hidden, unknown = (
            ask(stranger, "sessions/", athlete=each) for each in (seniors.athlete.pk, uuid.uuid4())
        )
        assert (hidden.status_code, hidden.content) == (400, unknown.content)
