"""The page on which a club edits its stages."""

import hashlib

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render

from analysis.errors import InputError
from clubapp.accounts.access import Access, Right
from clubapp.accounts.pages import in_turn, requires
from clubapp.web.forms import errors_on
from sessions.models import RehabPlan
from sessions.models.rehab import DEFAULT_STAGES
from sessions.rehab.plan_forms import PlanForm, stage_forms, stages_in

STALE = (
    "Someone else changed the stages while this page was open, so nothing was saved. Save again "
    "to put yours in their place, or open the page again to see theirs."
)


@requires(Right.CONFIGURE)
@in_turn
def stages(request: HttpRequest, access: Access) -> HttpResponse:
    plan = RehabPlan.of(access.club)
    seen = hashlib.sha256(repr((plan.stages, plan.fresh_days)).encode()).hexdigest()
    shows_defaults = "defaults" in request.GET
    form = PlanForm(request.POST or None, instance=plan)
    formset = stage_forms(request.POST or None, DEFAULT_STAGES if shows_defaults else plan.stages)
    if form.is_valid():
        with errors_on(form):
            if not formset.is_valid():
                raise InputError("Nothing was saved. Mend what is marked below.")
            if request.POST.get("seen", seen) != seen:
                raise InputError(STALE)
            plan.stages = stages_in(formset)
            form.save()
            messages.success(request, "The stages were saved. Past sign-offs stay as they were.")
            return redirect("rehab-stages")
    context = {"form": form, "formset": formset, "seen": seen, "shows_defaults": shows_defaults}
    return render(request, "rehab/stages.html", context)
