"""Views for retention, raw files, and exporting or erasing an athlete's record."""

from uuid import UUID

from django.contrib import messages
from django.http import HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone
from django.views.decorators.http import require_GET

from analysis import InputError
from athletes.models import Athlete
from clubapp.accounts.access import Access, Right
from clubapp.accounts.pages import in_turn, requires
from sessions.models import (
    Assessment,
    AssessmentUpload,
    BookExample,
    Monitor,
    Purge,
    Retention,
    Session,
    Upload,
)
from sessions.models.filing import Filing
from sessions.privacy.erasure import erase
from sessions.privacy.export import record_response
from sessions.privacy.forms import ErasureForm, RetentionForm
from sessions.uploads.views import download


@requires(Right.GOVERN)
@in_turn
def privacy(request: HttpRequest, access: Access) -> HttpResponse:
    form = RetentionForm(request.POST or None, instance=Retention.of(access.club))
    if form.is_valid():
        Retention.objects.update_or_create(club=access.club, defaults=form.cleaned_data)
        messages.success(request, "The retention period was saved.")
        return redirect("privacy")
    athletes = Athlete.objects.visible_to(access).select_related("squad")
    retention, today = Retention.of(access.club), timezone.localdate()
    leavers = [
        (each, retention.ends_for(each))
        for each in athletes.exclude(left_on=None).order_by("left_on")
    ]
    context = {
        "form": form,
        "retention": retention,
        "due": [(each, end) for each, end in leavers if end and end <= today],
        "kept": [(each, end) for each, end in leavers if not end or end > today],
        "is_purging": Purge.objects.visible_to(access).filter(cleared_at=None).exists(),
        "withdrawn": athletes.exclude(consent_withdrawn_on=None),
        "without_guardian": [each for each in athletes.current() if each.lacks_guardians_consent],
        "unconsented": athletes.current().filter(consented_on=None, consent_withdrawn_on=None),
    }
    return render(request, "privacy/privacy.html", context)


@requires(Right.GOVERN)
def athlete_record(request: HttpRequest, access: Access, pk: UUID) -> HttpResponse:
    athlete = get_object_or_404(Athlete.objects.visible_to(access), pk=pk)
    context = {
        "athlete": athlete,
        "kept_until": Retention.of(access.club).ends_for(athlete),
        "held": _held(athlete),
    }
    return render(request, "privacy/record.html", context)


@require_GET
@requires(Right.GOVERN)
def export(request: HttpRequest, access: Access, pk: UUID) -> HttpResponseBase:
    return record_response(access, get_object_or_404(Athlete.objects.visible_to(access), pk=pk))


@require_GET
@requires(Right.GOVERN)
def raw_file(request: HttpRequest, access: Access, pk: UUID) -> HttpResponseBase:
    upload = get_object_or_404(Upload.objects.visible_to(access), pk=pk)
    return download(request, access, upload)


@requires(Right.GOVERN)
def erase_athlete(request: HttpRequest, access: Access, pk: UUID) -> HttpResponse:
    athlete = get_object_or_404(Athlete.objects.visible_to(access), pk=pk)
    form = ErasureForm(athlete, request.POST.dict() or None)
    if form.is_valid():
        try:
            erase(access, athlete, discard_models=form.cleaned_data.get("discard_models", False))
        except InputError as error:
            messages.warning(request, str(error))
        else:
            messages.success(
                request,
                f"{athlete} was erased. Take them out of the club's name key. "
                f"The audit log knows them only as {pk}.",
            )
        return redirect("privacy")
    context = {
        "athlete": athlete,
        "form": form,
        "held": _held(athlete),
        "kept_until": Retention.of(access.club).ends_for(athlete),
        "today": timezone.localdate(),
        "twins": _twins(access, athlete),
    }
    return render(request, "privacy/erase.html", context)


def _digests(athlete: Athlete) -> set[str]:
    screened = Upload.objects.filter(session__athlete=athlete)
    assessed = AssessmentUpload.objects.filter(assessment__athlete=athlete)
    return {each for rows in (screened, assessed) for each in rows.values_list("sha256", flat=True)}


def _twins(access: Access, athlete: Athlete) -> list[Filing]:
    """Other athletes' sessions and assessments that have one of this athlete's files."""
    digests = _digests(athlete)
    return [
        each
        for model in (Session, Assessment)
        for each in model.objects.visible_to(access)
        .filter(uploads__sha256__in=digests)
        .exclude(athlete=athlete)
        .select_related("athlete")
        .distinct()
    ]


def _held(athlete: Athlete) -> dict[str, int]:
    return {
        "Sessions": athlete.sessions.count(),
        "Assessments": athlete.assessments.count(),
        "Live monitors": Monitor.objects.filter(athlete=athlete).count(),
        "Raw files": len(_digests(athlete)),
        "Decisions": athlete.decisions.count(),
        "Statuses": athlete.statuses.count(),
        "Injuries": athlete.injuries.count(),
        "Matches": athlete.appearances.count(),
        "Running loads": athlete.loads.count(),
        "Drill-book examples": BookExample.objects.filter(
            drill__result__session__athlete=athlete
        ).count(),
    }
