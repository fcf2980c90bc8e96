"""Waitress's limit on a request's body, which it takes in whole before Django sees it."""

import json
from contextlib import suppress
from http import HTTPStatus
from typing import Any

from waitress.buffers import OverflowableBuffer
from waitress.channel import HTTPChannel
from waitress.parser import HTTPRequestParser
from waitress.utilities import Error, RequestEntityTooLarge

from clubapp.web.size_limit import NO_ROOM, REFUSAL, has_room_for


class _RefusalError(Error):
    def __init__(self, status: HTTPStatus, body: dict[str, object]) -> None:
        super().__init__(json.dumps(body))
        self.code, self.reason = status.value, status.phrase

    def to_response(self, ident: str | None = None) -> Any:
        headers = [("Content-Type", "application/json")]
        return f"{self.code} {self.reason}", headers, self.body.encode()


class _Body(OverflowableBuffer):
    """Once out of room it drops the rest: a browser reads no answer until it has sent it all."""

    has_room = True

    def append(self, s: bytes) -> None:
        if not self.has_room:
            return
        try:
            super().append(s)
        except OSError:
            self.has_room = False
            self.close()

    def close(self) -> None:
        with suppress(OSError):  # closing tries to write again what did not fit
            super().close()


class _Parser(HTTPRequestParser):
    body: _Body | None = None

    def parse_header(self, header_plus: bytes) -> None:
        super().parse_header(header_plus)
        if self.body_rcv is not None:
            self.body_rcv.buf = self.body = _Body(self.adj.inbuf_overflow)
            if self.headers.get("CONTENT_TYPE", "").startswith("multipart/"):
                self.body.has_room = has_room_for(self.content_length)

    def received(self, data: bytes) -> int:
        consumed = super().received(data)
        if isinstance(self.error, RequestEntityTooLarge):
            self.error = _RefusalError(HTTPStatus.REQUEST_ENTITY_TOO_LARGE, REFUSAL)
        elif self.completed and self.body is not None and not self.body.has_room:
            self.error = _RefusalError(HTTPStatus.INSUFFICIENT_STORAGE, NO_ROOM)
        return consumed


class Channel(HTTPChannel):
    parser_class = _Parser

    def handle_close(self) -> None:
        if self.request is not None:  # cut off halfway: its room is given back at once
            self.request.close()
        super().handle_close()
