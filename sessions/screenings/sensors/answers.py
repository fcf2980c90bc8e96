"""Checking and saving staff's mapping of a session's channels."""

from collections import Counter
from dataclasses import replace

from analysis.errors import InputError
from sessions.models import Session
from sessions.models.channels import Setup, Survey
from sessions.uploads.channels import save_answer


def answer(session: Session, setup: Setup, *, remember: bool | None = None) -> None:
    """Analyses the session with this set-up. Channels that it does not name stay as they are."""

    def merge(so_far: Setup) -> Setup:
        labels = {channel.label for channel in session.survey.channels}
        # A file that has since been removed may have taken channels with it.
        present = {label: site for label, site in so_far.channels.items() if label in labels}
        _check(merged := setup.over(replace(so_far, channels=present)), session.survey)
        return merged

    save_answer(session, merge, remember=remember)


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
    return replace(best, channels={x: best.channels[x] for x in unsaid & best.channels.keys()})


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
