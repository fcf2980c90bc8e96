"""The Today page: who is due, who is done, and which uploads need attention."""

import datetime

from django.db.models import Exists, OuterRef, Q, QuerySet
from django.http import HttpRequest, HttpResponse
from django.utils import timezone

from athletes.models import Athlete, Match
from clubapp.accounts.access import Access, Right
from clubapp.accounts.pages import requires
from sessions.common.polling import render_live
from sessions.dashboard.due import WEEK, due_by, own_drills, screenings_by
from sessions.models import Session
from sessions.models.flags import flags_in_force

MOST_UNNAMED = 40  # the newest; a club that uploads past seasons can have hundreds


@requires(Right.SEE_MEDICAL)
def today(request: HttpRequest, access: Access) -> HttpResponse:
    date = timezone.localdate()
    sessions = Session.objects.visible_to(access).select_related("athlete").defer("survey_json")
    usable, wanted = screenings_by(access, date), due_by(access, date)
    context = {
        "date": date,
        "has_athletes": Athlete.objects.visible_to(access).exists(),
        "matches": _last_matches(access),
        "due": [each for each in wanted if each.date <= date],
        "coming": [each for each in wanted if each.date > date],
        "done": usable.filter(date=date)
        .select_related("athlete")
        .defer("survey_json")
        .exclude(status=Session.Status.NEEDS_INPUT)
        .prefetch_related(flags_in_force()),
        "stuck": _stuck(sessions, usable, date),
    }
    return render_live(request, "dashboard/today.html", "dashboard/parts/today.html", context)


def _last_matches(access: Access) -> list[Match]:
    """Each squad's."""
    matches = Match.objects.visible_to(access).played().select_related("squad")
    return list({match.squad_id: match for match in matches.order_by("date")}.values())


def _stuck(
    sessions: QuerySet[Session], usable: QuerySet[Session], date: datetime.date
) -> list[tuple[Session, str]]:
    midnight = timezone.make_aware(datetime.datetime.combine(date, datetime.time()))
    recent = sessions.filter(Q(date__gt=date - WEEK) | Q(created_at__gte=midnight))
    redone = usable.filter(athlete=OuterRef("athlete"), date__gte=OuterRef("date"))
    lost = recent.filter(~Exists(usable.filter(pk=OuterRef("pk"))), ~Exists(redone))
    lost = lost.exclude(uploads=None, result=None, status=Session.Status.DONE)  # findings alone
    asking = sessions.filter(status=Session.Status.NEEDS_INPUT)
    unsure = recent.filter(Exists(own_drills().filter(name="")), status=Session.Status.DONE)
    return [
        *((each, each.message) for each in asking),
        *((each, each.message or "No drill was found.") for each in lost if not each.is_pending),
        *((each, "A drill needs its name.") for each in unsure[:MOST_UNNAMED]),
    ]
