"""Who is due to be screened, and why."""

import datetime
from collections.abc import Iterator
from dataclasses import dataclass

from django.db.models import Exists, OuterRef, Q, QuerySet
from django.utils.dateformat import format as format_date

from analysis import Group
from athletes.models import Appearance, Athlete, Injury
from clubapp.accounts.access import Access
from sessions.flags.follow_up import follow_ups
from sessions.models import DrillResult, ForceReading, Session

SCREENED_OVER_MINUTES = 60
DAY = datetime.timedelta(days=1)
MATCH_LAPSES_AFTER = datetime.timedelta(days=3)
WEEK = datetime.timedelta(weeks=1)
RECORDED_WITHIN = 4 * WEEK  # an athlete with sEMG this recent is expected to have it again


@dataclass(frozen=True)
class Due:
    athlete: Athlete
    kind: Session.Kind
    why: str
    date: datetime.date  # from which it is due


def due_by(access: Access, date: datetime.date) -> list[Due]:
    """Those who are due on that date, and those who will be soon after it."""
    usable = screenings_by(access, date)
    wanted = [
        *_after_matches(access, usable, date),
        *_follow_ups(access, usable, date),
        *_in_rehab(access, usable, date),
    ]
    screenable = set(screenable_on(access, date))
    return [each for each in wanted if each.athlete in screenable]


def screenable_on(access: Access, date: datetime.date) -> QuerySet[Athlete]:
    return Athlete.objects.visible_to(access).current(date).filter(consent_withdrawn_on=None)


def screenings_by(access: Access, date: datetime.date) -> QuerySet[Session]:
    """The sessions that count as a screening, or will once they have been analysed.

    A recording that gave no drill has to be made again. Force is enough by itself only for an
    athlete who has no sEMG, or typing it would take everyone off the list of uploads to come.
    """
    recorded = DrillResult.objects.filter(
        result__session__athlete=OuterRef("athlete"),
        result__session__date__range=(date - RECORDED_WITHIN, date),
    )
    measured = Exists(ForceReading.objects.filter(session=OuterRef("pk"))) & ~Exists(recorded)
    sessions = Session.objects.visible_to(access).filter(date__lte=date)
    return sessions.filter(
        ~Q(status__in=[Session.Status.DONE, Session.Status.FAILED])
        | Exists(own_drills())
        | (Q(status=Session.Status.DONE) & measured)
    )


def own_drills() -> QuerySet[DrillResult]:
    """For a subquery in a query of sessions."""
    return DrillResult.objects.filter(result__session=OuterRef("pk"))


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
    for each in follow_ups(access, date):
        if each.athlete.pk not in uploaded:
            why = f"Follow-up of the screening of {format_date(each.session.date, 'D j M')}"
            yield Due(each.athlete, Session.Kind.MD3, why, each.date)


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
