"""The squad's flags, the worst first: the latest, or those of any match day."""

import datetime

from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils import timezone

from athletes.matches import next_matches
from clubapp.accounts.access import Access, Right
from clubapp.accounts.pages import requires
from sessions.common.polling import render_live
from sessions.dashboard.board import parts_of
from sessions.dashboard.forms import BoardFilter
from sessions.flags.day import days_after_match, days_of, tally_of
from sessions.flags.follow_up import follow_ups
from sessions.models import Session

FAILURE_SHOWN_FOR = datetime.timedelta(days=3)
BATCH = datetime.timedelta(hours=1)  # uploads this recent count toward the progress bar


@requires(Right.SEE_ROSTER)
def squad(request: HttpRequest, access: Access) -> HttpResponse:
    if Right.SEE_MEDICAL not in access.rights:
        return redirect("availability")
    now, today = timezone.now(), timezone.localdate()
    sessions = Session.objects.visible_to(access)
    unfinished = list(
        sessions.filter(status__in=set(Session.Status) - {Session.Status.DONE})
        .select_related("athlete")
        .defer("survey_json")
        .order_by("date", "created_at")
    )
    filters = BoardFilter(access, request.GET)
    day = filters.match_day
    athletes = filters.athletes(day.date if day else today)
    everyone = days_after_match(athletes, day.date, day.until) if day else days_of(athletes, today)
    rows = [row for row in everyone if filters.keeps(row)]
    coming = set() if day else set(next_matches(athletes, today).values())
    listed = {row.athlete for row in everyone}
    pending = [each for each in unfinished if each.is_pending]
    recent = sessions.filter(created_at__gte=now - BATCH).count() if pending else 0
    total = recent + sum(each.created_at < now - BATCH for each in pending)
    context = {
        "filters": filters,
        "day": day,
        "everyone": everyone,
        "rows": rows,
        "parts": parts_of(rows, day.date if day else None),
        "tally": tally_of(everyone),
        "injured": sum(row.is_injured for row in everyone),
        "unscreened": sum(row.is_unscreened for row in everyone),
        "next_matches": [
            (each, (each.date - today).days)
            for each in sorted(coming, key=lambda x: (x.date, x.pk))
        ],
        "missed": [row for row in everyone if row.missed_screening and not row.is_injured],
        "follow_ups": [
            (each.session, each.date)
            for each in ([] if day else follow_ups(access, today))
            if each.athlete in listed
        ],
        "today": today,
        "batch": {"total": total, "finished": total - len(pending)},
        "running": [each for each in unfinished if each.status == Session.Status.RUNNING],
        "stuck": [
            each
            for each in unfinished
            if each.status == Session.Status.NEEDS_INPUT
            or (each.status == Session.Status.FAILED and each.created_at > now - FAILURE_SHOWN_FOR)
        ],
    }
    return render_live(request, "dashboard/squad.html", "dashboard/parts/board.html", context)
