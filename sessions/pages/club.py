"""The club's set-up: the drills it uses, and the sensor set-ups it has been asked about."""

from uuid import UUID

from django import forms
from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_POST

from analysis.protocol import PROTOCOL
from clubapp.accounts.access import Access, Right
from clubapp.accounts.pages import requires
from sessions.models import SensorSetup


class ProtocolForm(forms.Form):
    drills = forms.MultipleChoiceField(
        label="Drills that the club uses",
        choices=[(drill.name, drill.title) for drill in PROTOCOL],
        widget=forms.CheckboxSelectMultiple,
        error_messages={"required": "Choose at least one drill."},
    )


@requires(Right.CONFIGURE)
def club(request: HttpRequest, access: Access) -> HttpResponse:
    chosen = [drill.name for drill in access.club.protocol]
    form = ProtocolForm(request.POST or None, initial={"drills": chosen})
    if form.is_valid():
        access.club.drills = form.cleaned_data["drills"]
        access.club.save(update_fields=["drills"])
        messages.success(request, "The protocol was saved. It applies from the next analysis.")
        return redirect("club")
    setups = SensorSetup.objects.visible_to(access)
    return render(request, "sessions/club.html", {"form": form, "setups": setups})


@require_POST
@requires(Right.CONFIGURE)
def forget_setup(request: HttpRequest, access: Access, pk: UUID) -> HttpResponse:
    get_object_or_404(SensorSetup.objects.visible_to(access), pk=pk).delete()
    messages.success(request, "The set-up was forgotten. The next file like it will ask again.")
    return redirect("club")
