"""The flag settings page: the false-alarm rate, baselines and the club's own model."""

from django.contrib import messages
from django.db import transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils import timezone
from django.views.decorators.http import require_POST
from django_htmx.http import HttpResponseClientRefresh

from analysis.risk.dml.club import CONVINCING, FEWEST, FEWEST_ATHLETES
from athletes.models import Squad
from clubapp.accounts.access import Access, Right
from clubapp.accounts.pages import in_turn, requires
from clubapp.web.forms import errors_as_messages
from sessions.flags.forms import PolicyForm
from sessions.flags.issue import is_reflagging, outdated_flags, queue_reflag, resume_reflagging
from sessions.flags.model_check import rate_with_best_f1
from sessions.flags.training import start_training
from sessions.models import RiskPolicy, RiskTraining


@requires(Right.CONFIGURE)
@in_turn
def policy(request: HttpRequest, access: Access) -> HttpResponse:
    policy = RiskPolicy.of(access.club)
    trainings = list(RiskTraining.objects.visible_to(access).select_related("job").defer("weights"))
    is_training = any(each.is_pending for each in trainings)
    if "HX-Request" in request.headers:
        return HttpResponse(status=204) if is_training else HttpResponseClientRefresh()
    initial = {
        "percent": round(100 * policy.false_alarm_rate, 1),
        "counts_pre_season": policy.counts_pre_season,
        "pain_threshold": policy.pain_threshold,
    }
    form = PolicyForm(request.POST or None, initial=initial)
    if form.is_valid():
        changes = {"counts_pre_season": form.cleaned_data["counts_pre_season"]}
        if pain := form.cleaned_data["pain_threshold"]:
            changes["pain_threshold"] = pain
        if "percent" in form.changed_data:
            rate = round(form.cleaned_data["percent"] / 100, 6)
            changes |= {"false_alarm_rate": rate, "rate_is_best_f1": False}
        RiskPolicy.objects.update_or_create(club=access.club, defaults=changes)
        messages.success(request, "Saved. The club's flags are being brought up to date.")
        return redirect("flag-settings")
    context = {
        "form": form,
        "policy": policy,
        "own_rates": Squad.objects.visible_to(access).exclude(false_alarm_rate=None),
        "outdated": outdated_flags(access.club),
        "reflagging": is_reflagging(access.club),
        "trainings": trainings,
        "is_training": is_training,
        "in_use": next(
            (each for each in trainings if each.applies_from and not each.is_put_aside), None
        ),
        "fewest": FEWEST.items(),
        "fewest_athletes": FEWEST_ATHLETES,
        "convincing": CONVINCING,
    }
    return render(request, "flags/policy.html", context)


@require_POST
@requires(Right.CONFIGURE)
def judge_again(request: HttpRequest, access: Access) -> HttpResponse:
    queue_reflag(access.club)
    messages.success(
        request, "The club's flags are being judged again. The old ones stay on record."
    )
    return redirect("flag-settings")


@requires(Right.RECORD)
def resume(request: HttpRequest, access: Access) -> HttpResponse:
    """A page of its own, because the notice that leads here is inside the board's live part."""
    if request.method != "POST":
        return render(request, "flags/resume.html")
    resume_reflagging(access.club)
    return redirect("squad")


@require_POST
@requires(Right.CONFIGURE)
def take_best_f1(request: HttpRequest, access: Access) -> HttpResponse:
    with errors_as_messages(request):
        rate = round(rate_with_best_f1(access.club, timezone.localdate()), 3)
        changes = {"false_alarm_rate": rate, "rate_is_best_f1": True}
        RiskPolicy.objects.update_or_create(club=access.club, defaults=changes)
        messages.success(request, f"The false-alarm rate is now {rate:.1%}.")
    return redirect("flag-settings")


@require_POST
@requires(Right.CONFIGURE)
@transaction.atomic  # together with the job that brings the flags up to date
def own_model(request: HttpRequest, access: Access) -> HttpResponse:
    """Trains a model, puts one aside, or takes one back."""
    if "train" in request.POST:
        start_training(access)
    for training in RiskTraining.objects.visible_to(access).exclude(applies_from=None):
        for button, put_aside in (("put_aside", True), ("take_back", False)):
            if request.POST.get(button) == str(training.pk):
                training.is_put_aside = put_aside
                training.save(update_fields=["is_put_aside"])
    return redirect("flag-settings")
