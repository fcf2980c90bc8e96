"""The page for the club's protocol, which also lists its remembered sensor set-ups."""

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render

from clubapp.accounts.access import Access, Right
from clubapp.accounts.pages import in_turn, requires
from sessions.drillbook.drills import choose_protocol
from sessions.drillbook.forms import ProtocolForm
from sessions.models import SensorSetup


@requires(Right.CONFIGURE)
@in_turn
def club(request: HttpRequest, access: Access) -> HttpResponse:
    form = ProtocolForm(access.club, request.POST or None)
    if form.is_valid():
        choose_protocol(access.club, form.cleaned_data["drills"])
        messages.success(request, "The protocol was saved. It applies from the next analysis.")
        return redirect("club")
    setups = SensorSetup.objects.visible_to(access)
    return render(request, "drillbook/protocol.html", {"form": form, "setups": setups})
