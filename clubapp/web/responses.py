"""The responses that pages, middleware and the API share: a download, and an error."""

from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import render
from django.utils.http import content_disposition_header


def attachment(content: bytes, content_type: str, name: str) -> HttpResponse:
    disposition = content_disposition_header(as_attachment=True, filename=name)
    return HttpResponse(content, content_type, headers={"Content-Disposition": disposition})


def error_body(
    code: str, message: str, fields: dict[str, list[str]] | None = None
) -> dict[str, object]:
    return {"error": {"code": code, "message": message, "fields": fields or {}}}


def refusal(request: HttpRequest, status: int, code: str, title: str, message: str) -> HttpResponse:
    """JSON for the API and for a page's script, and otherwise a page."""
    is_json = "application/json" in (request.headers.get("Accept"), request.content_type)
    if is_json or request.path.startswith("/api/"):
        return JsonResponse(error_body(code, message), status=status)
    return render(request, "refused.html", {"title": title, "message": message}, status=status)
