"""The measurements of one drill. What cannot be computed is None, and `missing` says why."""

from collections.abc import Collection
from dataclasses import dataclass, field

from analysis.anatomy import Muscle, Side

# The reason for a None that has no other: the result was stored before the metric was added.
NOT_YET_MEASURED = "This was not measured when the session was analysed."


@dataclass(frozen=True)
class ChannelMetrics:
    """One sensor, during its own leg's sets. Amplitudes are in `unit`."""

    label: str
    muscle: Muscle | None
    side: Side | None
    unit: str | None
    recruitment: float | None = None  # % of all channels' sample entropy
    leg_recruitment: float | None = None  # % of its own leg's
    rms: float | None = None
    mav: float | None = None
    peak: float | None = None  # median over the repetitions
    peak_times_s: tuple[float, ...] = ()
    waveform_length_per_s: float | None = None
    zero_crossings_per_s: float | None = None
    mean_frequency_hz: float | None = None
    median_frequency_hz: float | None = None
    fatigue_hz_per_s: float | None = None
    missing: dict[str, str] = field(default_factory=dict)  # field name -> reason
    resting_noise: float | None = None  # RMS around the drill, while the muscle is relaxed


@dataclass(frozen=True)
class Metrics:
    channels: tuple[ChannelMetrics, ...]  # in the order of the screening's sensors
    compensation: float | None = None  # %
    bilateral_similarity: float | None = None  # %
    recruitment_anomaly: float | None = None  # %
    target_imbalance: float | None = None  # % of sample entropy; negative when the left is weaker
    amplitude_imbalance: float | None = None  # the same, of RMS
    explosiveness_left: float | None = None  # the channels' unit per second
    explosiveness_right: float | None = None
    coherence_left: float | None = None  # between the two hamstring heads, 0 to 1
    coherence_right: float | None = None
    missing: dict[str, str] = field(default_factory=dict)  # field name -> reason

    def unit_of(self, targets: Collection[Muscle]) -> str | None:
        """The unit of the target muscles' sensors, which explosiveness is in."""
        return next((each.unit for each in self.channels if each.muscle in targets), None)


@dataclass(frozen=True)
class ForcePeak:
    """The best effort on one force channel, by one leg, in one drill."""

    label: str  # of the channel
    side: Side | None  # None: both legs together, or a leg that cannot be told
    unit: str | None  # "N" or "Nm"; None when the values are as the file stored them
    peak: float | None = None  # from `zero`, in whichever direction the effort went
    at_s: float | None = None
    zero: float | None = None  # the reading at rest; None where the file's own 0 is used
    missing: str = ""  # why there is no peak
