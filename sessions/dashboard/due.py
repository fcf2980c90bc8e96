"""Who is due to be screened, and why."""

import datetime
from collections.abc import Iterator
from dataclasses import dataclass, replace

from django.db.models import DateField, Exists, OuterRef, Q, QuerySet
from django.db.models.functions import Cast
from django.utils.dateformat import format as format_date

from analysis import Group
from analysis.risk.results import FULL_BASELINE
from athletes.matches import next_matches
from athletes.models import SCREENED_WITHIN, Appearance, Athlete, Injury
from clubapp.accounts.access import Access
from sessions.dashboard.baseline_week import in_baseline_week
from sessions.flags.follow_up import follow_ups
from sessions.models import DrillResult, ForceReading, ForceTest, Routine, Session, Upload
from sessions.models.routine import MATCH_KINDS

DAY = datetime.timedelta(days=1)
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
    routine, usable = Routine.of(access.club), screenings_by(access, date)
    played = {each.athlete: each for each in _after_matches(access, routine, usable, date)}
    repeats = []
    for each in _follow_ups(access, usable, date):
        # The screening after a later match serves as the follow-up too, and keeps its own kind.
        if (own := played.get(each.athlete)) and own.date <= max(each.date, date):
            played[each.athlete] = replace(own, why=f"{own.why}. {each.why}")
        else:
            repeats.append(each)
    wanted = [*played.values(), *repeats, *_in_rehab(access, routine, usable, date)]
    athletes = screenable_on(access, date)
    others = athletes.exclude(pk__in=[each.athlete.pk for each in wanted if each.date <= date])
    wanted += _in_baseline_week(routine, others, usable, date)
    screenable = set(athletes)
    return [each for each in wanted if each.athlete in screenable]


def screenable_on(access: Access, date: datetime.date) -> QuerySet[Athlete]:
    return Athlete.objects.visible_to(access).current(date).filter(consent_withdrawn_on=None)


def screenings_by(access: Access, date: datetime.date) -> QuerySet[Session]:
    """The sessions that count as a screening, or will once they have been analysed.

    A recording that gave no drill, or was excluded, has to be made again. Force is enough by itself
    only for an athlete who has no sEMG, or typing it would empty the list of uploads to come.
    """
    recorded = DrillResult.objects.filter(
        result__session__athlete=OuterRef("athlete"),
        result__session__date__range=(date - RECORDED_WITHIN, date),
    )
    measured = Exists(ForceReading.objects.filter(session=OuterRef("pk"))) & ~Exists(recorded)
    sessions = Session.objects.visible_to(access).filter(date__lte=date, exclusion=None)
    return sessions.filter(
        ~Q(status__in=[Session.Status.DONE, Session.Status.FAILED])
        | Exists(_own_drills())
        | (Q(status=Session.Status.DONE) & measured)
    )


def has_force_alone(access: Access, date: datetime.date) -> bool:
    """Whether this person's squads screen with force, and have lately had no sEMG."""
    recorded = Upload.objects.visible_to(access).filter(session__date__gte=date - RECORDED_WITHIN)
    return ForceTest.objects.visible_to(access).exists() and not recorded.exists()


def _own_drills() -> QuerySet[DrillResult]:
    """For a subquery in a query of sessions."""
    return DrillResult.objects.filter(result__session=OuterRef("pk"))


def _after_matches(
    access: Access, routine: Routine, usable: QuerySet[Session], date: datetime.date
) -> Iterator[Due]:
    day = routine.day_on(date)
    eve = Cast(OuterRef("match__date") + (day - 1) * DAY, DateField())
    since = usable.filter(athlete=OuterRef("athlete"), date__gt=eve)
    hurt = Injury.objects.filter(
        Injury.open_on(date), athlete=OuterRef("athlete"), date__gte=OuterRef("match__date")
    )
    appearances = (
        Appearance.objects.visible_to(access)
        .filter(~Exists(hurt), minutes__gt=routine.over_minutes)
        .filter(~Exists(since), match__date__range=(date - SCREENED_WITHIN, date))
        .select_related("athlete", "match")
        .order_by("athlete__pseudonym", "match__date")
    )
    for each in {each.athlete_id: each for each in appearances}.values():
        why = f"Played {each.minutes} minutes on {format_date(each.match.date, 'l')}"
        # One that is late goes by its true day, which keeps it out of the routine's baseline.
        kind = MATCH_KINDS[max(day, (date - each.match.date).days)]
        yield Due(each.athlete, kind, why, each.match.date + day * DAY)


def _follow_ups(access: Access, usable: QuerySet[Session], date: datetime.date) -> Iterator[Due]:
    on_the_way = usable.filter(date=date).exclude(status=Session.Status.DONE)
    uploaded = set(on_the_way.values_list("athlete", flat=True))
    for each in follow_ups(access, date):
        if each.athlete.pk not in uploaded:
            why = f"Follow-up of the screening of {format_date(each.session.date, 'D j M')}"
            if each.match and each.is_after_match:
                why += f"; the match of {format_date(each.match.date, 'D j M')} comes first"
            elif each.match and each.match.date == each.date + DAY > date:
                why += f", before {format_date(each.match.date, 'l')}'s match"
            kind = each.kind if each.date >= date else Session.Kind.FOLLOW_UP
            yield Due(each.athlete, kind, why, each.date)


def _in_rehab(
    access: Access, routine: Routine, usable: QuerySet[Session], date: datetime.date
) -> Iterator[Due]:
    every = routine.rehab_every_days
    lately = usable.filter(
        athlete=OuterRef("athlete"), kind=Session.Kind.REHAB, date__gt=date - every * DAY
    )
    injuries = (
        Injury.objects.visible_to(access)
        .filter(Injury.open_on(date), ~Exists(lately), group__in=list(Group))
        .filter(date__lte=date - WEEK)  # a fresh injury is not to be loaded
        .select_related("athlete")
    )
    period = "today" if every == 1 else f"in the last {every} days"
    for each in {each.athlete_id: each for each in injuries}.values():
        why = f"{each}, day {(date - each.date).days}; no rehab screening {period}"
        yield Due(each.athlete, Session.Kind.REHAB, why, date)


def _in_baseline_week(
    routine: Routine, athletes: QuerySet[Athlete], usable: QuerySet[Session], date: datetime.date
) -> Iterator[Due]:
    """Not on a match day, nor until the legs of those who played have had their routine day."""
    tired = Appearance.objects.filter(
        athlete=OuterRef("pk"),
        minutes__gt=routine.over_minutes,
        match__date__range=(date - routine.day_on(date) * DAY, date),
    )
    waiting = athletes.filter(
        ~Exists(tired), ~Exists(usable.filter(athlete=OuterRef("pk"), date=date))
    )
    counts = in_baseline_week(routine, waiting, usable, date)
    matches = next_matches(list(counts), date)
    for athlete, count in counts.items():
        if athlete.pk not in matches or matches[athlete.pk].date > date:
            why = f"Screening {count + 1} of {FULL_BASELINE} toward a baseline"
            yield Due(athlete, Session.Kind.BASELINE, why, date)
