from importlib import import_module

from django.apps import AppConfig
from django.db.models.signals import post_migrate

from clubapp.audit.append_only import protect


class AuditConfig(AppConfig):
    name = "clubapp.audit"

    def ready(self) -> None:
        post_migrate.connect(protect, sender=self)
        import_module("clubapp.audit.changes").watch_models()
        import_module("clubapp.audit.account_events")
