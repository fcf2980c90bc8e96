from uuid import UUID

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render

from analysis import InputError
from clubapp.accounts.access import Access, Right
from clubapp.accounts.pages import requires
from sessions.screenings.changes import DETAILS, amend
from sessions.screenings.forms import DetailsForm
from sessions.screenings.views.session import visible_session


@requires(Right.RECORD)
def details(request: HttpRequest, access: Access, pk: UUID) -> HttpResponse:
    session = visible_session(access, pk)
    form = DetailsForm(request.POST or None, initial={x: getattr(session, x) for x in DETAILS})
    if form.is_valid():
        try:
            amend(session, **form.cleaned_data)
        except InputError as error:
            form.add_error(None, str(error))
        else:
            messages.success(request, "The session was saved.")
            return redirect(session)
    return render(request, "screenings/details.html", {"session": session, "form": form})
