from django.contrib.auth.decorators import login_not_required
from django.db.models import Count, Q
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.views.decorators.http import require_safe

from clubapp.accounts.access import Access, Right
from clubapp.accounts.pages import requires
from sessions.common.polling import render_live
from sessions.models import Job
from sessions.models.jobs import JOBS_KEPT
from sessions.status.checks import TITLES, Check, State, run_checks

_SHAPES = {State.OK: "green", State.WARNING: "amber", State.DOWN: "red", State.UNKNOWN: "unknown"}
_WORK = {
    Job.Priority.CORRECTION: "Corrections",
    Job.Priority.ROUTINE: "Uploads and flags",
    Job.Priority.BACKLOG: "Old uploads, analysed again",
    Job.Priority.TRAINING: "Training",
}


@login_not_required
@require_safe
def healthz(request: HttpRequest) -> JsonResponse:
    """503 only without the database: short of that, pages are served and uploads are kept."""
    checks = run_checks()
    described = {name: _described(check) for name, check in checks.items()}
    if checks["database"].state != State.OK:
        return JsonResponse({"status": "down", **described}, status=503)
    is_well = all(check.state == State.OK for check in checks.values())
    return JsonResponse({"status": "ok" if is_well else "degraded", **described})


@requires(Right.ADMINISTER)
@require_safe
def status(request: HttpRequest, access: Access) -> HttpResponse:
    checks = run_checks()
    context = {
        "checks": [(TITLES[name], _SHAPES[each.state], each) for name, each in checks.items()],
        "troubles": [TITLES[name] for name, each in checks.items() if each.state != State.OK],
        "work": _work_of(access),
        "kept": JOBS_KEPT,
    }
    return render_live(request, "status/status.html", "status/checks.html", context)


def _described(check: Check) -> dict[str, object]:
    remedy = {"remedy": f"{check.remedy} {check.command}".strip()} if check.remedy else {}
    return {"state": check.state, "summary": check.summary, **remedy, **check.figures}


def _work_of(access: Access) -> list[tuple[str, list[int]]]:
    """Bare counts, which is all of a club's jobs that an administrator may see."""
    states = (Job.State.QUEUED, Job.State.RUNNING, Job.State.FAILED)
    counts = access.club.jobs.filter(state__in=states).aggregate(
        **{
            f"{state}{priority}": Count("pk", filter=Q(state=state, priority=priority))
            for state in states
            for priority in _WORK
        }
    )
    return [
        (title, [counts[f"{state}{priority}"] for state in states])
        for priority, title in _WORK.items()
    ]
