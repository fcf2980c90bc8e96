"""A request that is sent twice is carried out once, and gets the same answer both times.

A form is known by its CSRF token, which Django masks anew for each page that it draws. A script
or an API client sends an `Idempotency-Key` header. An answer can hold a new API token or an
athlete's data, so it is encrypted under what its sender sent, of which only a hash is stored.
"""

import base64
import hashlib
import time
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from datetime import datetime, timedelta
from typing import Any

import msgspec
from cryptography.fernet import Fernet
from django.contrib import messages
from django.db import DatabaseError, IntegrityError, transaction
from django.db.models import Q, QuerySet
from django.http import HttpRequest, HttpResponse, HttpResponseBase
from django.middleware.csrf import CSRF_TOKEN_LENGTH
from django.utils import timezone
from django.utils.crypto import salted_hmac

from clubapp.storage.hashes import sha256_of
from clubapp.web.models import Submission
from clubapp.web.responses import refusal

HEADER = "Idempotency-Key"
LONGEST_KEY = 255
KEPT = timedelta(days=1)
LOST_AFTER = timedelta(minutes=2)  # with no answer by then, its process is taken to have died
PATIENCE_S = 20  # how long a repeat waits for the first one's answer
_LOOK_EVERY_S = 0.05
_TOKEN = "csrfmiddlewaretoken"

UNDER_WAY = "This was sent before, and the server is still at work on it. Try again in a minute."
REUSED = f"That {HEADER} was sent with another request. Give each request a key of its own."


class Answer(msgspec.Struct):
    status: int
    headers: dict[str, str]
    body: bytes
    messages: list[tuple[int, str]]  # for the page that it leads to


@dataclass(frozen=True)
class Claim:
    """The right to carry a request out."""

    key: str
    started_at: datetime
    cipher: Fernet
    earlier_messages: int  # that were waiting for a page before this request came

    @property
    def row(self) -> QuerySet[Submission]:
        return Submission.objects.filter(key=self.key, started_at=self.started_at)


class OnceMiddleware:
    """Claims for the pages. The API claims for itself, once it has checked the token."""

    def __init__(self, get_response: Callable[[HttpRequest], HttpResponseBase]) -> None:
        self.get_response = get_response

    def __call__(self, request: HttpRequest) -> HttpResponseBase:
        response = self.get_response(request)
        if claim := getattr(request, "claim", None):
            with suppress(DatabaseError):  # the work is done, and its sender must hear so
                _settle(claim, request, response)
        return response

    def process_view(self, request: HttpRequest, view: Any, *_: Any) -> HttpResponse | None:
        is_page = not getattr(view, "csrf_exempt", False)
        if request.method != "POST" or not is_page or not request.user.is_authenticated:
            return None
        # A person may mend a form and send it again, so what it holds is part of its name.
        if name := request.headers.get(HEADER) or _page_token(request):
            content = content_of(request)
            return earlier_answer(request, f"{request.user.pk} {name} {content}", content)
        return None


def earlier_answer(request: HttpRequest, name: str, content: str) -> HttpResponse | None:
    """What to answer if the request is a repeat. If it is not, it now holds the claim."""
    key, content = _keyed("key", name).hex(), _keyed("content", name + content).hex()
    cipher = Fernet(base64.urlsafe_b64encode(_keyed("answer", name)))
    give_up_at = time.monotonic() + PATIENCE_S
    while time.monotonic() < give_up_at:
        now = timezone.now()
        first = Submission.objects.filter(key=key).exclude(_is_spent(now)).first()
        if first is None:
            with suppress(IntegrityError), transaction.atomic():  # its twin may get in first
                Submission.objects.filter(_is_spent(now)).delete()
                Submission.objects.create(key=key, content=content, started_at=now)
                claim = Claim(key, now, cipher, len(_waiting_messages(request)))
                request.claim = claim  # type: ignore[attr-defined]
                return None
        elif first.content != content:
            return refusal(request, 422, "key_reused", "Sent before", REUSED)
        elif first.answer is not None:
            packed = cipher.decrypt(bytes(first.answer))
            return _repeat(request, msgspec.msgpack.decode(packed, type=Answer))
        time.sleep(_LOOK_EVERY_S)
    return refusal(request, 409, "under_way", "Still under way", UNDER_WAY)


def content_of(request: HttpRequest) -> str:
    """A hash of what is asked. A multipart body goes by its parts, since its boundary varies."""
    asked: list[object] = [request.method, request.get_full_path()]
    if request.content_type == "multipart/form-data":
        asked += [each for each in request.POST.lists() if each[0] != _TOKEN]
        for field in request.FILES:
            asked += [(field, file.name, sha256_of(file)) for file in request.FILES.getlist(field)]
    else:
        asked.append(request.body)
    return hashlib.sha256(repr(asked).encode()).hexdigest()


def _page_token(request: HttpRequest) -> str:
    """Not the cookie's own, shorter token, which a script sends with every request."""
    token = request.POST.get(_TOKEN, "")
    return token if len(token) == CSRF_TOKEN_LENGTH else ""


def _keyed(purpose: str, text: str) -> bytes:
    return salted_hmac(f"touchline.once.{purpose}", text, algorithm="sha256").digest()


def _is_spent(now: datetime) -> Q:
    return Q(started_at__lt=now - KEPT) | Q(started_at__lt=now - LOST_AFTER, answer=None)


def _settle(claim: Claim, request: HttpRequest, response: HttpResponseBase) -> None:
    """Keeps the answer. A refusal is not kept, since its cause may be mended before the retry."""
    waiting = _waiting_messages(request)[claim.earlier_messages :]
    is_refusal = response.status_code >= 400 or any(x == messages.ERROR for x, _ in waiting)
    if is_refusal or not isinstance(response, HttpResponse):
        claim.row.delete()
        return
    answer = Answer(response.status_code, dict(response.items()), response.content, waiting)
    claim.row.update(answer=claim.cipher.encrypt(msgspec.msgpack.encode(answer)))


def _repeat(request: HttpRequest, answer: Answer) -> HttpResponse:
    waiting = _waiting_messages(request)
    for level, text in answer.messages:
        if (level, text) not in waiting:  # the first answer's cookie may have arrived after all
            messages.add_message(request, level, text)
    headers = answer.headers | {"Idempotent-Replayed": "true"}
    return HttpResponse(answer.body, status=answer.status, headers=headers)


def _waiting_messages(request: HttpRequest) -> list[tuple[int, str]]:
    storage: Any = messages.get_messages(request)
    if storage.used:
        return []
    waiting = [(each.level, str(each.message)) for each in storage]
    storage.used = False  # reading them would count as showing them
    return waiting
