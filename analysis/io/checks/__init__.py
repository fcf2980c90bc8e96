"""Signal quality: what is wrong with each channel of a recording."""

from collections.abc import Sequence

from analysis.io.checks import noise, storage
from analysis.io.checks.duplicates import duplicate
from analysis.io.checks.profile import Profile, profile_of
from analysis.quality import Quality
from analysis.recording import Channel, Recording


def check_quality(recording: Recording) -> tuple[Quality, ...]:
    """The quality of each channel, in their order."""
    profiles = [profile_of(channel) for channel in recording.channels]
    flat = list(map(storage.flat, recording.channels, profiles))
    live = [each for each, is_flat in zip(profiles, flat, strict=True) if each and not is_flat]
    return tuple(
        Quality((is_flat,)) if is_flat else _quality(channel, profile, live, recording.duration_s)
        for channel, profile, is_flat in zip(recording.channels, profiles, flat, strict=True)
    )


def _quality(
    channel: Channel, profile: Profile | None, live: Sequence[Profile], recording_s: float
) -> Quality:
    processed = storage.processed(channel, profile)
    findings = [storage.low_rate(channel), processed, storage.gaps(channel, recording_s)]
    mains_hz = None
    if profile:
        others = [each for each in live if each is not profile]
        findings += [storage.clipped(profile), duplicate(profile, others)]
        if not processed:  # noise is judged in the band of raw EMG
            findings.append(noise.low_snr(profile, others) or noise.unplugged(profile, others))
            if hum := noise.mains_hum(profile):
                mains_hz = hum[0]
                findings.append(hum[1])
    return Quality(tuple(filter(None, findings)), mains_hz)
