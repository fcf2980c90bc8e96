"""How a page learns which club it is for, and whether its visitor may open it."""

import functools
from collections.abc import Callable
from typing import Any

from django.conf import settings
from django.core.exceptions import PermissionDenied
from django.http import HttpRequest, HttpResponse
from django.utils import timezone

from clubapp.accounts.access import Access, Right
from clubapp.accounts.models import Membership

CHOSEN_CLUB = "club"  # key in the sign-in session

Page = Callable[..., HttpResponse]


def requires(*any_of: Right) -> Callable[[Page], Page]:
    """Calls a view with the visitor's `Access` after the request, in the club's time zone."""

    def decorate(view: Page) -> Page:
        @functools.wraps(view)
        def page(request: HttpRequest, **arguments: Any) -> HttpResponse:
            access = _access(request, memberships_of(request))
            if access is None:
                raise PermissionDenied
            request.access = access  # type: ignore[attr-defined]  # for the audit log
            if access.rights.isdisjoint(any_of):
                raise PermissionDenied
            with timezone.override(access.club.time_zone):
                return view(request, access, **arguments)

        return page

    return decorate


def navigation(request: HttpRequest) -> dict[str, object]:
    """The context that the frame around every page needs."""
    memberships = memberships_of(request)
    access = _access(request, memberships)
    return {
        "access": access,
        "may": dict.fromkeys(access.rights if access else (), True),
        "memberships": memberships,
        "sends_mail": settings.SENDS_MAIL,
    }


def memberships_of(request: HttpRequest) -> list[Membership]:
    user = getattr(request, "user", None)  # absent when an error cut the middleware short
    if user is None or not user.is_authenticated:
        return []
    return list(user.memberships.select_related("club"))


def _access(request: HttpRequest, memberships: list[Membership]) -> Access | None:
    if not memberships:
        return None
    chosen = request.session.get(CHOSEN_CLUB)
    return Access.of_member(
        next((each for each in memberships if str(each.club_id) == chosen), memberships[0])
    )
