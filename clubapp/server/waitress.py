"""The web server of `touchline serve` and `touchline demo`."""

import signal
from importlib import import_module

from django.conf import settings
from django.core.wsgi import get_wsgi_application
from waitress.server import BaseWSGIServer, create_server

from analysis.errors import InputError
from clubapp.server.body_limit import Channel
from clubapp.server.process import settle_memory
from clubapp.web.size_limit import MAX_REQUEST_BYTES

THREADS = 8


def listen(host: str, port: int) -> BaseWSGIServer:
    """A server that holds its port, and answers once its `run` is called."""
    try:
        server = create_server(
            get_wsgi_application(),
            host="127.0.0.1" if host == "localhost" else host,
            port=port,
            threads=THREADS,
            recv_bytes=2**20,  # at the default 8 kB, one recording is 10,000 turns of the loop
            ident="Touchline",
            max_request_body_size=MAX_REQUEST_BYTES,
            # Behind a proxy, Django and clubapp.web.proxies decide what to believe of these.
            clear_untrusted_proxy_headers=not (settings.BEHIND_TLS or settings.PROXIES),
        )
    except (OSError, ValueError) as error:
        raise InputError(
            f"Cannot listen on {host}, port {port} ({error}). Choose another with --port."
        ) from error
    if not isinstance(server, BaseWSGIServer):
        raise InputError(f"{host} stands for several addresses. Give one of them to --host.")
    server.channel_class = Channel
    signal.signal(signal.SIGTERM, signal.default_int_handler)  # stop as cleanly as on Ctrl-C
    import_module(settings.ROOT_URLCONF)
    settle_memory()
    return server
