"""Refuses an upload that is too large, for Touchline or for the disk, before its body is read."""

import shutil
from contextlib import suppress

from django.conf import settings
from django.http import HttpRequest, HttpResponse, JsonResponse

from analysis.io.limits import MAX_FILE_BYTES
from clubapp.storage.outages import Outage
from clubapp.web.headers import View
from clubapp.web.responses import error_body

MAX_REQUEST_BYTES = MAX_FILE_BYTES + 2**20  # room for the form around the files
TOO_LARGE = (
    f"The upload is larger than {MAX_FILE_BYTES // 2**30} GB, the most that one session may hold. "
    "Export only the screening's EMG channels, or only the part that has the drills."
)
REFUSAL = error_body("too_large", TOO_LARGE)
NO_ROOM = error_body(
    Outage.DISK.value,
    "The server's disk is too full for this upload, so nothing was saved. Keep the file, ask "
    "whoever runs the server to make room, and upload it again.",
)
RESERVE_BYTES = 2**24  # that uploads leave for the database, so that staff can still sign in


def has_room_for(upload_bytes: int) -> bool:
    """The web server's copy of an upload and Django's are on the disk together."""
    free = shutil.disk_usage(settings.DATA_DIR).free
    return free >= 2 * upload_bytes + RESERVE_BYTES


def refuse_large_requests(get_response: View) -> View:
    def middleware(request: HttpRequest) -> HttpResponse:
        length = request.headers.get("Content-Length", "")
        if length.isdecimal() and int(length) > MAX_REQUEST_BYTES:
            return JsonResponse(REFUSAL, status=413)
        response = get_response(request)
        if response.status_code >= 500:
            _drop_half_written_file(request)
        return response

    return middleware


def _drop_half_written_file(request: HttpRequest) -> None:
    """Django leaves the file that filled the disk for the garbage collector to find."""
    for handler in request.upload_handlers:
        with suppress(OSError):
            handler.upload_interrupted()
