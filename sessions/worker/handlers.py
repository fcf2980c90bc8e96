"""The table from each kind of job to the function that does it."""

from collections.abc import Callable
from dataclasses import dataclass

from sessions.assessments import training_job
from sessions.assessments.job import run_assessment
from sessions.drillbook.jobs import embed_book, give_up, tune_encoder
from sessions.flags.alerts import send_alert
from sessions.flags.issue import reflag_club
from sessions.flags.training import train_risk
from sessions.jobs.lease import Lease
from sessions.models import Job
from sessions.screenings.job import analyse_session


@dataclass(frozen=True)
class Handler:
    work: Callable[[Lease], None]  # ends by writing with `then=DONE`
    time_limit_s: int
    give_up: Callable[[Job], None] = lambda job: None  # after the last attempt


HANDLERS: dict[str, Handler] = {
    Job.Kind.ANALYSE: Handler(analyse_session, 1800),
    Job.Kind.ASSESS: Handler(run_assessment, 1800),
    Job.Kind.REFLAG: Handler(reflag_club, 1800),
    Job.Kind.ALERT: Handler(send_alert, 300),
    Job.Kind.TRAIN_RISK: Handler(train_risk, 3600),
    Job.Kind.TUNE: Handler(tune_encoder, 3600, give_up),
    Job.Kind.TRAIN_KIND: Handler(training_job.train_kind, 3600, training_job.give_up),
    Job.Kind.EMBED: Handler(embed_book, 1800),
}
