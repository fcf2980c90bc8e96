"""The job that trains a kind's model on the club's own recordings."""

import hashlib
from collections import defaultdict
from functools import partial
from itertools import chain, zip_longest
from uuid import UUID

from django.db.models import QuerySet

from analysis.assessments import kind_of
from analysis.assessments.inputs import Inputs
from analysis.assessments.kind import Lesson, Trained
from analysis.errors import InputError
from clubapp.storage.outages import outage_behind
from sessions.assessments.survey import open_assessment
from sessions.assessments.training import teachable
from sessions.common.training import BROKE_OFF, run_training
from sessions.jobs.lease import Lease
from sessions.models import Assessment, AssessmentTraining, Job

Status = AssessmentTraining.Status
MOST_VALUES = 50_000_000  # held at once, over all recordings: 400 MB
MOST_RECORDINGS = 300


def train_kind(lease: Lease) -> None:
    training = _row(lease.job).get()

    def learn() -> tuple[Trained, list[UUID]]:
        if (declared := kind_of(training.kind).training) is None:
            raise InputError("This version of Touchline has no such model to train.")
        lessons, athletes = _lessons(teachable(training.club, training.kind))
        return declared.train(lessons), athletes

    run_training(lease, learn, partial(_store, training), give_up)


def give_up(job: Job, message: str = BROKE_OFF) -> None:
    _row(job).update(status=Status.FAILED, message=message)


def _row(job: Job) -> QuerySet[AssessmentTraining]:
    return AssessmentTraining.objects.filter(pk=job.arguments["training"])


def _lessons(assessments: QuerySet[Assessment]) -> tuple[list[Lesson], list[UUID]]:
    """As many as fit, and whose they are. A kind knows each person only by a number."""
    lessons, people, seen, room = [], dict[UUID, str](), set[str](), MOST_VALUES
    for each in _in_turns(assessments)[:MOST_RECORDINGS]:
        digests = {upload.sha256 for upload in each.uploads.all()}
        if digests & seen:  # under two athletes, it could be both learnt from and tested on
            continue
        inputs = _inputs(each)
        size = sum(len(trace.samples) for part in inputs.parts for trace in part.traces)
        if 0 < size <= room:
            room, seen = room - size, seen | digests
            lessons.append(Lesson(people.setdefault(each.athlete_id, str(len(people))), inputs))
    return lessons, list(people)


def _in_turns(assessments: QuerySet[Assessment]) -> list[Assessment]:
    """Everyone's newest, then everyone's next, so that a limit costs recordings and not people."""
    by_athlete = defaultdict(list)
    for each in assessments.select_related("athlete__club").defer("survey_json"):
        by_athlete[each.athlete_id].append(each)
    return [each for each in chain(*zip_longest(*by_athlete.values())) if each]


def _inputs(assessment: Assessment) -> Inputs:
    """With no parts if its files are lost or no longer read, which must not stop the training."""
    try:
        return Inputs(open_assessment(assessment)[0].parts, assessment.date)
    except (InputError, FileNotFoundError) as error:
        if outage_behind(error):
            raise
        return Inputs(())


def _store(training: AssessmentTraining, trained: Trained) -> None:
    """A model that did too badly leaves the one in use where it is."""
    training.report, training.status = trained.report, Status.TOO_POOR
    if trained.model is not None:
        earlier = training.club.assessment_trainings.filter(kind=training.kind)
        earlier.filter(status=Status.IN_USE).update(status=Status.RETIRED, weights=b"")
        training.status, training.weights = Status.IN_USE, trained.model
        training.version = hashlib.sha256(trained.model).hexdigest()[:12]
    training.save()
