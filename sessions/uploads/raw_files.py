"""Downloading a raw file. It is given a new name, since its own was never kept."""

import re

from django.core.files.storage import default_storage
from django.http import FileResponse, Http404

from athletes.roster import require_right_to_govern
from clubapp.accounts.access import Access
from clubapp.audit.log import record
from clubapp.audit.models import Action
from sessions.models import AssessmentUpload, Upload

_PACKED = {b"PK\x03\x04": "zip", b"\x1f\x8b": "gz"}
_NAMED_BY_FORMAT = re.compile(r"\b(acq|anc|c3d|csv|edf|emt|mat|mot|text|trc|xlsx)\b")
HEAD_BYTES = 4


def name_of(upload: Upload | AssessmentUpload, head: bytes) -> str:
    """`head` is the start of the file, which tells an archive from what the archive holds."""
    filing = upload.filing
    suffix = _suffix(filing.survey.format, head)
    return f"{filing.athlete}-{filing.date}-{upload.sha256[:12]}.{suffix}"


def _suffix(formats: str, head: bytes) -> str:
    named = set(_NAMED_BY_FORMAT.findall(formats.lower()))
    packed = next((suffix for start, suffix in _PACKED.items() if head.startswith(start)), None)
    if packed and named != {"xlsx"}:  # a workbook is a zip too
        return packed
    return named.pop().replace("text", "txt") if len(named) == 1 else "bin"


def raw_response(access: Access, upload: Upload | AssessmentUpload) -> FileResponse:
    """The file as it was uploaded, with any name that its header holds."""
    athlete = upload.filing.athlete
    require_right_to_govern(access, athlete)
    if not default_storage.exists(upload.file.name):
        raise Http404("The file is missing from the server.")
    record(access, Action.DOWNLOADED, "Raw file", athlete=athlete, object_id=upload.pk)
    file = default_storage.open(upload.file.name)
    name = name_of(upload, file.read(HEAD_BYTES))
    file.seek(0)
    return FileResponse(
        file, as_attachment=True, filename=name, content_type="application/octet-stream"
    )
