from django.contrib import messages
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils import timezone

from analysis.io.limits import MAX_FILE_BYTES
from athletes.roster import for_matching
from clubapp.accounts.access import Access, Right
from clubapp.accounts.pages import requires
from clubapp.web.forms import errors_on
from clubapp.web.size_limit import TOO_LARGE
from sessions.common.forms import chosen_day
from sessions.flags.display import flag_badge
from sessions.models import Routine, Session
from sessions.models.flags import flags_in_force
from sessions.screenings.forms import UploadForm
from sessions.screenings.views.session import STEPS
from sessions.uploads.intake import submit
from sessions.uploads.name_words import name_words


@requires(Right.RECORD)
def upload(request: HttpRequest, access: Access) -> HttpResponse:
    """The page's script posts here too, and is answered in JSON so that it keeps its files."""
    scripted = request.headers.get("Accept") == "application/json"
    today = timezone.localdate()
    initial = {
        "date": today,
        "athlete": request.GET.get("athlete"),
        "kind": request.GET.get("kind", Routine.of(access.club).kind_on(today)),
    }
    form = UploadForm(access, request.POST or None, request.FILES or None, initial=initial)
    if form.is_valid():
        with errors_on(form, "file"):
            receipt = submit(access, form.instance, form.cleaned_data["file"])
            location = receipt.filing.get_absolute_url()
            if scripted:
                about = {"id": receipt.filing.pk, "date": receipt.filing.date}
                return JsonResponse(about | {"location": location, "notice": receipt.notice})
            if receipt.notice:
                messages.warning(request, receipt.notice)
            return redirect(location)
    if scripted:
        return JsonResponse({"errors": form.errors}, status=400)
    athletes = for_matching(access)
    rules = {
        "athletes": athletes,
        "dayUrl": reverse("upload-day"),
        "maxBytes": MAX_FILE_BYTES,
        "tooLarge": TOO_LARGE,
        "words": name_words(),
    }
    context = {"form": form, "athletes": athletes, "rules": rules, "stage_count": len(STEPS)}
    return render(request, "screenings/upload.html", context)


@requires(Right.RECORD)
def day(request: HttpRequest, access: Access) -> HttpResponse:
    """How far each of a day's sessions has got, for the page's script."""
    sessions = (
        Session.objects.visible_to(access)
        .filter(date=chosen_day(request))
        .exclude(uploads=None, result=None)  # a recording joins findings, and is no second session
        .select_related("result")
        .prefetch_related(flags_in_force())
        .defer("survey_json", "result__layout_json")
    )
    return JsonResponse({"sessions": [_progress(session) for session in sessions]})


def _progress(session: Session) -> dict[str, object]:
    is_done = session.status == Session.Status.DONE
    risk = session.flag.risk if is_done and session.flag else None
    if session.is_pending:
        state = STEPS.get(session.stage, session.get_status_display())
    elif risk:
        state = "Provisional" if risk.provisional else ""
    else:
        state = "No drill found" if is_done else session.get_status_display()
    is_asking = session.status == Session.Status.NEEDS_INPUT
    return {
        "id": session.pk,
        "athlete": session.athlete_id,
        "isPending": session.is_pending,
        "hasFailed": session.status == Session.Status.FAILED,
        "state": state,
        "step": list(STEPS).index(session.stage) if session.stage in STEPS else 0,
        "flagHtml": flag_badge(risk) if risk else "",
        "message": session.message,
        "answerUrl": reverse("session-mapping", args=[session.pk]) if is_asking else "",
        # A dead sensor is best known now, while the athlete can still be screened again.
        "warnings": [*session.warnings, *(risk.notes if risk else ())],
    }
