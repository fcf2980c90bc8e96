"""Sends a request, notes all that it showed and changed, and undoes it."""

import copy
import io
import re
import zipfile
from dataclasses import dataclass

import pypdf
from django.contrib.messages import get_messages
from django.db import connection, transaction

from clubapp.storage.folder import files

# Reading writes to these: the audit log, sign-in sessions, rate limits and the feed's places.
BOOKKEEPING = ("audit_entry", "django_session", "cache", "api_", "feed_", "web_")
_WRITE = re.compile(r'(?:INSERT.*? INTO|UPDATE|DELETE FROM) "?(\w+)', re.IGNORECASE)


@dataclass
class Outcome:
    status: int
    location: str
    body: str  # as text, even of a PDF or a zip
    shown: str  # with the headers and any message for the next page
    lost: set[str]  # rows and files, as they were before they were changed or deleted
    gained: set[str]
    was_logged: bool

    @property
    def is_refusal(self):
        return self.status >= 400 or self.location.startswith("/accounts/login/")

    @property
    def changes(self):
        return self.lost | self.gained


class Watcher:
    def __init__(self):
        names = connection.introspection.table_names()
        self._tables = [name for name in names if not name.startswith(BOOKKEEPING)]
        self._files = set(files().names())
        self._before = self.state()

    def send(self, client, call):
        written = set()

        def note(execute, sql, *rest):
            written.update(_WRITE.findall(sql[:200]))
            return execute(sql, *rest)

        client.raise_request_exception = False
        cookies = copy.deepcopy(client.cookies)
        with transaction.atomic():
            with connection.execute_wrapper(note):
                response = client.generic(call.method, call.address, call.body, call.content_type)
                body = _text_of(response)
            after = self.state() if written.intersection(self._tables) else self._before
            transaction.set_rollback(True)
        if after is not self._before:
            for name in set(files().names()) - self._files:
                files().delete(name)
        client.cookies = cookies
        messages = [str(each) for each in get_messages(response.wsgi_request)]
        shown = f"{response.headers} {messages} {body}"
        location = response.get("Location", "")
        lost, gained = self._before - after, after - self._before
        return Outcome(
            response.status_code, location, body, shown, lost, gained, "audit_entry" in written
        )

    def assert_undone(self):
        """Also finds a file that was written or deleted with no row changing."""
        assert self.state() == self._before

    def state(self):
        state = {f"{name} {files().get_modified_time(name)}" for name in files().names()}
        with connection.cursor() as cursor:
            for table in self._tables:
                cursor.execute(f"SELECT * FROM {connection.ops.quote_name(table)}")
                state |= {f"{table} {row}" for row in cursor.fetchall()}
        return state


def _text_of(response):
    content = response.getvalue()
    if content.startswith(b"PK"):
        archive = zipfile.ZipFile(io.BytesIO(content))
        content = b"\n".join(name.encode() + archive.read(name) for name in archive.namelist())
    elif content.startswith(b"%PDF"):
        pages = pypdf.PdfReader(io.BytesIO(content)).pages
        return "\n".join(page.extract_text() for page in pages)
    return content.decode(errors="replace")
