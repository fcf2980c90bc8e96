"""Force and pain as flat rows, for the tables and for an athlete's export."""

from collections.abc import Iterable, Iterator
from itertools import islice

from django.db.models import Exists, OuterRef, QuerySet

from sessions.models import ForceReading, PainReport, Result, Session
from sessions.screenings.findings.readings import WITH_FORCES, readings_in
from sessions.screenings.findings.save import LEGS

Row = dict[str, object]

_MARKS = ("recorded", "ignored", "excluded")
FORCE_COLUMNS = ("test", "group", "unit", *LEGS, "imbalance_percent", *_MARKS)
PAIN_COLUMNS = ("region", "group", "side", "when", "pain", "excluded")

_BATCH = 500  # sessions


def with_forces(sessions: QuerySet[Session]) -> QuerySet[Session]:
    given = ForceReading.objects.filter(session=OuterRef("pk"))
    recorded = Result.objects.filter(session=OuterRef("pk"), **WITH_FORCES)
    return _to_tabulate(sessions.filter(Exists(given) | Exists(recorded)))


def with_pain(sessions: QuerySet[Session]) -> QuerySet[Session]:
    reports = PainReport.objects.filter(session=OuterRef("pk"))
    return _to_tabulate(sessions.filter(Exists(reports))).prefetch_related("pains")


def force_rows(sessions: Iterable[Session]) -> Iterator[Row]:
    """In the unit that a test is compared in, so that its rows can be averaged."""
    rest = iter(sessions)
    while batch := list(islice(rest, _BATCH)):
        for each in readings_in(batch, ignored=True):
            about = (each.test, each.group, each.unit.base.value)
            values = (*map(each.values.get, LEGS), each.imbalance)
            marks = (each.is_recorded, each.is_ignored, hasattr(each.session, "exclusion"))
            own = zip(FORCE_COLUMNS, (*about, *values, *marks), strict=True)
            yield who_and_when(each.session) | dict(own)


def pain_rows(sessions: Iterable[Session]) -> Iterator[Row]:
    for session in sessions:
        for each in session.pains.all():
            place = (each.region, each.symptom.group, each.side or None, each.when)
            own = zip(PAIN_COLUMNS, (*place, each.pain, hasattr(session, "exclusion")), strict=True)
            yield who_and_when(session) | dict(own)


def who_and_when(session: Session) -> Row:
    athlete = session.athlete
    return {
        "session_id": str(session.pk),
        "athlete_id": str(athlete.pk),
        "pseudonym": athlete.pseudonym,
        "external_id": athlete.external_id or None,
        "squad": athlete.squad and athlete.squad.name,
        "date": session.date.isoformat(),
        "kind": session.kind,
    }


def _to_tabulate(sessions: QuerySet[Session]) -> QuerySet[Session]:
    related = sessions.select_related("athlete__squad", "exclusion")
    return related.defer("survey_json", "setup_json", "fingerprint")
