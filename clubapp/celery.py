"""The Celery application: `celery -A clubapp worker` and `celery -A clubapp beat`."""

import os

from celery import Celery

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "clubapp.settings")
app = Celery("touchline", include=["sessions.jobs.tasks"])
app.config_from_object("django.conf:settings", namespace="CELERY")
