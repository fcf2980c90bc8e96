"""Views that show a baseline, exclude a screening from it, or restart it."""

import datetime
from collections import Counter
from uuid import UUID

from django.contrib import messages
from django.core.exceptions import PermissionDenied
from django.db import transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone

from analysis.risk.results import FULL_BASELINE
from athletes.models import Athlete
from clubapp.accounts.access import Access, Right
from clubapp.accounts.pages import requires
from sessions.flags.baseline import Baselines
from sessions.flags.forms import ExclusionForm, RestartForm
from sessions.models import Exclusion, Restart, Session


@requires(Right.SEE_MEDICAL)
def of_session(request: HttpRequest, access: Access, pk: UUID) -> HttpResponse:
    session = get_object_or_404(Session.objects.visible_to(access), pk=pk)
    context = {"session": session, **_ledger(session.athlete, session.date)}
    return render(request, "flags/session_baseline.html", context)


@requires(Right.SEE_MEDICAL)
def of_athlete(request: HttpRequest, access: Access, pk: UUID) -> HttpResponse:
    athlete = get_object_or_404(Athlete.objects.visible_to(access), pk=pk)
    exclusion, restart = ExclusionForm(athlete, request), RestartForm(athlete, request)
    if request.method == "POST":
        if Right.CONFIGURE not in access.rights:
            raise PermissionDenied
        if _change(request, access, athlete, exclusion, restart):
            messages.success(request, "The baseline was changed. Later flags will follow.")
            return redirect("athlete-baseline", athlete.pk)
    context = {
        "exclusion_form": exclusion,
        "restart_form": restart,
        "exclusions": Exclusion.objects.filter(session__athlete=athlete).select_related(
            "session", "made_by"
        ),
        "restarts": athlete.restarts.select_related("made_by"),
        **_ledger(athlete, timezone.localdate() + datetime.timedelta(days=1)),
    }
    return render(request, "flags/athlete_baseline.html", context)


@transaction.atomic  # together with the job that brings the flags up to date
def _change(
    request: HttpRequest, access: Access, athlete: Athlete, *candidates: ExclusionForm | RestartForm
) -> bool:
    access.club.lock()
    for form in candidates:
        if form.is_valid():
            form.instance.made_by = access.membership.user
            form.save()
            return True
    changes: list[Exclusion | Restart] = [
        *Exclusion.objects.filter(session__athlete=athlete),
        *athlete.restarts.all(),
    ]
    undone = next((each for each in changes if str(each.pk) == request.POST.get("undo")), None)
    return bool(undone and undone.delete())


def _ledger(athlete: Athlete, date: datetime.date) -> dict[str, object]:
    entries = Baselines(athlete, date, date).entries(date)
    sizes = Counter(title for entry in entries for title in set(entry.titles))
    return {
        "athlete": athlete,
        "entries": entries[::-1],
        "sizes": sorted(sizes.items()),
        "full": FULL_BASELINE,
    }
