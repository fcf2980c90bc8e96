"""The Today page: who is due, who is done, and which uploads need attention."""

import datetime
from collections.abc import Iterator
from dataclasses import dataclass

from django.db.models import Exists, OuterRef, Q, QuerySet
from django.http import HttpRequest, HttpResponse
from django.utils import timezone
from django.utils.dateformat import format as format_date

from analysis import Group
from athletes.models import Appearance, Athlete, Injury, Match
from clubapp.accounts.access import Access, Right
from clubapp.accounts.pages import requires
from sessions.common.polling import render_live
from sessions.flags.follow_up import DUE_AFTER, md3_due
from sessions.models import DrillResult, ForceReading, Session
from sessions.models.flags import flags_in_force

SCREENED_OVER_MINUTES = 60
DAY = datetime.timedelta(days=1)
MATCH_LAPSES_AFTER = datetime.timedelta(days=3)
WEEK = datetime.timedelta(weeks=1)
MOST_UNNAMED = 40  # the newest; a club that uploads past seasons can have hundreds


@dataclass(frozen=True)
class Due:
    athlete: Athlete
    kind: Session.Kind
    why: str
    date: datetime.date  # from which it is due


@requires(Right.SEE_MEDICAL)
def today(request: HttpRequest, access: Access) -> HttpResponse:
    date = timezone.localdate()
    sessions = Session.objects.visible_to(access).select_related("athlete").defer("survey_json")
    # A recording that gave no drill has to be made again.
    usable = sessions.filter(date__lte=date).filter(
        ~Q(status__in=[Session.Status.DONE, Session.Status.FAILED])
        | Exists(_drills())
        | (
            Q(status=Session.Status.DONE)
            & Exists(ForceReading.objects.filter(session=OuterRef("pk")))
        )
    )
    wanted = [
        *_after_matches(access, usable, date),
        *_follow_ups(access, usable, date),
        *_in_rehab(access, usable, date),
    ]
    screenable = Athlete.objects.visible_to(access).current(date)
    due_for = {each.pk for each in screenable if not each.has_withdrawn}
    wanted = [each for each in wanted if each.athlete.pk in due_for]
    context = {
        "date": date,
        "has_athletes": Athlete.objects.visible_to(access).exists(),
        "matches": _last_matches(access, date),
        "due": [each for each in wanted if each.date <= date],
        "coming": [each for each in wanted if each.date > date],
        "done": usable.filter(date=date)
        .exclude(status=Session.Status.NEEDS_INPUT)
        .prefetch_related(flags_in_force()),
        "stuck": _stuck(sessions, usable, date),
    }
    return render_live(request, "dashboard/today.html", "dashboard/parts/today.html", context)


def _drills() -> QuerySet[DrillResult]:
    return DrillResult.objects.filter(result__session=OuterRef("pk"))


def _last_matches(access: Access, date: datetime.date) -> list[Match]:
    """Each squad's."""
    matches = Match.objects.visible_to(access).filter(date__lte=date).select_related("squad")
    return list({match.squad_id: match for match in matches.order_by("date")}.values())


def _after_matches(access: Access, usable: QuerySet[Session], date: datetime.date) -> Iterator[Due]:
    since = usable.filter(athlete=OuterRef("athlete"), date__gt=OuterRef("match__date"))
    hurt = Injury.objects.filter(
        Injury.open_on(date), athlete=OuterRef("athlete"), date__gte=OuterRef("match__date")
    )
    appearances = (
        Appearance.objects.visible_to(access)
        .filter(~Exists(hurt), minutes__gt=SCREENED_OVER_MINUTES)
        .filter(~Exists(since), match__date__range=(date - MATCH_LAPSES_AFTER, date))
        .select_related("athlete", "match")
        .order_by("athlete__pseudonym", "match__date")
    )
    for each in {each.athlete_id: each for each in appearances}.values():
        why = f"Played {each.minutes} minutes on {format_date(each.match.date, 'l')}"
        yield Due(each.athlete, Session.Kind.MD1, why, each.match.date + DAY)


def _follow_ups(access: Access, usable: QuerySet[Session], date: datetime.date) -> Iterator[Due]:
    on_the_way = usable.filter(date=date).exclude(status=Session.Status.DONE)
    uploaded = set(on_the_way.values_list("athlete", flat=True))
    for session in md3_due(access, date):
        if session.athlete_id not in uploaded:
            why = f"Follow-up of the screening of {format_date(session.date, 'D j M')}"
            yield Due(session.athlete, Session.Kind.MD3, why, session.date + DUE_AFTER)


def _in_rehab(access: Access, usable: QuerySet[Session], date: datetime.date) -> Iterator[Due]:
    this_week = usable.filter(
        athlete=OuterRef("athlete"), kind=Session.Kind.REHAB, date__gt=date - WEEK
    )
    injuries = (
        Injury.objects.visible_to(access)
        .filter(Injury.open_on(date), ~Exists(this_week), group__in=list(Group))
        .filter(date__lte=date - WEEK)  # a fresh injury is not to be loaded
        .select_related("athlete")
    )
    for each in {each.athlete_id: each for each in injuries}.values():
        why = f"{each}, day {(date - each.date).days}; no rehab screening in the last week"
        yield Due(each.athlete, Session.Kind.REHAB, why, date)


def _stuck(
    sessions: QuerySet[Session], usable: QuerySet[Session], date: datetime.date
) -> list[tuple[Session, str]]:
    midnight = timezone.make_aware(datetime.datetime.combine(date, datetime.time()))
    recent = sessions.filter(Q(date__gt=date - WEEK) | Q(created_at__gte=midnight))
    redone = usable.filter(athlete=OuterRef("athlete"), date__gte=OuterRef("date"))
    lost = recent.filter(~Exists(usable.filter(pk=OuterRef("pk"))), ~Exists(redone))
    lost = lost.exclude(uploads=None, result=None, status=Session.Status.DONE)  # pain alone
    asking = sessions.filter(status=Session.Status.NEEDS_INPUT)
    unsure = recent.filter(Exists(_drills().filter(name="")), status=Session.Status.DONE)
    return [
        *((each, each.message) for each in asking),
        *((each, each.message or "No drill was found.") for each in lost if not each.is_pending),
        *((each, "A drill needs its name.") for each in unsure[:MOST_UNNAMED]),
    ]
