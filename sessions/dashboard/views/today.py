"""The Today page: who is red, who is due, who is done, and what needs a hand."""

import datetime
from collections.abc import Sequence

from django.db.models import Exists, OuterRef, Q, QuerySet
from django.http import HttpRequest, HttpResponse
from django.utils import timezone

from athletes.models import Athlete, Match, MatchQuerySet, Squad
from clubapp.accounts.access import Access, Right
from clubapp.accounts.pages import requires
from sessions.common.polling import render_live
from sessions.dashboard.due import WEEK, due_by, has_force_alone, screenings_by
from sessions.flags.day import AthleteDay, days_of
from sessions.models import Session
from sessions.models.flags import flags_in_force
from sessions.models.verdict import Standing
from sessions.screenings.review.unnamed import recent, unnamed_drills


@requires(Right.SEE_MEDICAL)
def today(request: HttpRequest, access: Access) -> HttpResponse:
    date = timezone.localdate()
    sessions = Session.objects.visible_to(access).select_related("athlete").defer("survey_json")
    usable, wanted = screenings_by(access, date), due_by(access, date)
    athletes = Athlete.objects.visible_to(access)
    days = days_of(list(athletes.current(date)), date)
    matches = Match.objects.visible_to(access).select_related("squad")
    context = {
        "date": date,
        "has_athletes": athletes.exists(),
        "has_force_alone": has_force_alone(access, date),
        "fixtures": _last_and_next(matches),
        "reds": _reds(days),
        "undecided": sum(x.needs_decision and x.standing != Standing.RED for x in days),
        "due": [each for each in wanted if each.date <= date],
        "coming": [each for each in wanted if each.date > date],
        "done": usable.filter(date=date)
        .select_related("athlete")
        .defer("survey_json")
        .exclude(status=Session.Status.NEEDS_INPUT)
        .prefetch_related(flags_in_force())
        .order_by("athlete__pseudonym", "created_at"),
        "stuck": _stuck(sessions, usable, date),
        "unnamed": recent(unnamed_drills(access), date).count(),
        "without_minutes": matches.awaiting_minutes().exclude(date=date),
    }
    return render_live(request, "dashboard/today.html", "dashboard/parts/today.html", context)


def _reds(days: Sequence[AthleteDay]) -> list[AthleteDay]:
    """The undecided first. An injured athlete's red is no news once it has been decided on."""
    reds = [each for each in days if each.standing == Standing.RED]
    shown = [each for each in reds if each.needs_decision or not each.status.injuries]
    return sorted(shown, key=lambda each: not each.needs_decision)


def _last_and_next(matches: MatchQuerySet) -> list[tuple[Squad | None, Match | None, Match | None]]:
    """Each squad with its last match and its next."""
    last = {each.squad: each for each in matches.played().order_by("date")}
    following = {each.squad: each for each in matches.to_come().order_by("-date")}
    squads = sorted(last.keys() | following.keys(), key=lambda each: str(each or ""))
    return [(each, last.get(each), following.get(each)) for each in squads]


def _stuck(
    sessions: QuerySet[Session], usable: QuerySet[Session], date: datetime.date
) -> list[tuple[Session, str]]:
    midnight = timezone.make_aware(datetime.datetime.combine(date, datetime.time()))
    lately = sessions.filter(Q(date__gt=date - WEEK) | Q(created_at__gte=midnight), exclusion=None)
    redone = usable.filter(athlete=OuterRef("athlete"), date__gte=OuterRef("date"))
    lost = lately.filter(~Exists(usable.filter(pk=OuterRef("pk"))), ~Exists(redone))
    lost = lost.exclude(uploads=None, result=None, status=Session.Status.DONE)  # findings alone
    asking = sessions.filter(status=Session.Status.NEEDS_INPUT)
    return [
        *((each, each.message) for each in asking),
        *((each, each.message or "No drill was found.") for each in lost if not each.is_pending),
    ]
