"""The API's one error shape: {"error": {"code", "message", "fields"}}."""

from collections.abc import Iterator
from typing import Any

from django.core.exceptions import PermissionDenied, RequestDataTooBig
from django.http import Http404, HttpRequest, HttpResponse, JsonResponse
from django.views import defaults
from rest_framework import exceptions
from rest_framework.response import Response
from rest_framework.views import exception_handler

from analysis.errors import InputError
from clubapp.storage.outages import outage_response
from clubapp.web.responses import error_body

NOT_FOUND = "There is nothing at this address that your token may see. Addresses end in a slash."


class ConflictError(exceptions.APIException):
    status_code = 409
    default_code = "conflict"


class GoneError(exceptions.APIException):
    status_code = 410
    default_code = "gone"


class TooLargeError(exceptions.APIException):
    status_code = 413
    default_code = "too_large"
    default_detail = "The body is too large. Only an upload's files may pass 2.5 MB."


def handle_exception(error: Exception, context: dict[str, Any]) -> Response | None:
    match error:
        case InputError():
            error = exceptions.ValidationError(str(error))
        case Http404():
            error = exceptions.NotFound(NOT_FOUND)
        case PermissionDenied():
            error = exceptions.PermissionDenied("The token's role does not allow this.")
        case RequestDataTooBig():
            error = TooLargeError()
    response = exception_handler(error, context)
    if response is None or not isinstance(error, exceptions.APIException):
        return response
    if isinstance(error.detail, dict):
        fields = {str(name): list(_messages(detail)) for name, detail in error.detail.items()}
        summary = " ".join(f"{name}: {' '.join(each)}" for name, each in fields.items())
        response.data = error_body(error.default_code, summary, fields)
    else:
        response.data = error_body(error.default_code, " ".join(_messages(error.detail)))
    return response


def _messages(detail: object) -> Iterator[str]:
    if isinstance(detail, dict | list):
        for part in detail.values() if isinstance(detail, dict) else detail:
            yield from _messages(part)
    else:
        yield str(detail)


def bad_request(request: HttpRequest, exception: Exception) -> HttpResponse:
    if request.path.startswith("/api/"):
        message = (
            "The request is malformed, has over 100 files (zip them), or names a host other than "
            "the one in TOUCHLINE_URL."
        )
        return JsonResponse(error_body("bad_request", message), status=400)
    return defaults.bad_request(request, exception)


def not_found(request: HttpRequest, exception: Exception) -> HttpResponse:
    if request.path.startswith("/api/"):
        return JsonResponse(error_body("not_found", NOT_FOUND), status=404)
    return defaults.page_not_found(request, exception)


def server_error(request: HttpRequest) -> HttpResponse:
    if response := outage_response(request):
        return response
    if request.path.startswith("/api/"):
        message = "Touchline met a fault of its own. The server's log has the details."
        return JsonResponse(error_body("server_error", message), status=500)
    return defaults.server_error(request)
