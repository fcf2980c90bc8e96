"""The state of each part of the server. `/healthz` is open, so nothing here is about anyone."""

import shutil
from dataclasses import dataclass, field
from datetime import timedelta

from django.conf import settings
from django.db import Error, connection, models
from django.db.models import F
from django.db.models.functions import Now
from django.template.defaultfilters import filesizeformat, pluralize
from kombu.exceptions import OperationalError
from redis import RedisError

from clubapp.celery import app
from clubapp.storage.outages import Outage
from clubapp.web.size_limit import has_room_for
from sessions.models import Job
from sessions.status.models import Heartbeat

LATE_AFTER = timedelta(minutes=5)
LOW_DISK_BYTES = 2 * 2**30
USUAL_UPLOAD_BYTES = 20 * 2**20


class State(models.TextChoices):
    OK = "ok", "Fine"
    WARNING = "warning", "Needs attention"
    DOWN = "down", "Not working"
    UNKNOWN = "unknown", "Not known"


@dataclass(frozen=True)
class Check:
    state: State
    summary: str
    remedy: str = ""
    figures: dict[str, int | None] = field(default_factory=dict)  # for a monitor
    command: str = ""  # that the remedy leads up to


TITLES = {
    "database": "Database",
    "broker": "Broker",
    "workers": "Workers",
    "training_worker": "Training worker",
    "scheduler": "Scheduler",
    "oldest_waiting_job": "Oldest waiting job",
    "disk": "Free disk",
}
# For each role: its check, how bad it is to have none, what follows, and its Celery command.
_PROCESSES = {
    Heartbeat.Role.UPLOADS: ("workers", State.DOWN, "Uploads are kept, and wait.", "worker"),
    Heartbeat.Role.TRAINING: (
        "training_worker",
        State.WARNING,
        "Training waits; uploads do not need it.",
        "worker --queues training --concurrency 1",
    ),
    Heartbeat.Role.SCHEDULER: (
        "scheduler",
        State.WARNING,
        "A job that was interrupted waits for the next upload.",
        "beat",
    ),
}


def run_checks() -> dict[str, Check]:
    """Keyed and ordered as `TITLES`. The built-in worker has no scheduler to check."""
    roles = [x for x in Heartbeat.Role if settings.REDIS_URL or x != Heartbeat.Role.SCHEDULER]
    try:
        found = {_PROCESSES[role][0]: _process(role) for role in roles}
        found["oldest_waiting_job"] = _oldest_waiting_job()
        database = Check(State.OK, f"{connection.display_name} answers.")
    except Error:
        unknown = Check(State.UNKNOWN, "This is kept in the database.")
        found = {_PROCESSES[role][0]: unknown for role in roles} | {"oldest_waiting_job": unknown}
        database = Check(
            State.DOWN,
            f"{connection.display_name} does not answer.",
            "Start it, and check DATABASE_URL and its disk. Jobs carry on once it is back.",
        )
    return {"database": database, "broker": _broker(), **found, "disk": _disk()}


def _broker() -> Check:
    if not settings.REDIS_URL:
        return Check(State.OK, "None is needed: the built-in workers watch the database.")
    limits = {"socket_timeout": 1, "socket_connect_timeout": 1}
    try:
        with app.connection_for_write(transport_options=limits) as broker:
            broker.ensure_connection(max_retries=0)  # which pings it
    except (OperationalError, RedisError):
        return Check(
            State.DOWN,
            "Redis does not answer. Uploads are kept, and wait.",
            "Start it, and check REDIS_URL. It holds nothing that needs restoring.",
        )
    return Check(State.OK, "Redis answers.")


def _process(role: Heartbeat.Role) -> Check:
    _, without, consequence, command = _PROCESSES[role]
    beats = Heartbeat.objects.filter(role=role)
    ages = beats.annotate(age=Now() - F("seen_at")).order_by("-seen_at")
    age, running = ages.values_list("age", flat=True).first(), beats.alive().count()
    figures = {"running": running, "heartbeat_age_s": _seconds(age)}
    last = "No heartbeat yet." if age is None else f"The last heartbeat was {_span(age)} ago."
    if running:
        return Check(State.OK, f"{running} running. {last}", figures=figures)
    summary = f"{last} {consequence}"
    if settings.REDIS_URL:
        remedy = "If it is running, read its log. If not, start it:"
        return Check(without, summary, remedy, figures, f"celery -A clubapp {command}")
    remedy = "Workers take a few seconds to start. If this lasts, read the log and start again:"
    return Check(without, summary, remedy, figures, "touchline serve")


def _oldest_waiting_job() -> Check:
    """Of those that someone is waiting for: a backlog and training take their time."""
    waiting = Job.objects.filter(state=Job.State.QUEUED, priority__lte=Job.Priority.ROUTINE)
    waiting = waiting.exclude(kind=Job.Kind.ALERT, attempts__gt=0)  # it waits for the mail server
    ages = waiting.annotate(age=Now() - F("created_at")).order_by("created_at")
    age, count = ages.values_list("age", flat=True).first(), waiting.count()
    figures = {"waiting": count, "age_s": _seconds(age)}
    if age is None:
        return Check(State.OK, "No upload or correction is waiting.", figures=figures)
    summary = f"It has waited {_span(age)}, with {count} in the queue."
    if outage := waiting.exclude(outage="").values_list("outage", flat=True).first():
        remedy = "Put that right on the workers' machines. Jobs are tried again every minute."
        return Check(State.WARNING, f"{summary} {Outage(outage).label}", remedy, figures)
    if age > LATE_AFTER:
        remedy = "If the workers are running, they cannot keep up: add more, up to one a core."
        return Check(State.WARNING, summary, remedy, figures)
    return Check(State.OK, summary, figures=figures)


def _disk() -> Check:
    remedy = "Enlarge the disk that holds the data folder, or move backups off it."
    try:
        total, _, free = shutil.disk_usage(settings.DATA_DIR)
    except OSError:
        return Check(State.DOWN, "The data folder cannot be read.", "Check that it is mounted.")
    summary = f"{filesizeformat(free)} of {filesizeformat(total)} is free."
    figures: dict[str, int | None] = {"free_bytes": free}
    if not has_room_for(USUAL_UPLOAD_BYTES):
        return Check(State.DOWN, f"{summary} Most uploads are refused.", remedy, figures)
    if free < LOW_DISK_BYTES:
        return Check(State.WARNING, f"Only {summary}", remedy, figures)
    return Check(State.OK, summary, figures=figures)


def _seconds(span: timedelta | None) -> int | None:
    return None if span is None else max(0, int(span.total_seconds()))


def _span(span: timedelta) -> str:
    seconds = _seconds(span) or 0
    units = (("day", 86400), ("hour", 3600), ("minute", 60))
    unit, size = next((each for each in units if seconds >= 2 * each[1]), ("second", 1))
    return f"{seconds // size} {unit}{pluralize(seconds // size)}"
