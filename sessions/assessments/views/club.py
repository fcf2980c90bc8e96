"""Views for the club's kinds, their settings, its remembered mappings and its models."""

from uuid import UUID

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_POST

from analysis.assessments import KINDS, kind_of
from clubapp.accounts.access import Access, Right
from clubapp.accounts.pages import in_turn, requires
from clubapp.web.forms import errors_as_messages
from sessions.assessments import training
from sessions.assessments.display.readings import uses_in_words
from sessions.assessments.forms.club import ClubSettingsForm, KindsForm
from sessions.assessments.kinds import choices_for, configure, kinds_on
from sessions.assessments.views.lookup import known_kind
from sessions.common.polling import render_live
from sessions.models import AssessmentSetup, AssessmentTraining

TRAININGS_SHOWN = 10  # and the one in use, however old


@requires(Right.CONFIGURE)
@in_turn
def kinds(request: HttpRequest, access: Access) -> HttpResponse:
    on = {each.key for each in kinds_on(access.club)}
    form = KindsForm(request.POST if "save" in request.POST else None, initial={"on": sorted(on)})
    if form.is_valid():
        for key in form.cleaned_data["on"] ^ on:
            configure(access.club, kind_of(key), is_on=key not in on)
        messages.success(request, "The choice of assessments was saved.")
        return redirect("assessment-kinds")
    context = {"form": form, "kinds": [(kind_of(key), key in on) for key in KINDS]}
    return render(request, "assessments/kinds.html", context)


@requires(Right.CONFIGURE)
@in_turn
def kind(request: HttpRequest, access: Access, kind: str) -> HttpResponse:
    chosen = known_kind(kind)
    choices = choices_for(access.club, chosen)
    data = request.POST if "save" in request.POST else None
    form = ClubSettingsForm(chosen, choices.settings, data)
    if form.is_valid():
        configure(access.club, chosen, is_on=choices.is_on, settings=form.settings())
        messages.success(request, "The settings were saved. They apply from the next upload.")
        return redirect("assessment-kind", kind)
    setups = AssessmentSetup.objects.visible_to(access).filter(kind=kind)
    trainings = AssessmentTraining.objects.visible_to(access).filter(kind=kind)
    shown = [
        each
        for at, each in enumerate(trainings.select_related("started_by").defer("weights"))
        if at < TRAININGS_SHOWN or each.status == each.Status.IN_USE
    ]
    context = {
        "kind": chosen,
        "form": form,
        "setups": [(each, uses_in_words(chosen.roles, each.setup.uses)) for each in setups],
        "trainings": shown,
        "is_training": any(each.status == each.Status.PENDING for each in shown),
    }
    part = "assessments/parts/trainings.html"
    return render_live(request, "assessments/kind.html", part, context)


@require_POST
@requires(Right.CONFIGURE)
def forget(request: HttpRequest, access: Access, pk: UUID) -> HttpResponse:
    setup = get_object_or_404(AssessmentSetup.objects.visible_to(access), pk=pk)
    setup.delete()
    messages.success(request, "The answer was forgotten. The next file like it starts afresh.")
    return redirect("assessment-kind", setup.kind)


@require_POST
@requires(Right.CONFIGURE)
def train(request: HttpRequest, access: Access, kind: str) -> HttpResponse:
    with errors_as_messages(request):
        training.start(access, known_kind(kind))
    return redirect("assessment-kind", kind)


@requires(Right.CONFIGURE)
def report(request: HttpRequest, access: Access, pk: UUID) -> HttpResponse:
    attempt = _attempt(access, pk)
    if attempt.report_json is None:
        return redirect("assessment-kind", attempt.kind)
    context = {"training": attempt, "kind": kind_of(attempt.kind), "outcome": attempt.report}
    return render(request, "assessments/training.html", context)


@require_POST
@requires(Right.CONFIGURE)
def retire(request: HttpRequest, access: Access, pk: UUID) -> HttpResponse:
    attempt = _attempt(access, pk)
    with errors_as_messages(request):
        training.retire(attempt)
        messages.success(request, "Results that were made with it are being worked out again.")
    return redirect("assessment-kind", attempt.kind)


def _attempt(access: Access, pk: UUID) -> AssessmentTraining:
    return get_object_or_404(AssessmentTraining.objects.visible_to(access).defer("weights"), pk=pk)
