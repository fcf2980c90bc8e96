from typing import Any

from django.core.management.commands import flush

from clubapp.audit.append_only import unprotected


class Command(flush.Command):
    """Django's command for emptying the whole database, which the log's triggers would stop."""

    def handle(self, *args: Any, **options: Any) -> None:
        with unprotected(options["database"]):
            super().handle(**options)
