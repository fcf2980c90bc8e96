"""Refuses an upload past the size limit from its headers, before its body is read."""

from django.http import HttpRequest, HttpResponse, JsonResponse

from analysis.io.limits import MAX_FILE_BYTES
from clubapp.api.errors import error_body
from clubapp.headers import View

MAX_REQUEST_BYTES = MAX_FILE_BYTES + 2**20  # room for the form around the files
TOO_LARGE = (
    f"The upload is larger than {MAX_FILE_BYTES // 2**30} GB, the most that one session may hold. "
    "Export only the screening's EMG channels, or only the part that has the drills."
)
REFUSAL = error_body("too_large", TOO_LARGE)


def refuse_large_requests(get_response: View) -> View:
    def middleware(request: HttpRequest) -> HttpResponse:
        length = request.headers.get("Content-Length", "")
        if length.isdecimal() and int(length) > MAX_REQUEST_BYTES:
            return JsonResponse(REFUSAL, status=413)
        return get_response(request)

    return middleware
