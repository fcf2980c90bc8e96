"""Answering a request whose records were deleted or erased while it ran.

Locking every read would make a morning's pages wait for one another. So a request may find a row,
and then miss one that belongs to it.
"""

import logging
from collections.abc import Callable

from django.core.exceptions import (
    BadRequest,
    ObjectDoesNotExist,
    PermissionDenied,
    SuspiciousOperation,
)
from django.db import DatabaseError
from django.http import Http404, HttpRequest, HttpResponseBase
from django.template.response import SimpleTemplateResponse

from analysis.errors import InputError
from clubapp.storage.outages import database_code, outage_behind
from clubapp.web.responses import refusal

logger = logging.getLogger(__name__)

OVERTAKEN = (
    "Someone else deleted or changed part of this record just as you sent this. Look at it again."
)
_REFUSALS = (BadRequest, Http404, PermissionDenied, SuspiciousOperation)
# A row that another refers to is gone; or PostgreSQL has ended one of two writers' deadlock.
_CODES = ("SQLITE_CONSTRAINT_FOREIGNKEY", "23503", "40P01")


class RaceMiddleware:
    def __init__(self, get_response: Callable[[HttpRequest], HttpResponseBase]) -> None:
        self.get_response = get_response

    def __call__(self, request: HttpRequest) -> HttpResponseBase:
        return self.get_response(request)

    def process_exception(self, request: HttpRequest, error: Exception) -> HttpResponseBase | None:
        if request.method in ("GET", "HEAD"):
            # Half a record can raise anything, and reading twice does no harm.
            is_understood = isinstance(error, _REFUSALS) or outage_behind(error)
            return None if is_understood else _read_again(request)
        if not _is_race(error):
            return None
        # Logged with its trace, so that a fault which only looks like a race can still be found.
        logger.warning("A write was overtaken by another.", exc_info=error)
        message = str(error) if isinstance(error, InputError) else OVERTAKEN
        return refusal(request, 409, "conflict", "The record has just changed", message)


def _is_race(error: Exception) -> bool:
    return (
        # An InputError that no form has caught is from a second check, made under a lock.
        isinstance(error, ObjectDoesNotExist | InputError)
        or type(error) is DatabaseError  # Django's, for saving the fields of a row that is gone
        or database_code(error.__cause__) in _CODES
    )


def _read_again(request: HttpRequest) -> HttpResponseBase:
    """It now finds nothing, or what is left. A fault of Touchline's own is raised again."""
    assert request.resolver_match
    view, arguments, options = request.resolver_match
    response: HttpResponseBase = view(request, *arguments, **options)
    return response.render() if isinstance(response, SimpleTemplateResponse) else response
