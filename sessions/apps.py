from importlib import import_module

from django.apps import AppConfig


class SessionsConfig(AppConfig):
    name = "sessions"
    label = "screenings"  # Django has an app called sessions

    def ready(self) -> None:
        import_module("sessions.flags.signals")
