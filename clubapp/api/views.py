"""The base API view, which checks the token's rights and the query string."""

import codecs
import datetime
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cached_property
from typing import Any, TypeVar, cast
from zoneinfo import ZoneInfo

from django.db import transaction
from django.http import HttpResponse
from django.utils import timezone
from rest_framework.exceptions import UnsupportedMediaType, ValidationError
from rest_framework.negotiation import DefaultContentNegotiation
from rest_framework.permissions import SAFE_METHODS
from rest_framework.renderers import BaseRenderer
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.serializers import Serializer
from rest_framework.settings import APISettings
from rest_framework.views import APIView

from clubapp.accounts.access import Access, Right
from clubapp.web import once

_CHARSETS = ("utf-8", "ascii", "iso8859-1", "cp1252")


def access_of(request: Request) -> Access:
    return cast(Access, request.auth)


class ByAccept(DefaultContentNegotiation):
    """Leaves `?format=` to be refused like any other unknown parameter, and not with a 404."""

    settings = APISettings({"URL_FORMAT_OVERRIDE": None})  # type: ignore[arg-type, assignment]


class AnyAccept(DefaultContentNegotiation):
    """For a route that gives a file, whatever the client asks for. Its errors are still JSON."""

    def select_renderer(
        self, request: Request, renderers: Any, format_suffix: str | None = None
    ) -> tuple[BaseRenderer, str]:
        return renderers[0], renderers[0].media_type


Body = TypeVar("Body", bound=Serializer[Any])


class ClubView(APIView):
    content_negotiation_class: Any = ByAccept
    http_method_names = ["get", "head", "post", "put", "patch", "delete"]
    reads = Right.SEE_MEDICAL  # needed to GET
    writes = Right.RECORD  # needed for any other method
    query_class: type[Serializer[Any]] | None = None

    @property
    def access(self) -> Access:
        return access_of(self.request)

    @property
    def today(self) -> datetime.date:
        return timezone.localdate(timezone=ZoneInfo(self.access.club.time_zone))

    def in_club_time(self) -> timezone.override:
        """For what dates its own work. Times in JSON stay in UTC."""
        return timezone.override(self.access.club.time_zone)

    @contextmanager
    def taking_turns(self) -> Iterator[None]:
        """Keeps what a write has checked true until it is saved."""
        _ = self.request.data  # nobody should wait while a body is read
        with transaction.atomic():
            self.access.club.lock()
            yield

    def body(self, serializer: type[Body], *, partial: bool = False) -> Body:
        """The request's body, validated."""
        body = serializer(
            data=self.request.data, context={"request": self.request}, partial=partial
        )
        body.is_valid(raise_exception=True)
        return body

    def get_query_class(self) -> type[Serializer[Any]] | None:
        return self.query_class

    def query_names(self) -> list[str]:
        query_class = self.get_query_class()
        return list(query_class().fields) if query_class else []

    @cached_property
    def query(self) -> dict[str, Any]:
        query_class = self.get_query_class() or Serializer
        asked = query_class(
            data=self.request.query_params.dict(), context={"request": self.request}
        )
        asked.is_valid(raise_exception=True)
        return dict(asked.validated_data)

    def check_permissions(self, request: Request) -> None:
        super().check_permissions(request)
        needed = self.reads if request.method in SAFE_METHODS else self.writes
        if needed not in self.access.rights:
            is_read_only = self.access.token and self.access.token.read_only
            reason = "The token is read-only, or its role" if is_read_only else "The token's role"
            self.permission_denied(request, f"{reason} does not allow this.")

    def initial(self, request: Request, *args: Any, **options: Any) -> None:
        # Django decodes with any codec that Content-Type names, and some give no valid text.
        if codecs.lookup(request.encoding or "utf-8").name not in _CHARSETS:
            request._request.encoding = "utf-8"
            raise UnsupportedMediaType("", "Send text in UTF-8.")
        super().initial(request, *args, **options)
        if request.method in self.allowed_methods:
            _check_query(request, self.query_names())
            if request.method not in SAFE_METHODS and once.HEADER in request.headers:
                _claim(request)

    def handle_exception(self, exc: Exception) -> Response:
        if isinstance(exc, RepeatError):
            return cast(Response, exc.answer)  # DRF passes on any of Django's responses
        return super().handle_exception(exc)


class RepeatError(Exception):
    """Ends a request that was sent before."""

    def __init__(self, answer: HttpResponse) -> None:
        self.answer = answer


def _claim(request: Request) -> None:
    key = request.headers[once.HEADER].strip()
    if not 0 < len(key) <= once.LONGEST_KEY:
        raise ValidationError(f"An {once.HEADER} takes from 1 to {once.LONGEST_KEY} characters.")
    if request.content_type.startswith("multipart/"):
        _ = request.data  # which leaves the parts on Django's own request
    name = f"{request.headers['Authorization']} {key}"
    if answer := once.earlier_answer(request._request, name, once.content_of(request._request)):
        raise RepeatError(answer)


def _check_query(request: Request, known: list[str]) -> None:
    """A mistyped filter, or an empty variable in a script, must not pass for no filter."""
    faults = {}
    for name, values in request.query_params.lists():
        if name not in known:
            faults[name] = f"No such parameter. This route takes: {', '.join(known) or 'none'}."
        elif len(values) > 1:
            faults[name] = "Give it once."
        elif not values[0].strip():
            faults[name] = "Give it a value, or leave it out."
    if faults:
        raise ValidationError(faults)
