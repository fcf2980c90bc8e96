"""Signs out a browser that nobody is using. What a page fetches by itself is not use."""

import contextlib
import time
from typing import Any

from django.contrib import messages
from django.contrib.auth import logout
from django.contrib.auth.signals import user_logged_in
from django.contrib.sessions.backends.base import UpdateError
from django.db import DatabaseError
from django.dispatch import receiver
from django.http import HttpRequest, HttpResponse

from clubapp.accounts.models import DEFAULT_IDLE_MINUTES
from clubapp.accounts.pages import memberships_of
from clubapp.web.headers import View

SIGNED_IN_AT, USED_AT = "signed_in_at", "used_at"  # keys in the sign-in session
PRECISION_S = 30  # noting every use would turn each read into a write


def end_idle_sign_ins(get_response: View) -> View:
    def middleware(request: HttpRequest) -> HttpResponse:
        if request.user.is_authenticated:
            idle_s = time.time() - request.session.get(USED_AT, 0)
            if idle_s > 60 * _limit_minutes(request):
                logout(request)
                messages.info(request, "You were signed out after a time with no activity.")
            elif idle_s > PRECISION_S and _is_use(request):
                _note_use(request)
        return get_response(request)

    return middleware


def _note_use(request: HttpRequest) -> None:
    """Saved here and not with the response, so that a page still opens when the disk is full."""
    request.session[USED_AT] = time.time()
    with contextlib.suppress(UpdateError, DatabaseError):
        request.session.save()
    request.session.modified = False


def _limit_minutes(request: HttpRequest) -> int:
    """The strictest club's, since any of them is a click away."""
    limits = (membership.club.idle_minutes for membership in memberships_of(request))
    return min(limits, default=DEFAULT_IDLE_MINUTES)


def _is_use(request: HttpRequest) -> bool:
    if request.method not in ("GET", "HEAD"):
        return True
    is_navigation = request.headers.get("Sec-Fetch-Mode", "navigate") == "navigate"
    return is_navigation and "HX-Request" not in request.headers


@receiver(user_logged_in)
def _start_clock(request: HttpRequest, **_: Any) -> None:
    request.session[SIGNED_IN_AT] = request.session[USED_AT] = time.time()
    request.session.clear_expired()  # so that nobody has to schedule `clearsessions`
