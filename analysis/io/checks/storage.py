"""Faults in how a channel was digitised, sent or exported."""

import numpy as np

from analysis.io.checks.profile import Profile
from analysis.io.gaps import dropouts
from analysis.quality import Fault, Finding, Use
from analysis.recording import Channel

MEASURES = (Use.AMPLITUDE, Use.WAVEFORM)
_LOWEST_RATE_HZ = 500
_FULL_BAND_RATE_HZ = 900  # twice the 450 Hz that the protocol records up to
_QUIETEST_MV = 0.0001  # RMS; any amplifier's own noise is several times this
_SPOILING_CLIPPED = 0.01  # of the samples in work; about here the RMS starts to lose 1%
_SPOILING_LOST = 0.02


def flat(channel: Channel, profile: Profile | None) -> Finding | None:
    samples = channel.samples[:: max(1, len(channel.samples) // 20_000)]
    usual = samples == np.partition(samples, len(samples) // 2)[len(samples) // 2]
    # A channel absent from most of a session's files is filler there, which says nothing of it.
    sound_s = channel.duration_s - sum(end - start for start, end in channel.gaps)
    if usual.mean() > 0.95 and not (channel.gaps and sound_s > 3):
        seen = "The signal stays at one value"
    elif profile and channel.unit == "mV" and profile.work < _QUIETEST_MV:
        seen = f"The signal never exceeds {profile.work * 1000:.2f} µV RMS"
    else:
        return None
    advice = "Check that the sensor is charged, paired and on the skin."
    return Finding(Fault.FLAT, f"{seen}. {advice}", tuple(Use))


def low_rate(channel: Channel) -> Finding | None:
    if channel.rate_hz >= _FULL_BAND_RATE_HZ:
        return None
    too_low = channel.rate_hz < _LOWEST_RATE_HZ
    seen = "is too low for raw EMG" if too_low else "loses the top of the EMG's band"
    message = f"A rate of {channel.rate_hz:g} Hz {seen}. Record and export at 1000 Hz or more."
    return Finding(Fault.LOW_RATE, message, MEASURES if too_low else ())


def gaps(channel: Channel, recording_s: float) -> Finding | None:
    """Measures skip the gaps that a channel lists, so only those that it does not list spoil it."""
    unlisted = dropouts(channel.samples, channel.rate_hz)
    for start_s, end_s in channel.gaps:
        unlisted[round(start_s * channel.rate_hz) : round(end_s * channel.rate_hz) + 1] = False
    unlisted_s = np.count_nonzero(unlisted) / channel.rate_hz
    early_s = recording_s - channel.duration_s
    lost_s = (
        unlisted_s + sum(end - start for start, end in channel.gaps) + early_s * (early_s > 0.5)
    )
    if not lost_s:
        return None
    message = (
        f"There is no signal for {lost_s:.3g} s, {lost_s / recording_s:.1%} of the recording. "
        "If the sensor was meant to be on, check its charge and keep it near the receiver."
    )
    spoilt = unlisted_s > _SPOILING_LOST * channel.duration_s
    return Finding(Fault.GAPS, message, MEASURES if spoilt else ())


def clipped(profile: Profile) -> Finding | None:
    """Samples pile up at a rail, where an unclipped signal's values thin out."""
    samples = profile.channel.samples
    centre = float(np.median(samples[profile.starts]))
    low, high = float(samples.min()), float(samples.max())
    count = 0
    for rail in (low, high):
        reach = abs(rail - centre)
        if reach < 0.2 * (high - low):  # such as the zero of a rectified signal
            continue
        near = samples >= rail - 0.02 * reach if rail > centre else samples <= rail + 0.02 * reach
        distances = np.abs(samples[near] - rail)
        at_rail = int(np.count_nonzero(distances <= 0.001 * reach))
        if at_rail >= 8 and at_rail > (len(distances) - at_rail) / 2:
            # On a coarse converter the next value lies further off, and is the commoner one.
            inner = np.abs(samples - rail)
            step = np.min(inner, where=inner > 0.001 * reach, initial=np.inf)
            count += at_rail * (at_rail > 3 * int(np.count_nonzero(inner == step)))
    if not count:
        return None
    working = max(float(np.mean(profile.levels > profile.work / 4)) * len(samples), count)
    message = (
        f"The signal is cut off at the sensor's limit in {count / working:.1%} of the samples "
        "where the muscle works. Choose a wider range or a lower gain, and tape the sensor down."
    )
    return Finding(Fault.CLIPPED, message, MEASURES if count > _SPOILING_CLIPPED * working else ())


def processed(channel: Channel, profile: Profile | None) -> Finding | None:
    samples = channel.samples[:: max(1, len(channel.samples) // 10_000)]
    if len(samples) < 100:
        return None
    low, middle, high = np.percentile(samples, [1, 50, 99])
    # Raw counts around an offset are positive too, but they are even about their middle.
    from_zero = -0.02 * high <= low < 0.5 * high
    lopsided = middle - low < 0.5 * (high - middle)
    if profile and _is_smooth(profile, most_fast=0.5 if from_zero else 0.02):
        seen = "smoothed"
    elif from_zero and lopsided:
        seen = "rectified"
    else:
        return None
    message = f"The signal has already been {seen}. Export the raw EMG, with no processing."
    return Finding(Fault.PROCESSED, message, MEASURES)


def _is_smooth(profile: Profile, most_fast: float) -> bool:
    """Whether even the loudest blocks are mostly slow change, and that not mains hum."""
    loudest = np.argsort(profile.levels)[-50:]
    spread = profile.blocks[loudest].std(axis=1)
    steps = np.diff(profile.blocks[loudest], axis=1).std(axis=1)
    frequency_hz = np.median(steps / spread) * profile.channel.rate_hz / (2 * np.pi)
    return bool(
        frequency_hz < 40 and np.percentile(profile.levels[loudest] / spread, 75) < most_fast
    )
