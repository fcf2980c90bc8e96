from contextlib import suppress
from uuid import UUID

from django.db import OperationalError
from django.db.models import Count, Q
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.template.loader import render_to_string
from django.views.decorators.http import require_POST, require_safe

from clubapp.accounts.access import Access, Right
from clubapp.accounts.pages import in_turn, requires
from clubapp.web.forms import errors_on
from sessions.live import alarms, display, finish, monitors
from sessions.live.forms import MonitorForm, StartForm
from sessions.models import Monitor

PARTS = ("state", "standing", "figures", "alarms", "unseen")
LATEST = 20  # ended monitors on the list, besides those with an alarm to acknowledge


@requires(Right.SEE_ROSTER)
def listing(request: HttpRequest, access: Access) -> HttpResponse:
    unseen = Count("alarms", filter=Q(alarms__acknowledged_at=None))
    rows = monitors.watchable(access).select_related("athlete").annotate(unseen=unseen)
    ended = rows.exclude(ended_at=None).order_by("-created_at")
    context = {
        "running": rows.filter(ended_at=None).order_by("athlete__pseudonym"),
        "ended": [*ended.filter(unseen__gt=0), *ended.filter(unseen=0)[:LATEST]],
        "is_on": access.club.assessment_kinds.filter(kind=monitors.KIND, is_on=True).exists(),
    }
    return render(request, "live/monitors.html", context)


@requires(Right.RECORD)
def start(request: HttpRequest, access: Access) -> HttpResponse:
    form = StartForm(access, request.POST or None, initial={"athlete": request.GET.get("athlete")})
    if form.is_valid():
        with errors_on(form):
            return redirect(monitors.start(access, **form.cleaned_data))
    return render(request, "live/form.html", {"form": form})


@requires(Right.RECORD)
@in_turn
def change(request: HttpRequest, access: Access, pk: UUID) -> HttpResponse:
    monitor = _find(access, pk)
    form = MonitorForm(request.POST or None, instance=monitor)
    if form.is_valid():
        with errors_on(form):
            return redirect(monitors.change(access, monitor, **form.changes()))
    return render(request, "live/form.html", {"form": form, "monitor": monitor})


@requires(Right.SEE_ROSTER)
def watch(request: HttpRequest, access: Access, pk: UUID) -> HttpResponse:
    """A running monitor's figures come only from `now`, so a page with no script shows none."""
    monitor = _find(access, pk)
    if not monitor.ended_at:
        return render(request, "live/monitor.html", {"monitor": monitor})
    is_filing = monitor.chunks.exists()
    monitor.refresh_from_db()  # the filing may have just finished
    context = {
        "monitor": monitor,
        "is_filing": is_filing,
        "length": display.clock(monitor.duration_s),
    }
    context |= display.alarms_of(monitor) | display.figures_of(monitor)
    return render(request, "live/ended.html", context)


@requires(Right.SEE_ROSTER)
@require_safe
def now(request: HttpRequest, access: Access, pk: UUID) -> HttpResponse:
    """What the page polls. `drawn` is the version of the trace that it has, or "none" for none."""
    monitor = _find(access, pk)
    state = monitor.state
    with suppress(OperationalError):  # a full disk must not hide that the feed has stopped
        alarms.note_silence(monitor)
    context = display.alarms_of(monitor) | display.figures_of(monitor)
    context |= {"monitor": monitor, "state": state, "may": dict.fromkeys(access.rights, True)}
    answer = {
        "state": state,
        "is_current": context["is_fed"] and not context["age_s"],
        "parts": {each: render_to_string(f"live/parts/{each}.html", context) for each in PARTS},
        "sounding": [x.alarm.pk for x in context["standing"] if not x.alarm.acknowledged_at],
        "version": str(monitor.chunk_count),
    }
    if request.GET.get("drawn") not in (answer["version"], "none"):
        answer["trace"] = display.trace_of(monitor)
    return JsonResponse(answer, json_dumps_params={"separators": (",", ":")})


@requires(Right.RECORD)
@require_POST
def acknowledge(request: HttpRequest, access: Access, pk: UUID) -> HttpResponse:
    monitor, seen = _find(access, pk), []
    for text in request.POST.get("alarms", "").split():
        with suppress(ValueError):
            seen.append(UUID(text))
    alarms.acknowledge(access, monitor, seen)
    return HttpResponse(status=204) if "HX-Request" in request.headers else redirect(monitor)


@requires(Right.RECORD)
@require_POST
def end(request: HttpRequest, access: Access, pk: UUID) -> HttpResponse:
    return redirect(finish.end(_find(access, pk)))


def _find(access: Access, pk: UUID) -> Monitor:
    return get_object_or_404(monitors.watchable(access).select_related("athlete"), pk=pk)
