"""Checking and saving staff's mapping of a session's channels."""

from collections import Counter
from dataclasses import replace

from django.db import transaction

from analysis.errors import InputError
from sessions.models import Session
from sessions.models.channels import Setup, Survey
from sessions.screenings.sensors.forces import check_forces, club_forces, remember_forces
from sessions.uploads.channels import save_answer


@transaction.atomic
def answer(
    session: Session, setup: Setup, *, remember: bool | None = None, forces_too: bool | None = None
) -> None:
    """Analyses the session with this set-up. Channels that it does not name stay as they are.

    `forces_too` remembers the force channels even if the rest is not remembered. By default they
    are when they were asked about, unless `remember` is False.
    """
    session.athlete.club.lock()
    session.require_in_place()
    session.refresh_from_db()
    if remember is None and session.status == Session.Status.NEEDS_INPUT:
        remember = True
    if forces_too is None:
        forces_too = remember is None and bool(session.survey.force_questions)
    known = club_forces(session)

    def merge(so_far: Setup) -> Setup:
        labels = {channel.label for channel in session.survey.channels}
        # A file that has since been removed may have taken channels with it.
        present = {label: site for label, site in so_far.channels.items() if label in labels}
        every = labels | {each.label for each in session.survey.forces}
        forces = {label: use for label, use in so_far.forces.items() if label in every}
        check_forces(setup.forces, session.survey)
        so_far = replace(so_far, channels=present, forces=forces)
        merged = _one_use_each(setup, so_far, labels).over(so_far)
        _check(merged, session.survey)
        return merged

    save_answer(session, merge, remember=remember)
    if (remember or forces_too) and (forces := known | session.setup.forces):
        remember_forces(session, forces)


def _one_use_each(setup: Setup, so_far: Setup, emg: set[str]) -> Setup:
    """A channel that is given a muscle is no force, and one called a force has no muscle."""
    forces = setup.forces | {x: None for x in setup.forces | so_far.forces if setup.channels.get(x)}
    channels = setup.channels | {label: None for label in emg if forces.get(label)}
    return replace(setup, channels=channels, forces=forces)


def suggestion_for(session: Session) -> Setup | None:
    """For a session that needs input, what the club answered for the files most like its own.

    A person must confirm it: some software numbers the sensors anew when one is missing.
    """
    if session.status != Session.Status.NEEDS_INPUT:
        return None
    survey = session.survey
    labels = {channel.label for channel in survey.channels}
    known = (each.setup for each in session.athlete.club.sensor_setups.filter(format=survey.format))
    best = max(known, key=lambda each: len(labels & each.channels.keys()), default=Setup())
    if 2 * len(labels & best.channels.keys()) <= len(labels):
        return None
    # What the file says itself stands, as another day's answer may have been a swap.
    unsaid = {channel.label for channel in survey.channels if not (channel.muscle and channel.side)}
    channels = {x: best.channels[x] for x in unsaid & best.channels.keys()}
    return replace(best, channels=channels, forces={})


def _check(setup: Setup, survey: Survey) -> None:
    if not survey.channels:
        raise InputError("The session's files have not been read, so there is nothing to map.")
    sites = {channel.label: (channel.muscle, channel.side) for channel in survey.channels}
    if strangers := sorted(setup.channels.keys() - sites.keys()):
        raise InputError(f"The recording has no channel “{strangers[0]}”. Use its own labels.")
    if survey.lacks_rate and not setup.rate_hz:
        raise InputError("Give the sampling rate. The recording software's settings show it.")
    kept = {label: site for label, site in (sites | setup.channels).items() if site}
    if not kept:
        raise InputError("Every channel is left out. Keep at least one.")
    sensors = Counter(muscle for muscle, _ in kept.values())
    for label, (muscle, side) in kept.items():
        if muscle is None:
            raise InputError(f"Choose a muscle for “{label}”, or leave that channel out.")
        if side is None and sensors[muscle] > 1:
            raise InputError(f"The {muscle.words} is on several channels. Give each its side.")
        if list(kept.values()).count((muscle, side)) > 1:
            raise InputError(
                f"The {side} {muscle.words} is on more than one channel. Change one, "
                "or leave it out."
            )
