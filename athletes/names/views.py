"""The page on which a medical lead seals the names, and what its scripts post."""

from collections.abc import Callable
from typing import TypeVar

import msgspec
from django.contrib import messages
from django.core.exceptions import PermissionDenied
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_POST, require_safe

from analysis.errors import InputError
from athletes.models import Athlete
from athletes.names import sealing
from athletes.names.sealing import Ciphertext, Wrapping
from clubapp.accounts.access import Access, Right
from clubapp.accounts.pages import requires
from clubapp.web.responses import refusal

UNREADABLE = "That is not what a sealed name or its key looks like, so nothing was saved."

Body = TypeVar("Body", bound=msgspec.Struct)


class Change(msgspec.Struct):
    seen: str


class Rewrapping(Change):
    wrapping: Wrapping


class Sealing(Rewrapping):
    names: dict[str, Ciphertext]


class Names(msgspec.Struct):
    seal: str
    names: dict[str, Ciphertext]


@require_safe
@requires(Right.GOVERN)
def sealed_names(request: HttpRequest, access: Access) -> HttpResponse:
    _require_whole_club(access)
    context = {
        "seal": sealing.seal_of(access),
        "rules": {
            "iterations": sealing.ITERATIONS,
            "roster": list(Athlete.objects.visible_to(access).values_list("pseudonym", flat=True)),
        },
    }
    return render(request, "names/sealed.html", context)


@require_POST
@requires(Right.GOVERN)
def seal(request: HttpRequest, access: Access) -> HttpResponse:
    def act(body: Sealing) -> None:
        sealing.seal_anew(access, body.seen, body.wrapping, body.names)
        messages.success(request, "The names are sealed. Give staff the passphrase in person.")

    _require_whole_club(access)
    return _answer(request, access, Sealing, act)


@require_POST
@requires(Right.GOVERN)
def change_passphrase(request: HttpRequest, access: Access) -> HttpResponse:
    def act(body: Rewrapping) -> None:
        sealing.rewrap(access, body.seen, body.wrapping)
        messages.success(request, "The passphrase was changed.")

    _require_whole_club(access)
    return _answer(request, access, Rewrapping, act)


@require_POST
@requires(Right.GOVERN)
def unseal(request: HttpRequest, access: Access) -> HttpResponse:
    def act(body: Change) -> None:
        sealing.unseal(access, body.seen)
        messages.success(request, "Sealing is off, and the sealed names were deleted.")

    _require_whole_club(access)
    return _answer(request, access, Change, act)


@require_POST
@requires(Right.RECORD)
def save_names(request: HttpRequest, access: Access) -> HttpResponse:
    return _answer(request, access, Names, lambda x: sealing.save_names(access, x.seal, x.names))


def _require_whole_club(access: Access) -> None:
    if not sealing.may_seal(access):
        raise PermissionDenied


def _answer(
    request: HttpRequest, access: Access, kind: type[Body], act: Callable[[Body], None]
) -> HttpResponse:
    """Acts on the request's JSON, and gives the sealed names as they then are."""
    if request.content_type != "application/json":
        return refusal(request, 400, "invalid", "Not saved", UNREADABLE)
    try:
        act(msgspec.json.decode(request.body, type=kind))
    except InputError as error:
        return refusal(request, 409, "conflict", "Not saved", str(error))
    except (msgspec.DecodeError, UnicodeDecodeError):
        return refusal(request, 400, "invalid", "Not saved", UNREADABLE)
    answer = msgspec.json.encode({"sealed": sealing.sealed_for(access)})
    return HttpResponse(answer, content_type="application/json")
