"""The decorators that give a view its `Access` and its turn to write, and the menu's context."""

import functools
from collections.abc import Callable
from typing import Any

from django.conf import settings
from django.core.exceptions import PermissionDenied
from django.db import transaction
from django.http import HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import redirect
from django.utils import timezone
from django.utils.http import url_has_allowed_host_and_scheme
from django_htmx.http import HttpResponseClientRefresh

from clubapp.accounts.access import Access, Right
from clubapp.accounts.models import Membership, User
from clubapp.accounts.sign_in.second_factor import has_second_factor

CHOSEN_CLUB = "club"  # key in the sign-in session

Page = Callable[..., HttpResponseBase]


def requires(*any_of: Right) -> Callable[[Page], Page]:
    """Calls a view with the visitor's `Access` after the request, in the club's time zone."""

    def decorate(view: Page) -> Page:
        @functools.wraps(view)
        def page(request: HttpRequest, **arguments: Any) -> HttpResponseBase:
            access = _access(request, memberships_of(request))
            if access is None:
                raise PermissionDenied
            request.access = access  # type: ignore[attr-defined]  # for the audit log
            if access.club.requires_second_factor and not has_second_factor(access.membership.user):
                return _to_second_factor(request)
            if access.rights.isdisjoint(any_of):
                if request.path == "/" and Right.ADMINISTER in access.rights:
                    return redirect("staff")  # the home page of an administrator with no role
                raise PermissionDenied
            with timezone.override(access.club.time_zone):
                return view(request, access, **arguments)

        return page

    return decorate


def in_turn(view: Page) -> Page:
    """Under `requires`: a post reads, checks and saves in one turn at the club's lock."""

    @functools.wraps(view)
    def page(request: HttpRequest, access: Access, **arguments: Any) -> HttpResponseBase:
        if request.method != "POST":
            return view(request, access, **arguments)
        with transaction.atomic():
            access.club.lock()
            access.club.refresh_from_db()
            return view(request, access, **arguments)

    return page


def _to_second_factor(request: HttpRequest) -> HttpResponse:
    if "HX-Request" in request.headers:
        return HttpResponseClientRefresh()
    return redirect("mfa_activate_totp")


def own_address(asked: str) -> str | None:
    """Where a visitor asked to go next, if that is a path on this server."""
    return asked if asked.startswith("/") and url_has_allowed_host_and_scheme(asked, None) else None


def navigation(request: HttpRequest) -> dict[str, object]:
    """The context that the frame around every page needs."""
    memberships = memberships_of(request)
    access = _access(request, memberships)
    return {
        "access": access,
        "may": dict.fromkeys(access.rights if access else (), True),
        "memberships": memberships,
        "provider_name": settings.OIDC_NAME,
        "sends_mail": settings.SENDS_MAIL,
        # A template calls it, so a part with no frame makes no query.
        "uses_assessments": functools.cache(
            lambda: bool(access and access.club.assessment_kinds.filter(is_on=True).exists())
        ),
    }


def memberships_of(request: HttpRequest) -> list[Membership]:
    user = getattr(request, "user", None)  # absent when an error cut the middleware short
    return user.positions if isinstance(user, User) else []


def _access(request: HttpRequest, memberships: list[Membership]) -> Access | None:
    if not memberships:
        return None
    chosen = request.session.get(CHOSEN_CLUB)
    return Access.of_member(
        next((each for each in memberships if str(each.club_id) == chosen), memberships[0])
    )
