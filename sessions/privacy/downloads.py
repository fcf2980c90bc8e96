"""What only a medical lead may take away. Each is in the audit log before a byte is sent."""

from django.core.files.storage import default_storage
from django.http import FileResponse, Http404, StreamingHttpResponse
from django.utils import timezone
from django.utils.http import content_disposition_header

from athletes.models import Athlete
from clubapp.accounts.access import Access
from clubapp.audit.log import record
from clubapp.audit.models import Action
from sessions.models import AssessmentUpload, Upload
from sessions.privacy.exporting import record_zip
from sessions.privacy.governing import require_governing
from sessions.privacy.raw_files import HEAD_BYTES, name_of


def record_response(access: Access, athlete: Athlete) -> StreamingHttpResponse:
    require_governing(access, athlete)
    record(access, Action.EXPORTED, "Whole record", athlete=athlete, object_id=athlete.pk)
    name = f"{athlete}-record-{timezone.localdate()}.zip"
    return StreamingHttpResponse(
        record_zip(athlete),
        content_type="application/zip",
        headers={"Content-Disposition": content_disposition_header(True, name)},
    )


def raw_response(access: Access, upload: Upload | AssessmentUpload) -> FileResponse:
    """The file as it was uploaded, with any name that its header holds."""
    athlete = upload.filing.athlete
    require_governing(access, athlete)
    if not default_storage.exists(upload.file.name):
        raise Http404("The file is missing from the server.")
    record(access, Action.DOWNLOADED, "Raw file", athlete=athlete, object_id=upload.pk)
    file = default_storage.open(upload.file.name)
    name = name_of(upload, file.read(HEAD_BYTES))
    file.seek(0)
    return FileResponse(
        file, as_attachment=True, filename=name, content_type="application/octet-stream"
    )
