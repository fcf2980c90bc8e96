from importlib import import_module
from typing import Any

from django.apps import AppConfig
from django.core.management import call_command
from django.db.models.signals import post_migrate


class AccountsConfig(AppConfig):
    name = "clubapp.accounts"

    def ready(self) -> None:
        post_migrate.connect(_create_cache_table, sender=self)
        for listener in ("idle", "passwords", "second_factor"):
            import_module(f"{self.name}.sign_in.{listener}")


def _create_cache_table(using: str, **_: Any) -> None:
    """Sign-in needs the cache, so `migrate` alone must be enough to make it."""
    call_command("createcachetable", database=using, verbosity=0)
