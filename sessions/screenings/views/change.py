"""Views to change a session's details or files, move it or delete it."""

from uuid import UUID

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render

from clubapp.accounts.access import Access, Right
from clubapp.accounts.pages import requires
from clubapp.web.forms import errors_as_messages, errors_on
from sessions.models import Decision, Session
from sessions.screenings.changes import DETAILS, add_files, amend, delete_session, move, remove_file
from sessions.screenings.forms import DetailsForm
from sessions.screenings.views.session import visible_session
from sessions.uploads.views import files_page, move_page


@requires(Right.RECORD)
def details(request: HttpRequest, access: Access, pk: UUID) -> HttpResponse:
    session = visible_session(access, pk)
    form = DetailsForm(request.POST or None, initial={x: getattr(session, x) for x in DETAILS})
    if form.is_valid():
        with errors_on(form):
            amend(session, **form.cleaned_data)
            messages.success(request, "The session was saved.")
            return redirect(session)
    return render(request, "screenings/details.html", {"session": session, "form": form})


@requires(Right.RECORD)
def files(request: HttpRequest, access: Access, pk: UUID) -> HttpResponse:
    return files_page(request, access, visible_session(access, pk), add_files, remove_file)


@requires(Right.RECORD)
def move_session(request: HttpRequest, access: Access, pk: UUID) -> HttpResponse:
    return move_page(request, access, visible_session(access, pk), move, "screenings/move.html")


@requires(Right.RECORD)
def session_delete(request: HttpRequest, access: Access, pk: UUID) -> HttpResponse:
    session = get_object_or_404(Session.objects.visible_to(access), pk=pk)
    if "delete" in request.POST:
        with errors_as_messages(request):
            delete_session(access, session)
            messages.success(request, "The session and its files were deleted.")
        return redirect(session.athlete)
    context = {"session": session, "decisions": Decision.objects.filter(flag__session=session)}
    return render(request, "screenings/delete.html", context)
