"""Django's PostgreSQL backend, with a time limit on the check of a kept connection.

Django's own check waits for ever on a server that has hung. That would hold each of the web
server's threads in turn, and `/healthz` with them.
"""

import selectors

import psycopg
from django.db.backends.postgresql import base
from psycopg.pq.abc import PGconn

PATIENCE_S = 1  # giving up too soon costs only a new connection


class DatabaseWrapper(base.DatabaseWrapper):
    def is_usable(self) -> bool:
        try:
            return self.connection is not None and _answers(self.connection.pgconn)
        except psycopg.Error:
            return False


def _answers(link: PGconn) -> bool:
    """Through libpq itself, since psycopg has no time limit for a query."""
    link.send_query(b"SELECT 1")
    statuses = []
    with selectors.DefaultSelector() as selector:
        selector.register(link.socket, selectors.EVENT_READ)
        while True:
            if link.is_busy():
                if not selector.select(PATIENCE_S):
                    return False
                link.consume_input()
            elif (result := link.get_result()) is not None:
                statuses.append(result.status)
            else:
                return statuses == [psycopg.pq.ExecStatus.TUPLES_OK]
