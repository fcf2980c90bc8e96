from uuid import UUID

from django.contrib import messages
from django.core.exceptions import PermissionDenied
from django.db import transaction
from django.db.models import Count, Q
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render

from athletes.forms import AthleteForm, SquadForm
from athletes.models import Athlete, Squad
from athletes.names.forms import NameField
from athletes.roster import amend, enrol
from clubapp.accounts.access import Access, Right
from clubapp.accounts.pages import in_turn, requires
from clubapp.web.forms import errors_on


@requires(Right.RECORD)
def roster(request: HttpRequest, access: Access) -> HttpResponse:
    everyone = Athlete.objects.visible_to(access).select_related("squad")
    current = everyone.current()
    context = {
        "athletes": current,
        "leavers": everyone.exclude(pk__in=current).order_by("-left_on", "pseudonym"),
        "squads": Squad.objects.visible_to(access)
        .annotate(size=Count("athletes", filter=Q(athletes__in=current)))
        .order_by("name"),
    }
    return render(request, "athletes/roster.html", context)


@requires(Right.RECORD)
@in_turn
def add_athlete(request: HttpRequest, access: Access) -> HttpResponse:
    form = AthleteForm(access, request.POST or None)
    name = NameField(access, request.POST)
    if form.is_valid():
        with errors_on(form), transaction.atomic():
            athlete = enrol(access, name.pseudonym, **form.cleaned_data)
            name.save(athlete)
            advice = "" if name.is_changed else " Note who that is in the club's own key."
            messages.success(request, f"Added {athlete}.{advice}")
            _ask_for_guardian(request, athlete)
            return redirect(athlete)
    return render(request, "athletes/athlete.html", {"form": form, "name": name})


@requires(Right.RECORD)
@in_turn
def change_athlete(request: HttpRequest, access: Access, pk: UUID) -> HttpResponse:
    athlete = get_object_or_404(Athlete.objects.visible_to(access), pk=pk)
    form = AthleteForm(access, request.POST or None, instance=athlete)
    name = NameField(access, request.POST, athlete)
    if form.is_valid():
        with errors_on(form), transaction.atomic():
            saved = amend(access, athlete, **form.changes())
            name.save(athlete)
            messages.success(request, f"Saved {athlete}.")
            _ask_for_guardian(request, saved)
            return redirect("roster")
    context = {"form": form, "athlete": athlete, "name": name}
    return render(request, "athletes/athlete.html", context)


def _ask_for_guardian(request: HttpRequest, athlete: Athlete) -> None:
    if athlete.lacks_guardians_consent:
        messages.warning(request, f"{athlete} is in a youth squad. Record a guardian's consent.")


@requires(Right.RECORD)
@in_turn
def change_squad(request: HttpRequest, access: Access, pk: UUID | None = None) -> HttpResponse:
    squads = Squad.objects.visible_to(access)
    squad = get_object_or_404(squads, pk=pk) if pk else Squad(club=access.club)
    if not access.membership.all_squads:
        raise PermissionDenied
    is_unused = bool(pk) and not squad.is_in_use
    if is_unused and "delete" in request.POST:
        squad.delete()
        messages.success(request, "The squad was removed.")
        return redirect("roster")
    form = SquadForm(access, request.POST or None, instance=squad)
    if form.is_valid():
        form.save()
        messages.success(request, f"Saved {squad}.")
        if pk and "percent" in form.changed_data:
            messages.info(request, "The squad's flags are being brought up to date.")
        return redirect("roster")
    return render(request, "athletes/squad.html", {"form": form, "is_unused": is_unused})
