"""The club's set-up: the drills it uses, and the sensor set-ups it has been asked about."""

from uuid import UUID

from django import forms
from django.contrib import messages
from django.http import HttpRequest, HttpResponse, QueryDict
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_POST

from clubapp.accounts.access import Access, Right
from clubapp.accounts.models import Club
from clubapp.accounts.pages import requires
from sessions.book.drills import choose_protocol
from sessions.models import SensorSetup


class ProtocolForm(forms.Form):
    drills = forms.MultipleChoiceField(
        label="Drills that the club uses",
        widget=forms.CheckboxSelectMultiple,
        error_messages={"required": "Choose at least one drill."},
    )

    def __init__(self, club: Club, data: QueryDict | None) -> None:
        super().__init__(data, initial={"drills": [drill.name for drill in club.protocol]})
        choices = [(name, drill.title) for name, drill in club.drill_types.items()]
        self.fields["drills"].choices = choices  # type: ignore[attr-defined]


@requires(Right.CONFIGURE)
def club(request: HttpRequest, access: Access) -> HttpResponse:
    form = ProtocolForm(access.club, request.POST or None)
    if form.is_valid():
        choose_protocol(access.club, form.cleaned_data["drills"])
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
