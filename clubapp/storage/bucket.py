"""Files in S3-compatible storage, for processes that share no disk. Needs the `s3` extra."""

import errno
from collections.abc import Iterator
from contextlib import closing, contextmanager
from typing import IO, Any

from botocore.config import Config
from botocore.exceptions import BotoCoreError, ClientError
from django.core.files import File
from storages.backends.s3 import S3Storage

from clubapp.storage.folder import Files

_ERRNOS = {"404": errno.ENOENT, "NoSuchKey": errno.ENOENT, "InvalidRange": errno.EINVAL}


@contextmanager
def _as_os_error() -> Iterator[None]:
    """So that callers treat a bucket that fails as they do a disk that fails."""
    try:
        yield
    except ClientError as error:
        code = error.response.get("Error", {}).get("Code")
        number = _ERRNOS.get(code, errno.EIO)
        raise OSError(
            number, f"The S3 storage answered {code} to {error.operation_name}"
        ) from error
    except BotoCoreError as error:
        raise OSError(
            errno.EIO, f"The S3 storage cannot be used ({type(error).__name__})"
        ) from error


class BucketStorage(S3Storage, Files):  # type: ignore[misc]
    def __init__(self, **options: Any) -> None:
        # boto's own limits would hold a page for five minutes when the storage is down.
        limits = Config(connect_timeout=3, read_timeout=30, retries={"mode": "standard"})
        # An upload's own content type is its sender's text, and is not kept.
        untyped = {"ContentType": "application/octet-stream"}
        super().__init__(client_config=limits, object_parameters=untyped, **options)

    def url(self, name: str | None) -> str:
        raise ValueError(
            "Files have no address. They leave only through a view that checks who asks."
        )

    def names(self, folder: str = "") -> Iterator[str]:
        root = self._normalize_name("")
        prefix = f"{root}{folder.strip('/')}/" if folder else root
        with _as_os_error():
            for each in self.bucket.objects.filter(Prefix=prefix):
                if not each.key.endswith("/"):  # some consoles mark a folder so
                    yield each.key.removeprefix(root)

    @_as_os_error()
    def read_range(self, name: str, start: int, size: int) -> bytes:
        stored = self.bucket.Object(self._normalize_name(name))
        with closing(stored.get(Range=f"bytes={start}-{start + size - 1}")["Body"]) as body:
            return bytes(body.read())

    @_as_os_error()
    def check(self) -> None:
        list(self.bucket.objects.filter(Prefix=self.location).page_size(1).limit(1))

    @_as_os_error()
    def _open(self, name: str, mode: str = "rb") -> "File[Any]":
        file: File[Any] = super()._open(name, mode)
        return file.open()  # downloads it now, where a failure is translated

    @_as_os_error()
    def _save(self, name: str, content: IO[Any]) -> str:
        return str(super()._save(name, content))

    delete = _as_os_error()(S3Storage.delete)
    exists = _as_os_error()(S3Storage.exists)
    listdir = _as_os_error()(S3Storage.listdir)
    size = _as_os_error()(S3Storage.size)
    get_modified_time = _as_os_error()(S3Storage.get_modified_time)
