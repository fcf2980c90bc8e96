"""Checking and remembering what staff say of a session's force channels."""

from dataclasses import replace

from analysis.errors import InputError
from analysis.io import ForceUse
from sessions.jobs.queue import queue_analysis
from sessions.models import Job, Session
from sessions.models.channels import Setup, Survey
from sessions.uploads.channels import as_answered

Uses = dict[str, ForceUse | None]
_LEAST_SCALE, _MOST_SCALE = 1e-9, 1e9


def check_forces(uses: Uses, survey: Survey) -> None:
    channels = {each.label: each for each in survey.forces}
    for label, use in uses.items():
        if (channel := channels.get(label)) is None:
            if all(each.label != label for each in survey.channels):
                raise InputError(f"The recording has no channel “{label}”. Use its own labels.")
        elif use and use.unit and channel.unit and not (channel.is_calibrated or use.scale):
            raise InputError(
                f"“{label}” is stored in {channel.unit}. Give how many {use.unit} one "
                f"{channel.unit} stands for: the load cell's calibration has it."
            )
        if use and use.scale is not None and not _LEAST_SCALE <= abs(use.scale) <= _MOST_SCALE:
            raise InputError(
                f"The scale of “{label}” must be a number other than 0, and under a billion."
            )


def club_forces(session: Session) -> Uses:
    known = session.club_setups(session.survey.signature).first()
    return known.setup.forces if known else {}


def remember_forces(session: Session, uses: Uses) -> None:
    """Also for the sessions like it that are still asking, since no flag waited for the answer."""
    survey = session.survey
    known = session.club_setups(survey.signature).first()
    setup = known.setup if known else Setup()
    known = known or session.new_club_setup()
    known.signature, known.format = survey.signature, survey.format
    known.setup = replace(setup, forces=uses)
    known.save()
    asking = Session.objects.filter(
        athlete__club=session.athlete.club,
        survey_json__signature=survey.signature,
        survey_json__force_questions__0__isnull=False,
    )
    for other in asking.exclude(pk=session.pk):
        tried = as_answered(other)
        labels = {each.label for each in tried.forces}
        forces = (
            tried.applied.forces | {x: uses[x] for x in labels & uses.keys()} | other.setup.forces
        )
        if forces != tried.applied.forces:
            applied = replace(tried.applied, forces=forces)
            other.survey = replace(tried, applied=applied, remembered=True)
            other.save(update_fields=["survey_json"])
            queue_analysis(
                other, Job.Priority.ROUTINE if other.is_pending else Job.Priority.BACKLOG
            )
