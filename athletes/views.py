from uuid import UUID

from django.contrib import messages
from django.db import transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render

from analysis.errors import InputError
from athletes.forms import AthleteForm, InjuryForm
from athletes.models import Athlete, Injury
from athletes.roster import enrol
from clubapp.accounts.access import Access, Right
from clubapp.accounts.pages import requires


@requires(Right.RECORD)
def add_athlete(request: HttpRequest, access: Access) -> HttpResponse:
    form = AthleteForm(access, request.POST or None)
    if form.is_valid():
        try:
            athlete = enrol(access, **form.cleaned_data)
        except InputError as error:
            form.add_error(None, str(error))
        else:
            messages.success(request, f"Added {athlete}. Note who that is in the club's own key.")
            return redirect(athlete)
    return render(request, "athletes/add.html", {"form": form})


@requires(Right.RECORD)
def add_injury(request: HttpRequest, access: Access, pk: UUID) -> HttpResponse:
    athlete = get_object_or_404(Athlete.objects.visible_to(access), pk=pk)
    return _injury_page(request, Injury(athlete=athlete))


@requires(Right.RECORD)
def change_injury(request: HttpRequest, access: Access, pk: UUID) -> HttpResponse:
    injury = get_object_or_404(Injury.objects.visible_to(access), pk=pk)
    if "delete" in request.POST:
        injury.delete()
        messages.success(request, "The injury was removed.")
        return redirect(injury.athlete)
    return _injury_page(request, injury)


def _injury_page(request: HttpRequest, injury: Injury) -> HttpResponse:
    form = InjuryForm(request.POST or None, instance=injury)
    if form.is_valid():
        with transaction.atomic():  # together with the job that brings the flags up to date
            form.save()
        messages.success(request, "The injury was saved. Later flags will take it into account.")
        return redirect(injury.athlete)
    return render(request, "athletes/injury.html", {"form": form, "injury": injury})
