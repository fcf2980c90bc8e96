"""The page on which force and pain are typed, for a whole squad at once."""

from dataclasses import asdict
from uuid import UUID

from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import get_object_or_404
from django.utils import timezone

from analysis import Group
from athletes.models import Athlete
from clubapp.accounts.access import Access, Right
from clubapp.accounts.pages import requires
from sessions.common.polling import render_live
from sessions.dashboard.forms import GridFilter
from sessions.dashboard.grid import grid_of
from sessions.models import PainReport, RiskPolicy
from sessions.models.findings import REGIONS
from sessions.models.session import EXAMINE_FROM
from sessions.screenings.findings.usual import usuals_of


@requires(Right.RECORD)
def morning(request: HttpRequest, access: Access) -> HttpResponse:
    filters = GridFilter(access, request.GET)
    athletes = [each for each in filters.athletes(filters.day) if not each.has_withdrawn]
    grid = grid_of(access, athletes, filters.day)
    context = {
        "filters": filters,
        "date": filters.day,
        "today": timezone.localdate(),
        "grid": grid,
        "unexpected": sum(not row.is_expected for row in grid.rows),
        "groups": list(Group),
        "regions": REGIONS.items(),
        "whens": PainReport.When.choices,
        "pain_threshold": RiskPolicy.of(access.club).pain_threshold,
        "examine_from": EXAMINE_FROM,
    }
    return render_live(request, "dashboard/morning.html", "dashboard/parts/grid.html", context)


@requires(Right.RECORD)
def usual(request: HttpRequest, access: Access, pk: UUID) -> HttpResponse:
    """Asked for one row at a time, since it reads the athlete's whole baseline."""
    athlete = get_object_or_404(Athlete.objects.visible_to(access), pk=pk)
    usuals = usuals_of(athlete, GridFilter(access, request.GET).day)
    return JsonResponse({key: asdict(each) for key, each in usuals.items()})
