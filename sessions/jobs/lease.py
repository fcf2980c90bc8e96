"""A worker's hold on a job. All times are the database's, so workers' clocks need not agree."""

import logging
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from datetime import timedelta
from typing import Self
from uuid import UUID

from django.db import Error, IntegrityError, connection, transaction
from django.db.models import F, QuerySet
from django.db.models.functions import Now

from analysis import InputError
from clubapp.storage.outages import outage_behind
from sessions.models import Job

logger = logging.getLogger(__name__)
TERM = timedelta(seconds=12)
RENEWAL_S = 2


class LeaseLostError(Exception):
    """The job was cancelled, deleted or given to another worker, so this one must not write."""


@dataclass(frozen=True)
class Lease:
    job: Job
    cut_off: threading.Event = field(default_factory=threading.Event)  # from the database

    @classmethod
    def claim(cls, job_id: UUID) -> Self | None:
        """Takes a queued job. Of any number of workers that try, one succeeds."""
        # The constraint that allows one training job at a time leaves a second one queued.
        with suppress(IntegrityError), transaction.atomic():
            claimed = Job.objects.filter(pk=job_id, state=Job.State.QUEUED).update(
                state=Job.State.RUNNING,
                attempts=F("attempts") + 1,
                outage="",
                lease_expires_at=Now() + TERM,
            )
            return cls(Job.objects.get(pk=job_id)) if claimed else None
        return None

    def row(self) -> QuerySet[Job]:
        """The job's row while this lease holds it: the attempt's number shuts out earlier ones."""
        return Job.objects.filter(
            pk=self.job.pk, state=Job.State.RUNNING, attempts=self.job.attempts
        )

    @contextmanager
    def writing(self, then: Job.State = Job.State.RUNNING) -> Iterator[None]:
        """A transaction that opens only while the lease holds, and leaves the job in `then`."""
        ended = then in (Job.State.DONE, Job.State.FAILED)
        with transaction.atomic():
            # A club's flags depend on one another's results, so its writers take turns.
            self.job.club.lock()
            if not self.row().update(state=then, finished_at=Now() if ended else None):
                raise LeaseLostError
            yield
            if then == Job.State.RUNNING:
                self._renew()  # the thread could not, while this transaction held the row

    @contextmanager
    def on_bad_input(self, refuse: Callable[[InputError], object]) -> Iterator[None]:
        """An InputError ends the block and the job, whose last write is `refuse`."""
        try:
            yield
        except InputError as error:
            if outage_behind(error):  # the input is not at fault
                raise
            with self.writing(then=Job.State.DONE):
                refuse(error)

    @contextmanager
    def renewed(self) -> Iterator[None]:
        """Keeps the lease from running out for as long as this process lives."""
        stop = threading.Event()
        thread = threading.Thread(target=self._renew_until, args=[stop], daemon=True)
        thread.start()
        try:
            yield
        finally:
            stop.set()
            thread.join()

    def _renew_until(self, stop: threading.Event) -> None:
        while not stop.wait(RENEWAL_S):
            asked = time.monotonic()
            try:
                self._renew()
                if time.monotonic() - asked > RENEWAL_S:  # it hung, or another writer held it up
                    self.cut_off.set()
            except Error:
                self.cut_off.set()
                logger.warning("Could not renew the lease on %s", self.job)
            finally:
                connection.close()

    def _renew(self) -> None:
        self.row().update(lease_expires_at=Now() + TERM)
