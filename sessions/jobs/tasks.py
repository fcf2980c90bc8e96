"""Celery's way in to the job queue."""

from uuid import UUID

from clubapp.celery import app
from sessions.jobs import runner


@app.task(name="touchline.run")
def run(job_id: str) -> None:
    runner.run(UUID(job_id))


@app.task(name="touchline.sweep")
def sweep() -> None:
    runner.sweep()
