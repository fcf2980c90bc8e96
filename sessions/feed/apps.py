from django.apps import AppConfig
from django.db.models.signals import post_migrate, pre_migrate


class FeedConfig(AppConfig):
    name = "sessions.feed"

    def ready(self) -> None:
        from sessions.feed import triggers

        pre_migrate.connect(triggers.remove, sender=self)
        post_migrate.connect(triggers.install, sender=self)
