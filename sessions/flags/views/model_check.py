from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils import timezone

from athletes.models import Injury
from clubapp.accounts.access import Access, Right
from clubapp.accounts.pages import requires
from sessions.flags.model_check import by_evidence, model_check
from sessions.flags.outcomes import outcomes_as_issued
from sessions.flags.records import RISK_WINDOW
from sessions.models import Session


@requires(Right.SEE_MEDICAL)
def check(request: HttpRequest, access: Access) -> HttpResponse:
    outcomes = outcomes_as_issued(Session.objects.visible_to(access))
    first = min((each.date for each in outcomes), default=timezone.localdate())
    injuries = Injury.objects.visible_to(access).filter(date__gte=first).select_related("athlete")
    context = {
        "check": model_check(outcomes, list(injuries), timezone.localdate()),
        "kinds": by_evidence(outcomes, list(injuries), timezone.localdate()),
        "first": first,
        "window": RISK_WINDOW.days,
    }
    return render(request, "flags/check.html", context)
