import io
import zipfile

from django.core.files.base import ContentFile
from django.urls import reverse

from clubapp.settings.s3 import bucket_storage
from clubapp.storage.folder import files
from sessions.models import Purge
from sessions.privacy.erasure import erase


def test_a_record_is_exported_from_a_bucket_and_erased_there(
    bucket, settings, lead, athlete, teammate, django_capture_on_commit_callbacks
):
    settings.STORAGES = settings.STORAGES | {"default": bucket_storage(bucket.url)}
    upload = lead.upload(athlete, b"the recording").uploads.get()
    kept = lead.upload(teammate, b"the recording").uploads.get()
    for folder in ("traces", "cleaned"):
        files().save(f"{folder}/{athlete.pk}/one", ContentFile(b"made from it"))

    assert lead.browser.get(reverse("raw-file", args=[upload.pk])).getvalue() == b"the recording"
    exported = lead.browser.get(reverse("athlete-export", args=[athlete.pk])).getvalue()
    archive = zipfile.ZipFile(io.BytesIO(exported))
    raw = [archive.read(name) for name in archive.namelist() if name.startswith("raw/")]
    assert raw == [b"the recording"]

    with django_capture_on_commit_callbacks(execute=True):
        erase(lead.access, athlete)
    assert list(bucket.files()) == [kept.file.name]
    assert not Purge.objects.filter(cleared_at=None).exists()
