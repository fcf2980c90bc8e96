"""The web server of `touchline serve` and `touchline demo`."""

import json
import signal
from typing import Any

from django.conf import settings
from django.core.wsgi import get_wsgi_application
from waitress.channel import HTTPChannel
from waitress.server import BaseWSGIServer, create_server
from waitress.task import ErrorTask
from waitress.utilities import RequestEntityTooLarge

from analysis.errors import InputError
from clubapp.size_limit import MAX_REQUEST_BYTES, REFUSAL


class _TooLarge(RequestEntityTooLarge):
    def to_response(self, ident: str | None = None) -> Any:
        headers = [("Content-Type", "application/json")]
        return f"{self.code} {self.reason}", headers, json.dumps(REFUSAL).encode()


class _ErrorTask(ErrorTask):
    """Waitress takes in a whole body before Django sees it, so it has to do the refusing."""

    request: Any

    def execute(self) -> None:
        if isinstance(self.request.error, RequestEntityTooLarge):
            self.request.error = _TooLarge("")
        super().execute()


class _Channel(HTTPChannel):
    error_task_class = _ErrorTask


def listen(host: str, port: int) -> BaseWSGIServer:
    """A server that holds its port, and answers once its `run` is called."""
    try:
        server = create_server(
            get_wsgi_application(),
            host="127.0.0.1" if host == "localhost" else host,
            port=port,
            threads=8,
            ident="Touchline",
            max_request_body_size=MAX_REQUEST_BYTES,
            clear_untrusted_proxy_headers=not settings.BEHIND_TLS,
        )
    except (OSError, ValueError) as error:
        raise InputError(
            f"Cannot listen on {host}, port {port} ({error}). Choose another with --port."
        ) from error
    if not isinstance(server, BaseWSGIServer):
        raise InputError(f"{host} stands for several addresses. Give one of them to --host.")
    server.channel_class = _Channel
    signal.signal(signal.SIGTERM, signal.default_int_handler)  # stop as cleanly as on Ctrl-C
    return server
