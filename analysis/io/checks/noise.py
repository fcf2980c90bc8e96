"""Hum, noise and silence: what a channel holds in place of EMG."""

from collections.abc import Sequence

import numpy as np

from analysis.anatomy import Muscle
from analysis.arrays import Floats
from analysis.io.checks.profile import Profile
from analysis.io.checks.storage import MEASURES
from analysis.quality import Fault, Finding, Use

_WORKING_RISE = 5.0  # work over rest, in RMS, of a muscle that has clearly worked
_POOR_RISE = 3.2  # 10 dB
_NO_RISE = 1.5  # noise alone varies nearly this much from block to block
_NOISY_MV = 0.015  # RMS at rest; well-prepared skin gives under a third of this


def mains_hum(profile: Profile) -> tuple[float, Finding] | None:
    """The mains frequency, if a line at it or a harmonic stands out while the muscle rests."""
    quiet = np.argsort(profile.levels)[: min(100, max(5, len(profile.levels) // 3))]
    hz, power = _spectrum(profile.blocks[quiet], profile.channel.rate_hz)
    # The fewer the blocks, the higher noise alone can throw a line.
    prominence = 3 + 15 / len(quiet)
    shares = {}
    for mains_hz in (50.0, 60.0):
        lines = 0.0
        for line_hz in (mains_hz, 2 * mains_hz, 3 * mains_hz):
            off = np.abs(hz - line_hz)
            if line_hz + 20 < hz[-1]:
                around = np.median(power[(off > 7) & (off < 22)])
                if power[off.argmin()] > prominence * around:
                    lines += power[off < 7].sum()
        shares[mains_hz] = lines / power[hz > 20].sum() if lines else 0.0
    mains_hz = max(shares, key=shares.__getitem__)
    if shares[mains_hz] < 0.25:
        return None
    message = (
        f"Mains hum at {mains_hz:.0f} Hz is {shares[mains_hz]:.0%} of the signal's power at rest. "
        "It is filtered out. To avoid it, clean the skin and keep away from power leads."
    )
    return mains_hz, Finding(Fault.MAINS_HUM, message)


def low_snr(profile: Profile, others: Sequence[Profile]) -> Finding | None:
    """A high floor that the muscle hardly rises above.

    A resting or weak muscle hardly rises either, but its floor is low. One that works throughout
    has a high floor, but an EMG's spectrum.
    """
    if profile.rise >= _POOR_RISE:
        return None
    unit = profile.channel.unit
    peers = [each for each in others if each.channel.unit == unit]
    above_peers = profile.rest / np.median([each.rest for each in peers]) if peers else 0.0
    is_high = profile.rest > _NOISY_MV if unit == "mV" else above_peers > 5
    # No muscle holds one level through the rests and the work of the muscles around it.
    is_steady = profile.rise < 2 and profile.channel.duration_s > 15 and above_peers > 5
    others_work = any(each.rise > _WORKING_RISE for each in peers)
    if not (is_high and (_is_white(profile) or (is_steady and others_work))):
        return None
    floor = f" of {profile.rest * 1000:.0f} µV RMS" if unit == "mV" else ""
    message = (
        f"The signal rises only {20 * np.log10(profile.rise):.0f} dB above a noise{floor}. "
        "Shave and clean the skin, and fix the sensor again."
    )
    return Finding(Fault.LOW_SNR, message, MEASURES)


def unplugged(profile: Profile, others: Sequence[Profile]) -> Finding | None:
    """Noise and nothing else, while the leg works and so does the same muscle of the other leg.

    A weak muscle still rises above its rest, if only by its neighbours' crosstalk. When a whole
    group is silent that crosstalk is gone too, and leaving it out would hide the worst of losses.
    """
    own = profile.channel
    if own.muscle is None or own.side is None or not _is_silent(profile, others):
        return None
    group = {x for x in Muscle if x.group and x.group is own.muscle.group} - {own.muscle}
    partners = [x for x in others if x.channel.side is own.side and x.channel.muscle in group]
    seen = (
        f"The signal hardly ever rises above its noise, though the rest of that side and the "
        f"{own.side.other} {own.muscle.words} work."
    )
    if partners and all(_is_silent(each, others) for each in partners):
        advice = (
            "Its partner muscle is silent too, so both are measured as they are. Check that the "
            "sensors are on the skin; if they are, examine the muscles."
        )
        return Finding(Fault.LOW_SNR, f"{seen} {advice}")
    advice = "Check that the sensor is on the skin; if it is, examine the muscle."
    return Finding(Fault.FLAT, f"{seen} {advice}", tuple(Use))


def _is_silent(profile: Profile, others: Sequence[Profile]) -> bool:
    own = profile.channel
    opposite = (own.muscle, own.side and own.side.other)
    twins = [each for each in others if (each.channel.muscle, each.channel.side) == opposite]
    expected = max((each.share_above(_WORKING_RISE) for each in twins), default=0.0)
    # A knock or two on a loose sensor is far briefer than the work that is expected of it.
    if expected < 0.01 or profile.share_above(_NO_RISE) > 0.15 * expected:
        return False
    neighbours = (x for x in others if x.channel.side is own.side and x is not profile)
    return any(each.share_above(2 * _NO_RISE) > 0.25 * expected for each in neighbours)


def _is_white(profile: Profile) -> bool:
    """Surface EMG has far less power above 320 Hz than below 240 Hz. Noise has as much."""
    hz, power = _spectrum(profile.emg[np.argsort(profile.levels)[:100]], profile.channel.rate_hz)
    high = (hz > 320) & (hz < 400)
    return bool(high.any() and power[high].mean() > 0.65 * power[(hz > 65) & (hz < 240)].mean())


def _spectrum(blocks: Floats, rate_hz: float) -> tuple[Floats, Floats]:
    size = blocks.shape[1]
    power = np.abs(np.fft.rfft(blocks * np.hanning(size))) ** 2
    return np.fft.rfftfreq(size, 1 / rate_hz), power.mean(axis=0)
