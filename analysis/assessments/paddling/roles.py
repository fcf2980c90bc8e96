"""The signals of an ergometer, whether sampled, listed by stroke, or pulses of a flywheel."""

import numpy as np

from analysis.assessments.roles import EMG, Role, named, side_in
from analysis.io.export import Export, Signal

_NO_SUMMARY = r"^(?!.*(peak|max|target|foot|seat|stretcher|emg))"
_named_pulses = named(r"^(current ?dt|delta ?t(ime)?|dt)$|(pulse|impulse) ?(interval|time)s?")


def _pulses(export: Export) -> list[Signal]:
    """Monitors log these as one bare column, so they are also known by their size and evenness."""
    if found := _named_pulses(export):
        return list(found[:1])
    if len(export.signals) != 1 or len(export.signals[0].samples) < 100:
        return []
    samples = export.signals[0].samples
    samples = samples[np.isfinite(samples)]
    if len(samples) < 100 or samples.min() < 0 or not 5e-4 < (usual := np.median(samples)) < 0.3:
        return []
    is_even = np.median(np.abs(np.diff(samples))) < 0.1 * usual
    return list(export.signals) if is_even and not export.signals[0].unit else []


ROLES = (
    Role("force_curves", "Each stroke's force curve", "N", named(r"^force curves$")),
    Role("peak_force", "Each stroke's peak force", "N", named(r"^(peak force|force max)$")),
    Role("stroke_time", "Each stroke's time", "s", named(r"^elapsed time$")),
    Role("stroke_duration", "Each stroke's duration", "s", named(r"^(stroke )?duration( s)?$")),
    Role("stroke_rate", "Strokes a minute", None, named(r"^(stroke rate|cadence|spm)( spm)?$")),
    Role("stroke_side", "Each stroke's side (-1 left, 1 right)", None, named(r"^stroke side$")),
    Role("interval", "Run number", None, named(r"^(run|interval)( (id|no|number))?$")),
    Role("boat_speed", "Boat speed", "m/s", named(r"^boat speed$")),
    Role("power", "Power", "W", named(rf"{_NO_SUMMARY}.*\b(power|watts?|pwr)\b"), side_in),
    Role("force", "Paddle force", "N", named(rf"{_NO_SUMMARY}.*\bforce\b|^f ?[lr]$"), side_in),
    Role("cord_speed", "Cord speed", "m/s", named(r"\b(cord|rope) (speed|velocity)"), side_in),
    Role("pulses", "Time between flywheel pulses", "s", _pulses),
    EMG,
)
