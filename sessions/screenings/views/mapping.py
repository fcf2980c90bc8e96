"""The page that asks what each channel is, and for a rate or unit that a file lacks."""

from uuid import UUID

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_POST

from clubapp.accounts.access import Access, Right
from clubapp.accounts.pages import requires
from clubapp.web.forms import errors_on
from sessions.models import SensorSetup
from sessions.screenings.forms import MappingForm
from sessions.screenings.sensors.answers import answer
from sessions.screenings.views.session import visible_session


@requires(Right.RECORD)
def mapping(request: HttpRequest, access: Access, pk: UUID) -> HttpResponse:
    session = visible_session(access, pk)
    if not session.survey.channels:
        return redirect(session)
    form = MappingForm(session, request.POST or None)
    if form.is_valid():
        with errors_on(form):
            remember, forces_too = (form.cleaned_data[x] for x in ("remember", "remember_forces"))
            answer(session, form.setup(), remember=remember, forces_too=forces_too)
            return redirect(session)
    return render(request, "screenings/mapping.html", {"session": session, "form": form})


@require_POST
@requires(Right.CONFIGURE)
def forget_setup(request: HttpRequest, access: Access, pk: UUID) -> HttpResponse:
    get_object_or_404(SensorSetup.objects.visible_to(access), pk=pk).delete()
    messages.success(request, "The set-up was forgotten. The next file like it will ask again.")
    return redirect("club")
