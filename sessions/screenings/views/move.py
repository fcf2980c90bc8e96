"""The view that moves a session to another athlete."""

from uuid import UUID

from django.http import HttpRequest, HttpResponse

from clubapp.accounts.access import Access, Right
from clubapp.accounts.pages import requires
from sessions.screenings import changes
from sessions.screenings.views.session import visible_session
from sessions.uploads.views import move_page


@requires(Right.RECORD)
def move_session(request: HttpRequest, access: Access, pk: UUID) -> HttpResponse:
    return move_page(
        request, access, visible_session(access, pk), changes.move, "screenings/move.html"
    )
