"""Django's PostgreSQL backend, fitted for short queries on connections that are kept."""

import selectors

import psycopg
from django.db.backends.postgresql import base
from psycopg.pq.abc import PGconn

PATIENCE_S = 1  # giving up too soon costs only a new connection
# The default page cost is a spinning disk's, at which one club's list walks every club's rows.
# Compiling a query can take half a second, and none of ours runs long enough to repay that.
_TUNE_UNLESS_SET = """
    SELECT set_config(name, value, false)
    FROM pg_settings
    JOIN (VALUES ('random_page_cost', '1.1'), ('jit', 'off')) AS ours (name, value) USING (name)
    WHERE source = 'default'
"""


class DatabaseWrapper(base.DatabaseWrapper):
    def init_connection_state(self) -> None:
        super().init_connection_state()
        self.connection.execute(_TUNE_UNLESS_SET)

    def is_usable(self) -> bool:
        """Django's own would wait for ever on a hung server, and hold `/healthz` with it."""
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
