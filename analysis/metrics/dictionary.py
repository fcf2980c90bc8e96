"""What each metric is called and means. Pages, reports, the API and the docs all read it here."""

from dataclasses import dataclass
from enum import StrEnum


class Worse(StrEnum):
    """Which way a metric moves when something is wrong. The values stand in a sentence."""

    HIGHER = "higher"
    LOWER = "lower"
    FURTHER_FROM_ZERO = "further from zero"
    EITHER = "either way"


@dataclass(frozen=True)
class Metric:
    key: str  # the field of Metrics or ChannelMetrics
    title: str
    unit: str
    meaning: str
    worse: Worse
    decimals: int

    @property
    def has_amplitude(self) -> bool:
        """Whether it is in the sensors' unit, and so grows with their gain."""
        return "mV" in self.unit

    def unit_for(self, signal_unit: str | None) -> str:
        """The unit, given that of the sensors: a file that states none is not in millivolts."""
        return self.unit.replace("mV", signal_unit or "units")

    def text(self, value: float, signal_unit: str | None = "mV") -> str:
        """The value with its unit, as it stands in a sentence."""
        unit = self.unit_for(signal_unit)
        return f"{value:z.{self.decimals}f}{'' if unit in ('', '%') else ' '}{unit}"


def _by_key(*metrics: Metric) -> dict[str, Metric]:
    return {metric.key: metric for metric in metrics}


DRILL_METRICS = _by_key(
    Metric(
        "compensation",
        "Compensation",
        "%",
        "How unevenly the left-right difference is spread over the muscles: high when one "
        "muscle does less and another takes over. About 10 is healthy.",
        Worse.HIGHER,
        decimals=1,
    ),
    Metric(
        "bilateral_similarity",
        "Bilateral similarity",
        "%",
        "How alike the two legs share the work among their muscles, whatever their strength. "
        "100 is the same pattern.",
        Worse.LOWER,
        decimals=1,
    ),
    Metric(
        "recruitment_anomaly",
        "Recruitment anomaly",
        "%",
        "How far compensation and similarity together lie from a healthy 10 and 100. Over 1 is "
        "of concern; a low value clears nobody.",
        Worse.HIGHER,
        decimals=2,
    ),
    Metric(
        "target_imbalance",
        "Target imbalance",
        "%",
        "Left against right recruitment of the drill's target muscles. Negative when the left "
        "does less.",
        Worse.FURTHER_FROM_ZERO,
        decimals=1,
    ),
    Metric(
        "amplitude_imbalance",
        "Amplitude imbalance",
        "%",
        "Left against right RMS of the drill's target muscles. Negative when the left is "
        "weaker; 33 means that one side is half the other.",
        Worse.FURTHER_FROM_ZERO,
        decimals=1,
    ),
    Metric(
        "explosiveness_left",
        "Explosiveness, left",
        "mV/s",
        "How fast the left target muscles go from onset to peak in a typical repetition.",
        Worse.LOWER,
        decimals=3,
    ),
    Metric(
        "explosiveness_right",
        "Explosiveness, right",
        "mV/s",
        "How fast the right target muscles go from onset to peak in a typical repetition.",
        Worse.LOWER,
        decimals=3,
    ),
    Metric(
        "coherence_left",
        "Hamstring coherence, left",
        "",
        "How closely the two left hamstring heads fire together, from 0 to 1. Sensors placed "
        "close together also raise it.",
        Worse.EITHER,
        decimals=2,
    ),
    Metric(
        "coherence_right",
        "Hamstring coherence, right",
        "",
        "How closely the two right hamstring heads fire together, from 0 to 1. Sensors placed "
        "close together also raise it.",
        Worse.EITHER,
        decimals=2,
    ),
)
CHANNEL_METRICS = _by_key(
    Metric(
        "recruitment",
        "Recruitment",
        "%",
        "The muscle's share of the work of all the muscles measured.",
        Worse.EITHER,
        decimals=1,
    ),
    Metric(
        "leg_recruitment",
        "Recruitment within the leg",
        "%",
        "The muscle's share of the work of its own leg.",
        Worse.EITHER,
        decimals=1,
    ),
    Metric(
        "rms",
        "RMS",
        "mV",
        "The signal's root mean square during the repetitions: how strongly the muscle is "
        "activated.",
        Worse.EITHER,
        decimals=3,
    ),
    Metric(
        "mav",
        "Mean absolute value",
        "mV",
        "The mean size of the signal during the repetitions. Spikes sway it less than RMS.",
        Worse.EITHER,
        decimals=3,
    ),
    Metric(
        "peak",
        "Peak",
        "mV",
        "The highest activation of a typical repetition. A target muscle that spares itself "
        "falls, and its helpers rise.",
        Worse.EITHER,
        decimals=3,
    ),
    Metric(
        "waveform_length_per_s",
        "Waveform length",
        "mV/s",
        "How far the signal travels in a second. It grows with both amplitude and frequency.",
        Worse.EITHER,
        decimals=1,
    ),
    Metric(
        "zero_crossings_per_s",
        "Zero crossings",
        "/s",
        "How often the signal changes sign: a rough measure of frequency.",
        Worse.LOWER,
        decimals=0,
    ),
    Metric(
        "mean_frequency_hz",
        "Mean frequency",
        "Hz",
        "The centre of the signal's power spectrum. It falls in a tired muscle.",
        Worse.LOWER,
        decimals=0,
    ),
    Metric(
        "median_frequency_hz",
        "Median frequency",
        "Hz",
        "The frequency that halves the signal's power. It falls in a tired muscle.",
        Worse.LOWER,
        decimals=0,
    ),
    Metric(
        "fatigue_hz_per_s",
        "Fatigue slope",
        "Hz/s",
        "How fast the median frequency changes through a set. The more negative, the faster the "
        "muscle tires.",
        Worse.LOWER,
        decimals=2,
    ),
    Metric(
        "resting_noise",
        "Resting noise",
        "mV",
        "The signal's RMS while the muscle is relaxed. If it falls or rises along with the "
        "signal, suspect the sensor and not the muscle.",
        Worse.EITHER,
        decimals=4,
    ),
)
METRICS = DRILL_METRICS | CHANNEL_METRICS
