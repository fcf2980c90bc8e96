"""Downloading a raw file. It is given a new name, since its own was never kept."""

from django.http import FileResponse, Http404

from athletes.roster import require_right_to_govern
from clubapp.accounts.access import Access
from clubapp.audit.log import record
from clubapp.audit.models import Action
from sessions.models import AssessmentUpload, Upload
from sessions.uploads.stored import open_sound
from sessions.uploads.suffixes import HEAD_BYTES, suffix_of


def name_of(upload: Upload | AssessmentUpload, head: bytes) -> str:
    """`head` is the file's first `HEAD_BYTES`."""
    filing = upload.filing
    largest = max((each.size_bytes for each in filing.uploads.all()), default=0)
    suffix = suffix_of(head, filing.survey.format, is_small=10 * upload.size_bytes < largest)
    return f"{filing.athlete}-{filing.date}-{upload.sha256[:12]}.{suffix}"


def raw_response(access: Access, upload: Upload | AssessmentUpload) -> FileResponse:
    """The file as it was uploaded, with any name that its header holds.

    Raises `DamagedFileError` if it is no longer that.
    """
    athlete = upload.filing.athlete
    require_right_to_govern(access, athlete)
    try:
        file = open_sound(upload)
    except FileNotFoundError:
        raise Http404("The file is missing from the server.") from None
    record(access, Action.DOWNLOADED, "Raw file", athlete=athlete, object_id=upload.pk)
    name = name_of(upload, file.read(HEAD_BYTES))
    file.seek(0)
    return FileResponse(
        file, as_attachment=True, filename=name, content_type="application/octet-stream"
    )
