"""Celery's one task. A message names a queue, so the table alone decides the next job."""

from typing import Any

from celery import signals

from clubapp.celery import app
from sessions.jobs.queue import wake
from sessions.models import Job
from sessions.status import heartbeat
from sessions.status.models import Heartbeat
from sessions.worker.loop import Worker, give_way

_worker = Worker()


@app.task(name="touchline.work")
def work(queue: str) -> None:
    if _worker.take_turn(Job.Queue(queue)):
        wake(Job.Queue(queue))  # there may be more, whose own messages were lost


def _roles() -> list[str]:
    return [name for name in app.amqp.queues.consume_from if name in Job.Queue.values]


@signals.worker_process_init.connect
def _lower_priority_of_training(**_: Any) -> None:
    if _roles() == [Job.Queue.TRAINING]:
        give_way()


@signals.heartbeat_sent.connect
def _worker_beats(**_: Any) -> None:
    """Celery calls this in a worker's main process, only while that is connected to Redis."""
    heartbeat.beat(*_roles())


@signals.beat_init.connect
def _scheduler_starts(**_: Any) -> None:
    signals.after_task_publish.connect(_scheduler_beats)


def _scheduler_beats(**_: Any) -> None:
    heartbeat.beat(Heartbeat.Role.SCHEDULER)
