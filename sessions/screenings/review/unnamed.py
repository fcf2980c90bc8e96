"""Drills that the models could not name, across sessions, and naming many of them at once."""

import datetime
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from uuid import UUID

from django.db import transaction
from django.db.models import Q, QuerySet
from django.utils import timezone

from analysis import InputError
from clubapp.accounts.access import Access
from sessions.models import DrillResult, Session
from sessions.models.review import Mark
from sessions.screenings.review import edit
from sessions.screenings.review.sheet import Line, Sheet, sheet_of

NOT_A_DRILL = "-"
RECENT = datetime.timedelta(weeks=1)

Span = tuple[int, int]  # in milliseconds
Spans = tuple[Span, ...]  # of a drill's marks. They say which drill it is, in any revision


@dataclass(frozen=True)
class Unnamed:
    session: Session
    lines: Sequence[Line]  # one, or one for each set where another drill lies between them

    @property
    def spans(self) -> Spans:
        return tuple(map(_span, self.lines))


def unnamed_drills(access: Access) -> QuerySet[DrillResult]:
    """The newest session's first. One that is being analysed may be about to have its names."""
    drills = DrillResult.objects.visible_to(access).filter(
        name="", result__session__status=Session.Status.DONE, result__session__exclusion=None
    )
    return drills.order_by(
        "-result__session__date", "result__session__athlete__pseudonym", "result", "position"
    )


def recent(drills: QuerySet[DrillResult], date: datetime.date) -> QuerySet[DrillResult]:
    """Of the past week, or uploaded that day. Past seasons can hold hundreds more."""
    midnight = timezone.make_aware(datetime.datetime.combine(date, datetime.time()))
    return drills.filter(
        Q(result__session__date__gt=date - RECENT) | Q(result__session__created_at__gte=midnight)
    )


def as_marked(places: Sequence[tuple[UUID, int]]) -> list[Unnamed]:
    """The drills, each given by its session and position, as the editor has them."""
    found = Session.objects.filter(pk__in={pk for pk, _ in places})
    sessions = {each.pk: each for each in found.select_related("athlete", "result")}
    sheets = {pk: sheet_of(each) for pk, each in sessions.items()}
    return [
        Unnamed(sessions[pk], lines)
        for pk, position in places
        if pk in sheets and (lines := [x for x in sheets[pk].drills if x.position == position])
    ]


@transaction.atomic
def name_drills(access: Access, session: Session, names: Mapping[Spans, str]) -> dict[Spans, str]:
    """Saves the names as one revision, and returns why each of the others was refused.

    Drills are refused one by one, if they are no longer as the page showed them. A colleague's
    change to the session's other drills is kept.
    """
    access.club.lock()
    session.refresh_from_db()
    sheet = sheet_of(session)
    refusals: dict[Spans, str] = {}
    given: dict[Span, str] = {}
    for spans, name in names.items():
        if reason := _refusal(session, sheet, spans, name):
            refusals[spans] = reason
        else:
            given |= dict.fromkeys(spans, name)
    if not any(_span(each) in given and not each.name for each in sheet.drills):
        return refusals
    marks = [
        Mark(given.get(_span(each), each.name), each.start_s, each.end_s, each.side)
        for each in sheet.drills
    ]
    try:
        edit.save(access, session, sheet.revision, [x for x in marks if x.name != NOT_A_DRILL])
    except InputError as error:
        return dict.fromkeys(names, str(error)) | refusals
    return refusals


def _refusal(session: Session, sheet: Sheet, spans: Spans, name: str) -> str | None:
    club = session.athlete.club
    if name != NOT_A_DRILL and name not in club.drill_types:
        return "The club no longer has a drill of that name."
    if sheet.automatic and not sheet.measured:
        return "The session is being analysed again."
    lines = [each for each in sheet.drills if _span(each) in spans]
    who = sheet.author or "A new analysis"
    if name == NOT_A_DRILL and not any(_overlaps(each, spans) for each in sheet.drills):
        return None  # it has gone already
    if len(lines) != len(spans):
        return f"{who} moved or removed it while this page was open."
    if other := next((each.name for each in lines if each.name not in (None, name)), None):
        return f"{who} named it {club.drill_title(other)} while this page was open."
    return None


def _span(line: Line) -> Span:
    return round(1000 * line.start_s), round(1000 * line.end_s)


def _overlaps(line: Line, spans: Spans) -> bool:
    """By its middle, since neighbours' edges can cross a little."""
    middle = sum(_span(line)) / 2
    return any(start <= middle <= end for start, end in spans)
