"""Pages that refresh one part by htmx polling, as every list of uploads does."""

import hashlib
from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.template.loader import render_to_string


def render_live(
    request: HttpRequest, page: str, part: str, context: dict[str, Any]
) -> HttpResponse:
    """Renders a page around a part that asks for itself again every few seconds.

    A part that has not changed is answered with 204, which leaves focus and selection alone.
    """
    html = render_to_string(part, context, request)
    version = hashlib.sha256(html.encode()).hexdigest()[:16]
    context = context | {"live": {"html": html, "version": version}}
    if "HX-Request" not in request.headers:
        return render(request, page, context)
    if request.headers.get("X-Version") == version:
        return HttpResponse(status=204)
    return render(request, "common/parts/polled.html", context)


PAGE_SIZE = 30
