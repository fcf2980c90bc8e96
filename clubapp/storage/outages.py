"""Telling a service that is out from a fault in Touchline or in a file."""

import errno
import sys
from collections.abc import Iterator
from http import HTTPStatus

from django import db
from django.db import models
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.template.loader import render_to_string

_NO_ROOM = {errno.ENOSPC, errno.EDQUOT, errno.EFBIG}
_UNREACHABLE = {errno.EIO, errno.EROFS, errno.ESTALE, errno.EHOSTUNREACH, errno.ENETUNREACH}


class Outage(models.TextChoices):
    DATABASE = "database_down", "The server's database is not answering."
    DISK = "disk_full", "The server's disk is full."
    STORAGE = "storage_down", "The server cannot reach its file storage."

    @property
    def status(self) -> HTTPStatus:
        is_full = self == Outage.DISK
        return HTTPStatus.INSUFFICIENT_STORAGE if is_full else HTTPStatus.SERVICE_UNAVAILABLE

    @property
    def refusal(self) -> str:
        return (
            f"{self.label} Touchline could not finish what you asked. Tell whoever runs the "
            "server, and try again once that is put right. A file sent twice is stored once."
        )


def outage_behind(error: BaseException | None) -> Outage | None:
    """None if waiting would not help. Looks behind errors that a library has wrapped."""
    return next(filter(None, map(_outage, causes(error))), None)


def causes(error: BaseException | None) -> Iterator[BaseException]:
    """The error, the one that it was raised for, and so on."""
    seen = set()
    while error and id(error) not in seen:
        seen.add(id(error))
        yield error
        error = error.__cause__ or error.__context__


def outage_response(request: HttpRequest) -> HttpResponse | None:
    """For `handler500`: what to answer if the error being handled is an outage."""
    outage = outage_behind(sys.exception())
    if outage is None:
        return None
    if request.path.startswith("/api/") or request.headers.get("Accept") == "application/json":
        error = {"code": outage.value, "message": outage.refusal, "fields": {}}
        return JsonResponse({"error": error}, status=outage.status)
    # Without the request, whose context would need the database.
    return HttpResponse(render_to_string("503.html", {"outage": outage}), status=outage.status)


def _outage(error: BaseException) -> Outage | None:
    if isinstance(error, db.OperationalError | db.InterfaceError):
        code = database_code(error.__cause__)
        if code in ("SQLITE_FULL", "53100"):
            return Outage.DISK
        is_bad_statement = code == "SQLITE_ERROR" or code.startswith("54")
        return None if is_bad_statement else Outage.DATABASE
    if isinstance(error, OSError):
        if error.errno in _NO_ROOM:
            return Outage.DISK
        return Outage.STORAGE if error.errno in _UNREACHABLE else None
    return None


def database_code(error: BaseException | None) -> str:
    """SQLite's name or PostgreSQL's SQLSTATE for a driver's error, or nothing."""
    return getattr(error, "sqlite_errorname", None) or getattr(error, "sqlstate", None) or ""
