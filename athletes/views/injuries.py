from uuid import UUID

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone
from django.views.decorators.http import require_safe

from athletes.forms import InjuryPageForm, PeriodForm
from athletes.incidence import incidence
from athletes.models import Appearance, Athlete, Injury
from clubapp.accounts.access import Access, Right
from clubapp.accounts.pages import in_turn, requires


@requires(Right.SEE_MEDICAL)
def log(request: HttpRequest, access: Access) -> HttpResponse:
    period, today = PeriodForm(access, request.GET), timezone.localdate()
    injuries = Injury.objects.visible_to(access).filter(period.limits("date"))
    appearances = Appearance.objects.visible_to(access).filter(period.limits("match__date"))
    context = {
        "period": period,
        "rows": [(each, each.days_lost(today)) for each in injuries.select_related("athlete")],
        "incidence": incidence(injuries, appearances, today),
        "athletes": Athlete.objects.visible_to(access).current(),
    }
    return render(request, "athletes/injuries.html", context)


@requires(Right.RECORD)
@in_turn
def add_injury(request: HttpRequest, access: Access, pk: UUID) -> HttpResponse:
    athlete = get_object_or_404(Athlete.objects.visible_to(access), pk=pk)
    injury = Injury(athlete=athlete)
    if "illness" in request.GET:
        injury.group, injury.other_kind = Injury.Group.OTHER, Injury.OtherKind.ILLNESS
        injury.date = timezone.localdate()
    return _injury_page(request, injury)


@requires(Right.RECORD)
@in_turn
def change_injury(request: HttpRequest, access: Access, pk: UUID) -> HttpResponse:
    injury = get_object_or_404(Injury.objects.visible_to(access), pk=pk)
    if "delete" in request.POST:
        injury.delete()
        messages.success(request, "The injury was removed.")
        return redirect(injury.athlete)
    return _injury_page(request, injury)


@require_safe
@requires(Right.RECORD)
def confirm_removal(request: HttpRequest, access: Access, pk: UUID) -> HttpResponse:
    injury = get_object_or_404(Injury.objects.visible_to(access), pk=pk)
    return render(request, "athletes/remove_injury.html", {"injury": injury})


def _injury_page(request: HttpRequest, injury: Injury) -> HttpResponse:
    form = InjuryPageForm(request.POST or None, instance=injury)
    if form.is_valid():
        form.save()
        what = "illness" if injury.is_illness else "injury"
        messages.success(request, f"The {what} was saved. Later flags will take it into account.")
        if injury.is_illness and injury.returned_on:
            messages.info(request, "A return from illness lifts no status or decision.")
        return redirect(injury.athlete)
    return render(request, "athletes/injury.html", {"form": form, "injury": injury})
