"""An athlete's whole record as a zip, which is sent as it is made and never held whole."""

import hashlib
import io
import zipfile
from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

import msgspec
from django.core.files.storage import default_storage
from django.http import StreamingHttpResponse
from django.template.loader import render_to_string
from django.utils import timezone
from django.utils.http import content_disposition_header

from athletes.models import Athlete
from athletes.roster import require_right_to_govern
from clubapp.accounts.access import Access
from clubapp.audit.log import record
from clubapp.audit.models import Action
from sessions.common.spreadsheet import as_csv
from sessions.models import AssessmentUpload, Upload
from sessions.privacy.figures import assessment_sheets, finding_sheets
from sessions.privacy.holdings import HOLDINGS, Row
from sessions.uploads.raw_files import name_of
from sessions.uploads.suffixes import HEAD_BYTES

if TYPE_CHECKING:
    from _typeshed import ReadableBuffer

_CHUNK_BYTES = 2**18


class _Pipe(io.RawIOBase):
    """Cannot seek, so `zipfile` writes straight through and never goes back."""

    def __init__(self) -> None:
        self._held = bytearray()

    def write(self, data: "ReadableBuffer") -> int:
        self._held += data
        return memoryview(data).nbytes

    def drain(self) -> bytes:
        held, self._held = self._held, bytearray()
        return bytes(held)


def record_zip(athlete: Athlete) -> Iterator[bytes]:
    """The rows are read now, so that a failure there is an error page and not half a file."""
    tables = {holding.name: holding.rows(athlete) for holding in HOLDINGS}
    uploads: list[Upload | AssessmentUpload] = [
        *AssessmentUpload.objects.filter(assessment__athlete=athlete).select_related(
            "assessment__athlete"
        ),
        *Upload.objects.filter(session__athlete=athlete).select_related("session__athlete"),
    ]
    about = {"athlete": athlete, "club": athlete.club, "now": timezone.localtime()}
    sheets = assessment_sheets(athlete) | finding_sheets(athlete)
    return _zipped(tables, sheets, {each.sha256: each for each in uploads}, about)


def _zipped(
    tables: dict[str, list[Row]],
    sheets: dict[str, bytes],
    uploads: dict[str, Upload | AssessmentUpload],
    about: dict[str, Any],
) -> Iterator[bytes]:
    pipe = _Pipe()
    problems: list[str] = []
    with zipfile.ZipFile(pipe, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for name, rows in tables.items():
            archive.writestr(f"json/{name}.json", msgspec.json.format(msgspec.json.encode(rows)))
            if rows:
                archive.writestr(f"csv/{name}.csv", _spreadsheet(rows))
                yield pipe.drain()
        for name, sheet in sheets.items():
            archive.writestr(f"csv/{name}", sheet)
        for upload in uploads.values():
            yield from (pipe.drain() for _ in _add_raw_file(archive, upload, problems))
        context = about | {"problems": problems}
        archive.writestr("README.txt", render_to_string("privacy/export.txt", context))
    yield pipe.drain()


def _add_raw_file(
    archive: zipfile.ZipFile, upload: Upload | AssessmentUpload, problems: list[str]
) -> Iterator[None]:
    """Pauses after each chunk. One lost file must not cost the athlete the rest of their record."""
    digest = hashlib.sha256()
    try:
        with default_storage.open(upload.file.name) as source:
            chunk = source.read(HEAD_BYTES)
            with archive.open(f"raw/{name_of(upload, chunk)}", "w", force_zip64=True) as member:
                while chunk:
                    digest.update(chunk)
                    member.write(chunk)
                    yield
                    chunk = source.read(_CHUNK_BYTES)
    except FileNotFoundError:
        problems.append(f"The raw file {upload} is missing from the server.")
    else:
        if digest.hexdigest() != upload.sha256:
            problems.append(f"The raw file {upload} is not as it was uploaded.")


def _spreadsheet(rows: list[Row]) -> bytes:
    flat = [dict(_cells(row)) for row in rows]
    headings = list(dict.fromkeys(heading for row in flat for heading in row))
    return as_csv([headings, *([row.get(heading) for heading in headings] for row in flat)])


def _cells(row: Row, within: str = "") -> Iterator[tuple[str, object]]:
    """Nested values as columns of their own. Signals and lists of records are in the JSON only."""
    for name, value in row.items():
        if isinstance(value, dict):
            yield from _cells(value, f"{within}{name}.")
        elif isinstance(value, list):
            if value and all(isinstance(each, str) for each in value):
                yield within + name, " | ".join(value)
        elif not isinstance(value, bytes | memoryview):
            yield within + name, value


def record_response(access: Access, athlete: Athlete) -> StreamingHttpResponse:
    require_right_to_govern(access, athlete)
    record(access, Action.EXPORTED, "Whole record", athlete=athlete, object_id=athlete.pk)
    name = f"{athlete}-record-{timezone.localdate()}.zip"
    return StreamingHttpResponse(
        record_zip(athlete),
        content_type="application/zip",
        headers={"Content-Disposition": content_disposition_header(True, name)},
    )
